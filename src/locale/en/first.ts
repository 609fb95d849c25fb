import { joined } from '../joined.ts';
import { app } from './app.ts';
import { check, reason } from './checks.ts';
import { common } from './common.ts';
import { floors } from './floors.ts';
import { foundations } from './foundations.ts';
import { input } from './input.ts';
import { irregularity, notice } from './notices.ts';
import { retaining } from './retaining.ts';
import { bars, part } from './working.ts';

export const first = joined(
  joined(joined({ ...common, input, check, reason, notice, irregularity, part, bars, app }, foundations), retaining),
  floors,
);
