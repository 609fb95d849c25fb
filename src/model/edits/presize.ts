import { joistsOf } from '../floors/weights.ts';
import { LINKS } from '../named.ts';
import type { Building, Column, FloorType } from '../schema/building.ts';
import { cloneOf, write } from './edit.ts';
import { kindOf, listOf, type Listed } from './members.ts';
import { choicesFor, freeName, linkTo, namedLike, nameHeldBy, type Named } from './named.ts';
import { confine, spanOf } from './scope.ts';

/** Those that the member has. `block` is the depth of a hollow-block floor's blocks. */
export type Sizes = Partial<Record<'width' | 'depth' | 'diameter' | 'thickness' | 'block' | 'topping', number>>;

/** A column's place in a storey, which stays the same when the column is cut into groups of storeys. */
export const placeOf = ({ at, diameter }: Column, storey: number): string => `${at} ${storey} ${diameter ? 'o' : ''}`;

/** Columns by `placeOf`, and the others by id. What is not in it stays as it is. */
export interface Resizing {
  columns: Map<string, Sizes>;
  others: Map<string, Sizes>;
}

export function sizesIn(member: Listed | Named): Sizes {
  if ('system' in member && member.system === 'hollow-block') {
    const { block, topping } = joistsOf(member.joists);
    return { block, topping };
  }
  const { width, depth, diameter, thickness }: Sizes & { id: string } = member;
  return diameter ? { diameter } : thickness ? { thickness } : { width, depth };
}

export const keyOfSizes = ({ width, depth, diameter, thickness, block, topping }: Sizes): string =>
  [width, depth, diameter, thickness, block, topping].join();

function setSizes(holder: Listed | FloorType, sizes: Sizes): void {
  const { block } = sizes;
  if (block === undefined) Object.assign(holder, sizes);
  if ('flange' in holder && holder.flange) holder.flange.width = Math.max(holder.flange.width, holder.width);
  if (block === undefined || block === sizesIn(holder).block) return;
  write(holder, ['joists', 'block'], block);
  // A typed weight was that of the old blocks.
  write(holder, ['joists', 'weight'], undefined);
}

/** From the top down, so that the lowest part keeps the name, and with it the foundation. */
function resizeColumn(building: Building, column: Column, { columns }: Resizing): void {
  const [first, last] = spanOf(building, column);
  const keyAt = (storey: number): string => keyOfSizes(columns.get(placeOf(column, storey)) ?? {});
  for (let storey = last; storey > first; storey--)
    if (keyAt(storey) !== keyAt(storey - 1)) confine(building, column, [first, storey - 1]);
}

function wanted(building: Building, member: Listed, { columns, others }: Resizing): Sizes | undefined {
  return 'at' in member ? columns.get(placeOf(member, spanOf(building, member)[0])) : others.get(member.id);
}

/** One section for each size, the largest first. One that has that size already is kept, and one left idle goes. */
function nameSections(building: Building, resized: Set<Listed>): void {
  for (const link of LINKS.filter(({ kind }) => kind)) {
    const all: Listed[] = building[link.list] ?? [];
    const members = all.filter((member) => resized.has(member));
    const had = new Set(members.map((member) => nameHeldBy(member, link)));
    const keyOf = (holder: Listed | Named): string => keyOfSizes(sizesIn(holder));
    const fitting = (member: Listed): Named | undefined => {
      const alike = choicesFor(building, link).filter((named) => keyOf(named) === keyOf(member));
      return alike.find(({ id }) => id === nameHeldBy(member, link)) ?? alike[0];
    };
    for (const member of members) linkTo(member, link, fitting(member));
    const held = new Set(all.map((member) => nameHeldBy(member, link)));
    building.sections = building.sections?.filter(({ id }) => held.has(id) || !had.has(id));
    const bulk = (member: Listed): number => Object.values(sizesIn(member)).reduce((a, b) => a * b);
    for (const member of members.toSorted((a, b) => bulk(b) - bulk(a))) {
      if (nameHeldBy(member, link) !== undefined) continue;
      const named = fitting(member) ?? namedLike(member, link, freeName(building, link));
      if ('kind' in named && !building.sections?.includes(named)) (building.sections ??= []).push(named);
      linkTo(member, link, named);
    }
  }
  if (!building.sections?.length) delete building.sections;
}

/** A copy of the building with these sizes, held in named sections and in the floor types that it has. */
export function resized(original: Building, resizing: Resizing): Building {
  const building = cloneOf(original);
  for (const column of building.columns?.slice() ?? []) resizeColumn(building, column, resizing);
  const changed = new Set<Listed>();
  for (const member of (['slab', 'wall', 'column', 'beam'] as const).flatMap((kind) => listOf(building, kind))) {
    const sizes = wanted(building, member, resizing);
    if (!sizes) continue;
    const type = 'outline' in member && building.floorTypes?.find(({ id }) => id === member.floorType);
    for (const holder of type ? [member, type] : [member]) setSizes(holder, sizes);
    if (kindOf(member) !== 'slab') changed.add(member);
  }
  nameSections(building, changed);
  return building;
}
