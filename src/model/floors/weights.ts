import type { Beam, Building, FloorType, Wall } from '../schema/building.ts';
import type { Joists, Layer, Library, Parapet } from '../schema/floors.ts';
import { DEFAULTS, given, type Settings } from '../settings.ts';

export interface GravityLoad {
  dead: number;
  live: number;
}

export type OwnWeight = Pick<Settings, 'selfWeight' | 'unitWeight'>;
type Make = Omit<FloorType, 'id'>;

/** Of the blocks with their voids, in kN/m³: it gives the usual 2.80 kPa for a 16+4 floor. */
const BLOCKS = 7.8125;

export const concreteWeight = ({ selfWeight, unitWeight }: OwnWeight): number => (selfWeight ? unitWeight : 0);

export type JoistSizes = Record<'spacing' | 'width' | 'block' | 'topping' | 'depth', number>;

export function joistsOf(joists: Joists | undefined): JoistSizes {
  const { spacing, width, block, topping } = { ...DEFAULTS.joists, ...given(joists) };
  return { spacing, width, block, topping, depth: block + topping };
}

/** Ribs, blocks and topping, in kPa. */
export function joistsWeight(joists: Joists | undefined, settings: OwnWeight): number {
  if (!settings.selfWeight) return 0;
  const { spacing, width, block, topping } = joistsOf(joists);
  const ribs = width / spacing;
  return joists?.weight ?? settings.unitWeight * (topping + ribs * block) + BLOCKS * (1 - ribs) * block;
}

/** In kPa. A stair's is that of its landings. */
export function structureWeight({ system, joists, thickness = 0 }: Make, settings: OwnWeight): number {
  return system === 'hollow-block' ? joistsWeight(joists, settings) : thickness * concreteWeight(settings);
}

export function layerWeight({ material, thickness = 0 }: Layer, library: Library | undefined): number {
  const { weight, unitWeight = 0 } = library?.materials?.find(({ id }) => id === material) ?? {};
  return weight ?? unitWeight * thickness;
}

/** What lies on the structure, in kPa: the layers and the typed dead load, and the live load of the use. */
export function imposedOn({ dead = 0, live, use, layers = [] }: Make, library: Library | undefined): GravityLoad {
  return {
    dead: layers.reduce((total, layer) => total + layerWeight(layer, library), dead),
    live: live ?? library?.uses?.find(({ id }) => id === use)?.live ?? 0,
  };
}

/** What stands on a wall or a beam, in kN/m. */
export function lineLoadOn({ load }: Wall | Beam, library: Library | undefined): GravityLoad {
  const { dead = 0, live = 0, wall } = load ?? {};
  const weight = wall && library?.walls?.find(({ id }) => id === wall.type)?.weight;
  return { dead: dead + (weight ?? 0) * (wall?.height ?? 0), live };
}

/** In kN/m. */
export const parapetWeight = ({ height, thickness, coping = 0 }: Parapet, settings: OwnWeight): number =>
  height * thickness * concreteWeight(settings) + coping;

/** The same building with the library's loads as plain numbers, and a span on each floor of joists. */
export function withPlainLoads(building: Building): Building {
  const { library, slabs, walls, beams } = building;
  const plain = <Member extends Wall | Beam>(member: Member): Member =>
    member.load?.wall ? { ...member, load: lineLoadOn(member, library) } : member;
  return {
    ...building,
    slabs: slabs?.map((slab) => ({
      ...slab,
      ...imposedOn(slab, library),
      layers: undefined,
      span: slab.span ?? (slab.system === 'hollow-block' ? 0 : undefined),
    })),
    walls: walls?.map(plain),
    beams: beams?.map(plain),
  };
}
