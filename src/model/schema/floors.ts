import * as z from 'zod';
import { LIMITS } from '../limits.ts';
import { group, spaced } from './bars.ts';
import { between, id, size, strength } from './fields.ts';

export const FLOOR_SYSTEMS = ['hollow-block', 'solid', 'balcony', 'stair'] as const;

const pressure = between(0, 1000);
export const lineLoad = z.strictObject({ dead: between(0, 1e5).optional(), live: between(0, 1e5).optional() });

/** What build-ups are made from. A material has a `unitWeight` in kN/m³, or a `weight` in kPa whatever its thickness. */
export const librarySchema = z.strictObject({
  materials: z
    .array(z.strictObject({ id, unitWeight: between(0, 100).optional(), weight: pressure.optional() }))
    .max(LIMITS.named)
    .optional(),
  /** In kPa of the wall's face. */
  walls: z
    .array(z.strictObject({ id, weight: pressure }))
    .max(LIMITS.named)
    .optional(),
  /** `reducible`: its live load may be reduced down the storeys. */
  uses: z
    .array(z.strictObject({ id, live: pressure, reducible: z.boolean().optional() }))
    .max(LIMITS.named)
    .optional(),
});

const layer = z.strictObject({ material: id, thickness: between(0.001, 5).optional() });

/** Of a hollow-block floor. `spacing` is between axes; `weight`, in kPa, replaces that of ribs, blocks and topping. */
const joists = z.strictObject({
  spacing: between(0.2, 2).optional(),
  width: between(0.05, 1).optional(),
  block: between(0.05, 1).optional(),
  topping: between(0.02, 0.3).optional(),
  weight: pressure.optional(),
});

/** What a floor type holds, and a slab that names it takes over. */
export const floorMake = {
  /** With none, the slab is a load alone and is not designed. */
  system: z.enum(FLOOR_SYSTEMS).optional(),
  /** Adds to the layers and to the structure's own weight. */
  dead: pressure.optional(),
  /** Absent: that of the `use`. */
  live: pressure.optional(),
  use: id.optional(),
  layers: z.array(layer).max(30).optional(),
  /** Of a solid slab, a balcony or a stair's waist. It adds its own weight. */
  thickness: size.optional(),
  joists: joists.optional(),
};

/** Fixed bars; a layer that is left out is automatic. `bottom` runs the way of the span, and `across` the other way. */
const stripBars = z.strictObject({ bottom: spaced.optional(), across: spaced.optional(), top: spaced.optional() });
const ribBars = z.strictObject({ bottom: group.optional(), top: group.optional() });

const parapet = z.strictObject({
  height: between(0.1, 5),
  thickness: between(0.05, 1),
  /** The weight of a coping or a nib, in kN/m. */
  coping: between(0, 100).optional(),
  /** Horizontal, at the top, in kN/m. */
  handrail: between(0, 100).optional(),
  /** The earthquake's force over its weight, in place of the code's. */
  seismicCoefficient: between(0, 10).optional(),
  /** Upright, on each face. */
  bars: spaced.optional(),
});

const stair = z.strictObject({
  flights: z.int().min(1).max(3).optional(),
  /** The riser that is aimed at: the storey is divided into equal ones. Absent tread: by Blondel's rule. */
  riser: between(0.1, 0.25).optional(),
  tread: between(0.15, 0.6).optional(),
  flightWidth: between(0.5, 10).optional(),
  /** The depth of the far landing. */
  landing: between(0.3, 10).optional(),
  /** Plaster under the slabs, in kPa. */
  soffit: pressure.optional(),
  /** Of the middle one of three flights, whose treads are cantilevers. */
  treadWaist: between(0.04, 1).optional(),
  /** Along the far side, between the storey's floors; cranked under three flights. `load` is a wall on it, in kN/m. */
  beam: z
    .strictObject({ width: size, depth: size, load: between(0, 1e4).optional(), bars: ribBars.optional() })
    .optional(),
});

/** What each slab has of its own. */
export const slabExtras = {
  /** Along its free edges, in kN/m. */
  tip: lineLoad.optional(),
  /** Along its outer edges. */
  parapet: parapet.optional(),
  /** The outline of a stair is its well, a rectangle whose first edge is the floor's side. */
  stair: stair.optional(),
  stripBars: stripBars.optional(),
  joistBars: ribBars.optional(),
};

const span = between(0.2, 30);
const alone = {
  id,
  fc: strength.optional(),
  /** From a face to the axis of its bars. */
  cover: between(0.01, 0.2).optional(),
};
/** In kPa; the structure's own weight is added to `dead`. */
const loaded = { ...alone, dead: pressure.optional(), live: pressure.optional() };
const sides = z.int().min(0).max(2).optional();

const joistElement = z.strictObject({
  ...loaded,
  ...joists.shape,
  kind: z.literal('joist'),
  /** Between the faces of the supports. */
  spans: z.array(span).min(1).max(50),
  overhangs: z.strictObject({ start: span.optional(), end: span.optional() }).optional(),
  /** The share of the free moment that the two end supports are counted on to hold. */
  endFixity: between(0, 0.3).optional(),
  /** Absent: the first that the code allows. */
  method: z.enum(['caquot', 'elastic']).optional(),
  bars: ribBars.optional(),
});

const slabElement = z.strictObject({
  ...loaded,
  kind: z.literal('slab'),
  /** Between the faces of the supports, along X and along Y. */
  length: span,
  width: span,
  thickness: size,
  /** Over how many of its two supports the span along each axis is continuous. */
  continuous: z.strictObject({ x: sides, y: sides }).optional(),
  /** Held at the two ends of this axis alone. */
  oneWay: z.enum(['x', 'y']).optional(),
  bars: stripBars.optional(),
});

const balconyElement = z.strictObject({
  ...loaded,
  kind: z.literal('balcony'),
  projection: span,
  thickness: size,
  tip: lineLoad.optional(),
  bars: stripBars.optional(),
});

const parapetElement = z.strictObject({ ...alone, ...parapet.shape, kind: z.literal('parapet') });

const stairElement = z.strictObject({
  ...loaded,
  ...stair.shape,
  kind: z.literal('stair'),
  /** From floor to floor. */
  height: between(0.3, 20),
  /** Of the well: from the floor's side to the far side, and across. */
  length: span,
  width: between(0.5, 30),
  thickness: size,
  /** The first flight's length in plan, in place of that of its treads. */
  going: span.optional(),
  bars: stripBars.optional(),
});

export const floorElements = [joistElement, slabElement, balconyElement, parapetElement, stairElement] as const;

export type FloorSystem = (typeof FLOOR_SYSTEMS)[number];
export type Library = z.infer<typeof librarySchema>;
export type Layer = z.infer<typeof layer>;
export type Joists = z.infer<typeof joists>;
export type Parapet = z.infer<typeof parapet>;
export type Stair = z.infer<typeof stair>;
export type StripBars = z.infer<typeof stripBars>;
export type RibBars = z.infer<typeof ribBars>;
export type JoistElement = z.infer<typeof joistElement>;
export type SlabElement = z.infer<typeof slabElement>;
export type BalconyElement = z.infer<typeof balconyElement>;
export type ParapetElement = z.infer<typeof parapetElement>;
export type StairElement = z.infer<typeof stairElement>;
export type FloorElement = JoistElement | SlabElement | BalconyElement | ParapetElement | StairElement;
