import { frameFrom, sized } from '../../src/app/start/making.ts';
import { RPA99 } from './projects.ts';

/** What the form holds when it opens. */
const USUAL = {
  code: RPA99,
  bays: { x: [4, 4, 4, 4, 4], y: [4, 4, 4, 4] },
  storeys: 8,
  basements: 0,
  height: 3.06,
  floor: 'hollow-block',
  live: 1.5,
  walls: 'corners',
};

export const unsized = (change = {}) => frameFrom({ ...USUAL, ...change });
export const fromForm = (change = {}) => sized(unsized(change));
