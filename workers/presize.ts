import { expose } from 'comlink';
import { presize } from '../src/design/presize/index.ts';

expose(presize);
