import { dominantMode } from '../analysis/facts.ts';
import { AXES } from '../analysis/floor-motion.ts';
import { sizeOf } from '../analysis/layout.ts';
import { isTwist } from '../analysis/modes.ts';
import type { Run } from '../engine/pipeline.ts';
import { meanGrade, quantitiesOf, type Quantities } from '../engine/quantities.ts';
import { summaryOf } from '../engine/snapshot.ts';
import type { Summary } from '../engine/summary-types.ts';
import { governingCheck, rankOf, type Assessment, type Verdict } from '../model/check.ts';
import type { Point } from '../model/geometry.ts';
import type { MemberKind } from '../model/members.ts';
import type { Message } from '../model/message.ts';
import type { Problem } from '../model/problem.ts';
import type { Foundation } from '../model/schema/foundations.ts';
import type { Project } from '../model/schema/project.ts';
import { DEFAULTS, given } from '../model/settings.ts';
import { largest, sum } from '../numeric/dense.ts';

/** Something that does not pass, at its worst. For the building as a whole, `id` is the name of the check. */
export interface Fault {
  kind: 'building' | MemberKind | 'slab' | 'parapet' | 'foundation' | 'element';
  id: string;
  check: string;
  status: Exclude<Verdict, 'pass'>;
  ratio: number | null;
}

/** How a building answers the earthquake. Pairs are along X and Y. */
export interface Response {
  /** The worst storey's design drift over its height, and the limit there. */
  drift: number;
  driftLimit: number;
  /** The worst drift along each axis, over its limit. */
  driftUse: Point;
  /** The largest distance between a shaken floor's centres of mass and rigidity, over the plan's size that way. */
  eccentricity: number;
  /** From the centre of rigidity to that of mass, in m, on that floor. */
  offset: Point;
  /** Largest drift over the mean of the two edges. */
  torsionRatio: number;
  periods: Point;
  firstPeriod: number;
  /** Whether one of the first two modes is mainly a twist. */
  twists: boolean;
  baseShear: Point;
}

/** `grade` is the concrete's mean strength, by volume. */
type Graded = Quantities & { grade?: number };

/** One run in a few figures. What a shallow run did not design is in none of them, and leaves it `incomplete`. */
export interface Measures {
  status: Verdict;
  /** Worst first. */
  faults: Fault[];
  /** Null where nothing was checked. */
  worstRatio: number | null;
  /** Null when the building could not be analysed. */
  response: Response | null;
  /** The farthest that a floor's load travels to a support, in m. */
  reach: number;
  quantities: Graded;
  cost: number;
  /** Why there are no figures: the edit was refused, or the building does not stand. */
  problem?: Message;
  /** What that message was made from, when a field was refused. */
  refusal?: Problem;
  /** Proposed in place of the project's own, and in these figures. */
  foundations?: Foundation[];
}

export const faultKey = ({ kind, id }: Pick<Fault, 'kind' | 'id'>): string => `${kind} ${id}`;

export const failingIn = ({ faults }: Measures): number =>
  faults.filter(({ kind, status }) => kind !== 'building' && status === 'fail').length;

/** The price of concrete is that of this grade, in MPa, and rises by this share for each MPa more. */
const PRICED = { fc: 25, rise: 0.015 };

export function costOf(
  { concrete, steel, formwork, grade = PRICED.fc }: Graded,
  { prices }: Pick<Project, 'prices'>,
): number {
  const unit = { ...DEFAULTS.prices, ...given(prices) };
  return (
    (1 + PRICED.rise * (grade - PRICED.fc)) * concrete * unit.concrete + steel * unit.steel + formwork * unit.formwork
  );
}

