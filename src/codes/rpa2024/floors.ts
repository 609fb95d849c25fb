import type { FloorCode, PartRules } from '../floor-rules.ts';
import { rpaFloors } from '../rpa/floors.ts';
import { cite, IMPORTANCE, verticalAcceleration, ZONE_COEFFICIENT, type Rpa2024Settings } from './formulas.ts';

const CP = 0.8;

/** `AIS` is absent when the site is not given. */
export function rpa2024Floors(settings: Rpa2024Settings, AIS: number | undefined): FloorCode {
  const { zone = 'VI', group = '2', importance = IMPORTANCE[group], A = ZONE_COEFFICIENT[zone] } = settings;
  const upright = AIS === undefined ? 0 : verticalAcceleration(zone, A, importance);
  const parapet: PartRules['parapet'] = (level, working) => {
    const value = AIS! * (1 + 3 * level) * CP;
    working?.step('C', value, 'number', 'a_g * (1 + 3 * z_H) * C_p', { a_g: AIS!, z_H: level, C_p: CP });
    return value;
  };
  // Eq. 3.16 on its plateau, with R = 1.5.
  const down = (2.5 * upright) / 1.5;
  return rpaFloors(settings, 1.2, {
    clause: `${cite('eq. 3.16')}; ${cite('ch. 6')}`,
    parapet: AIS === undefined ? undefined : parapet,
    vertical: (length) => (length > 2 && upright > 0.25 ? { up: Math.max(0, down - 1), down } : undefined),
  });
}
