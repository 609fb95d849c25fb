import { bars } from './app/bars.ts';
import { cures } from './app/cures.ts';
import { retaining } from './app/retaining.ts';
import { secondary } from './app/secondary.ts';
import { section } from './app/section.ts';

/** The texts that come with the first part that `deferred` or `soon` loads. The first screen must not use them. */
export const later = { app: { ...bars, ...retaining, ...section, ...secondary, cure: cures } };
