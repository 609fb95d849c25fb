import { footprintOf } from '../../model/foundations/base.ts';
import { typedBaseShape } from '../../model/foundations/typed.ts';
import { boundsOf, middleOf, rectangleAt, type Point, type Ring } from '../../model/geometry.ts';
import { isInStorey, levelsOf } from '../../model/members.ts';
import type { Building, StoreyRange } from '../../model/schema/building.ts';
import type { BaseElement, SectionElement } from '../../model/schema/elements.ts';
import type { Project } from '../../model/schema/project.ts';
import { stairSection } from '../elements/floor/stair-drawings.ts';

/** Lines of one look, with Y upwards. Layers are painted in order. */
export interface Layer {
  look: 'frame' | 'wall' | 'side-wall' | 'slab' | 'concrete' | 'bars';
  lines: Ring[];
}

/** As an SVG path, whose Y runs downwards. Three points or more are closed. */
export function pathOf(lines: Ring[]): string {
  const place = ([x, y]: Point): string => `${x.toFixed(3)} ${(-y).toFixed(3)}`;
  return lines.map((line) => `M${line.map(place).join('L')}${line.length > 2 ? 'Z' : ''}`).join('');
}

const seen = ([x, y]: Point, z: number): Point => [0.85 * x - 0.53 * y, 0.24 * x + 0.38 * y + 0.9 * z];
const remoteness = ([x, y]: Point): number => 0.53 * x + 0.85 * y;

/** Seen from above, a storey hides only those under it, so painting from the ground up needs no depth test. */
function buildingLayers(building: Building): Layer[] {
  const levels = levelsOf(building);
  return building.storeys.flatMap((_, storey): Layer[] => {
    const [foot, head] = [levels[storey], levels[storey + 1]];
    const here = <Member extends { storeys?: StoreyRange }>(members: Member[] = []): Member[] =>
      members.filter(({ storeys }) => isInStorey(building, storeys, storey));
    const walls = here(building.walls).sort((a, b) => remoteness(middleOf(b)) - remoteness(middleOf(a)));
    return [
      { look: 'frame', lines: here(building.columns).map(({ at }) => [seen(at, foot), seen(at, head)]) },
      ...walls.map(({ start, end }): Layer => ({
        look: Math.abs(end[0] - start[0]) > Math.abs(end[1] - start[1]) ? 'wall' : 'side-wall',
        lines: [[seen(start, foot), seen(end, foot), seen(end, head), seen(start, head)]],
      })),
      {
        look: 'slab',
        lines: here(building.slabs)
          .flatMap(({ outline, holes = [] }) => [outline, ...holes])
          .map((ring) => ring.map((corner) => seen(corner, head))),
      },
      { look: 'frame', lines: here(building.beams).map(({ start, end }) => [seen(start, head), seen(end, head)]) },
    ];
  });
}

type Drawn = Pick<SectionElement, 'outline' | 'holes' | 'bars'>;

/** Side by side, on one base line. */
function sectionLayers(sections: Drawn[]): Layer[] {
  let next = 0;
  return sections.flatMap(({ outline, holes = [], bars }): Layer[] => {
    const { min, max } = boundsOf(outline);
    const from = next;
    next += 1.25 * (max[0] - min[0]);
    const placed = ([x, y]: Point): Point => [x - min[0] + from, y - min[1]];
    return [
      { look: 'concrete', lines: [outline, ...holes].map((ring) => ring.map(placed)) },
      { look: 'bars', lines: bars.map(({ at }) => rectangleAt(placed(at), [1, 0], 0.02, 0.02)) },
    ];
  });
}

/** In plan, laid out as sections are, with its supports for holes. */
function asSection(element: BaseElement): Drawn {
  const { outline, supports } = typedBaseShape(element);
  return { outline, holes: supports.map((it) => footprintOf(it)), bars: [] };
}

const MOST_SECTIONS = 3;

export function sketchOf({ building, elements = [] }: Project): Layer[] {
  const stair = elements.find((element) => element.kind === 'stair');
  if (stair && !building)
    return stairSection(stair).shapes.map(({ look, points }) => ({
      look: look === 'concrete' ? 'wall' : 'concrete',
      lines: [points],
    }));
  const sections = elements
    .filter((element) => element.kind === 'section' || element.kind === 'footing')
    .slice(0, MOST_SECTIONS)
    .map((element) => (element.kind === 'section' ? element : asSection(element)));
  return (building ? buildingLayers(building) : sectionLayers(sections)).filter(({ lines }) => lines.length > 0);
}
