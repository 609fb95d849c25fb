import { bars } from './app/bars.ts';
import { cures } from './app/cures.ts';
import { retaining } from './app/retaining.ts';
import { secondary } from './app/secondary.ts';
import { section } from './app/section.ts';

export const later = { app: { ...bars, ...retaining, ...section, ...secondary, cure: cures } };
