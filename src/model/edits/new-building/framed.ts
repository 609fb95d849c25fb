import type { Line, Point, Ring } from '../../geometry.ts';
import type { Beam, Building, Column, Slab, StoreyRange, Wall } from '../../schema/building.ts';
import { FORMAT_VERSION, type Project } from '../../schema/project.ts';
import { cloneOf, tidy } from '../edit.ts';
import type { Brief, Stock } from './brief.ts';
import { ACROSS, keyOf, walledBays, type Bay } from './layouts.ts';

const MATERIALS = { fc: 25, fy: 400 };
/** Where pre-sizing starts from. */
const UNSIZED = { column: { width: 0.3, depth: 0.3 }, beam: { width: 0.3, depth: 0.3 }, thickness: 0.16 };
/** A masonry façade, in kN/m², and the depth of the beam over it. */
const [FACADE, OVER_FACADE] = [2.7, 0.45];
const PARAPET = { height: 0.6, thickness: 0.1 };
/** In kPa. A floor with more live load is no dwelling. */
const MOST_DWELLING = 2;
const AXES = ['x', 'y'] as const;

const count = (length: number): number[] => Array.from({ length }, (_, i) => i);
const letters = (i: number): string =>
  (i < 26 ? '' : letters(Math.floor(i / 26) - 1)) + String.fromCodePoint(65 + (i % 26));
const LINE_NAMES = { x: letters, y: (j: number): string => String(j + 1) };

/** The grid and the storeys, from which every member takes its place and its name. */
class Skeleton {
  readonly brief: Brief;
  readonly lines: Record<'x' | 'y', number[]>;
  readonly storeys: string[];

  constructor(brief: Brief, { names }: Stock) {
    const placesOf = (bays: number[]): number[] => bays.reduce((at, bay, i) => [...at, tidy(at[i] + bay)], [0]);
    this.brief = brief;
    this.lines = { x: placesOf(brief.bays.x), y: placesOf(brief.bays.y) };
    this.storeys = [
      ...count(brief.basements).map((i) => `${names.basement}${brief.basements - i}`),
      ...count(brief.storeys).map((i) => (i === 0 ? names.ground : String(i))),
    ];
  }

  at = (i: number, j: number): Point => [this.lines.x[i], this.lines.y[j]];
  name = (i: number, j: number): string => LINE_NAMES.x(i) + LINE_NAMES.y(j);

  /** Nothing, for every storey. */
  range(first: number, last = this.storeys.length - 1): { storeys?: StoreyRange } {
    if (first === 0 && last === this.storeys.length - 1) return {};
    return { storeys: { from: this.storeys[first], to: this.storeys[last] } };
  }

  outline(): Ring {
    const [i, j] = [this.brief.bays.x.length, this.brief.bays.y.length];
    return [this.at(0, 0), this.at(i, 0), this.at(i, j), this.at(0, j)];
  }

  bays(): (Bay & Line & { id: string; outer: boolean })[] {
    return AXES.flatMap((axis) => {
      const last = this.brief.bays[ACROSS[axis]].length;
      return count(last + 1).flatMap((line) =>
        this.brief.bays[axis].map((_, bay) => {
          const [from, to] = [bay, bay + 1].map((k): Point => (axis === 'x' ? [k, line] : [line, k]));
          const id = `${this.name(...from)}-${this.name(...to)}`;
          return { axis, line, bay, id, start: this.at(...from), end: this.at(...to), outer: line % last === 0 };
        }),
      );
    });
  }
}

/** In kN/m, to the next half. */
export const facadeLoad = ({ height }: Brief): number => Math.ceil(2 * FACADE * (height - OVER_FACADE)) / 2;

/** Each is named for its lowest storey too, as its upper parts will be. */
function columnsOf({ lines, storeys, name, at }: Skeleton): Column[] {
  return lines.x.flatMap((_, i) =>
    lines.y.map((_, j) => ({ id: `${name(i, j)}/${storeys[0]}`, at: at(i, j), ...UNSIZED.column })),
  );
}

/** Each bay of each grid line holds a wall or a beam. Under the ground, a wall runs all round instead. */
function linesOf(skeleton: Skeleton): { walls: Wall[]; beams: Beam[] } {
  const { brief } = skeleton;
  const { thickness } = UNSIZED;
  const walled = walledBays(brief);
  const walls: Wall[] = [];
  const beams: Beam[] = [];
  for (const bay of skeleton.bays()) {
    const { id, start, end, outer } = bay;
    const place = { start, end, ...skeleton.range(outer ? brief.basements : 0) };
    if (walled.has(keyOf(bay))) walls.push({ id: `W${walls.length + 1}`, ...place, thickness });
    else beams.push({ id, ...place, ...UNSIZED.beam, ...(outer && { load: { dead: facadeLoad(brief) } }) });
  }
  for (const i of count(brief.basements > 0 ? 4 : 0)) {
    const [start, end] = [skeleton.outline()[i], skeleton.outline()[(i + 1) % 4]];
    walls.push({ id: `P${i + 1}`, start, end, thickness, ...skeleton.range(0, brief.basements - 1) });
  }
  return { walls, beams };
}

function floorsOf(skeleton: Skeleton, stock: Stock): Pick<Building, 'library' | 'floorTypes' | 'slabs'> {
  const { brief, storeys } = skeleton;
  const { names, library, ...makes } = cloneOf(stock);
  const use = library.uses?.find(({ id }) => id === makes.floor.use);
  if (use && brief.live <= MOST_DWELLING) use.live = brief.live;
  else makes.floor = { layers: makes.floor.layers, live: brief.live };
  const makeOf = (level: 'floor' | 'roof'): Stock['floor'] => ({
    ...cloneOf(makes[level]),
    system: brief.floor,
    ...(brief.floor === 'solid' && { thickness: UNSIZED.thickness }),
  });
  // Joists run the way in which the longest bay is shorter.
  const span = Math.max(...brief.bays.x) <= Math.max(...brief.bays.y) ? 0 : 90;
  const top = storeys.length - 1;
  const levels = top > 0 ? (['floor', 'roof'] as const) : (['roof'] as const);
  const slabs = levels.map((level, i): Slab => ({
    id: `F${i + 1}`,
    outline: skeleton.outline(),
    floorType: names[level],
    ...makeOf(level),
    ...(brief.floor !== 'solid' && { span }),
    ...(level === 'roof' ? { parapet: { ...PARAPET }, ...skeleton.range(top) } : skeleton.range(0, top - 1)),
  }));
  return { library, floorTypes: levels.map((level) => ({ id: names[level], ...makeOf(level) })), slabs };
}

/** A column at every crossing of the grid. It still has to be pre-sized and validated. */
export function framedProject(brief: Brief, stock: Stock): Project {
  const skeleton = new Skeleton(brief, stock);
  const { basements, friction } = brief;
  return {
    format: 'jidar',
    version: FORMAT_VERSION,
    ...(brief.name && { name: brief.name }),
    code: brief.code,
    materials: { ...MATERIALS },
    building: {
      storeys: skeleton.storeys.map((id) => ({ id, height: brief.height })),
      ...(basements > 0 && { seismicBase: skeleton.storeys[basements - 1] }),
      grids: AXES.flatMap((axis) => skeleton.lines[axis].map((at, i) => ({ id: LINE_NAMES[axis](i), axis, at }))),
      ...floorsOf(skeleton, stock),
      ...linesOf(skeleton),
      columns: columnsOf(skeleton),
      ...(friction !== undefined && { soil: { friction } }),
    },
  };
}
