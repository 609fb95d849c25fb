import { VERDICTS, type CheckGroup, type FloorSummary, type Subject } from '../../engine/summary-types.ts';
import { rankOf, type Verdict } from '../../model/check.ts';
import { storeySpan } from '../../model/members.ts';
import type { Project } from '../../model/schema/project.ts';
import type { Answer, RunResults } from './client.ts';

export interface Grade {
  ratio: number | null;
  status: Verdict;
  /** Of a foundation that is still being worked out. */
  pending?: boolean;
}

export const UNGRADED: Grade = { ratio: null, status: 'incomplete' };

/** A run, looked up by id: while a gesture is under way the document on screen is newer than the one that was run. */
export interface Outcome extends RunResults {
  project: Project;
  revision: number;
  /** Each member's first row in the arrays, and the storeys that it stands in. */
  places: Map<string, { row: number; first: number; last: number }>;
  storeys: Map<string, number>;
}

export function outcomeOf({ project, revision, snapshot }: Answer): Outcome {
  const { building = { storeys: [] } } = project;
  const { storeys, walls = [], columns = [], beams = [] } = building;
  const places: Outcome['places'] = new Map();
  let row = 0;
  for (const member of [...walls, ...columns, ...beams]) {
    const [first, last] = storeySpan(building, member.storeys);
    places.set(member.id, { row, first, last });
    row += last - first + 1;
  }
  return { ...snapshot, project, revision, places, storeys: new Map(storeys.map(({ id }, i) => [id, i])) };
}

/** Place in the run's arrays; -1 for what has none there. */
export function rowOf(outcome: Outcome | null, subject: Subject): number {
  if (!outcome || subject.kind !== 'member') return -1;
  const place = outcome.places.get(subject.id);
  const storey = outcome.storeys.get(subject.storey) ?? -1;
  return place && storey >= place.first && storey <= place.last ? place.row + storey - place.first : -1;
}

export function gradeAt({ ratios, verdicts }: Outcome, row: number): Grade {
  return { ratio: Number.isFinite(ratios[row]) ? ratios[row] : null, status: VERDICTS[verdicts[row]] ?? 'incomplete' };
}

export type FloorTarget = Extract<Subject, { kind: FloorSummary['kind'] }>;

export const isFloor = (subject: Subject): subject is FloorTarget =>
  subject.kind === 'slab' || subject.kind === 'parapet';

/** Undefined for a slab that is a load alone. */
export function floorResultOf(outcome: Outcome | null, target: FloorTarget): FloorSummary | undefined {
  const storey = outcome?.storeys.get(target.storey) ?? -1;
  return outcome?.summary.floors.find(
    ({ kind, id, storeys }) => id === target.id && kind === target.kind && storeys[0] <= storey && storey <= storeys[1],
  );
}

export function gradeOf(outcome: Outcome | null, subject: Subject): Grade {
  if (!outcome) return UNGRADED;
  if (subject.kind === 'member') return gradeAt(outcome, rowOf(outcome, subject));
  if (isFloor(subject)) return floorResultOf(outcome, subject) ?? UNGRADED;
  return outcome.summary[`${subject.kind}s`].find(({ id }) => id === subject.id) ?? UNGRADED;
}

/** By one kind of check. A member that has no check of that kind has passed none. */
export function groupGradeOf(outcome: Outcome | null, subject: Subject, group: CheckGroup): Grade {
  const row = rowOf(outcome, subject);
  if (!outcome?.table || row < 0) return UNGRADED;
  const figure = outcome.table.groups[group][row];
  const ratio = Number.isNaN(figure) ? null : figure;
  const status = VERDICTS[outcome.table.verdicts[group][row]];
  return status === 'pass' && ratio === null ? UNGRADED : { ratio, status };
}

export const hasPending = (outcome: Outcome | null): boolean =>
  outcome?.summary.foundations.some(({ pending }) => pending) ?? false;

/** Of a slab and its parapet. A slab that is a load alone never passes, whatever its parapet does. */
function worstFloorOf({ summary, project }: Outcome, id: string): { storey?: string; grade: Grade } {
  const own = summary.floors.filter((floor) => floor.id === id);
  const [worst] = own.sort((a, b) => rankOf(b) - rankOf(a));
  if (!worst || (worst.status === 'pass' && !own.some(({ kind }) => kind === 'slab'))) return { grade: UNGRADED };
  return {
    storey: project.building!.storeys[worst.storeys[0]].id,
    grade: { ratio: worst.ratio, status: worst.status },
  };
}

export function worstStoreyOf(outcome: Outcome | null, id: string): { storey?: string; grade: Grade } {
  const place = outcome?.places.get(id);
  if (!outcome) return { grade: UNGRADED };
  if (!place) return worstFloorOf(outcome, id);
  const { row, first, last } = place;
  return outcome.project
    .building!.storeys.slice(first, last + 1)
    .map((storey, i) => ({ storey: storey.id, grade: gradeAt(outcome, row + i) }))
    .reduce((worst, other) => (rankOf(other.grade) > rankOf(worst.grade) ? other : worst));
}
