import { create } from 'zustand';
import type { Evaluate, Job } from '../../explore/trial.ts';
import { designOf } from '../../model/edits/alternatives.ts';
import { DESIGN_FIELDS, type Project } from '../../model/schema/project.ts';
import { useApp } from '../state/store.ts';

export interface Progress<Found> {
  /** What was run. Every figure that was found is about this design alone. */
  design: Project;
  /** `stopped` is by the user, and `overtaken` by an edit. */
  step: 'running' | 'stopping' | 'done' | 'stopped' | 'overtaken' | 'failed';
  done: number;
  total: number;
  found?: Found;
  error?: string;
}

/** In ms: drawing each result as it comes would take the workers' time. */
const REDRAW = 300;

/** Keeping an alternative or renaming the project leaves the design as it was, and an undo brings it back. */
export const isSameDesign = (a: Project, b: Project): boolean =>
  a.prices === b.prices && DESIGN_FIELDS.every((field) => a[field] === b[field]);

export const isPresent = (design: Project): boolean => isSameDesign(design, useApp.getState().history.present);

export const useIsPresent = (design?: Project): boolean =>
  useApp(({ history }) => design !== undefined && isSameDesign(design, history.present));

export const isBusy = (job?: Progress<unknown>): boolean => job?.step === 'running' || job?.step === 'stopping';

/** One exploration at a time, of the design being worked on. An edit ends it. */
export function explorer<Found>(evaluate: Evaluate) {
  const useJob = create<{ job?: Progress<Found> }>(() => ({}));
  let wanted: AbortController | undefined;

  const update = (change: Partial<Progress<Found>>): void =>
    useJob.setState(({ job }) => ({ job: job && { ...job, ...change } }));

  function drop(): void {
    wanted?.abort();
    wanted = undefined;
  }

  async function start(work: (design: Project, job: Job<Found>) => Promise<Found>): Promise<void> {
    drop();
    const own = (wanted = new AbortController());
    const design = designOf(useApp.getState().history.present);
    useJob.setState({ job: { design, step: 'running', done: 0, total: 0 } });
    let drawn = -Infinity;
    try {
      const found = await work(design, {
        signal: own.signal,
        evaluate: (trial) => (wanted === own ? evaluate(trial) : Promise.reject(new Error('No longer wanted'))),
        onProgress(done, total, soFar) {
          if (wanted !== own || performance.now() - drawn < REDRAW) return;
          drawn = performance.now();
          update({ done, total, found: soFar });
        },
      });
      if (wanted === own) update({ found, step: own.signal.aborted ? 'stopped' : 'done' });
    } catch (error) {
      if (wanted === own) update({ step: 'failed', error: String(error) });
    }
    if (wanted === own) drop();
  }

  useApp.subscribe(({ history }, before) => {
    if (!wanted || history.present === before.history.present || isPresent(useJob.getState().job!.design)) return;
    drop();
    update({ step: 'overtaken' });
  });

  return {
    useJob,
    start,
    /** It ends with what it has found. */
    stop(): void {
      if (!wanted) return;
      wanted.abort();
      update({ step: 'stopping' });
    },
    clear(): void {
      drop();
      useJob.setState({ job: undefined });
    },
  };
}
