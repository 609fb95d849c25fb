import type { SearchSettings } from '../schema/exploring.ts';
import { DEFAULTS } from '../settings.ts';
import { inTurn, plain, setField, type Edit } from './edit.ts';
import { uprightsOf } from './refounding.ts';

export const SEARCH = ['building', 'search'];

const setList = (name: keyof SearchSettings, list: unknown[]): Edit =>
  setField([...SEARCH, name], list.length > 0 ? list : undefined);

export const setBayMarks = (marks: NonNullable<SearchSettings['bays']>): Edit => setList('bays', marks);

export const allowEveryBay = (allowed: boolean): Edit =>
  inTurn([
    setBayMarks([]),
    setField([...SEARCH, 'otherBays'], allowed === DEFAULTS.search.otherBays ? undefined : allowed),
  ]);

/** Of these members, only walls and columns take a lock. */
export function setLocked(ids: string[], locked: boolean): Edit {
  return (draft) => {
    const building = plain(draft.building);
    if (!building) return;
    const [chosen, before] = [new Set(ids), new Set(building.search?.locked)];
    const after = uprightsOf(building).filter(({ id }) => (chosen.has(id) ? locked : before.has(id)));
    setList(
      'locked',
      after.map(({ id }) => id),
    )(draft);
  };
}
