// The rules of thumb of pre-sizing. The limits of each code stay in its own rules, which pre-sizing asks.
import { bucklingLoad } from './bael/compression.ts';
import type { ConcreteCode } from './concrete.ts';
import type { ColumnFacts } from './frame-rules.ts';
import { RpaColumns } from './rpa/columns.ts';

/** Spans over depths. Beams lie between L/15 and L/10, and joists between L/25 and L/20 (BAEL B.6.8,424). */
export const SLENDERNESS = {
  beam: 12,
  /** Where the frames are the main bracing. */
  bracingBeam: 10,
  cantileverBeam: 6,
  joist: 22.5,
  /** Between axes, where the code counts spans so: UBC 97 table 19-C-1, for an end span. */
  joistOnCentres: 18.5,
  twoWay: 40,
  oneWay: 30,
  /** Also for joists that jut out. */
  cantileverSlab: 10,
  waist: 25,
  /** Of a wall's clear height, and of one that holds back earth. */
  wall: 20,
  basementWall: 15,
};

/** In m. A solid floor weighs 400 kg/m² against the noise of impacts, and resists a fire for two hours. */
export const LEAST = { sound: 0.16, fire: 0.11, outdoors: 0.12, wall: 0.15, beam: 0.3, column: 0.25 };

/** On the load of a column, for the continuity of the beams over it. */
export const CONTINUITY = 1.15;
export const FIRST_STEEL = 0.01;
/** N / (B·fc) under the earthquake's combinations, which leaves a column room to bend even if its code sets no limit. */
export const MOST_REDUCED_AXIAL = 0.35;

/** The factored load that a column carries with 1% of steel: by BAEL B.8.4 at λ = 35, or by the strength method. */
export function firstCapacity({ column, section }: ConcreteCode, { planes, area, fc, fy }: ColumnFacts): number {
  if (column instanceof RpaColumns) {
    const { depth, width } = planes[0];
    const reducedArea = (area * (depth - 0.02) * (width - 0.02)) / (depth * width);
    return bucklingLoad({ slenderness: 35, reducedArea, steel: FIRST_STEEL * reducedArea, fc, fy });
  }
  const { cap, compression } = section.axial;
  return 1000 * cap * compression * area * (0.85 * fc * (1 - FIRST_STEEL) + FIRST_STEEL * fy);
}
