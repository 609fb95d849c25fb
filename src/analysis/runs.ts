import { remember } from '../numeric/cache.ts';
import { JOIN_TOLERANCE, type PlanLine, type PlanLines, type Straight } from './plan-lines.ts';

/** Walls and beams that continue one another, and which of them takes the load on each stretch. */
export interface Run {
  line: PlanLine;
  from: number;
  to: number;
  stretches: { member: Straight; from: number; to: number }[];
}

/** Where a beam runs along a wall, the wall takes the load: it comes first in `members`. */
export function runsOf(members: Straight[], lines: PlanLines): Run[] {
  const byLine = new Map<PlanLine, Straight[]>();
  for (const member of members) remember(byLine, lines.of(member).line, () => []).push(member);
  const runs: Run[] = [];
  for (const [line, onLine] of byLine) {
    const breaks = [...new Set(onLine.flatMap((it) => [lines.of(it).from, lines.of(it).to]))].sort((a, b) => a - b);
    let run: Run | undefined;
    for (let i = 1; i < breaks.length; i++) {
      const [from, to] = [breaks[i - 1], breaks[i]];
      const member = onLine.find((it) => lines.of(it).from <= from && lines.of(it).to >= to);
      if (!member) continue;
      if (!run || from - run.to > JOIN_TOLERANCE) runs.push((run = { line, from, to, stretches: [] }));
      run.stretches.push({ member, from: run.stretches.length > 0 ? run.to : from, to });
      run.to = to;
    }
  }
  return runs;
}
