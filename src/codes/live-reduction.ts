import type { Working } from '../model/check.ts';
import type { CodeSettings } from '../model/schema/code.ts';

/** The law is meant for buildings of more storeys than this. */
export const FEW_STOREYS = 5;
/** In kPa. From here on a live load is one of storage or of crowds, whatever its use is called. */
export const HEAVY_LIVE = 5;

/** UBC 97 §1607.5 goes by the loaded area instead, and is not applied. */
export const reducesByStoreys = (code: CodeSettings): boolean =>
  code.id !== 'ubc-97' && !(code.id === 'custom' && code.concrete === 'ubc');

/** DTR BC 2.2, and the Syrian code alike: the share that counts of the live loads of n floors under the roof. */
export function storeysFactor(n: number, working?: Working): number {
  const c = Math.min(1, n < 5 ? 1.05 - 0.05 * n : (3 + n) / (2 * n));
  working?.step('c', c, 'number', n < 5 ? 'min(1, 1.05 - 0.05 * n)' : '(3 + n) / (2 * n)', { n });
  return c;
}
