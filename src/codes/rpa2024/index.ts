import type { SettingsOf } from '../../model/schema/code.ts';
import { modulus } from '../bael/materials.ts';
import type { Code } from '../code.ts';
import { rpa2024Concrete } from './concrete.ts';
import { rpa2024Floors } from './floors.ts';
import { rpa2024Foundations } from './foundations.ts';
import { liveShareOf, Rpa2024Rules } from './seismic.ts';

export function rpa2024(settings: SettingsOf<'rpa-2024'>): Code {
  const liveShare = liveShareOf(settings);
  const ground = rpa2024Foundations(settings);
  return {
    seismic: { liveShare, rulesFor: (facts) => new Rpa2024Rules(settings, facts) },
    modulus,
    foundations: ground,
    floors: rpa2024Floors(settings, ground.groundAcceleration),
    concrete: rpa2024Concrete(settings, settings.zone ?? 'VI'),
  };
}
