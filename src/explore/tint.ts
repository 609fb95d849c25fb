import type { Project } from '../model/schema/project.ts';
import { freeBaysOf, type Bay } from './bays.ts';
import type { Change } from './change.ts';
import { failingIn, type Measures } from './measures.ts';
import { runAll, type Job, type Trial } from './trial.ts';
import { fullWall } from './walling.ts';

/** What a wall can be judged by; less is better. Those that need no design come several times sooner. */
export const GAUGES = {
  drift: { depth: 'analysis', of: ({ response }) => response?.drift },
  eccentricity: { depth: 'analysis', of: ({ response }) => response?.eccentricity },
  torsionRatio: { depth: 'analysis', of: ({ response }) => response?.torsionRatio },
  firstPeriod: { depth: 'analysis', of: ({ response }) => response?.firstPeriod },
  worstRatio: { depth: 'design', of: ({ worstRatio }) => worstRatio ?? undefined },
  failing: { depth: 'design', of: (measures) => (measures.response ? failingIn(measures) : undefined) },
} satisfies Record<string, { depth: Trial['depth']; of(measures: Measures): number | undefined }>;
export type Gauge = keyof typeof GAUGES;

export interface Tint {
  /** The project as it is. Measures are undefined until their run is done. */
  now?: Measures;
  bays: { bay: Bay; change: Change; measures?: Measures }[];
}

/** Runs the building once for each free bay, with a wall of its usual thickness there. */
export async function tintBays(project: Project, depth: Trial['depth'], job: Job<Tint>): Promise<Tint> {
  const { building } = project;
  const bays = (building ? freeBaysOf(building) : []).map((bay) => ({
    bay,
    change: { kind: 'addWall', wall: fullWall(building!, bay) } satisfies Change,
  }));
  const tintOf = ([now, ...found]: (Measures | undefined)[]): Tint => ({
    now,
    bays: bays.map((it, i) => ({ ...it, measures: found[i] })),
  });
  const trials = [{ project, depth }, ...bays.map(({ change }) => ({ project, changes: [change], depth }))];
  return tintOf(await runAll(trials, job, (found, done) => job.onProgress?.(done, trials.length, tintOf(found))));
}
