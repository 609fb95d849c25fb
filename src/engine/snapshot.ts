import { dominantMode } from '../analysis/facts.ts';
import { AXES } from '../analysis/floor-motion.ts';
import type { Mode } from '../analysis/modes.ts';
import { allCombinations } from '../codes/seismic.ts';
import { verdictOf, type Verdict } from '../model/check.ts';
import { minus } from '../model/geometry.ts';
import { sum } from '../numeric/dense.ts';
import type { Analysed } from './analysed.ts';
import { namedCases } from './cases.ts';
import { floorSummaries } from './floors.ts';
import type { Run } from './pipeline.ts';
import type { SeismicStudy } from './seismic/study.ts';
import {
  VERDICTS,
  type DirectionSummary,
  type SeismicSummary,
  type Snapshot,
  type StoreySummary,
  type Summary,
} from './summary-types.ts';

function storeysOf({ layout, masses, solved }: Analysed): StoreySummary[] {
  return layout.storeys.map(({ id, index }) => {
    const { weight, items, centre } = masses.floors[index];
    const centreOfRigidity = solved?.context.structure.centresOfRigidity[index] ?? null;
    const [x, y] = AXES.map((axis) => solved?.study.directions[axis].storeys[index] ?? null);
    const eccentricity = centreOfRigidity && minus(centre, centreOfRigidity);
    return {
      id,
      elevation: layout.levels[index + 1],
      weight,
      items,
      centreOfMass: centre,
      centreOfRigidity,
      eccentricity,
      x,
      y,
    };
  });
}

/** Fine enough to show the corners, and through each mode's own period. */
function spectrumPeriods(modes: Mode[]): number[] {
  const longest = Math.max(3, Math.ceil(1.2 * modes[0].period));
  const even = Array.from({ length: 81 }, (_, i) => longest * (i / 80) ** 1.5);
  return [...even, ...modes.map(({ period }) => period)].sort((a, b) => a - b);
}

function shapesOf(study: SeismicStudy | undefined): Snapshot['shapes'] {
  if (!study) return { modes: [], cases: {} };
  const { displacements } = study.response;
  const cases = namedCases(study)
    .filter(({ name }) => /^[ET]/.test(name))
    .map(({ name, read }) => [
      name,
      Float32Array.from(displacements[0], (_, i) => read((loadCase) => displacements[loadCase][i])),
    ]);
  return { modes: study.site.modes.map(({ shape }) => Float32Array.from(shape)), cases: Object.fromEntries(cases) };
}

function seismicOf({ layout, masses, solved }: Analysed): SeismicSummary | null {
  if (!solved) return null;
  const { site, directions, conclusions, findings } = solved.study;
  const { spectrum } = site.rules;
  const periods = spectrumPeriods(site.modes);
  const [x, y] = AXES.map((axis): DirectionSummary => {
    const { action, modal, designModal, working } = directions[axis];
    return {
      period: action.period,
      staticBaseShear: action.baseShear,
      dynamicBaseShear: modal?.baseShear ?? null,
      scaleFactor: designModal?.scale ?? 1,
      redundancy: conclusions.redundancy,
      dominantMode: dominantMode(site.modes, axis) + 1,
      wallShare: findings.storeys[axis][0].wallShare,
      spectrum: spectrum ? periods.map((period) => [period, spectrum(axis, period)]) : [],
      working,
    };
  });
  return {
    weight: site.facts.weight,
    weightAtBase: masses.atFoundations + sum(masses.floors.slice(0, layout.firstShaken).map(({ weight }) => weight)),
    x,
    y,
    irregularities: site.rules.irregularities,
    combinations: allCombinations(conclusions).map(({ name }) => name),
    leastDynamicShare: site.rules.leastDynamicShare,
    wallGravityShare: findings.wallGravityShare,
    jointWidth: conclusions.jointWidth ?? null,
    equilibrium: solved.equilibrium,
  };
}

function foundationsOf({ building }: Run): Summary['foundations'] {
  return (building?.foundations.ids ?? []).map((id) => {
    const { assessment, pressure } = building!.foundations.results.get(id) ?? {};
    return {
      id,
      ratio: assessment?.ratio ?? null,
      status: assessment?.status ?? 'incomplete',
      pending: !assessment,
      pressure,
    };
  });
}

function worstOf(run: Run): Summary['worst'] {
  const { building } = run;
  let worst: Summary['worst'] = null;
  const beats = (ratio: number | null): ratio is number => ratio !== null && ratio > (worst?.ratio ?? -1);
  for (const { member, storey, index } of building?.layout.segments ?? []) {
    const { ratio } = building!.members[index];
    if (beats(ratio))
      worst = { target: { kind: 'member', id: member.id, storey: building!.layout.storeys[storey].id }, ratio };
  }
  for (const {
    kind,
    id,
    storeys,
    assessment: { ratio },
  } of building?.slabs.results ?? [])
    if (beats(ratio)) worst = { target: { kind, id, storey: building!.layout.storeys[storeys[0]].id }, ratio };
  for (const { id, ratio } of foundationsOf(run))
    if (beats(ratio)) worst = { target: { kind: 'foundation', id }, ratio };
  return worst;
}

/** A project with nothing in it has passed nothing. */
function statusOf(run: Run): Verdict {
  const { building, elements } = run;
  const all = [
    ...(building ? [building.list.assess(), ...building.members, ...foundationsOf(run)] : []),
    ...(building?.slabs.results ?? []).map(({ assessment }) => assessment),
    ...elements.values(),
  ];
  return all.length === 0 ? 'incomplete' : verdictOf(all.map(({ status }) => status));
}

export function summaryOf(run: Run): Summary {
  const { building, notices } = run;
  const study = building?.solved?.study;
  return {
    status: statusOf(run),
    seismic: building ? seismicOf(building) : null,
    storeys: building ? storeysOf(building) : [],
    modes: study?.site.modes.map(({ period, massRatio }) => ({ period, massRatio })) ?? [],
    cases: study ? namedCases(study).map(({ name }) => name) : [],
    checks: building?.list.checks ?? {},
    notices,
    worst: worstOf(run),
    elements: [...run.elements].map(([id, { ratio, status, values }]) => ({ id, ratio, status, values })),
    foundations: foundationsOf(run),
    floors: floorSummaries(building?.slabs),
  };
}

export function snapshotOf(run: Run): Snapshot {
  const members = run.building?.members ?? [];
  return {
    summary: summaryOf(run),
    ratios: Float32Array.from(members, ({ ratio }) => ratio ?? NaN),
    verdicts: Uint8Array.from(members, ({ status }) => VERDICTS.indexOf(status)),
    shapes: shapesOf(run.building?.solved?.study),
  };
}
