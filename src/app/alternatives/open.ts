import { create } from 'zustand';
import { openWindow } from '../windows/state.ts';

interface Compared {
  /** The two that are shown side by side, by name. The first is the reference of the figures. */
  first?: string;
  second?: string;
  tab: 'pair' | 'all';
}

export const useCompared = create<Compared>(() => ({ tab: 'pair' }));

/** Either may be the design being worked on, which goes by `presentName`. */
export function openComparison(first: string, second: string): void {
  useCompared.setState({ first, second, tab: 'pair' });
  openWindow('comparison');
}

/** The design being worked on, against the last reference. Alone, it has only its figures to show. */
export function compareWithPresent(present: string, hasOthers: boolean): void {
  useCompared.setState(({ first, second }) => ({
    first: first === present ? second : first,
    second: present,
    tab: hasOthers ? 'pair' : 'all',
  }));
  openWindow('comparison');
}
