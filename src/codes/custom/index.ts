import type { SettingsOf } from '../../model/schema/code.ts';
import { modulus } from '../bael/materials.ts';
import type { Code } from '../code.ts';
import { rpa99Concrete } from '../rpa99/concrete.ts';
import { rpa99Floors } from '../rpa99/floors.ts';
import { rpa99Foundations } from '../rpa99/foundations.ts';
import { ubcConcrete } from '../ubc97/concrete.ts';
import { ubcFloors } from '../ubc97/floors.ts';
import { ubcFoundations } from '../ubc97/foundations.ts';
import { modulus as ubcModulus } from '../ubc97/strength.ts';
import { customRules } from './seismic.ts';

/** The members follow BAEL with the detailing of RPA 99/2003 in zone IIa, or UBC 97 with that of zone 2. */
export function custom(settings: SettingsOf<'custom'>): Code {
  const seismic: Code['seismic'] = {
    liveShare: settings.liveShare ?? 0.2,
    rulesFor: (facts) => customRules(settings, facts),
  };
  return settings.concrete === 'ubc'
    ? {
        seismic,
        modulus: ubcModulus,
        concrete: ubcConcrete('intermediate'),
        foundations: ubcFoundations({}),
        floors: ubcFloors({}, undefined),
      }
    : {
        seismic,
        modulus,
        concrete: rpa99Concrete(settings, 'IIa'),
        foundations: { ...rpa99Foundations({ ...settings, zone: 'IIa', site: 'S3' }), groundAcceleration: undefined },
        floors: rpa99Floors(settings, undefined),
      };
}
