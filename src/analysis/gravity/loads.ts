import { GAUSS_AT, GAUSS_WEIGHT } from '../../mechanics/section/section.ts';

/** A downward line load in kN/m that varies linearly between two distances from the member's start. */
export interface LineLoad {
  from: number;
  to: number;
  dead: [atFrom: number, atTo: number];
  live: [atFrom: number, atTo: number];
}

export interface PointLoad {
  at: number;
  dead: number;
  live: number;
}

/** What a floor puts on a member. A beam's own weight is in it; a wall's or a column's is not. */
export interface MemberLoads {
  lines: LineLoad[];
  points: PointLoad[];
  /** In kN·m/m: a downward load times its lever to the member's left. */
  twists?: { from: number; to: number; dead: number; live: number }[];
}

/** Visits the twist on a stretch as torques at the middles of its parts. */
export function eachTwist(
  { twists }: MemberLoads,
  from: number,
  to: number,
  visit: (at: number, dead: number, live: number) => void,
): void {
  if (!twists) return;
  for (const twist of twists) {
    const low = Math.max(from, twist.from);
    const length = Math.min(to, twist.to) - low;
    if (length > 0) visit(low + length / 2, length * twist.dead, length * twist.live);
  }
}

/**
 * Visits the loads on a stretch as point loads, which give any cubic's integral exactly.
 * A point load on the boundary belongs to the stretch before it, so stretches from -Infinity on lose none.
 */
export function eachLoad(
  { lines, points }: MemberLoads,
  from: number,
  to: number,
  visit: (at: number, dead: number, live: number) => void,
): void {
  for (const line of lines) {
    const low = Math.max(from, line.from);
    const length = Math.min(to, line.to) - low;
    if (length <= 0) continue;
    for (let point = 0; point < 3; point++) {
      const at = low + length * GAUSS_AT[point];
      const t = (at - line.from) / (line.to - line.from);
      const weight = length * GAUSS_WEIGHT[point];
      const { dead, live } = line;
      visit(at, weight * (dead[0] + t * (dead[1] - dead[0])), weight * (live[0] + t * (live[1] - live[0])));
    }
  }
  for (const { at, dead, live } of points) if (at > from && at <= to) visit(at, dead, live);
}
