import type { StoreyLayout } from '../../analysis/layout.ts';
import { JOIN_TOLERANCE, pointOf, stationOf, type PlanLine, type PlanLines } from '../../analysis/plan-lines.ts';
import { clamp, cross, directionOf, middleOf, minus, type Line, type Point } from '../../model/geometry.ts';
import type { Beam, Column, Wall } from '../../model/schema/building.ts';
import { remember } from '../../numeric/cache.ts';
import { nearestTo, touch, traceOf, type Trace } from './contact.ts';

export interface Upright {
  member: Wall | Column;
  trace: Trace;
}

/** Beams that continue one another. Distances are stations of their line. */
export interface Run {
  line: PlanLine;
  from: number;
  to: number;
  beams: Beam[];
  trace: Trace;
  /** In order along the line. Those that stand at one place share its load. */
  rests: { at: number; on: (Upright | Run)[] }[];
}

/** What rests on what in one floor. A run comes before those that it rests on. */
export interface Framing {
  uprights: Upright[];
  runs: Run[];
}

/** Supports closer than this, in m, are one; and a beam that passes its last one by less has no overhang. */
export const SAME_REST = 0.45;
const PARALLEL = 0.1;

function runsOf(beams: Beam[], lines: PlanLines): Run[] {
  const byLine = new Map<PlanLine, Run[]>();
  for (const beam of beams.toSorted((a, b) => lines.of(a).from - lines.of(b).from)) {
    const { line, from, to } = lines.of(beam);
    const runs = remember(byLine, line, () => []);
    if (runs.length === 0 || from > runs[runs.length - 1].to + JOIN_TOLERANCE)
      runs.push({ line, from, to, beams: [], trace: traceOf(beam), rests: [] });
    const run = runs[runs.length - 1];
    run.beams.push(beam);
    run.to = Math.max(run.to, to);
    run.trace = {
      start: pointOf(line, run.from),
      end: pointOf(line, run.to),
      half: Math.max(run.trace.half, beam.width / 2),
    };
  }
  return [...byLine.values()].flat();
}

export const stationIn = ({ line, from, to }: Run, point: Point): number => clamp(stationOf(line, point), from, to);

/** Where a line that touches the run meets it: at one station, or from one to another if it lies along it. */
function meetings(run: Run, other: Line): number[] {
  const { origin, direction } = run.line;
  const ends = [other.start, other.end].map((point) => stationIn(run, point));
  if (Math.abs(cross(direction, directionOf(other))) < PARALLEL) return ends;
  const [first, second] = [other.start, other.end].map((point) => cross(direction, minus(point, origin)));
  const share = clamp(first / (first - second), 0, 1);
  const [x, y] = [0, 1].map((axis) => other.start[axis] + share * (other.end[axis] - other.start[axis]));
  return [stationIn(run, [x, y])];
}

/** Adds supports of one rank, except where one of a higher rank already stands. */
function addRests(run: Run, found: { at: number; on: Upright | Run }[]): void {
  const added: Run['rests'] = [];
  for (const { at, on } of found) {
    if (run.rests.some((rest) => Math.abs(rest.at - at) < SAME_REST)) continue;
    const twin = added.find((rest) => Math.abs(rest.at - at) < 1e-6);
    if (twin) twin.on.push(on);
    else added.push({ at, on: [on] });
  }
  run.rests = [...run.rests, ...added].sort((a, b) => a.at - b.at);
}

const freeEnds = ({ from, to, rests }: Run): number[] =>
  [from, to].filter((end) => rests.every(({ at }) => Math.abs(at - end) >= SAME_REST));

const crossingsWith = (run: Run, others: Run[]): { at: number; on: Run }[] =>
  others
    .filter(({ trace }) => touch(run.trace, trace))
    .flatMap((on) => meetings(run, on.trace).map((at) => ({ at, on })));

/** Held at both ends; on two supports with an end free; a cantilever; and on no wall or column at all. */
function rankOf(run: Run): number {
  const { rests } = run;
  if (rests.length === 0) return 3;
  return freeEnds(run).length === 0 ? 0 : rests[rests.length - 1].at - rests[0].at >= SAME_REST ? 1 : 2;
}

/** Beams rest on columns first, then on walls, then on the beams that are better held than themselves. */
export function framingOf(storey: StoreyLayout, lines: PlanLines): Framing {
  const uprights = [...storey.columns, ...storey.walls].map(({ member }) => ({ member, trace: traceOf(member) }));
  const runs = runsOf(
    storey.beams.map(({ member }) => member),
    lines,
  );
  for (const run of runs) {
    const under = uprights.filter(({ trace }) => touch(run.trace, trace));
    addRests(
      run,
      under.flatMap((on) => ('at' in on.member ? [{ at: stationIn(run, on.member.at), on }] : [])),
    );
    addRests(
      run,
      under.flatMap((on) => ('at' in on.member ? [] : meetings(run, on.trace).map((at) => ({ at, on })))),
    );
  }

  const ranks = runs.map(rankOf);
  const settled: Run[] = [];
  for (const rank of [0, 1, 2]) {
    const own = runs.filter((_, i) => ranks[i] === rank);
    for (const run of rank === 0 ? [] : own) {
      const ends = freeEnds(run);
      const isAtEnd = ({ at }: { at: number }): boolean => ends.some((end) => Math.abs(at - end) < SAME_REST);
      addRests(run, crossingsWith(run, settled).filter(isAtEnd));
    }
    settled.push(...own);
  }
  for (let waiting = runs.filter((_, i) => ranks[i] === 3); waiting.length > 0;) {
    const crossings = waiting.map((run) => crossingsWith(run, settled));
    const enough = Math.min(2, Math.max(...crossings.map(({ length }) => length)));
    waiting.forEach((run, i) => {
      if (crossings[i].length < enough) return;
      const middle = middleOf(run.trace);
      const loose = enough > 0 ? [] : nearestTo(uprights, middle).map((on) => ({ at: stationIn(run, middle), on }));
      addRests(run, [...crossings[i], ...loose]);
      settled.push(run);
    });
    waiting = waiting.filter((_, i) => crossings[i].length < enough);
  }
  return { uprights, runs: settled.reverse() };
}
