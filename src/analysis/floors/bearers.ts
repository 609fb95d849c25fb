import type { Band } from '../../model/floors/edges.ts';
import { clamp, distance, distanceTo, lengthOf, pointAlong, type Ring } from '../../model/geometry.ts';
import { openingsOf, shapeOf } from '../../model/members.ts';
import { withoutRepeats, type Region } from '../../model/polygon.ts';
import type { Column, Wall } from '../../model/schema/building.ts';
import type { StoreyLayout } from '../layout.ts';
import { alongLine, halfWidthOf, JOIN_TOLERANCE, overlapOf, pointOf, type PlanLines } from '../plan-lines.ts';
import type { Run } from '../runs.ts';

/** A stretch of wall or beam that a floor can rest on. `half` is half its width. */
export interface Bearer extends Band {
  half: number;
  wall: boolean;
  /** The heights of the sill and the head of an opening in that stretch of wall. */
  opening?: [sill: number, head: number];
}

/** A bearer counts this far past its ends, so that it still closes a panel when it stops at a column's face. */
export const OVERRUN = 0.305;
/** A hole no larger than this, corner to corner, fits between two ribs or a few bars, and is only trimmed. */
const SMALL_HOLE = 0.71;

/** Over an opening, less wall than this is no lintel. */
const LEAST_LINTEL = 0.15;

type Stretch = Pick<Bearer, 'half' | 'wall' | 'opening'> & { from: number; to: number };

/** A wall's stretch, cut at its openings. One with no lintel holds nothing, unless a beam crosses it. */
function cutAtOpenings(wall: Wall, whole: Stretch, { height, beams }: StoreyLayout, lines: PlanLines): Stretch[] {
  const placement = lines.of(wall);
  const openings = openingsOf(wall).map(({ offset, width, sill, height: clear }) => {
    const ends = [offset, offset + width].map((along) =>
      clamp(alongLine(wall, placement, along), whole.from, whole.to),
    );
    return { from: Math.min(...ends), to: Math.max(...ends), opening: [sill, sill + clear] as [number, number] };
  });
  const stretches: Stretch[] = [];
  let reached = whole.from;
  for (const { from, to, opening } of openings.sort((a, b) => a.from - b.from)) {
    stretches.push({ ...whole, from: reached, to: from });
    reached = to;
    const beam = beams.find(
      ({ member }) => overlapOf(lines.of(member), { ...placement, from, to }) > to - from - JOIN_TOLERANCE,
    );
    if (beam) stretches.push({ from, to, half: halfWidthOf(beam.member), wall: false });
    else if (height - opening[1] >= LEAST_LINTEL) stretches.push({ ...whole, from, to, opening });
  }
  return [...stretches, { ...whole, from: reached }].filter(({ from, to }) => to - from > 1e-6);
}

export function bearersOf(runs: Run[], storey: StoreyLayout, lines: PlanLines): Bearer[] {
  return runs.flatMap(({ line, stretches }) => {
    const joined: Stretch[] = [];
    for (const { member, from, to } of stretches) {
      const whole: Stretch = { from, to, half: halfWidthOf(member), wall: 'thickness' in member };
      for (const own of 'thickness' in member && member.openings
        ? cutAtOpenings(member, whole, storey, lines)
        : [whole]) {
        const last = joined.at(-1);
        const goesOn =
          last?.to === own.from && last.half === own.half && last.wall === own.wall && !last.opening && !own.opening;
        if (goesOn) last.to = own.to;
        else joined.push(own);
      }
    }
    return joined.map(({ from, to, ...rest }) => ({
      ...rest,
      start: pointOf(line, from),
      end: pointOf(line, to),
      reach: rest.half + JOIN_TOLERANCE,
    }));
  });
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
