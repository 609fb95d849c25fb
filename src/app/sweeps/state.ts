import { create } from 'zustand';
import { editFor } from '../../explore/change.ts';
import { changeTo, sweep, type SweepPoint, type SweepValue, type Variable } from '../../explore/sweep.ts';
import { designOf } from '../../model/edits/alternatives.ts';
import type { Project } from '../../model/schema/project.ts';
import { pool } from '../explore/pool.ts';
import { commitOrAnnounce } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { openWindow } from '../windows/state.ts';
import type { Range } from './variables.ts';

export interface Swept {
  /** The points hold for this design and these prices alone. */
  project: Project;
  variable: Variable;
  range?: Range;
  points: SweepPoint[];
  running: boolean;
  error?: string;
}

/** The last sweep outlives its window, so that it is there again once a point that was taken is undone. */
export const useSweep = create<{ swept?: Swept }>(() => ({}));

let stop = new AbortController();

function update(change: Partial<Swept>): void {
  useSweep.setState(({ swept }) => ({ swept: swept && { ...swept, ...change } }));
}

/** What has been found stays. */
export function cancelSweep(): void {
  stop.abort();
  update({ running: false });
}

export async function startSweep(variable: Variable, values: readonly SweepValue[], range?: Range): Promise<void> {
  stop.abort();
  const own = (stop = new AbortController());
  const { signal } = own;
  const project = designOf(useApp.getState().history.present);
  const points = values.map((value) => ({ value, change: changeTo(variable, value) }));
  useSweep.setState({ swept: { project, variable, range, points, running: true } });
  try {
    await sweep(project, variable, values, {
      evaluate: pool.evaluate,
      signal,
      onProgress: (_done, _total, found) => signal.aborted || update({ points: found }),
    });
  } catch (error) {
    if (!signal.aborted) update({ error: String(error) });
  }
  if (stop === own) cancelSweep();
}

/** A point that the project refuses, or that does not stand, is not offered. */
export const canTake = ({ measures }: SweepPoint): boolean => measures !== undefined && !measures.problem;

/** The other points were runs of the design as it was, so the window closes. */
export function take({ change }: SweepPoint): void {
  openWindow(null);
  commitOrAnnounce(editFor([change]));
}
