import { cross, directionOf, offsetFrom, unitAt, type Line, type Point, type Ring } from '../../model/geometry.ts';
import { edgesOf } from '../../model/polygon.ts';
import type { Slab } from '../../model/schema/building.ts';
import { remember } from '../../numeric/cache.ts';
import { overrunning, withoutSmallHoles, type Bearer } from './bearers.ts';

export interface JoistSeat extends Line {
  bearer: Bearer;
}

/** Between two supports, or past the last one. */
export interface JoistSpan {
  /** Between the supports' faces, and between their axes. */
  clear: number;
  centres: number;
  /** Where its start and its end rest, on the bearers' axes and with the span on the left; undefined at a free end. */
  seats: [JoistSeat | undefined, JoistSeat | undefined];
  /** The slabs that it lies in, by their place among the floor's. */
  cells: { slab: number; outline: Ring }[];
}

/** A band of like joists, continuous over its supports. */
export interface JoistRun {
  direction: Point;
  spans: JoistSpan[];
}

/** A line in the joists' own axes: `u` along them and `v` across. */
interface Crossed {
  from: number;
  to: number;
  at(v: number): number;
  skew: boolean;
}

interface Support {
  bearer: Bearer;
  line: Crossed;
  /** Half its width, along the joists. */
  half: number;
}

/** Where supports or edges lie askew, each band of this width has its own spans. */
const SKEW_BAND = 0.6;
const NARROWEST = 0.02;
const SHORTEST = 0.1;

function crossedOf({ start, end }: Line, [dx, dy]: Point): Crossed {
  const [[u0, v0], [u1, v1]] = [start, end].map(([x, y]) => [x * dx + y * dy, y * dx - x * dy]);
  const slope = (u1 - u0) / (v1 - v0);
  return {
    from: Math.min(v0, v1),
    to: Math.max(v0, v1),
    at: (v) => u0 + slope * (v - v0),
    skew: Math.abs(u1 - u0) > 0.02,
  };
}

const meets = ({ from, to }: Crossed, v: number): boolean => from < v && v < to;

/** Supports that lie side by side act as one; the narrower is the safer. */
function distinct(supports: Support[], v: number): Support[] {
  const kept: Support[] = [];
  for (const support of supports.sort((a, b) => a.line.at(v) - b.line.at(v))) {
    const last = kept.at(-1);
    if (!last || support.line.at(v) - last.line.at(v) > last.half + support.half + SHORTEST) kept.push(support);
    else if (support.half < last.half) kept[kept.length - 1] = support;
  }
  return kept;
}

type Stretch = { slab: number; start: Crossed; end: Crossed };

function spansIn(chain: Stretch[], all: Support[], [left, right]: Point, direction: Point): JoistSpan[] {
  const v = (left + right) / 2;
  const [first, last] = [chain[0].start, chain[chain.length - 1].end];
  const reached = ({ line, half }: Support): boolean =>
    line.at(v) > first.at(v) - half - NARROWEST && line.at(v) < last.at(v) + half + NARROWEST;
  const supports = distinct(all.filter(reached), v);
  const point = (line: Crossed, at: number): Point => offsetFrom([0, 0], direction, line.at(at), at);
  return [undefined, ...supports].flatMap((before, i): JoistSpan[] => {
    const after = supports.at(i);
    const [start, end] = [before?.line ?? first, after?.line ?? last];
    const centres = end.at(v) - start.at(v);
    const clear = centres - (before?.half ?? 0) - (after?.half ?? 0);
    if (clear < SHORTEST + 1e-6) return [];
    const cells = chain.flatMap(({ slab, ...own }) => {
      const from = own.start.at(v) > start.at(v) ? own.start : start;
      const to = own.end.at(v) < end.at(v) ? own.end : end;
      if (to.at(v) - from.at(v) < NARROWEST) return [];
      return [{ slab, outline: [point(from, left), point(to, left), point(to, right), point(from, right)] }];
    });
    const seats: JoistSpan['seats'] = [
      before && { start: point(start, right), end: point(start, left), bearer: before.bearer },
      after && { start: point(end, left), end: point(end, right), bearer: after.bearer },
    ];
    return cells.length > 0 ? [{ clear, centres, seats, cells }] : [];
  });
}

function runsAlong(direction: Point, slabs: [number, Slab][], bearers: Bearer[], others: Slab[]): JoistRun[] {
  const edges = slabs.map(([, slab]) => {
    const { outline, holes } = withoutSmallHoles(slab);
    return [outline, ...holes].flatMap(edgesOf).map((edge) => crossedOf(edge, direction));
  });
  // The same bearers as those that the floor's load goes to.
  const crossing = bearers.filter((bearer) => Math.abs(cross(directionOf(bearer), direction)) > 0.1);
  const supports = crossing.map((bearer): Support => ({
    bearer,
    line: crossedOf(overrunning(bearer), direction),
    half: bearer.half / Math.abs(cross(directionOf(bearer), direction)),
  }));
  const exact = crossing.map((bearer) => crossedOf(bearer, direction));
  // A balcony hogs only the joists behind it.
  const beside = others.flatMap(({ outline }) => edgesOf(outline).map((edge) => crossedOf(edge, direction)));
  const stops = [...edges.flat(), ...exact, ...beside].flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b);

  const runsIn = (band: Point): JoistRun[] => {
    const v = (band[0] + band[1]) / 2;
    const stretches = edges.flatMap((own, k) => {
      const met = own.filter((edge) => meets(edge, v)).sort((a, b) => a.at(v) - b.at(v));
      return met.flatMap((start, i): Stretch[] =>
        i % 2 || !met[i + 1] ? [] : [{ slab: slabs[k][0], start, end: met[i + 1] }],
      );
    });
    const chains: Stretch[][] = [];
    for (const stretch of stretches.sort((a, b) => a.start.at(v) - b.start.at(v))) {
      const chain = chains.at(-1);
      if (chain && Math.abs(stretch.start.at(v) - chain[chain.length - 1].end.at(v)) < NARROWEST) chain.push(stretch);
      else chains.push([stretch]);
    }
    const under = supports.filter(({ line }, i) => meets(exact[i], v) || (line.from < band[0] && band[1] < line.to));
    return chains
      .map((chain) => ({ direction, spans: spansIn(chain, under, band, direction) }))
      .filter(({ spans }) => spans.length > 0);
  };
  const lines = [...edges.flat(), ...exact];
  return stops.slice(1).flatMap((right, i) => {
    const left = stops[i];
    if (right - left < NARROWEST) return [];
    const isSkew = lines.some((line) => line.skew && meets(line, (left + right) / 2));
    const count = isSkew ? Math.ceil((right - left) / SKEW_BAND - 1e-6) : 1;
    const at = (k: number): number => left + ((right - left) * k) / count;
    return Array.from({ length: count }, (_, k) => runsIn([at(k), at(k + 1)])).flat();
  });
}

/** The joists of a floor. They run on from slab to slab where those span the same way. */
export function joistRunsOf(slabs: Slab[], bearers: Bearer[]): JoistRun[] {
  const byAngle = new Map<number, [number, Slab][]>();
  slabs.forEach((slab, i) => {
    const angle = Number(((((slab.span ?? 0) % 180) + 180) % 180).toFixed(4)) % 180;
    if (slab.system === 'hollow-block') remember(byAngle, angle, () => []).push([i, slab]);
  });
  const solid = slabs.filter(({ system }) => system === 'solid' || system === 'balcony');
  return [...byAngle].flatMap(([angle, own]) => runsAlong(unitAt(angle), own, bearers, solid));
}
