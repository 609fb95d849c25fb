import type {
  BalconyElement,
  JoistElement,
  ParapetElement,
  SlabElement,
  StairElement,
} from '../../../model/schema/floors.ts';

type Blanks<Element> = Record<string, Omit<Element, 'id'>>;

/** Finishes and partitions, and the live load of a dwelling, in kPa. */
const DWELLING = { dead: 2.2, live: 1.5 };
const STAIR = { kind: 'stair', thickness: 0.18, dead: 1.3, live: 2.5, soffit: 0.2 } as const;

export const JOISTS = {
  simpleJoist: { kind: 'joist', spans: [3.2], ...DWELLING },
  continuousJoist: { kind: 'joist', spans: [3.3, 3.5, 3.3], ...DWELLING },
} satisfies Blanks<JoistElement>;

export const SLABS = {
  twoWay: { kind: 'slab', length: 5, width: 4, thickness: 0.16, continuous: { x: 2, y: 1 }, ...DWELLING },
  oneWay: { kind: 'slab', length: 3, width: 7, thickness: 0.16, oneWay: 'x', continuous: { x: 1 }, ...DWELLING },
} satisfies Blanks<SlabElement>;

export const BALCONIES = {
  balcony: { kind: 'balcony', projection: 1.2, thickness: 0.15, dead: 1.3, live: 3.5, tip: { dead: 2 } },
} satisfies Blanks<BalconyElement>;

export const PARAPETS = {
  parapet: { kind: 'parapet', height: 0.6, thickness: 0.1, coping: 0.2 },
} satisfies Blanks<ParapetElement>;

export const STAIRS = {
  oneFlight: { ...STAIR, flights: 1, height: 1.53, length: 3.4, width: 1.2 },
  twoFlights: {
    ...STAIR,
    flights: 2,
    height: 3.06,
    length: 3.6,
    width: 2.6,
    flightWidth: 1.2,
    beam: { width: 0.3, depth: 0.4 },
  },
  threeFlights: { ...STAIR, flights: 3, height: 3.06, length: 3, width: 3.6, beam: { width: 0.35, depth: 0.45 } },
} satisfies Blanks<StairElement>;
