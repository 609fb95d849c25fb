import type { CheckList, Working } from '../model/check.ts';
import type { JoistSizes } from '../model/floors/weights.ts';
import type { Combination } from './combination.ts';
import type { SectionRules, ServiceRules } from './concrete.ts';
import type { BeamFacts, BeamRules, Sag } from './frame-rules.ts';
import type { Grade } from './grade.ts';
import type { Strip, StripRules } from './strip-rules.ts';

/** Concrete in one exposure. */
export interface FloorMethod {
  strip: StripRules;
  section: SectionRules;
  service?: ServiceRules;
  beam: BeamRules;
}

export interface RibRules {
  clause: string;
  /** In cm², on a stretched face whose section modulus is that, in m³. */
  leastSteel(rib: BeamFacts, modulus: number): number;
  stirrupSpacing(rib: BeamFacts): number;
  /** In cm²/m. */
  leastStirrups(rib: BeamFacts): number;
  checkSizes(sizes: JoistSizes, list: CheckList): void;
  /** In cm²/m, and the widest spacings. */
  mesh(sizes: JoistSizes, grade: Grade): Record<'across' | 'along', { steel: number; spacing: number }>;
}

export interface SlabRules {
  /** Of the moments, and of the least steel. */
  clauses: { moments: string; steel: string };
  /** In cm²/m. `ratio` is lx/ly for the short way of a two-way panel; absent for bars that only spread the load. */
  leastSpread(strip: Strip, ratio?: number): number;
  widestSpread(strip: Strip): number;
  /** Whether moments may be shared between spans and supports by fixed factors. */
  redistributes: boolean;
}

/** The earthquake on what stands on a floor or juts out from it. */
export interface PartRules {
  clause: string;
  /** A parapet's force over its weight, at that share of the building's height. Absent when the site is not given. */
  parapet?(level: number, working?: Working): number;
  /** Absent where the force is taken as a live load. Otherwise the factors on the weight and on the force. */
  combination?: { name: string; dead: number; force: number };
  /** On a cantilever of that length: the net load upwards and the added load downwards, over its weight. */
  vertical(length: number): { up: number; down: number } | undefined;
}

export interface FloorCode {
  ultimate: Combination;
  service: Combination;
  /** The live load with the least weight that goes with it. */
  lightest: Combination;
  indoors: FloorMethod;
  outdoors: FloorMethod;
  /** Whether spans run between the faces of the supports, or between their axes. */
  clearSpans: boolean;
  /** The simplified methods for continuous joists, where the code has them, and whether cracking allows the first. */
  continuous: { elastic: string; simplified?: { forfaitaire: string; caquot: string; crackingAllows: boolean } };
  rib: RibRules;
  slab: SlabRules;
  /** Whether the proportions excuse the calculation of the deflection, and by which clause. */
  excuses(kind: 'joist' | 'slab', facts: BeamFacts, sag: Sag): string | undefined;
  parts: PartRules;
}
