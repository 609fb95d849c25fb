import { OVERRUN, overrunning, type Bearer } from '../../analysis/floors/bearers.ts';
import { partsOff } from '../../model/floors/edges.ts';
import { wellOf } from '../../model/floors/stair.ts';
import { distance, distanceTo, type Line, type Point } from '../../model/geometry.ts';
import type { Message } from '../../model/message.ts';
import type { Slab } from '../../model/schema/building.ts';
import { DEFAULTS } from '../../model/settings.ts';

/** Why a stair does not stand as its design assumes; undefined when it does. */
export function unheldStair(slab: Slab, bearers: Bearer[], columns: Point[]): Message | undefined {
  const { near, far } = wellOf(slab)!;
  const { flights = DEFAULTS.stair.flights, beam } = slab.stair ?? {};
  const walls = bearers.filter(({ wall }) => wall);
  const rests = (side: Line, on: Bearer[]): boolean => partsOff(side, on.map(overrunning)).length === 0;
  const isHeld = (end: Point): boolean =>
    columns.some((at) => distance(at, end) <= OVERRUN) || walls.some((wall) => distanceTo(wall, end) <= OVERRUN);
  if (!rests(near, bearers)) return { key: 'reason.floor.stairNear' };
  if (beam) return isHeld(far.start) && isHeld(far.end) ? undefined : { key: 'reason.floor.stairBeam' };
  return rests(far, flights === 1 ? bearers : walls) ? undefined : { key: 'reason.floor.stairFar' };
}
