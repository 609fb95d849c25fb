import type { Working } from '../model/check.ts';
import { STEEL_MODULUS } from './section/law.ts';

/** A code's rectangular stress block for simple bending. Stresses in MPa. */
export interface BlockLaw {
  concrete: number;
  steel: number;
  /** Depth of the block over that of the neutral axis, and the concrete's last strain. */
  block: number;
  crushing: number;
  /** The deepest neutral axis, over d, before compression steel is needed. */
  deepest: number;
  /** Strength reduction; 1 where the materials carry the factors. */
  phi: number;
}

/** A rectangle, or a T whose flange is in compression. Steel areas are in cm². */
export interface BeamSection {
  b: number;
  d: number;
  /** Depth of the compression steel. */
  dc?: number;
  flange?: { width: number; thickness: number };
}

function compressionStress({ d, dc = 0.1 * d }: BeamSection, law: BlockLaw): number {
  return Math.max(0, Math.min(law.steel, STEEL_MODULUS * law.crushing * (1 - dc / (law.deepest * d))));
}

/** The most tension steel that the concrete alone balances. */
export function steelLimit({ b, d, flange }: BeamSection, law: BlockLaw): number {
  const a = law.block * law.deepest * d;
  const area = b * a + (flange ? (flange.width - b) * Math.min(a, flange.thickness) : 0);
  return (1e4 * area * law.concrete) / law.steel;
}

/** The moment at which the block just fills the flange. */
export function flangeMoment({ d, flange }: BeamSection, law: BlockLaw): number {
  return flange ? 1000 * law.phi * law.concrete * flange.width * flange.thickness * (d - flange.thickness / 2) : 0;
}

/** The steel that a moment needs. Past the limit, compression steel and as much again in tension take the rest. */
export function steelFor(
  M: number,
  section: BeamSection,
  law: BlockLaw,
  working?: Working,
): { tension: number; compression: number } {
  const { d, dc = 0.1 * d, flange } = section;
  const { concrete: f, steel: sigma, phi, block } = law;
  const inFlange = flange && M <= flangeMoment(section, law) ? flange : undefined;
  const b = inFlange?.width ?? section.b;
  const wings = flange && !inFlange ? 1000 * f * (flange.width - b) * flange.thickness : 0;
  const onWings = phi * wings * (d - (flange?.thickness ?? 0) / 2);
  const unit = 1000 * phi * b * d * d * f;
  const limit = block * law.deepest * (1 - (block * law.deepest) / 2);
  const mu = (M - onWings) / unit;
  const alpha = (1 - Math.sqrt(1 - 2 * Math.min(mu, limit))) / block;
  const z = d * (1 - (block * alpha) / 2);
  const excess = Math.max(0, mu - limit) * unit;
  const tension = (10 * (wings + (M - onWings - excess) / (phi * z) + excess / (phi * (d - dc)))) / sigma;
  const compression = excess > 0 ? (10 * excess) / (phi * (d - dc) * compressionStress(section, law)) : 0;
  if (!working) return { tension, compression };

  const reduced = phi === 1 ? '' : 'phi * ';
  const inputs = { M_u: M, M_f: onWings, phi, b, d, f_bu: f, sigma_s: sigma, mu, alpha, z };
  if (wings > 0) working.given('M_f', onWings, 'moment', 'onFlanges');
  working.step('mu', mu, 'number', `${wings > 0 ? '(M_u - M_f)' : 'M_u'} / (${reduced}b * d^2 * f_bu * 1000)`, inputs);
  if (excess > 0) working.given('mu_l', limit, 'number', 'needsCompressionSteel');
  working.step('alpha', alpha, 'number', `(1 - sqrt(1 - 2 * ${excess > 0 ? 'mu_l' : 'mu'})) / ${block}`, {
    mu,
    mu_l: limit,
  });
  working.step('z', z, 'length', `d * (1 - ${block / 2} * alpha)`, inputs);
  if (wings === 0 && excess === 0)
    working.step('A_req', tension, 'steelArea', `10 * M_u / (${reduced}z * sigma_s)`, inputs);
  else working.given('A_req', tension, 'steelArea', 'withFlangesOrCompression');
  if (excess > 0) working.given('A_sc', compression, 'steelArea', 'compressionSteel');
  return { tension, compression };
}

