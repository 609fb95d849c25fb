import type { Subject } from '../../engine/summary-types.ts';
import type { Check } from '../../model/check.ts';
import type { Notice } from '../../model/message.ts';
import { memberRowsOf } from '../drawer/member-rows.ts';
import type { Grade, Outcome } from '../engine/outcome.ts';

export interface Case extends Grade {
  subject: Subject;
}

/** The gravest first. */
export const GRAVITIES = ['error', 'fail', 'incomplete', 'warning', 'note'] as const;
export type Gravity = (typeof GRAVITIES)[number];

interface Group {
  key: string;
  gravity: Gravity;
}

export interface MemberGroup extends Group {
  about: 'members';
  kind: string;
  /** The check that governs them all. The run does not name it for foundations and elements, each of which stands alone. */
  check?: string;
  /** Each member once, in its worst storey; the worst first. */
  cases: Case[];
  /** Members counted storey by storey. */
  places: number;
}

export type ProblemGroup =
  | MemberGroup
  | (Group & { about: 'building'; name: string; check: Check })
  | (Group & { about: 'notices'; notices: Notice[] });

const byRatio = (a?: { ratio: number | null }, b?: { ratio: number | null }): number =>
  (b?.ratio ?? -1) - (a?.ratio ?? -1);

function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

function memberGroups(outcome: Outcome): MemberGroup[] {
  const rows = [
    ...memberRowsOf(outcome)
      .filter(({ status, pending }) => status !== 'pass' && !pending)
      .map(({ kind, target, index, ratio, status }) => ({
        kind,
        subject: target,
        check: outcome.table?.governing[index],
        ratio,
        status,
      })),
    ...outcome.summary.floors
      .filter(({ status }) => status !== 'pass')
      .flatMap(({ kind, id, storeys: [first, last], governing, ratio, status }) =>
        outcome.project.building!.storeys.slice(first, last + 1).map((storey) => ({
          kind,
          subject: { kind, id, storey: storey.id },
          check: governing || undefined,
          ratio,
          status,
        })),
      ),
    ...outcome.summary.elements
      .filter(({ status }) => status !== 'pass')
      .map(({ id, ratio, status }) => ({
        kind: 'element',
        subject: { kind: 'element', id } as const,
        check: undefined,
        ratio,
        status,
      })),
  ].sort(byRatio);
  return groupedBy(rows, ({ kind, status, check, subject }) =>
    JSON.stringify([kind, status, 'storey' in subject ? check : subject.id]),
  ).map(([key, alike]) => ({
    about: 'members',
    key,
    gravity: alike[0].status === 'fail' ? 'fail' : 'incomplete',
    kind: alike[0].kind,
    check: alike[0].check,
    cases: groupedBy(alike, ({ subject }) => subject.id).map(([, [worst]]) => worst),
    places: alike.length,
  }));
}

/** All that keeps a run from a plain pass, with like problems as one. The building's own come before its members'. */
export function problemsOf(outcome: Outcome): ProblemGroup[] {
  const { checks, notices } = outcome.summary;
  const groups: ProblemGroup[] = [
    ...Object.entries(checks)
      .filter(([, { status }]) => status !== 'pass')
      .map(([name, check]): ProblemGroup => {
        return { about: 'building', key: name, gravity: check.status === 'fail' ? 'fail' : 'incomplete', name, check };
      }),
    ...memberGroups(outcome),
    ...groupedBy(notices, ({ severity, message }) => `${severity} ${message.key}`).map(
      ([key, alike]): ProblemGroup => ({ about: 'notices', key, gravity: alike[0].severity, notices: alike }),
    ),
  ];
  return groups.sort((a, b) => GRAVITIES.indexOf(a.gravity) - GRAVITIES.indexOf(b.gravity));
}
