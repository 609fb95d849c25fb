import type { Building, FloorType } from '../schema/building.ts';
import type { Library } from '../schema/floors.ts';
import { cloneOf, EditRefusal, onBuilding, plain, tidy, write, type Edit } from './edit.ts';
import { membersNamed } from './members.ts';
import { spanOf } from './scope.ts';

export const SHELVES = ['materials', 'walls', 'uses'] as const;
export type Shelf = (typeof SHELVES)[number];
export type LibraryEntry<On extends Shelf = Shelf> = NonNullable<Library[On]>[number];

export const entriesOn = (library: Library | undefined, shelf: Shelf): LibraryEntry[] => library?.[shelf] ?? [];

const makesOf = ({ floorTypes = [], slabs = [] }: Building): FloorType[] => [...floorTypes, ...slabs];

/** A place in the building that holds the name of an entry. */
interface Mention {
  owner: string;
  rename(name: string): void;
}

function mentionsOf(building: Building, shelf: Shelf, id: string): Mention[] {
  const mention = <Key extends string>(owner: string, holder: { [K in Key]?: string } | undefined, key: Key) =>
    holder?.[key] === id ? [{ owner, rename: (name: string) => void (holder[key] = name) }] : [];
  if (shelf === 'walls') {
    return [...(building.walls ?? []), ...(building.beams ?? [])].flatMap((it) =>
      mention(it.id, it.load?.wall, 'type'),
    );
  }
  return makesOf(building).flatMap((make) =>
    shelf === 'uses'
      ? mention(make.id, make, 'use')
      : (make.layers ?? []).flatMap((layer) => mention(make.id, layer, 'material')),
  );
}

/** The floor types, slabs, walls and beams that name an entry. */
export const usersOfEntry = (building: Building, shelf: Shelf, id: string): string[] => [
  ...new Set(mentionsOf(building, shelf, id).map(({ owner }) => owner)),
];

/** An entry whose name the project already has keeps the project's values. */
export function stock(more: Library): Edit {
  return onBuilding((building) => {
    for (const shelf of SHELVES) {
      for (const entry of entriesOn(more, shelf)) {
        const held = entriesOn(plain(building.library), shelf);
        if (!held.some(({ id }) => id === entry.id)) write(building, ['library', shelf], cloneOf([...held, entry]));
      }
    }
  });
}

/** What names it follows. */
export function renameEntry(shelf: Shelf, id: string, name: string): Edit {
  return onBuilding((building) => {
    const entry = entriesOn(building.library, shelf).find((other) => other.id === id);
    if (!entry) return;
    for (const { rename } of mentionsOf(building, shelf, id)) rename(name);
    entry.id = name;
  });
}

/** Refused while it is in use: a load must not vanish from the building unseen. */
export function removeEntry(shelf: Shelf, id: string): Edit {
  return onBuilding((building) => {
    const users = usersOfEntry(plain(building), shelf, id);
    if (users.length > 0) throw new EditRefusal('entryInUse', users.slice(0, 5).join(', '));
    const kept = entriesOn(plain(building.library), shelf).filter((other) => other.id !== id);
    write(building, ['library', shelf], kept.length > 0 ? kept : undefined);
  });
}

/** Stands a wall of the library on walls or beams. At first it is as high as the storey above, less a beam. */
export function standWall(ids: string[], type: string | undefined): Edit {
  return onBuilding((building) => {
    for (const member of membersNamed(building, ids)) {
      if (!('start' in member)) continue;
      const [first, last] = spanOf(building, member);
      const above = building.storeys.slice(Math.min(first + 1, last), last + 2).map(({ height }) => height);
      const clear = Math.max(...above) - ('depth' in member ? member.depth : 0);
      const height = member.load?.wall?.height ?? Math.max(0.1, tidy(clear));
      write(member, ['load', 'wall'], type === undefined ? undefined : { type, height });
    }
  });
}
