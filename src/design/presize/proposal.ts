import type { Sizes } from '../../model/edits/presize.ts';
import { tidy } from '../../model/edits/edit.ts';
import type { Message } from '../../model/message.ts';

export const SIZED_KINDS = ['beam', 'floor', 'wall', 'column'] as const;
export type SizedKind = (typeof SIZED_KINDS)[number];

export type RuleName =
  | 'span'
  | 'cantilever'
  | 'moment'
  | 'sound'
  | 'fire'
  | 'noSpan'
  | 'height'
  | 'wallLoad'
  | 'shear'
  | 'columnLoad'
  | 'reducedAxial'
  | 'buckling'
  | 'overturning'
  | 'beamWidth'
  | 'beamDepth'
  | 'least'
  | 'above'
  | 'fixedBars'
  | 'offAxis';

/** What asks for a size, and the span in m or the factored load in kN that it was found from. */
export interface Reason {
  rule: Message & { key: RuleName };
  span?: number;
  load?: number;
}

export interface Need extends Reason {
  size: number;
}

/** For one member in some storeys. `key` is what `Resizing` knows it by. */
export interface Proposal extends Reason {
  key: string;
  id: string;
  storeys: [first: number, last: number];
  sizes: Sizes;
}

/** Formwork comes in steps of 5 cm. */
export const STEP = 0.05;

export const roundedUp = (size: number, step = STEP): number => tidy(Math.ceil(size / step - 1e-6) * step);

export const because = (key: RuleName, params?: Message['params']): Reason['rule'] => ({ key, params });

/** The first of those that ask for the most; of two that ask alike by one rule, that of the longer span or larger load. */
export function largestNeed(needs: Need[]): Need {
  const measure = ({ span = 0, load = 0 }: Need): number => span + load;
  return needs.reduce((best, need) => {
    const isTie = need.size > best.size - 1e-9 && need.rule.key === best.rule.key && measure(need) > measure(best);
    return need.size > best.size + 1e-9 || isTie ? need : best;
  });
}

/** The first step from `least` that is enough; `most`, if none is. */
export function firstSize(least: number, most: number, isEnough: (size: number) => boolean): number {
  let size = roundedUp(least);
  while (size < most - 1e-9 && !isEnough(size)) size = tidy(size + STEP);
  return size;
}
