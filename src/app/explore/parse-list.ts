import type { Measure } from '../../locale/quantities.ts';
import { parseNumber } from '../fields/parse-number.ts';

/** Numbers parted by spaces or semicolons, each once. A comma with no space after it is a decimal one. */
export function parseList(typed: string, measure: Measure): number[] | undefined {
  const parsed = typed
    .split(/,\s+|[\s;؛]+/)
    .filter(Boolean)
    .map((word) => parseNumber(word, measure, { arithmetic: false }));
  const values = parsed.flatMap((one) => ('value' in one ? one.value : []));
  return values.length === parsed.length ? [...new Set(values)] : undefined;
}
