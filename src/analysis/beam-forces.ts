import { eachTwist, type MemberLoads } from './gravity/loads.ts';
import { DEAD, LIVE, M3, START, T, V2, type ForceTable, type Span } from './structure.ts';

const NO_LOADS: MemberLoads = { lines: [], points: [] };

/** The piece that holds a point; the nearest one outside a joint when the point lies inside one. */
export function pieceAt({ pieces }: Span, at: number): Span['pieces'][number] {
  return pieces.find(({ to, rigid }) => !rigid && at <= to) ?? pieces.findLast(({ rigid }) => !rigid) ?? pieces[0];
}

interface LoadTotals {
  dead: number;
  live: number;
  deadMoment: number;
  liveMoment: number;
}

/** The dead and live load between a piece's start and a point of it, and their moments about that point. */
export function loadUpTo({ lines, points }: MemberLoads = NO_LOADS, from: number, at: number): LoadTotals {
  const first = from === 0 ? -Infinity : from;
  let dead = 0;
  let live = 0;
  let deadMoment = 0;
  let liveMoment = 0;
  for (const line of lines) {
    const low = Math.max(first, line.from);
    const length = Math.min(at, line.to) - low;
    if (length <= 0) continue;
    // A trapezoid is its mean acting at its middle, and the couple of its slope.
    const middle = (low + length / 2 - line.from) / (line.to - line.from);
    const lever = at - low - length / 2;
    const couple = (length * length * length) / (12 * (line.to - line.from));
    const deadPart = length * (line.dead[0] + middle * (line.dead[1] - line.dead[0]));
    const livePart = length * (line.live[0] + middle * (line.live[1] - line.live[0]));
    dead += deadPart;
    live += livePart;
    deadMoment += deadPart * lever - couple * (line.dead[1] - line.dead[0]);
    liveMoment += livePart * lever - couple * (line.live[1] - line.live[0]);
  }
  for (const point of points) {
    if (point.at <= first || point.at > at) continue;
    dead += point.dead;
    live += point.live;
    deadMoment += point.dead * (at - point.at);
    liveMoment += point.live * (at - point.at);
  }
  return { dead, live, deadMoment, liveMoment };
}

/** What the twist between a piece's start and a point of it adds to the torque. */
export function twistUpTo(loads: MemberLoads = NO_LOADS, from: number, at: number): { dead: number; live: number } {
  const total = { dead: 0, live: 0 };
  eachTwist(loads, from === 0 ? -Infinity : from, at, (_, dead, live) => {
    total.dead += dead;
    total.live += live;
  });
  return total;
}

/** One component of a beam's forces at a distance from its start, in every case. The others than V2, T and M3 are 0. */
export function beamForceAt(
  table: ForceTable,
  span: Span,
  loads: MemberLoads | undefined,
  at: number,
  component: number,
): Float64Array {
  const { slot, from } = pieceAt(span, at);
  const own = (force: number): Float64Array =>
    table.values.subarray(table.at(slot, START + force), table.at(slot, START + force + 1));
  if (component !== V2 && component !== M3 && component !== T) return own(component).slice();
  const shear = own(V2);
  const values =
    component === M3 ? own(M3).map((moment, k) => moment - (at - from) * shear[k]) : own(component).slice();
  const total = loadUpTo(loads, from, at);
  const moments = { dead: -total.deadMoment, live: -total.liveMoment };
  const { dead, live } = component === T ? twistUpTo(loads, from, at) : component === V2 ? total : moments;
  values[DEAD] += dead;
  for (const loadCase of [LIVE, span.pattern]) values[loadCase] += live;
  return values;
}