/** Tension steel that neither the concrete nor the compression steel balances is not counted. */
export function momentOf(
  tension: number,
  compression: number,
  section: BeamSection,
  law: BlockLaw,
  working?: Working,
): number {
  const { d, dc = 0.1 * d, flange } = section;
  const { concrete: f, steel: sigma, phi } = law;
  const first = Math.max(0, Math.min(tension, steelLimit(section, law)));
  const second = Math.max(0, Math.min(tension - first, (compression * compressionStress(section, law)) / sigma));
  const area = (first * sigma) / (1e4 * f);
  const inFlange = flange !== undefined && area <= flange.width * flange.thickness;
  const b = inFlange ? flange.width : section.b;
  const wings = flange && !inFlange ? (flange.width - b) * flange.thickness : 0;
  const a = (area - wings) / b;
  const z = wings > 0 ? d - (b * a * a + wings * flange!.thickness) / (2 * area) : d - a / 2;
  const moment = (phi * sigma * (first * z + second * (d - dc))) / 10;
  if (!working) return moment;

  const inputs = { A_1: first, A_2: second, sigma_s: sigma, f_bu: f, b, d, d_c: dc, z, phi };
  working.given('A_1', first, 'steelArea', 'balancedByConcrete');
  if (wings > 0) working.given('z', z, 'length', 'leverOfTee');
  else working.step('z', z, 'length', 'd - A_1 * sigma_s / (20000 * f_bu * b)', inputs);
  const couple = second > 0 ? '(A_1 * z + A_2 * (d - d_c))' : 'A_1 * z';
  working.step('M_R', moment, 'moment', `${phi === 1 ? '' : 'phi * '}sigma_s * ${couple} / 10`, inputs);
  return moment;
}

/** Of the concrete alone. The centroid is measured from the flange's face. */
export function grossSection(h: number, { b, flange }: Omit<BeamSection, 'd'>): { centroid: number; inertia: number } {
  const { width = b, thickness = 0 } = flange ?? {};
  const wings = (width - b) * thickness;
  const area = b * h + wings;
  const centroid = (b * h * h + wings * thickness) / (2 * area);
  return { centroid, inertia: (b * h ** 3 + wings * thickness ** 2) / 3 - area * centroid ** 2 };
}

export interface CrackedSection {
  /** Depth of the neutral axis, and the second moment of area in concrete units. */
  y: number;
  inertia: number;
}

/** In simple bending, with steel `n` times as stiff as concrete. */
export function crackedSection(
  tension: number,
  compression: number,
  { b, d, dc = 0.1 * d, flange }: BeamSection,
  n: number,
): CrackedSection {
  const lower = (n * tension) / 1e4;
  const upper = (n * compression) / 1e4;
  const solve = (width: number, wings: number, thickness: number): CrackedSection => {
    const area = lower + upper + wings;
    const moment = lower * d + upper * dc + (wings * thickness) / 2;
    const y = (Math.sqrt(area * area + 2 * width * moment) - area) / width;
    const ofWings = wings * ((y - thickness / 2) ** 2 + (thickness * thickness) / 12);
    return { y, inertia: (width * y * y * y) / 3 + ofWings + lower * (d - y) ** 2 + upper * (y - dc) ** 2 };
  };
  const whole = solve(flange?.width ?? b, 0, 0);
  return flange && whole.y > flange.thickness
    ? solve(b, (flange.width - b) * flange.thickness, flange.thickness)
    : whole;
}

/** In MPa: in the concrete's top fibre, or in the tension steel. */
export function serviceStress(
  of: 'concrete' | 'steel',
  M: number,
  { y, inertia }: CrackedSection,
  d: number,
  n: number,
  working?: Working,
): number {
  const stress = (M * (of === 'steel' ? n * (d - y) : y)) / (1000 * inertia);
  working?.given('y', y, 'length', 'crackedAxis');
  const formula = of === 'steel' ? 'n * M_ser * (d - y) / (1000 * I)' : 'M_ser * y / (1000 * I)';
  working?.step(of === 'steel' ? 'sigma_s' : 'sigma_bc', stress, 'stress', formula, { M_ser: M, y, d, n, I: inertia });
  return stress;
}
