import * as z from 'zod';
import { fixedBeamBars, fixedColumnBars, fixedLintelBars, fixedWallBars } from './bars.ts';
import { LIMITS } from '../limits.ts';
import { searchSchema } from './exploring.ts';
import { between, id, point, positive, ring, size, storeyRange, strength } from './fields.ts';
import { floorMake, librarySchema, lineLoad, slabExtras } from './floors.ts';
import { foundationSchema } from './foundations.ts';
import { soilSchema } from './soil.ts';

const storey = z.strictObject({
  id,
  height: between(0.5, 100),
  mass: z
    .strictObject({ weight: positive(1e8), centre: point.optional(), radiusOfGyration: between(0.1, 1000).optional() })
    .optional(),
});

const placed = { id, storeys: storeyRange.optional() };
/** Members of one `barGroup` that have the same section get the same automatic bars. */
const member = { ...placed, section: id.optional(), fc: strength.optional(), barGroup: id.optional() };
/** `wall` is one of the library's, standing on the member. Its weight adds to `dead`. */
const memberLoad = lineLoad.extend({ wall: z.strictObject({ type: id, height: between(0.1, 100) }).optional() });

const slab = z.strictObject({
  ...placed,
  floorType: id.optional(),
  outline: ring,
  holes: z.array(ring).max(100).optional(),
  ...floorMake,
  /** A one-way slab spans along this angle. Absent: two-way, or along X for joists. */
  span: between(-360, 360).optional(),
  ...slabExtras,
});

const opening = z.strictObject({
  offset: between(0, 1000),
  width: between(0.1, 1000),
  sill: between(0, 100).optional(),
  height: between(0.1, 100),
});

const wall = z.strictObject({
  ...member,
  start: point,
  end: point,
  thickness: size,
  openings: z.array(opening).max(100).optional(),
  stiffnessFactor: between(0.001, 1000).optional(),
  load: memberLoad.optional(),
  /** Whether it holds back earth in its storeys under the seismic base. Absent: if it stands on their edge. */
  retains: z.boolean().optional(),
  bars: fixedWallBars.optional(),
  lintelBars: fixedLintelBars.optional(),
});

/** Rectangular with `width` and `depth`, or circular with `diameter`. */
const column = z.strictObject({
  ...member,
  at: point,
  width: size.optional(),
  depth: size.optional(),
  diameter: size.optional(),
  angle: between(-360, 360).optional(),
  bars: fixedColumnBars.optional(),
});

const beam = z.strictObject({
  ...member,
  start: point,
  end: point,
  width: size,
  depth: size,
  load: memberLoad.optional(),
  pinned: z.enum(['start', 'end', 'both']).optional(),
  /** The width of slab that makes it a T in design. It adds no stiffness or weight. */
  flange: z.strictObject({ width: size, thickness: size }).optional(),
  bars: fixedBeamBars.optional(),
});

/** The line x = `at`, or y = `at`. Only editing reads it: members keep their own coordinates. */
const gridLine = z.strictObject({ id, axis: z.enum(['x', 'y']), at: between(-1e7, 1e7) });

const namedSection = z.discriminatedUnion('kind', [
  z.strictObject({ id, kind: z.literal('wall'), thickness: size }),
  column.pick({ id: true, width: true, depth: true, diameter: true }).extend({ kind: z.literal('column') }),
  z.strictObject({ id, kind: z.literal('beam'), width: size, depth: size }),
]);

const floorType = z.strictObject({ id, ...floorMake });

export const buildingSchema = z.strictObject({
  storeys: z.array(storey).min(1).max(LIMITS.storeys),
  /** The storey on top of which the earthquake enters: the highest basement. Absent: the foundations. */
  seismicBase: id.optional(),
  grids: z.array(gridLine).max(LIMITS.named).optional(),
  sections: z.array(namedSection).max(LIMITS.named).optional(),
  floorTypes: z.array(floorType).max(LIMITS.named).optional(),
  library: librarySchema.optional(),
  /** Columns and walls take less than the sum of the live loads of the floors above them. */
  liveReduction: z.boolean().optional(),
  slabs: z.array(slab).max(LIMITS.members).optional(),
  walls: z.array(wall).max(LIMITS.members).optional(),
  columns: z.array(column).max(LIMITS.members).optional(),
  beams: z.array(beam).max(LIMITS.members).optional(),
  foundations: z.array(foundationSchema).max(LIMITS.foundations).optional(),
  soil: soilSchema.optional(),
  /** The property lines, which no foundation may cross. */
  site: ring.optional(),
  search: searchSchema.optional(),
  /** Automatic bars stay the same over this many storeys, counted from the bottom. */
  barStoreys: z.int().min(1).max(LIMITS.storeys).optional(),
});

export type Building = z.infer<typeof buildingSchema>;
export type Storey = z.infer<typeof storey>;
export type StoreyRange = z.infer<typeof storeyRange>;
export type Slab = z.infer<typeof slab>;
export type Wall = z.infer<typeof wall>;
export type Opening = z.infer<typeof opening>;
export type Column = z.infer<typeof column>;
export type Beam = z.infer<typeof beam>;
export type GridLine = z.infer<typeof gridLine>;
export type NamedSection = z.infer<typeof namedSection>;
export type FloorType = z.infer<typeof floorType>;
