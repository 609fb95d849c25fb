import type { Bar } from '../../model/detail.ts';
import { barMass, layerMass, tieMass } from '../steel.ts';
import type { EndZone, PierFacts, WallLimits } from '../../codes/wall-rules.ts';
import { barArea } from '../../mechanics/section/section.ts';
import type { CheckList } from '../../model/check.ts';
import type { SpacedBars, WallBars } from '../../model/schema/bars.ts';
import { insetOf, leastPitch, steelPerMetre } from '../bars.ts';

export type EndBars = NonNullable<WallBars['ends']>;
export type PierSize = Pick<PierFacts, 'length' | 'thickness' | 'cover'>;

/** Shorter piers are the returns of a larger section, and have no room for concealed columns. */
export const LEAST_LENGTH_WITH_ENDS = 0.4;

export const webRatio = (bars: SpacedBars, thickness: number): number => (2 * steelPerMetre(bars)) / thickness;

/** Two concealed columns that would overlap share the pier. */
export const endLength = (length: number, pier: PierSize): number => Math.min(length, pier.length / 2);

export function endRatio({ count, diameter, length }: Omit<EndBars, 'ties'>, pier: PierSize): number {
  return (count * barArea(diameter)) / (endLength(length, pier) * pier.thickness);
}

export function endPitch({ count, diameter, length }: Omit<EndBars, 'ties'>, pier: PierSize): number {
  return (endLength(length, pier) - 2 * insetOf(pier.cover, diameter)) / (count / 2 - 1);
}

/** Pairs of vertical bars in the web, no farther apart than their spacing. */
export function webPairs({ vertical, ends }: Pick<WallBars, 'vertical' | 'ends'>, pier: PierSize): number {
  if (!ends)
    return Math.max(
      2,
      Math.ceil((pier.length - 2 * insetOf(pier.cover, vertical.diameter)) / vertical.spacing - 1e-9) + 1,
    );
  const gap = pier.length - 2 * (endLength(ends.length, pier) - insetOf(pier.cover, ends.diameter));
  return Math.max(0, Math.ceil(gap / vertical.spacing - 1e-9) - 1);
}

/** In m². */
export function verticalSteel(bars: Pick<WallBars, 'vertical' | 'ends'>, pier: PierSize): number {
  const { vertical, ends } = bars;
  return 2 * webPairs(bars, pier) * barArea(vertical.diameter) + (ends ? 2 * ends.count * barArea(ends.diameter) : 0);
}

/** Where the zone is confined, a cross-tie holds each pair of bars. The lesser of the two directions. */
export function confinementOf(ends: EndBars, pier: PierSize): number {
  const perLeg = steelPerMetre(ends.ties);
  const along = (2 * perLeg) / (pier.thickness - 2 * pier.cover);
  return Math.min(along, ((ends.count / 2) * perLeg) / (endLength(ends.length, pier) - pier.cover));
}

/** The core that the ties enclose, as EN 1998-1 §5.4.3.2.2 measures it. */
export function endZoneOf(ends: EndBars, pier: PierSize): EndZone {
  const length = endLength(ends.length, pier);
  const [across, along] = [pier.thickness - 2 * pier.cover, length - pier.cover];
  const { spacing } = ends.ties;
  const gaps =
    (ends.count - 2) * endPitch(ends, pier) ** 2 + 2 * (pier.thickness - 2 * insetOf(pier.cover, ends.diameter)) ** 2;
  const inPlan = Math.max(0, 1 - gaps / (6 * across * along));
  return {
    length,
    tieRatio: (steelPerMetre(ends.ties) * (2 * along + (ends.count / 2) * across)) / (across * along),
    effectiveness: inPlan * Math.max(0, 1 - spacing / (2 * across)) * Math.max(0, 1 - spacing / (2 * along)),
  };
}

/** The rules of detailing, alike for automatic and for fixed bars. */
export function checkPierBars(bars: WallBars, pier: PierSize, limits: WallLimits, list: CheckList): void {
  const { vertical, horizontal, ends } = bars;
  const { length, thickness, cover } = pier;
  let { clause } = limits;
  const limit = (name: string, quantity: 'share' | 'length' | 'diameter', demand: number, capacity: number): void =>
    list.limit({ name, clause, quantity, detailing: true }, demand, capacity);

  limit('verticalSteel', 'share', limits.verticalRatio[0], webRatio(vertical, thickness));
  limit('verticalSteel', 'share', limits.overallRatio, verticalSteel(bars, pier) / (length * thickness));
  limit('mostSteel', 'share', webRatio(vertical, thickness), limits.verticalRatio[1]);
  limit('horizontalSteel', 'share', limits.horizontalRatio, webRatio(horizontal, thickness));
  limit('barSpacing', 'length', Math.max(vertical.spacing, horizontal.spacing), limits.spacing);
  limit('barDiameter', 'diameter', limits.diameter[0], Math.min(vertical.diameter, horizontal.diameter));
  limit('barDiameter', 'diameter', Math.max(vertical.diameter, horizontal.diameter), limits.diameter[1]);
  const thickest = Math.max(vertical.diameter, ends?.diameter ?? 0);
  limit('barsFit', 'length', 2 * insetOf(cover, thickest) + leastPitch(thickest), thickness);
  for (const { diameter, spacing } of [vertical, horizontal]) limit('barsFit', 'length', leastPitch(diameter), spacing);
  if (length < LEAST_LENGTH_WITH_ENDS) return;

  const rules = limits.ends;
  clause = rules.clause;
  limit('endLength', 'length', endLength(rules.length[0], pier), ends ? endLength(ends.length, pier) : 0);
  if (!ends) return;
  limit('endSteel', 'share', rules.ratio[0], endRatio(ends, pier));
  limit('mostSteel', 'share', endRatio(ends, pier), rules.ratio[1]);
  limit('barDiameter', 'diameter', rules.leastDiameter, ends.diameter);
  limit('barDiameter', 'diameter', rules.leastTie, ends.ties.diameter);
  limit('barSpacing', 'length', endPitch(ends, pier), rules.pitch);
  limit('barsFit', 'length', leastPitch(ends.diameter), endPitch(ends, pier));
  limit('tieSpacing', 'length', ends.ties.spacing, rules.tieSpacing(ends.diameter));
  if (rules.confinement > 0) limit('confinement', 'share', rules.confinement, confinementOf(ends, pier));
}

/** Of a pier's own bars in one storey, in kg. */
export function pierMass(
  { horizontal, ends }: WallBars,
  upright: Bar[],
  { length, thickness }: PierFacts,
  height: number,
): number {
  const area = upright.reduce((total, { diameter }) => total + 1e4 * barArea(diameter), 0);
  const ties = ends ? 2 * tieMass(ends.ties, 2 * (ends.length + thickness), height) : 0;
  return barMass(area, height) + 2 * layerMass(horizontal) * length * height + ties;
}
