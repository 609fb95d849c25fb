import { listOf, LISTS, type Listed, type ListedKind } from '../../model/edits/members.ts';
import { cross, directionOf, distance, lengthOf, type Line, type Point } from '../../model/geometry.ts';
import { valueAt, type Path } from '../../model/problem.ts';
import type { Building } from '../../model/schema/building.ts';
import type { Design } from '../../model/schema/project.ts';

/** `storeys`: it stands in other ones. `other`: its openings, bars, loads, or anything else. */
export type Alteration = 'added' | 'removed' | 'moved' | 'resized' | 'storeys' | 'other';

type Item = { id: string };

/** What became of one member, foundation or element. It has two ids if it was renamed. */
export interface Difference {
  kind: ListedKind | 'foundation' | 'element';
  before?: Item;
  after?: Item;
  alterations: Alteration[];
}

const NEAR = 1e-3;
const PLACE = ['start', 'end', 'at', 'angle', 'outline'];
const SIZES = ['thickness', 'width', 'depth', 'diameter', 'length', 'overhang', 'joists'];
/** The names change nothing by themselves: an open project's members hold the values that they name. */
const APART = new Set([...PLACE, ...SIZES, 'storeys', 'id', 'section', 'floorType']);

/** Whatever the order of the fields. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isEqual(valueAt(a, [key]), valueAt(b, [key])));
}

const differIn = (a: unknown, b: unknown, fields: string[]): boolean =>
  fields.some((field) => !isEqual(valueAt(a, [field]), valueAt(b, [field])));

const isLine = (item: Item): item is Item & Line => 'start' in item && 'end' in item;
const isNear = (a: Point, b: Point): boolean => distance(a, b) < NEAR;
const sharedEnds = (a: Line, b: Line): number =>
  [a.start, a.end].filter((end) => isNear(end, b.start) || isNear(end, b.end)).length;

/** A line that only grew or shrank at one end has not moved. */
function hasMoved(a: Item, b: Item): boolean {
  if (!isLine(a) || !isLine(b)) return differIn(a, b, PLACE);
  return sharedEnds(a, b) === 0 || Math.abs(cross(directionOf(a), directionOf(b))) > NEAR;
}

/** The ends of the building are left blank, so that a member that runs to the roof is the same under a new storey. */
function rangeOf(item: Item, building: Building | undefined): string {
  const { from, to } = (item as Partial<Listed>).storeys ?? {};
  return JSON.stringify([
    from === building?.storeys[0].id ? null : from,
    to === building?.storeys.at(-1)!.id ? null : to,
  ]);
}

function alterationsOf(a: Item, b: Item, [first, second]: Design[]): Alteration[] {
  const rest = Object.keys({ ...a, ...b }).filter((field) => !APART.has(field));
  const sameStoreys = !differIn(a, b, ['storeys']) || rangeOf(a, first.building) === rangeOf(b, second.building);
  const found = {
    moved: hasMoved(a, b),
    resized: differIn(a, b, SIZES) || (isLine(a) && isLine(b) && Math.abs(lengthOf(a) - lengthOf(b)) > NEAR),
    storeys: !sameStoreys,
    other: differIn(a, b, rest),
  };
  return (Object.keys(found) as (keyof typeof found)[]).filter((name) => found[name]);
}

/** The same for members that stand in one place over the same storeys. Undefined for what has no place. */
function placeOf(item: Item, building: Building | undefined): string | undefined {
  const points = isLine(item) ? [item.start, item.end] : 'at' in item ? [item.at as Point] : undefined;
  const rounded = points?.map((point) => point.map((it) => Math.round(it / NEAR) + 0).join());
  return rounded && rounded.sort().join(' ') + rangeOf(item, building);
}

/** By place first, since a search or a renaming gives other ids to the same members; then by id. */
function differencesIn(kind: Difference['kind'], [olds, news]: Item[][], designs: Design[]): Difference[] {
  const partners = new Map<Item, Item>();
  const taken = new Set<Item>();
  const keyers: ((item: Item, side: number) => string | undefined)[] = [
    (item, side) => `${item.id} ${placeOf(item, designs[side].building)}`,
    (item, side) => placeOf(item, designs[side].building),
    ({ id }) => id,
  ];
  for (const keyOf of keyers) {
    const free = new Map(olds.filter((it) => !taken.has(it)).map((it) => [keyOf(it, 0), it]));
    free.delete(undefined);
    for (const after of news) {
      const before = partners.has(after) ? undefined : free.get(keyOf(after, 1));
      if (!before || taken.has(before)) continue;
      partners.set(after, before);
      taken.add(before);
    }
  }
  return [
    ...news.map((after): Difference => {
      const before = partners.get(after);
      return { kind, before, after, alterations: before ? alterationsOf(before, after, designs) : ['added'] };
    }),
    ...olds.filter((it) => !taken.has(it)).map((before): Difference => ({ kind, before, alterations: ['removed'] })),
  ].filter(({ alterations }) => alterations.length > 0);
}

/** What was done to the members, foundations and elements of the first design to make the second. */
export function differencesBetween(first: Design, second: Design): Difference[] {
  const designs = [first, second];
  const of = (kind: Difference['kind'], listIn: (design: Design) => Item[] | undefined): Difference[] =>
    differencesIn(
      kind,
      designs.map((it) => listIn(it) ?? []),
      designs,
    );
  return [
    ...(Object.keys(LISTS) as ListedKind[]).flatMap((kind) =>
      of(kind, (it) => it.building && listOf(it.building, kind)),
    ),
    ...of('foundation', ({ building }) => building?.foundations),
    ...of('element', ({ elements }) => elements),
  ];
}

const without =
  (path: Path, ...fields: string[]) =>
  (design: Design) =>
    Object.fromEntries(Object.entries(valueAt(design, path) ?? {}).filter(([field]) => !fields.includes(field)));

/** All that is no member, and that changes a result. */
const SETTINGS = {
  code: ({ code }: Design) => code.id,
  zone: ({ code }: Design) => valueAt(code, ['zone']),
  fc: ({ materials }: Design) => materials.fc,
  storeyCount: ({ building }: Design) => building?.storeys.length ?? 0,
  storeys: ({ building }: Design, shared: number) => [building?.storeys.slice(0, shared), building?.seismicBase],
  site: without(['code'], 'id', 'zone'),
  materials: (design: Design) => [without(['materials'], 'fc')(design), design.building?.barStoreys],
  analysis: ({ analysis = {} }: Design) => analysis,
  loads: ({ building }: Design) => [building?.library, building?.liveReduction ?? false],
  soil: ({ building }: Design) => [building?.soil, building?.site],
};

export type Setting = keyof typeof SETTINGS;

export function settingsBetween(first: Design, second: Design): { name: Setting; values: unknown[] }[] {
  const shared = Math.min(...[first, second].map(SETTINGS.storeyCount));
  return (Object.keys(SETTINGS) as Setting[])
    .map((name) => ({ name, values: [first, second].map((design) => SETTINGS[name](design, shared)) }))
    .filter(({ values }) => !isEqual(values[0], values[1]));
}
