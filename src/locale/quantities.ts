import type { Quantity } from '../model/message.ts';
import type { Path } from '../model/problem.ts';

/** The file has one unit for all pressures, but the trade gives floor loads per m² and the soil's in kg/cm² or bar. */
export type Measure = Quantity | 'soilPressure';

export const UNIT_SYSTEMS = ['kN', 't', 'daN'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

/** The weight of a tonne, in kN. */
export const TONNE = 9.80665;

/** How a measure is shown: its unit, the factor from the file's unit, and the decimals kept. */
export interface Shown {
  unit: string;
  factor: number;
  decimals: number;
}

const shown = (unit: string, factor: number, decimals: number): Shown => ({ unit, factor, decimals });

const KILONEWTONS: Record<Measure, Shown> = {
  number: shown('', 1, 3),
  count: shown('', 1, 0),
  share: shown('%', 100, 2),
  length: shown('m', 1, 2),
  displacement: shown('mm', 1000, 1),
  diameter: shown('mm', 1, 0),
  area: shown('m²', 1, 3),
  inertia: shown('cm⁴', 1e8, 0),
  steelArea: shown('cm²', 1, 2),
  steelPerLength: shown('cm²/m', 1, 2),
  force: shown('kN', 1, 1),
  lineLoad: shown('kN/m', 1, 2),
  moment: shown('kN·m', 1, 1),
  pressure: shown('kPa', 1, 1),
  floorLoad: shown('kPa', 1, 2),
  soilPressure: shown('kPa', 1, 1),
  stress: shown('MPa', 1, 2),
  unitWeight: shown('kN/m³', 1, 1),
  period: shown('s', 1, 3),
  angle: shown('°', 1, 1),
};

export const UNITS: Record<UnitSystem, Record<Measure, Shown>> = {
  kN: KILONEWTONS,
  t: {
    ...KILONEWTONS,
    force: shown('t', 1 / TONNE, 2),
    lineLoad: shown('t/m', 1 / TONNE, 3),
    moment: shown('t·m', 1 / TONNE, 2),
    pressure: shown('kg/m²', 1000 / TONNE, 0),
    floorLoad: shown('kg/m²', 1000 / TONNE, 0),
    soilPressure: shown('kg/cm²', 0.1 / TONNE, 2),
    stress: shown('kg/cm²', 100 / TONNE, 1),
    unitWeight: shown('t/m³', 1 / TONNE, 2),
  },
  daN: {
    ...KILONEWTONS,
    force: shown('daN', 100, 0),
    lineLoad: shown('daN/m', 100, 0),
    moment: shown('daN·m', 100, 0),
    pressure: shown('daN/m²', 100, 0),
    floorLoad: shown('daN/m²', 100, 0),
    soilPressure: shown('bar', 0.01, 2),
    stress: shown('bar', 10, 1),
    unitWeight: shown('daN/m³', 100, 0),
  },
};

export const isMeasure = (name: string): name is Measure => Object.hasOwn(KILONEWTONS, name);

/** The engine's pressures are in the soil; those on floors are a quantity of their own. */
export const resultMeasure = (quantity: Quantity): Measure => (quantity === 'pressure' ? 'soilPressure' : quantity);

export const fieldMeasure = (quantity: Measure, path: Path): Measure =>
  quantity === 'pressure' && path.includes('soil') && path.at(-1) !== 'surcharge' ? 'soilPressure' : quantity;

const FIELDS = new Map<Path[number] | undefined, Measure>([
  ['fc', 'stress'],
  ['fy', 'stress'],
  ['E', 'stress'],
  ['unitWeight', 'unitWeight'],
  ['allowable', 'soilPressure'],
  ['cohesion', 'soilPressure'],
  ['preconsolidation', 'soilPressure'],
  ['surcharge', 'pressure'],
  ['saturatedUnitWeight', 'unitWeight'],
  ['subgrade', 'unitWeight'],
  ['modulus', 'stress'],
  ['Vx', 'force'],
  ['Vy', 'force'],
  ['weight', 'force'],
  ['N', 'force'],
  ['Mx', 'moment'],
  ['My', 'moment'],
]);

/** What a field of the file measures, for those whose unit depends on the user's choice. */
export function measureAt(path: Path): Measure | undefined {
  const name = path.at(-1);
  if (name === 'dead' || name === 'live')
    return path.at(-2) === 'load' || path.at(-2) === 'tip' ? 'lineLoad' : 'pressure';
  if (name === 'weight' && (path.includes('library') || path.includes('joists'))) return 'pressure';
  return FIELDS.get(name);
}
