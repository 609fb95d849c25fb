import { clamp } from '../../model/geometry.ts';
import type { SettingsOf } from '../../model/schema/code.ts';
import type { Code } from '../code.ts';
import { gravityCombination } from '../combination.ts';
import type { SectionRules } from '../concrete.ts';
import { UbcColumns } from '../ubc97/columns.ts';
import { detailingOf, ubcConcrete } from '../ubc97/concrete.ts';
import { ubcFloors } from '../ubc97/floors.ts';
import { LETTERS, UbcRules, type Edition } from '../ubc97/seismic.ts';
import { modulus, sectionRules } from '../ubc97/strength.ts';
import { ZONES, type ZoneRow } from '../ubc97/tables.ts';
import { syrianFoundations } from './foundations.ts';
import { SyrianWalls } from './walls.ts';

/** The mean of zones 2B and 3. Only the figures for SB have been seen in use. */
const ZONE_2C: ZoneRow = {
  Z: 0.25,
  soils: { SA: [0.2, 0.2], SB: [0.25, 0.25], SC: [0.285, 0.385], SD: [0.32, 0.47], SE: [0.35, 0.74] },
};

export const syrianSections: SectionRules = {
  ...sectionRules,
  clauses: {
    ...sectionRules.clauses,
    bending: 'Syrian code 2012, eccentric compression',
    axial: 'Syrian code 2012, axial strength',
  },
  strengthFactor(N, area, { fc }, working) {
    const squash = 850 * fc * area;
    const omega = clamp(0.9 - (0.5 * N) / squash, 0.65, 0.9);
    working?.step('N_c', squash, 'force', '0.85 * f_c * A_c * 1000', { f_c: fc, A_c: area });
    working?.step('Omega', omega, 'number', 'min(0.9, max(0.65, 0.9 - 0.5 * N_u / N_c))', { N_u: N, N_c: squash });
    return omega;
  },
  axial: { tension: 0.9, compression: 0.65, cap: 0.8 },
};

const foundations: Edition['foundations'] = (strength) => ({
  soil: [gravityCombination(LETTERS, 1, 1, 'service'), ...strength.filter(({ seismic }) => seismic)],
  strength,
});

/** UBC 97 with the Syrian zone, strength reduction, wall steel and soil pressures. */
export function syria(settings: SettingsOf<'syria-2012'>): Code {
  const zone = settings.zone ?? '4';
  const edition = { zone: zone === '2C' ? ZONE_2C : ZONES[zone], foundations };
  const detailing = detailingOf(settings);
  const ground = syrianFoundations(settings, settings.zone && edition.zone);
  return {
    seismic: { liveShare: settings.liveShare ?? 0, rulesFor: (facts) => new UbcRules(settings, edition, facts) },
    modulus,
    foundations: ground,
    floors: ubcFloors(settings, ground.groundAcceleration),
    concrete: {
      ...ubcConcrete(detailing),
      section: syrianSections,
      wall: new SyrianWalls(detailing === 'special'),
      column: new UbcColumns(detailing, { ratio: 0.025, clause: 'Syrian code 2012, columns' }),
    },
  };
}
