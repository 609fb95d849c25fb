import { parentPort } from 'node:worker_threads';
import { evaluateTrial } from '../explore/evaluate.ts';
import type { Trial } from '../explore/trial.ts';

const port = parentPort!;
port.on('message', (trial: Trial) => port.postMessage(evaluateTrial(trial)));
