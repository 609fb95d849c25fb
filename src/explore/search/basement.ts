import { spanOf } from '../../model/edits/scope.ts';
import { cross, directionOf, distance, lengthOf, middleOf, offsetFrom } from '../../model/geometry.ts';
import { isInStorey } from '../../model/members.ts';
import { contains } from '../../model/polygon.ts';
import type { Building } from '../../model/schema/building.ts';
import { firstShaken, type Bay } from '../bays.ts';
import type { BayWall } from '../walling.ts';

const THICKNESS = 0.2;
/** How far to each side of a bay the floor is looked for, in m. */
const BESIDE = 0.6;

/**
 * A seismic base above the foundations stands for a stiff box, and the earth must be held. So a basement that has
 * no wall of its own gets one all round, where the soil is known well enough to design it.
 */
export function missingBasementWalls(building: Building, bays: Bay[]): BayWall[] {
  const top = firstShaken(building) - 1;
  const { walls = [], slabs = [], soil } = building;
  if (top < 0 || soil?.friction === undefined || walls.some((wall) => spanOf(building, wall)[1] <= top)) return [];
  const floor = slabs.filter(({ storeys, system }) => system !== 'balcony' && isInStorey(building, storeys, top));
  const isCovered = (bay: Bay, side: number): boolean =>
    floor.some(({ outline }) => contains(outline, offsetFrom(middleOf(bay), directionOf(bay), 0, side * BESIDE)));
  const sides: Bay[] = [];
  for (const bay of bays.filter((it) => isCovered(it, 1) !== isCovered(it, -1))) {
    const last = sides.at(-1);
    const goesOn =
      last && distance(last.end, bay.start) < 1e-6 && Math.abs(cross(directionOf(last), directionOf(bay))) < 1e-6;
    if (goesOn) last.end = bay.end;
    else sides.push({ ...bay, top });
  }
  return sides.map((bay) => ({ bay, from: 0, to: lengthOf(bay), thickness: THICKNESS }));
}
