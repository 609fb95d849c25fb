import { halfWidthOf, JOIN_TOLERANCE } from '../../analysis/plan-lines.ts';
import { distanceTo, gapBetween, offsetFrom, type Line, type Point } from '../../model/geometry.ts';
import { shapeOf, type Segment } from '../../model/members.ts';

export type Member = Segment['member'];

/** A member in plan: all that lies within `half` of a line. A square or round column's line is a point. */
export interface Trace extends Line {
  half: number;
}

export function traceOf(member: Member): Trace {
  if (!('at' in member)) return { start: member.start, end: member.end, half: halfWidthOf(member) };
  const { width, depth, direction } = shapeOf(member);
  const [along, across] = [Math.max(0, depth - width) / 2, Math.max(0, width - depth) / 2];
  return {
    start: offsetFrom(member.at, direction, -along, -across),
    end: offsetFrom(member.at, direction, along, across),
    half: Math.min(width, depth) / 2,
  };
}

const isApart = (a: Line, b: Line, axis: number, reach: number): boolean =>
  Math.min(a.start[axis], a.end[axis]) - Math.max(b.start[axis], b.end[axis]) > reach ||
  Math.min(b.start[axis], b.end[axis]) - Math.max(a.start[axis], a.end[axis]) > reach;

export function touch(a: Trace, b: Trace): boolean {
  const reach = a.half + b.half + JOIN_TOLERANCE;
  return !isApart(a, b, 0, reach) && !isApart(a, b, 1, reach) && gapBetween(a, b) <= reach;
}

/** All that are as near as the nearest, so that a symmetrical plan is loaded symmetrically. */
export function nearestTo<Item extends { trace: Trace }>(items: Item[], point: Point): Item[] {
  const gaps = items.map(({ trace }) => distanceTo(trace, point));
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  return items.filter((_, i) => gaps[i] < least + 1e-6);
}
