import type { Band } from '../../model/floors/edges.ts';
import { distance, distanceTo, lengthOf, pointAlong, type Ring } from '../../model/geometry.ts';
import { shapeOf } from '../../model/members.ts';
import { withoutRepeats, type Region } from '../../model/polygon.ts';
import type { Column } from '../../model/schema/building.ts';
import { halfWidthOf, JOIN_TOLERANCE, pointOf } from '../plan-lines.ts';
import type { Run } from '../runs.ts';

/** A stretch of wall or beam that a floor can rest on. `half` is half its width. */
export interface Bearer extends Band {
  half: number;
  wall: boolean;
}

/** A bearer counts this far past its ends, so that it still closes a panel when it stops at a column's face. */
export const OVERRUN = 0.305;
/** A hole no larger than this, corner to corner, fits between two ribs or a few bars, and is only trimmed. */
const SMALL_HOLE = 0.71;

export function bearersOf(runs: Run[]): Bearer[] {
  const bearers: Bearer[] = [];
  for (const { line, stretches } of runs) {
    let last: Bearer | undefined;
    for (const { member, from, to } of stretches) {
      const [half, wall] = [halfWidthOf(member), 'thickness' in member];
      if (last?.half === half && last.wall === wall) last.end = pointOf(line, to);
      else
        bearers.push(
          (last = { start: pointOf(line, from), end: pointOf(line, to), reach: half + JOIN_TOLERANCE, half, wall }),
        );
    }
  }
  return bearers;
}

export const overrunning = (bearer: Bearer): Bearer => ({
  ...bearer,
  start: pointAlong(bearer, -OVERRUN),
  end: pointAlong(bearer, lengthOf(bearer) + OVERRUN),
});

/** No beam or wall touches it. */
export function standsAlone(column: Column, bearers: Bearer[]): boolean {
  const { width, depth } = shapeOf(column);
  return bearers.every((bearer) => distanceTo(bearer, column.at) > Math.max(width, depth) / 2 + bearer.reach);
}

const isLarge = (hole: Ring): boolean => hole.some((a) => hole.some((b) => distance(a, b) > SMALL_HOLE));

export const withoutSmallHoles = ({ outline, holes = [] }: Region): Required<Region> => ({
  outline: withoutRepeats(outline),
  holes: holes.filter(isLarge).map(withoutRepeats),
});
