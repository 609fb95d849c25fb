import type { SettingsOf } from '../../model/schema/code.ts';
import { modulus } from '../bael/materials.ts';
import type { Code } from '../code.ts';
import { rpa99Concrete } from './concrete.ts';
import { rpa99Floors } from './floors.ts';
import { rpa99Foundations } from './foundations.ts';
import { LIVE_SHARE } from './formulas.ts';
import { Rpa99Rules } from './seismic.ts';

export function rpa99(settings: SettingsOf<'rpa99-2003'>): Code {
  const liveShare = settings.liveShare ?? LIVE_SHARE[settings.use ?? 'housing'];
  const ground = rpa99Foundations(settings);
  return {
    seismic: { liveShare, rulesFor: (facts) => new Rpa99Rules(settings, facts) },
    modulus,
    foundations: ground,
    floors: rpa99Floors(settings, ground.groundAcceleration),
    concrete: rpa99Concrete(settings, settings.zone ?? 'III'),
  };
}
