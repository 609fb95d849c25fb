import type { Edit } from '../../model/edits/edit.ts';
import { entriesOn, stock, type LibraryEntry, type Shelf } from '../../model/edits/library.ts';
import type { Make, MakeChange } from '../../model/edits/make.ts';
import type { Library } from '../../model/schema/floors.ts';
import { withoutMarks } from '../../locale/direction.ts';
import type { Option } from '../fields/fields.tsx';
import { t, type TextKey } from '../words.ts';

/** Usual values of Algerian practice, in kN/m³ and kPa. They are copied into a project, where they can be changed. */
const MATERIALS = {
  tilesOnBed: { unitWeight: 20 },
  tiles: { unitWeight: 22 },
  marble: { unitWeight: 28 },
  mortar: { unitWeight: 20 },
  sand: { unitWeight: 18 },
  render: { unitWeight: 18 },
  plaster: { unitWeight: 10 },
  gravel: { unitWeight: 20 },
  waterproofing: { weight: 0.12 },
  screed: { unitWeight: 22 },
  insulation: { unitWeight: 5 },
  partitions: { weight: 0.75 },
  ceiling: { weight: 0.2 },
} as const;

/** Each with its coats of render or plaster. */
const WALLS = {
  brick10: { weight: 1.3 },
  brick15: { weight: 1.7 },
  cavity: { weight: 2.8 },
  block20: { weight: 3.4 },
} as const;

const USES = {
  roof: { live: 1 },
  terrace: { live: 1.5 },
  dwelling: { live: 1.5, reducible: true },
  offices: { live: 2.5 },
  classrooms: { live: 2.5 },
  parking: { live: 2.5 },
  stairs: { live: 2.5 },
  balconies: { live: 3.5 },
  halls: { live: 5 },
  shops: { live: 5 },
} as const;

const keysOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table)[];
/** A name goes into the file, so it takes no marks of direction with it. */
const nameOf = (key: TextKey): string => withoutMarks(t(key));

const material = (key: keyof typeof MATERIALS) => ({ id: nameOf(`flooring.material.${key}`), ...MATERIALS[key] });
const occupancy = (key: keyof typeof USES) => ({ id: nameOf(`flooring.use.${key}`), ...USES[key] });

/** In the language of the moment. */
const catalogue = (): Library => ({
  materials: keysOf(MATERIALS).map(material),
  walls: keysOf(WALLS).map((key) => ({ id: nameOf(`flooring.wall.${key}`), ...WALLS[key] })),
  uses: keysOf(USES).map(occupancy),
});

/** What the catalogue has that the project has not. */
export function offeredOn(library: Library | undefined, shelf: Shelf): LibraryEntry[] {
  const held = new Set(entriesOn(library, shelf).map(({ id }) => id));
  return entriesOn(catalogue(), shelf).filter(({ id }) => !held.has(id));
}

/** The project's own entries, then the catalogue's. */
export const optionsOn = (library: Library | undefined, shelf: Shelf): Option<string>[] =>
  [...entriesOn(library, shelf), ...offeredOn(library, shelf)].map(({ id }) => ({ value: id, label: id }));

/** Copies an entry of the catalogue into the project, unless that has one of this name. */
export const stockEntry = (shelf: Shelf, id: string | undefined): Edit =>
  stock({ [shelf]: entriesOn(catalogue(), shelf).filter((entry) => entry.id === id) });

interface BuildUp extends Pick<Make, 'system' | 'thickness'> {
  layers: [keyof typeof MATERIALS, thickness?: number][];
  use: keyof typeof USES;
}

const FINISHES: BuildUp['layers'] = [
  ['tilesOnBed', 0.06],
  ['render', 0.015],
];

export const BUILD_UPS = {
  roof: {
    system: 'hollow-block',
    layers: [['gravel', 0.04], ['waterproofing'], ['screed', 0.12], ['insulation', 0.02], ['render', 0.015]],
    use: 'roof',
  },
  floor: { system: 'hollow-block', layers: [...FINISHES, ['partitions']], use: 'dwelling' },
  solid: { system: 'solid', thickness: 0.16, layers: [...FINISHES, ['partitions']], use: 'dwelling' },
  balcony: { system: 'balcony', thickness: 0.15, layers: FINISHES, use: 'balconies' },
  stair: { system: 'stair', thickness: 0.15, layers: FINISHES, use: 'stairs' },
} satisfies Record<string, BuildUp>;

export type BuildUpName = keyof typeof BUILD_UPS;
export const BUILD_UP_NAMES = keysOf(BUILD_UPS);

/** Replaces all that a floor is made of, and copies what that names into the library. */
export function toBuildUp(name: BuildUpName): MakeChange {
  const { system, thickness, layers, use }: BuildUp = BUILD_UPS[name];
  return (make, project) => {
    stock({ materials: layers.map(([key]) => material(key)), uses: [occupancy(use)] })(project);
    for (const field of ['dead', 'live', 'joists', 'thickness'] as const) delete make[field];
    Object.assign(make, { system, use: occupancy(use).id }, thickness && { thickness });
    make.layers = layers.map(([key, depth]) => ({ material: material(key).id, ...(depth && { thickness: depth }) }));
  };
}
