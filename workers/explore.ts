import { expose } from 'comlink';
import { evaluateTrial } from '../src/explore/evaluate.ts';

expose(evaluateTrial);
