import { AXES, type Axis } from '../analysis/floor-motion.ts';
import type { Layout } from '../analysis/layout.ts';
import { COMPONENTS, END, N, START } from '../analysis/structure.ts';
import type { Assessment, Checks, Verdict } from '../model/check.ts';
import type { Segment } from '../model/members.ts';
import type { Notice } from '../model/message.ts';
import { remember } from '../numeric/cache.ts';
import type { ElementAssessment } from './assess.ts';
import { namedCases, type NamedCase } from './cases.ts';
import type { Run } from './pipeline.ts';
import { shearAlong } from './seismic/findings.ts';
import type { SeismicStudy } from './seismic/study.ts';
import { summaryOf } from './snapshot.ts';
import type { ModeSummary, SeismicSummary, StoreySummary } from './summary-types.ts';

export type Forces = Record<(typeof COMPONENTS)[number], number>;
type ByMemberAndStorey<Value> = Record<string, Record<string, Value>>;

export interface CaseResults {
  reaction: { N: number };
  storeys: Record<string, { shear: number; ux: number; uy: number; rz: number; drift: number }>;
  members: ByMemberAndStorey<{ start: Forces; end: Forces }>;
}

export interface Results {
  status: Verdict;
  notices: (Notice & { text?: string })[];
  checks: Checks;
  seismic: SeismicSummary | null;
  modes: ModeSummary[];
  storeys: Record<string, Omit<StoreySummary, 'id'>>;
  cases: Record<string, CaseResults>;
  members: ByMemberAndStorey<Assessment & { steelRatio: number | null }>;
  /** Both by the id of the slab. */
  slabs: ByMemberAndStorey<Assessment>;
  parapets: ByMemberAndStorey<Assessment>;
  foundations: Record<string, Assessment>;
  elements: Record<string, ElementAssessment>;
}

function byMemberAndStorey<Value>(layout: Layout, valueOf: (segment: Segment) => Value): ByMemberAndStorey<Value> {
  const members = new Map<string, [string, Value][]>();
  for (const segment of layout.segments) {
    remember(members, segment.member.id, () => []).push([layout.storeys[segment.storey].id, valueOf(segment)]);
  }
  return Object.fromEntries([...members].map(([id, storeys]) => [id, Object.fromEntries(storeys)]));
}

function floorResults({ building }: Run, wanted: 'slab' | 'parapet'): ByMemberAndStorey<Assessment> {
  const slabs = new Map<string, [string, Assessment][]>();
  for (const {
    kind,
    id,
    storeys: [first, last],
    assessment,
  } of building?.slabs.results ?? []) {
    if (kind !== wanted) continue;
    // The engine keeps its own for the next run.
    const entries = building!.layout.storeys
      .slice(first, last + 1)
      .map((storey): [string, Assessment] => [storey.id, structuredClone(assessment)]);
    remember(slabs, id, () => []).push(...entries);
  }
  return Object.fromEntries([...slabs].map(([id, storeys]) => [id, Object.fromEntries(storeys)]));
}

function caseResults(study: SeismicStudy, { axis, read: combine }: NamedCase): CaseResults {
  const { site, response, actions } = study;
  const { layout } = site.facts;
  const { forces, displacements } = response;
  const force = (slot: number, which: number) => (loadCase: number) => forces.values[forces.at(slot, which) + loadCase];
  const end = (slot: number, first: number): Forces =>
    Object.fromEntries(COMPONENTS.map((name, i) => [name, combine(force(slot, first + i))])) as Forces;

  const storeys = layout.storeys.map(({ id, index, walls, columns }) => {
    const [ux, uy, rz] = [0, 1, 2].map((freedom) => combine((k) => displacements[k][3 * index + freedom]));
    const driftAlong = (along: Axis): number => combine((k) => site.motion.drift(displacements[k], index, along));
    const standing = [...walls, ...columns];
    const shear =
      axis === undefined
        ? 0
        : combine((k) => standing.reduce((total, it) => total + shearAlong(actions, it, axis, k), 0));
    return [
      id,
      { shear, ux, uy, rz, drift: axis === undefined ? Math.hypot(...AXES.map(driftAlong)) : driftAlong(axis) },
    ];
  });
  const lowest = [...layout.storeys[0].walls, ...layout.storeys[0].columns];
  return {
    reaction: { N: combine((k) => lowest.reduce((total, { index }) => total + force(index, START + N)(k), 0)) },
    storeys: Object.fromEntries(storeys),
    members: byMemberAndStorey(layout, ({ index }) => ({ start: end(index, START), end: end(index, END) })),
  };
}

/** A run in the form that the library and `jidar check --json` promise. */
export function resultsOf(run: Run): Results {
  const { status, notices, checks, seismic, storeys, modes } = summaryOf(run);
  const { building } = run;
  const study = building?.solved?.study;
  return {
    status,
    notices,
    checks,
    seismic,
    modes,
    storeys: Object.fromEntries(storeys.map(({ id, ...storey }) => [id, storey])),
    cases: Object.fromEntries(study ? namedCases(study).map((named) => [named.name, caseResults(study, named)]) : []),
    members: building
      ? byMemberAndStorey(building.layout, ({ index }) => ({
          ...building.members[index],
          steelRatio: building.steelRatios[index] || null,
        }))
      : {},
    slabs: floorResults(run, 'slab'),
    parapets: floorResults(run, 'parapet'),
    foundations: Object.fromEntries(
      [...(building?.foundations.results ?? [])].map(([id, { assessment }]) => [id, assessment]),
    ),
    elements: Object.fromEntries(run.elements),
  };
}
