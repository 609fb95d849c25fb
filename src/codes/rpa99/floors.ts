import type { FloorCode, PartRules } from '../floor-rules.ts';
import { rpaFloors } from '../rpa/floors.ts';
import { cite, isHighZone, type Rpa99Settings } from './formulas.ts';

/** Table 6.1, for parapets. */
const CP = 0.8;

/** `A` is absent when the site is not given. */
export function rpa99Floors(settings: Omit<Rpa99Settings, 'id'>, A: number | undefined): FloorCode {
  const parapet: PartRules['parapet'] = (_, working) => {
    working?.step('C', 4 * A! * CP, 'number', '4 * A * C_p', { A: A!, C_p: CP });
    return 4 * A! * CP;
  };
  return rpaFloors(settings, 1.15, {
    clause: cite('§4.4.2, §6.2.3'),
    parapet: A === undefined ? undefined : parapet,
    vertical: (length) => (A && length > 1.5 && isHighZone(settings.zone) ? { up: 0.5 * A, down: 0.5 * A } : undefined),
  });
}
