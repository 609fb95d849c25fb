import { create } from 'zustand';
import { openWindow } from '../windows/state.ts';

/** The two alternatives that are shown side by side, by name. The first is the reference of the table. */
export const usePair = create<{ first?: string; second?: string }>(() => ({}));

/** Either may be the design being worked on, which goes by `presentName`. */
export function openComparison(first: string, second: string): void {
  usePair.setState({ first, second });
  openWindow('comparison');
}
