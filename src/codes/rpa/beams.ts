import type { CheckList, Comparison, Working } from '../../model/check.ts';
import { deflection, isStiffEnough } from '../bael/deflection.ts';
import { anchorageLength, cite, tensileStrength, type Bael } from '../bael/materials.ts';
import type { BeamFacts, BeamLimits, BeamRules, BeamShear } from '../frame-rules.ts';
import type { Grade } from '../grade.ts';

/** What an edition of RPA asks of a beam. */
export interface BeamEdition {
  clause: string;
  leastWidth: number;
  leastDepth(dissipates: boolean): number;
  /** Length of the nodal zone, in depths. */
  endZone: number;
}

/** A.5.4,2: the wall of the equivalent hollow section, and the area and perimeter at its middle. */
function tubeOf({ b, h }: BeamFacts): { wall: number; area: number; perimeter: number } {
  const wall = Math.min(b, h) / 6;
  return { wall, area: (b - wall) * (h - wall), perimeter: 2 * (b + h - 2 * wall) };
}

/** BAEL's strength rules, with the seismic detailing of RPA §7.5. */
export class RpaBeams implements BeamRules {
  readonly clauses = {
    web: cite('A.5.1,21, A.5.4,3'),
    stirrups: cite('A.5.1,23, A.5.4,4'),
    deflection: cite('B.6.5'),
    anchorage: cite('A.6.1'),
  };
  readonly isStiffEnough = isStiffEnough;
  readonly deflection = deflection;
  private readonly bael: Bael;
  private readonly edition: BeamEdition;

  constructor(bael: Bael, edition: BeamEdition) {
    this.bael = bael;
    this.edition = edition;
  }

  limits(beam: BeamFacts): BeamLimits {
    const { b, h, d, fy, dissipates } = beam;
    return {
      clause: this.edition.clause,
      leastPerFace: (2300 * b * d * tensileStrength(beam)) / fy, // A.4.2
      leastTotal: 50 * b * h,
      mostTotal: 400 * b * h,
      reversal: dissipates ? 0.5 : 0,
      leastDiameter: 10,
      endZone: this.edition.endZone * h,
      spacing: (atEnd, bar) => (atEnd ? Math.min(h / 4, 0.012 * bar, 0.3) : Math.min(h / 2, 0.4)),
      leastStirrups: 1e4 * b * Math.max(0.003, 0.4 / fy),
    };
  }

  checkSizes({ b, h, dissipates }: BeamFacts, list: CheckList): void {
    const rule = { name: 'size', clause: this.edition.clause, quantity: 'length', detailing: true } as const;
    list.limit(rule, Math.max(this.edition.leastWidth, h / 4), b);
    list.limit(rule, this.edition.leastDepth(dissipates), h);
  }

  web(beam: BeamFacts, { V, T, combination }: BeamShear, working?: Working): Comparison {
    const { b, d } = beam;
    const { wall, area } = tubeOf(beam);
    const shear = V / (1000 * b * d);
    const twist = T / (2000 * area * wall);
    const demand = Math.sqrt(shear * shear + twist * twist);
    const capacity = this.bael.shearLimit(beam, combination.situation);
    working?.step('tau_V', shear, 'stress', 'V_u / (1000 * b * d)', { V_u: V, b, d });
    working?.step('tau_T', twist, 'stress', 'T_u / (2000 * Omega * e)', { T_u: T, Omega: area, e: wall });
    working?.step('tau_u', demand, 'stress', 'sqrt(tau_V^2 + tau_T^2)', { tau_V: shear, tau_T: twist });
    working?.given('tau_lim', capacity, 'stress', 'cracking', { cracking: { key: `cracking.${this.bael.cracking}` } });
    return { demand, capacity, combination: combination.name };
  }

  /** The concrete's part is left out under an earthquake, which cracks it both ways, and where cracking is very harmful. */
  stirrupsFor(beam: BeamFacts, { V, T, combination }: BeamShear, legs: number, working?: Working): number {
    const { b, d } = beam;
    const sigma = this.bael.fsu(beam, combination.situation);
    const k = combination.seismic || this.bael.cracking === 'very-harmful' ? 0 : 1;
    const ft = Math.min(tensileStrength(beam), 3.3);
    const { area } = tubeOf(beam);
    const forShear = (1e4 * b * Math.max(0, V / (1000 * b * d) - 0.3 * k * ft)) / (0.9 * sigma);
    const needed = forShear + (legs * 10 * T) / (2 * area * sigma);
    const formula = '10000 * b * max(0, V_u / (1000 * b * d) - 0.3 * k * f_t28) / (0.9 * sigma_s)';
    working?.step('A_V', forShear, 'steelPerLength', formula, { b, d, V_u: V, k, f_t28: ft, sigma_s: sigma });
    working?.step('A_t', needed, 'steelPerLength', 'A_V + n * 10 * T_u / (2 * Omega * sigma_s)', {
      A_V: forShear,
      n: legs,
      T_u: T,
      Omega: area,
      sigma_s: sigma,
    });
    return needed;
  }

  torsionSteel(beam: BeamFacts, { T, combination }: BeamShear): number {
    const { area, perimeter } = tubeOf(beam);
    return (10 * T * perimeter) / (2 * area * this.bael.fsu(beam, combination.situation));
  }

  /** A.6.1,253: a normal hook needs 0.4 of the straight length. */
  anchorage(grade: Grade, diameter: number): { straight: number; hooked: number } {
    const straight = anchorageLength(grade, diameter);
    return { straight, hooked: 0.4 * straight };
  }

  overstrength(): number {
    return 0;
  }
}

/** For beams that are no part of a frame. */
export const plainBeams = (bael: Bael): BeamRules =>
  new RpaBeams(bael, { clause: bael.section.clauses.flexure, leastWidth: 0.2, leastDepth: () => 0.3, endZone: 2 });
