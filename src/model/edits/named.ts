import { storeySpan } from '../members.ts';
import { LINKS, type Link } from '../named.ts';
import { valueAt } from '../problem.ts';
import type { Building, FloorType, NamedSection } from '../schema/building.ts';
import { cloneOf, freeId, onBuilding, write, type Edit } from './edit.ts';
import type { Listed } from './members.ts';
import { confine, inSamePlace } from './scope.ts';
import { fitToSystem } from './slabs.ts';

export type NamedList = Link['from'];
export type Named = NamedSection | FloorType;
export type NamedField = Link['fields'][number];
export type NamedValues = Omit<FloorType, 'id'> & Partial<Record<'width' | 'depth' | 'diameter', number>>;

export const namedIn = (building: Building, list: NamedList): Named[] => building[list] ?? [];

export const linkOfNamed = (named: Named): Link => LINKS.find(({ kind }) => kind === valueAt(named, ['kind']))!;

/** What members of this kind may be given. */
export const choicesFor = (building: Building, link: Link): Named[] =>
  namedIn(building, link.from).filter((named) => linkOfNamed(named) === link);

export const nameHeldBy = (member: Listed, { link }: Link): string | undefined =>
  valueAt(member, [link]) as string | undefined;

export function findLinkable(building: Building, id: string): { member: Listed; link: Link } | undefined {
  for (const link of LINKS) {
    const member = building[link.list]?.find((other) => other.id === id);
    if (member) return { member, link };
  }
  return undefined;
}

export function usersOf(building: Building, named: Named): Listed[] {
  const link = linkOfNamed(named);
  const members: Listed[] = building[link.list] ?? [];
  return members.filter((member) => nameHeldBy(member, link) === named.id);
}

function copyAt(source: object, field: string): unknown {
  const value = valueAt(source, [field]);
  return typeof value === 'object' ? cloneOf(value) : value;
}

/** With no `named`, the member keeps its values as its own. */
export function linkTo(member: Listed, link: Link, named: Named | undefined): void {
  write(member, [link.link], named?.id);
  if (named) for (const field of link.fields) write(member, [field], copyAt(named, field));
  if ('outline' in member) fitToSystem(member);
}

function onNamed(list: NamedList, id: string, change: (named: Named, building: Building) => void): Edit {
  return onBuilding((building) => {
    const named = namedIn(building, list).find((other) => other.id === id);
    if (named) change(named, building);
  });
}

export function addNamed(named: Named): Edit {
  return onBuilding((building) => {
    if ('kind' in named) (building.sections ??= []).push(named);
    else (building.floorTypes ??= []).push(named);
  });
}

/** Every member that names it follows. `undefined` takes a value out. */
export function changeNamed(list: NamedList, id: string, values: NamedValues): Edit {
  return onNamed(list, id, (named, building) => {
    for (const [field, value] of Object.entries(values)) write(named, [field], value);
    for (const member of usersOf(building, named)) linkTo(member, linkOfNamed(named), named);
  });
}

export function renameNamed(list: NamedList, id: string, name: string): Edit {
  return onNamed(list, id, (named, building) => {
    const users = usersOf(building, named);
    named.id = name;
    for (const member of users) linkTo(member, linkOfNamed(named), named);
  });
}

/** Its members keep their sizes or loads, as their own. */
export function removeNamed(list: NamedList, id: string): Edit {
  return onNamed(list, id, (named, building) => {
    for (const member of usersOf(building, named)) linkTo(member, linkOfNamed(named), undefined);
    const all = namedIn(building, list);
    all.splice(all.indexOf(named), 1);
    if (all.length === 0) delete building[list];
  });
}

const NAME_PREFIXES = { walls: 'TW', columns: 'TC', beams: 'TB', slabs: 'TF' };

/** A name says nothing of the sizes, which may change under it. */
export const freeName = (building: Building, link: Link): string =>
  freeId(NAME_PREFIXES[link.list], namedIn(building, link.from));

/** A section or a floor type that has the values of `source`. */
export function namedLike(source: object, link: Link, id: string): Named {
  const named = { id, ...(link.kind && { kind: link.kind }) };
  for (const field of link.fields) write(named, [field], copyAt(source, field));
  return named;
}

/** The member and those of its kind that stand in the same place in plan, in any storey. */
export function stackOf(building: Building, id: string): Listed[] {
  const found = findLinkable(building, id);
  if (!found) return [];
  const members: Listed[] = building[found.link.list] ?? [];
  return members.filter((other) => inSamePlace(other, found.member));
}

/**
 * Gives members a section or a floor type; those of another kind are passed over. With `from`, only that storey and
 * those above it change, and a member that starts lower is cut in two.
 */
export function assignNamed(ids: string[], name: string | undefined, from?: string): Edit {
  return onBuilding((building) => {
    const wanted = new Set(ids);
    const storey = Math.max(
      0,
      building.storeys.findIndex(({ id }) => id === from),
    );
    for (const link of LINKS) {
      const named = choicesFor(building, link).find(({ id }) => id === name);
      if (name !== undefined && !named) continue;
      const members: Listed[] = building[link.list] ?? [];
      for (const member of members.filter(({ id }) => wanted.has(id))) {
        if (nameHeldBy(member, link) === name || storeySpan(building, member.storeys)[1] < storey) continue;
        confine(building, member, [storey, building.storeys.length - 1]);
        linkTo(member, link, named);
      }
    }
  });
}

/** From a storey upwards, the members that name `id` take a copy of it, which can then be changed on its own. */
export function varyNamed(list: NamedList, id: string, from: string, name: string): Edit {
  return (draft) =>
    onNamed(list, id, (named, building) => {
      const users = usersOf(building, named).map((member) => member.id);
      addNamed(namedLike(named, linkOfNamed(named), name))(draft);
      assignNamed(users, name, from)(draft);
    })(draft);
}
