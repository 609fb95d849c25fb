import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Measures } from '../explore/measures.ts';
import { Pool } from '../explore/pool.ts';
import { UNDER_WAY } from '../explore/trial.ts';

/** A run makes much short-lived garbage, in MB; a roomy nursery spares it most collections. */
const NURSERY = 192;

/** `script` is the built `trial-thread`. */
export function threadPool(script: URL | string, size = Math.min(UNDER_WAY, availableParallelism())): Pool {
  return new Pool(() => {
    const thread = new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: NURSERY } });
    return {
      async evaluate(trial) {
        thread.postMessage(trial, []);
        const [measures] = await once(thread, 'message');
        return measures as Measures;
      },
      close: () => void thread.terminate(),
    };
  }, size);
}