function responseOf({ building }: Run, { seismic, storeys, modes }: Summary): Response | null {
  if (!building?.solved || !seismic) return null;
  const { layout } = building;
  const actions = storeys.flatMap(({ x, y }) => [x!, y!]);
  const worst = actions.reduce((a, b) => (b.drift / b.driftLimit > a.drift / a.driftLimit ? b : a));
  const offsets = storeys.slice(layout.firstShaken).map(({ eccentricity }, i) => {
    const size = sizeOf(layout.storeys[layout.firstShaken + i].bounds);
    return { offset: eccentricity!, share: largest(AXES, (axis) => Math.abs(eccentricity![axis]) / (size[axis] || 1)) };
  });
  const { offset, share } = offsets.reduce((a, b) => (b.share > a.share ? b : a));
  const perAxis = (read: (name: 'x' | 'y', axis: 0 | 1) => number): Point => [read('x', 0), read('y', 1)];
  const found = building.solved.study.site.modes;
  return {
    drift: worst.drift,
    driftLimit: worst.driftLimit,
    driftUse: perAxis((name) => largest(storeys, (it) => it[name]!.drift / it[name]!.driftLimit)),
    eccentricity: share,
    offset,
    torsionRatio: largest(actions.slice(2 * layout.firstShaken), ({ torsionRatio }) => torsionRatio),
    periods: perAxis((_, axis) => found[dominantMode(found, axis)].period),
    firstPeriod: modes[0].period,
    twists: modes.slice(0, 2).some(isTwist),
    baseShear: perAxis((name) => Math.abs(storeys[layout.firstShaken][name]!.shear)),
  };
}

/** `designed` and `founded` say how far the run went. */
function faultsOf({ building, elements }: Run, designed: boolean, founded: boolean): Fault[] {
  const worst = new Map<string, Fault>();
  const add = (fault: Fault): void => {
    const known = worst.get(faultKey(fault));
    if (!known || rankOf(fault) > rankOf(known)) worst.set(faultKey(fault), fault);
  };
  const addIfFaulty = (kind: Fault['kind'], id: string, { status, ratio, checks }: Assessment): void => {
    if (status !== 'pass') add({ kind, id, status, ratio, check: governingCheck(checks) });
  };
  for (const [check, { status, ratio }] of Object.entries(building?.list.checks ?? {}))
    if (status !== 'pass')
      add({ kind: 'building', id: check, check, ratio, status: status === 'fail' ? 'fail' : 'incomplete' });
  if (building?.solved && designed) {
    for (const { kind, member, index } of building.layout.segments)
      addIfFaulty(kind, member.id, building.members[index]);
    for (const { kind, id, assessment } of building.slabs.results) addIfFaulty(kind, id, assessment);
    for (const [id, { assessment }] of founded ? building.foundations.results : [])
      addIfFaulty('foundation', id, assessment);
  }
  for (const [id, assessment] of elements) addIfFaulty('element', id, assessment);
  return [...worst.values()].sort((a, b) => rankOf(b) - rankOf(a));
}

export function measuresOf(run: Run, designed: boolean): Measures {
  const summary = summaryOf(run);
  const kinds = Object.values(quantitiesOf(run));
  const total = (name: keyof Quantities): number => sum(kinds.map((it) => it[name]));
  const quantities = {
    concrete: total('concrete'),
    steel: total('steel'),
    formwork: total('formwork'),
    grade: meanGrade(run, total('concrete')),
  };
  const ratios = [summary.worst?.ratio, ...Object.values(summary.checks).map((it) => (it.detailing ? null : it.ratio))];
  return {
    status: summary.status,
    faults: faultsOf(run, designed, !run.building?.foundations.pending),
    worstRatio: summary.worst ? largest(ratios, (ratio) => ratio ?? 0) : null,
    response: responseOf(run, summary),
    reach: largest(run.building?.floors ?? [], ({ reach }) => reach),
    quantities,
    cost: costOf(quantities, run.project),
    ...(run.building && !run.building.solved && { problem: summary.notices[0].message }),
  };
}

export const unmeasured = (problem: Message): Measures => ({
  status: 'fail',
  faults: [],
  worstRatio: null,
  response: null,
  reach: 0,
  quantities: { concrete: 0, steel: 0, formwork: 0 },
  cost: 0,
  problem,
});

const UNSOUND = 100;
const FOR_EACH = 0.05;

/** How far a design is from passing: 0 when nothing is at fault. The building's own checks weigh most. */
export function excessOf({ faults, problem }: Measures): number {
  if (problem) return UNSOUND;
  const each = ({ kind, ratio, status }: Fault): number => {
    const over = status !== 'fail' ? 0 : ratio === null ? 0.2 : Math.min(Math.max(ratio - 1, 0), 2);
    return (kind === 'building' ? 4 : 1) * (FOR_EACH + over);
  };
  return sum(faults.map(each));
}
