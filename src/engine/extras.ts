import { codeFor } from '../codes/index.ts';
import { designElement } from '../design/elements.ts';
import { proposeFoundations } from '../design/foundation/propose/index.ts';
import { sizeRetainingWall } from '../design/retaining/sizing.ts';

/** The code that only some projects need. The worker does without this table, and fetches each part when it must. */
export const EXTRAS = { codeFor, designElement, proposeFoundations, sizeRetainingWall };

export type Extras = typeof EXTRAS;
