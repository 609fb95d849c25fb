import type { Project } from '../model/schema/project.ts';
import type { Change } from './change.ts';
import type { Measures } from './measures.ts';

/** A project to run, after these changes. */
export interface Trial {
  project: Project;
  changes?: Change[];
  /**
   * `analysis` designs nothing. `design` leaves out the foundations and the elements, as if there were none.
   * `refound` is `full`, with other foundations proposed if the project's own are at fault.
   */
  depth: 'analysis' | 'design' | 'full' | 'refound';
}

/** Several calls may be under way at once. */
export type Evaluate = (trial: Trial) => Promise<Measures>;

/** What every long exploration is given. Once `signal` is aborted it starts no more trials, and gives what it has. */
export interface Job<Found> {
  evaluate: Evaluate;
  signal?: { readonly aborted: boolean };
  /** `total` may be an estimate. */
  onProgress?(done: number, total: number, found: Found): void;
}

/** This many trials are kept under way, whatever the number of workers, so that a seed always gives one result. */
export const UNDER_WAY = 4;

/** Runs a list of trials, a few at a time. Those that were cancelled stay undefined. */
export async function runAll(
  trials: Trial[],
  { evaluate, signal }: Pick<Job<never>, 'evaluate' | 'signal'>,
  onEach?: (found: (Measures | undefined)[], done: number) => void,
): Promise<(Measures | undefined)[]> {
  const found: (Measures | undefined)[] = trials.map(() => undefined);
  let [next, done] = [0, 0];
  const lane = async (): Promise<void> => {
    if (next >= trials.length || signal?.aborted) return;
    const index = next++;
    found[index] = await evaluate(trials[index]);
    onEach?.(found, ++done);
    return lane();
  };
  await Promise.all(Array.from({ length: 2 * UNDER_WAY }, lane));
  return found;
}
