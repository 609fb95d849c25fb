import * as z from 'zod';
import { LIMITS } from '../limits.ts';
import { between, id, point } from './fields.ts';

const price = between(0, 1e12).optional();

/** In any one currency: concrete by m³, steel by kg, formwork by m². `currency` is only shown. */
export const pricesSchema = z.strictObject({
  currency: z.string().max(20).optional(),
  concrete: price,
  steel: price,
  formwork: price,
});

/** What the search for a layout may change. */
export const searchSchema = z.strictObject({
  /** Each speaks for the bay whose middle is nearest. */
  bays: z
    .array(z.strictObject({ at: point, wall: z.boolean() }))
    .max(LIMITS.members)
    .optional(),
  /** Whether the bays that are not marked may take a wall. */
  otherBays: z.boolean().optional(),
  /** Walls and columns that stay as they are. */
  locked: z.array(id).max(LIMITS.members).optional(),
  thicknesses: z.array(between(0.1, 2)).min(1).max(10).optional(),
  /** As shares of a bay. */
  lengths: z.array(between(0.1, 1)).min(1).max(6).optional(),
  /** Whether columns may change their size. */
  columns: z.boolean().optional(),
});

export type Prices = z.infer<typeof pricesSchema>;
export type SearchSettings = z.infer<typeof searchSchema>;
