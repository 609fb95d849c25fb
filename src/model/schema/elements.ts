import * as z from 'zod';
import { diameter, spaced } from './bars.ts';
import { between, id, point, ring, size, strength } from './fields.ts';
import { floorElements } from './floors.ts';
import { beamSize, planSize, raftMethod, ribbed, slabOnGround, struts } from './foundations.ts';
import { retainingWallSchema } from './retaining.ts';
import { soilSchema } from './soil.ts';

const force = between(-1e9, 1e9).optional();

/** N is positive in compression; Mx presses the +Y side and My the +X side. */
const load = z.strictObject({ N: force, Mx: force, My: force });

const section = z.strictObject({
  id,
  kind: z.literal('section'),
  outline: ring,
  holes: z.array(ring).max(20).optional(),
  bars: z.array(z.strictObject({ at: point, diameter })).max(2000),
  fc: strength.optional(),
  situation: z.enum(['persistent', 'accidental']).optional(),
  /** Factored, about the concrete's centroid. */
  load,
  /** Unfactored, for the cracked stresses. */
  service: load.optional(),
});

/** At the support's middle and the foundation's underside. The shears count for sliding alone. */
const groundLoad = load.extend({ Vx: force, Vy: force });

/** `load` is unfactored. With no `ultimate`, the strength methods put the live load's factor on all of it. */
const typedLoads = { load: groundLoad, ultimate: groundLoad.optional(), seismic: groundLoad.optional() };

const onGround = {
  id,
  fc: strength.optional(),
  /** The Syrian code's two methods; the other codes have the second alone. */
  method: z.enum(['working-stress', 'strength']).optional(),
  soil: soilSchema.optional(),
};

const base = {
  ...onGround,
  ...slabOnGround,
  /** Of the underside, from the ground's surface. Absent: the thickness. */
  depth: between(0, 100).optional(),
};

const footing = z.strictObject({
  ...base,
  kind: z.literal('footing'),
  length: planSize,
  width: planSize,
  column: z.strictObject({ length: between(0.02, 500), width: between(0.02, 500) }),
  offset: point.optional(),
  ...typedLoads,
  struts,
  /** To a column `span` away, on the side opposite the offset. */
  strap: beamSize.extend({ span: between(0.5, 100) }).optional(),
});

/** A column, or a wall when one side is four times the other or more. `length` lies along X. */
const support = z.strictObject({ at: point, length: between(0.02, 500), width: between(0.02, 500), ...typedLoads });
const supports = z.array(support).min(1).max(500);

/** Its supports are placed from its centre. */
const strip = z.strictObject({
  ...base,
  ...ribbed,
  kind: z.literal('strip'),
  length: planSize,
  width: planSize,
  supports,
});

const raft = z.strictObject({ ...base, ...ribbed, ...raftMethod, kind: z.literal('raft'), outline: ring, supports });

/** `N` is the larger factored load of the two columns that it ties. */
const tieBeam = z.strictObject({
  id,
  kind: z.literal('tie-beam'),
  fc: strength.optional(),
  length: between(0.5, 100),
  width: size,
  depth: size,
  N: between(0, 1e9),
});

/** A panel held on four sides, whose top lies `depth` under the ground's surface. */
const basementWall = z.strictObject({
  ...onGround,
  kind: z.literal('basement-wall'),
  height: between(0.5, 30),
  length: between(0.5, 500),
  thickness: between(0.08, 5),
  depth: between(0, 100).optional(),
  bars: z.strictObject({ vertical: spaced, horizontal: spaced }).optional(),
});

/** Things that are designed on their own, from typed loads. */
export const elementSchema = z.discriminatedUnion('kind', [
  section,
  footing,
  strip,
  raft,
  tieBeam,
  basementWall,
  retainingWallSchema,
  ...floorElements,
]);

export type Element = z.infer<typeof elementSchema>;
export type SectionElement = z.infer<typeof section>;
export type FootingElement = z.infer<typeof footing>;
export type StripElement = z.infer<typeof strip>;
export type RaftElement = z.infer<typeof raft>;
export type TieBeamElement = z.infer<typeof tieBeam>;
export type BasementWallElement = z.infer<typeof basementWall>;
export type BaseElement = FootingElement | StripElement | RaftElement;
export type TypedSupport = z.infer<typeof support>;
export type GroundLoad = z.infer<typeof groundLoad>;
