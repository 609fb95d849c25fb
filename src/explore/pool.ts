import type { Measures } from './measures.ts';
import type { Evaluate, Trial } from './trial.ts';

/** A worker or a thread that runs `evaluateTrial`. `evaluate` must reject if it dies. */
export interface Runner {
  evaluate: Evaluate;
  close(): void;
}

interface Waiting {
  trial: Trial;
  resolve(measures: Measures): void;
  reject(error: unknown): void;
}

/** Shares trials among runners, which are started as they are needed and kept warm. */
export class Pool {
  private readonly start: () => Runner;
  private readonly size: number;
  private readonly waiting: Waiting[] = [];
  private readonly idle: Runner[] = [];
  private readonly busy = new Map<Runner, Waiting>();

  constructor(start: () => Runner, size: number) {
    this.start = start;
    this.size = size;
  }

  readonly evaluate: Evaluate = (trial) =>
    new Promise((resolve, reject) => {
      this.waiting.push({ trial, resolve, reject });
      this.dispatch();
    });

  /** Stops every runner at once; what was asked for is rejected. The pool may be used again. */
  close(): void {
    for (const runner of [...this.idle.splice(0), ...this.busy.keys()]) runner.close();
    for (const { reject } of [...this.waiting.splice(0), ...this.busy.values()])
      reject(new Error('The pool was closed'));
    this.busy.clear();
  }

  private dispatch(): void {
    while (this.waiting.length > 0 && this.busy.size < this.size) {
      const runner = this.idle.pop() ?? this.start();
      const asked = this.waiting.shift()!;
      this.busy.set(runner, asked);
      void this.serve(runner, asked);
    }
  }

  private async serve(runner: Runner, { trial, resolve, reject }: Waiting): Promise<void> {
    try {
      resolve(await runner.evaluate(trial));
      if (this.busy.delete(runner)) this.idle.push(runner);
    } catch (error) {
      if (this.busy.delete(runner)) runner.close();
      reject(error);
    }
    this.dispatch();
  }
}
