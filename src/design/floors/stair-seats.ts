import { OVERRUN, overrunning, type Bearer } from '../../analysis/floors/bearers.ts';
import { partsOff, stretchAlong } from '../../model/floors/edges.ts';
import { wellOf } from '../../model/floors/stair.ts';
import { distance, distanceTo, type Line, type Point } from '../../model/geometry.ts';
import { shapeOf } from '../../model/members.ts';
import type { Message } from '../../model/message.ts';
import type { Column, Slab } from '../../model/schema/building.ts';
import { DEFAULTS } from '../../model/settings.ts';

export interface StairSeats {
  /** Why it does not stand as its design assumes. */
  unheld?: Message;
  /** The thickness of the wall that holds its cantilever treads. */
  wall?: number;
}

/** The shares of the storey's height between which the far side is loaded, by the number of flights less two. */
const LOADED = [
  [0.4, 0.6],
  [0.2, 0.8],
];

export function stairSeatsOf(slab: Slab, height: number, bearers: Bearer[], columns: Column[]): StairSeats {
  const { near, far } = wellOf(slab)!;
  const { flights = DEFAULTS.stair.flights, beam } = slab.stair ?? {};
  const [low, high] = LOADED[Math.max(0, flights - 2)].map((share) => share * height);
  const walls = bearers.filter(({ wall, opening }) => wall && !(opening && opening[0] < high && opening[1] > low));
  const rests = (side: Line, on: Bearer[]): boolean => partsOff(side, on.map(overrunning)).length === 0;
  const radiusOf = (column: Column): number => Math.hypot(shapeOf(column).width, shapeOf(column).depth) / 2;
  const isHeld = (end: Point): boolean =>
    columns.some((column) => distance(column.at, end) <= Math.max(OVERRUN, radiusOf(column) + 0.02)) ||
    walls.some((wall) => distanceTo(wall, end) <= OVERRUN);
  const unheld = (reason: string): StairSeats => ({ unheld: { key: `reason.floor.${reason}` } });
  if (!rests(near, bearers)) return unheld('stairNear');
  if (beam) return isHeld(far.start) && isHeld(far.end) ? {} : unheld('stairBeam');
  if (!rests(far, flights === 1 ? bearers : walls)) return unheld('stairFar');
  const along = walls.filter((wall) => stretchAlong(far, overrunning(wall)));
  return flights === 3 ? { wall: 2 * Math.min(...along.map(({ half }) => half)) } : {};
}
