import { Bael, type BaelSettings } from '../bael/materials.ts';
import { baelStrips } from '../bael/strips.ts';
import type { BuriedRules } from '../foundation-rules.ts';
import { plainBeams } from './beams.ts';

const DTU = 'DTU 13.12';

/** Against the soil, cracking is harmful at the least. */
export function buriedBael({ cracking, serviceLimits }: BaelSettings, accidentalConcrete: number): BuriedRules {
  const bael = new Bael(
    { cracking: cracking === 'very-harmful' ? cracking : 'harmful', serviceLimits },
    accidentalConcrete,
  );
  return {
    workingStress: false,
    strip: baelStrips(bael),
    service: bael.service,
    section: bael.section,
    beam: plainBeams(bael),
    leastThickness: (overhang, { h, d }) => ({ value: overhang / 2 + h - d, clause: DTU }),
    struts: DTU,
    factors: { earth: 1.35, live: 1.5 },
  };
}
