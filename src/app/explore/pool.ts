import { wrap } from 'comlink';
import { Pool, type Runner } from '../../explore/pool.ts';
import { UNDER_WAY, type Evaluate } from '../../explore/trial.ts';

function startRunner(): Runner {
  const worker = new Worker(new URL('../../../workers/explore.ts', import.meta.url), { type: 'module' });
  const remote = wrap<Evaluate>(worker);
  const waiting = new Set<(error: Error) => void>();
  const die = (event: Event): void => {
    event.preventDefault();
    for (const reject of waiting) reject(new Error('A worker stopped'));
  };
  worker.addEventListener('error', die);
  worker.addEventListener('messageerror', die);
  return {
    evaluate: (trial) =>
      new Promise((resolve, reject) => {
        waiting.add(reject);
        remote(trial)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    close: () => worker.terminate(),
  };
}

/** Apart from the engine's own worker, so that an edit never waits behind a search. A large machine keeps a core for it. */
export const pool = new Pool(startRunner, Math.min(UNDER_WAY, Math.max(2, navigator.hardwareConcurrency - 1)));
