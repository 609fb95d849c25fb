import { spanOf } from '../../model/edits/scope.ts';
import { cross, directionOf, distance, lengthOf } from '../../model/geometry.ts';
import type { Building } from '../../model/schema/building.ts';
import { firstShaken, isOuter, type Bay } from '../bays.ts';
import type { BayWall } from '../walling.ts';

const THICKNESS = 0.2;

/**
 * A seismic base above the foundations stands for a stiff box, and the earth must be held. So a basement that has
 * no wall of its own gets one all round, where the soil is known well enough to design it.
 */
export function missingBasementWalls(building: Building, bays: Bay[]): BayWall[] {
  const top = firstShaken(building) - 1;
  const { walls = [], soil } = building;
  if (top < 0 || soil?.friction === undefined || walls.some((wall) => spanOf(building, wall)[1] <= top)) return [];
  const sides: Bay[] = [];
  for (const bay of bays.filter((it) => isOuter(building, it, top))) {
    const last = sides.at(-1);
    const goesOn =
      last && distance(last.end, bay.start) < 1e-6 && Math.abs(cross(directionOf(last), directionOf(bay))) < 1e-6;
    if (goesOn) last.end = bay.end;
    else sides.push({ ...bay, top });
  }
  return sides.map((bay) => ({ bay, from: 0, to: lengthOf(bay), thickness: THICKNESS }));
}
