import * as z from 'zod';
import { LIMITS } from '../limits.ts';
import { between, storeyRange } from './fields.ts';

export const diameter = between(4, 60);
const spacing = between(0.03, 1);
export const spaced = z.strictObject({ diameter, spacing });
export const group = z.strictObject({ count: z.int().min(1).max(100), diameter });
const perFace = z.int().min(2).max(60);

const wallBars = z.strictObject({
  /** On each face. */
  vertical: spaced,
  horizontal: spaced,
  /** The concealed column at each end of each pier: `count` bars in all, half on each face. */
  ends: z
    .strictObject({ length: between(0.1, 500), count: z.int().min(4).max(400).multipleOf(2), diameter, ties: spaced })
    .optional(),
});

const lintelBars = z.strictObject({
  /** At the top, and as many at the bottom. */
  longitudinal: group,
  /** Of two legs. */
  stirrups: spaced,
  /** In each of the two diagonals. */
  diagonals: group.optional(),
});

/** A rectangular column counts the bars on each face, corners included; a circular one has `count`. */
const columnBars = z.strictObject({
  diameter,
  cornerDiameter: diameter.optional(),
  alongDepth: perFace.optional(),
  alongWidth: perFace.optional(),
  count: z.int().min(4).max(200).optional(),
  /** A leg holds every bar. `endSpacing` is that of the nodal zones. */
  ties: spaced.extend({ endSpacing: spacing.optional() }),
});

const beamBars = z.strictObject({
  /** These three run the whole span; `extraTop` covers a quarter of it at each end. */
  top: group,
  bottom: group,
  extraBottom: group.optional(),
  extraTop: group.optional(),
  stirrups: spaced.extend({ legs: z.int().min(2).max(20).optional(), endSpacing: spacing.optional() }),
});

/**
 * Where an entry of fixed bars holds: `part` counts a wall's piers or openings, or a beam's spans, from 1 at its
 * start. Where entries overlap the last one holds; what no entry covers gets automatic bars.
 */
const scope = { storeys: storeyRange.optional(), part: z.int().min(1).max(1000).optional() };
const MOST_ENTRIES = 20 * LIMITS.storeys;

export const fixedWallBars = z.array(wallBars.extend(scope)).max(MOST_ENTRIES);
export const fixedLintelBars = z.array(lintelBars.extend(scope)).max(MOST_ENTRIES);
export const fixedColumnBars = z.array(columnBars.extend({ storeys: scope.storeys })).max(MOST_ENTRIES);
export const fixedBeamBars = z.array(beamBars.extend(scope)).max(MOST_ENTRIES);

export type SpacedBars = z.infer<typeof spaced>;
export type BarGroup = z.infer<typeof group>;
export type WallBars = z.infer<typeof wallBars>;
export type LintelBars = z.infer<typeof lintelBars>;
export type ColumnBars = z.infer<typeof columnBars>;
export type BeamBars = z.infer<typeof beamBars>;

/** Entries for a member's `bars` and a wall's `lintelBars`, without their storeys. */
export interface FixedBars {
  bars: ((WallBars | ColumnBars | BeamBars) & { part?: number })[];
  lintelBars: (LintelBars & { part?: number })[];
}
