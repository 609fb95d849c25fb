import type { SettingsOf } from '../../model/schema/code.ts';
import { gravityCombination } from '../combination.ts';
import type { Code } from '../code.ts';
import { detailingOf, ubcConcrete } from './concrete.ts';
import { ubcFloors } from './floors.ts';
import { ubcFoundations } from './foundations.ts';
import { LETTERS, UbcRules, type Edition } from './seismic.ts';
import { modulus } from './strength.ts';
import { ZONES } from './tables.ts';

/** The soil is checked on the allowable-stress combinations of §1612.3.2. */
const foundations: Edition['foundations'] = (strength, earthquake) => ({
  soil: [gravityCombination(LETTERS, 1, 1, 'service'), ...earthquake(1, 1, 1 / 1.4), ...earthquake(0.9, 0, 1 / 1.4)],
  strength,
});

export function ubc97(settings: SettingsOf<'ubc-97'>): Code {
  const edition = { zone: ZONES[settings.zone ?? '4'], foundations };
  const ground = ubcFoundations(settings, settings.zone && edition.zone);
  return {
    seismic: { liveShare: settings.liveShare ?? 0, rulesFor: (facts) => new UbcRules(settings, edition, facts) },
    modulus,
    foundations: ground,
    floors: ubcFloors(settings, ground.groundAcceleration),
    concrete: ubcConcrete(detailingOf(settings)),
  };
}
