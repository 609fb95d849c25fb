import { isDeck } from '../../model/edits/slabs.ts';
import { middleOf, offsetFrom, unitAt, type Point } from '../../model/geometry.ts';
import { isInStorey } from '../../model/members.ts';
import { areaProperties, regionContains, signedArea, trapezoidsOf } from '../../model/polygon.ts';
import type { Building, Slab } from '../../model/schema/building.ts';
import { cellAt } from '../tools/bay.ts';
import { t } from '../words.ts';
import { toScreen } from './lens.ts';
import { ringPath } from './paths.ts';
import { cornersOf, workingLevel, type Sheet, type Stage } from './stage.ts';

/** The shaft and two barbs of a span arrow, along and across its direction, for a length of 2. */
const ARROW: Point[] = [
  [-0.7, -0.2],
  [-1, 0],
  [1, 0],
  [0.7, 0.2],
];

/** Where a slab's arrows and name go, and how long half an arrow is: in a bay, clear of the beams, if it has one. */
export function slabMarkOf(building: Building, slab: Slab): { centre: Point; size: number } {
  const piece = trapezoidsOf(slab).reduce((a, b) => (signedArea(b) > signedArea(a) ? b : a));
  const { centroid, area } = areaProperties([piece]);
  // Off the middle, where the centre of mass is marked.
  const aside = middleOf({ start: centroid, end: middleOf({ start: centroid, end: piece[0] }) });
  const cell = cellAt(building, aside);
  const bay = cell && areaProperties([cell]);
  const inBay = bay && bay.area < area / 3 && regionContains(slab, bay.centroid);
  return {
    centre: inBay ? bay.centroid : aside,
    size: Math.min(1.4, Math.sqrt(inBay ? bay.area : area) / 5),
  };
}

export const slabsOf = ({ building, active }: Stage): Slab[] =>
  (building.slabs ?? []).filter(({ storeys }) => isInStorey(building, storeys, active));

/** Which way the active floor's slabs span. */
export function Spans({ stage, lens }: Sheet) {
  return slabsOf(stage)
    .filter(isDeck)
    .map((slab) => {
      const span = slab.span ?? (slab.system === 'hollow-block' ? 0 : undefined);
      const { centre, size } = slabMarkOf(stage.building, slab);
      const arrows = (span === undefined ? [0, 90] : [span]).map((angle) =>
        ARROW.map(([along, across]) =>
          toScreen(lens, [...offsetFrom(centre, unitAt(angle), size * along, size * across), workingLevel(stage)]),
        ),
      );
      const path = arrows.map((arrow) => `M${arrow.join('L')}`).join('');
      return <path key={slab.id} className="span" data-span={span ?? 'two-way'} d={path} />;
    });
}

/** The level at which the earthquake enters. */
export function SeismicBase({ stage: { building, bounds, levels, lowest, highest }, lens }: Sheet) {
  const index = building.storeys.findIndex(({ id }) => id === building.seismicBase);
  if (index < 0 || index < lowest - 1 || index > highest) return null;
  const ring = cornersOf(bounds, 1.5);
  const z = levels[index + 1];
  const [x, y] = ring.map((corner) => toScreen(lens, [...corner, z])).reduce((a, b) => (b[1] > a[1] ? b : a));
  return (
    <g className="base">
      <path d={ringPath(lens, ring, z)} />
      <text x={x} y={y + 11}>
        {t('analysis.seismicBase')}
      </text>
    </g>
  );
}
