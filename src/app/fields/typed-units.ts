import { TONNE, type Measure } from '../../locale/quantities.ts';

type Worths = Record<string, number>;

const scaled = (units: Worths, factor: number, suffix = ''): Worths =>
  Object.fromEntries(Object.entries(units).map(([unit, worth]) => [unit + suffix, worth * factor]));

const LENGTH = { m: 1, cm: 0.01, mm: 0.001, م: 1, سم: 0.01, مم: 0.001, ملم: 0.001 };
const KILOGRAM = TONNE / 1000;
/** With no MN, which only its capital tells from a slip for mN or Nm. */
const FORCE = { kn: 1, n: 0.001, dan: 0.01, t: TONNE, tf: TONNE, ton: TONNE, kg: KILOGRAM, kgf: KILOGRAM };
const ARABIC_FORCE = { طن: TONNE, كغ: KILOGRAM };
const over = (latin: string, arabic: string, factor = 1): Worths => ({
  ...scaled(FORCE, factor, latin),
  ...scaled(ARABIC_FORCE, factor, arabic),
});
const PRESSURE = {
  ...over('/m2', '/م2'),
  ...over('/cm2', '/سم2', 1e4),
  ...over('/mm2', '/مم2', 1e6),
  kpa: 1,
  mpa: 1000,
  gpa: 1e6,
  bar: 100,
  bars: 100,
  بار: 100,
};

/** The units that may be typed, in lower case, and what each is worth in the file's unit. */
export const TYPED_UNITS: Record<Measure, Worths> = {
  number: {},
  count: {},
  share: { '%': 0.01, '٪': 0.01 },
  length: LENGTH,
  displacement: LENGTH,
  diameter: { mm: 1, مم: 1, ملم: 1 },
  area: { m2: 1, cm2: 1e-4 },
  inertia: { m4: 1, cm4: 1e-8 },
  steelArea: { cm2: 1, mm2: 0.01 },
  steelPerLength: { 'cm2/m': 1, 'mm2/m': 0.01 },
  force: over('', ''),
  lineLoad: { ...over('/m', '/م'), ...scaled(FORCE, 1, '/ml') },
  moment: { ...over('.m', '.م'), ...over('·m', '·م'), knm: 1, tm: TONNE, danm: 0.01 },
  pressure: PRESSURE,
  floorLoad: PRESSURE,
  soilPressure: PRESSURE,
  stress: scaled(PRESSURE, 0.001),
  unitWeight: over('/m3', '/م3'),
  period: { s: 1, ثا: 1 },
  angle: { '°': 1, deg: 1 },
};
