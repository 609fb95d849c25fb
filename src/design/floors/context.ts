import type { Combination } from '../../codes/combination.ts';
import type { FloorCode } from '../../codes/floor-rules.ts';
import type { Grade } from '../../codes/grade.ts';
import type { Working } from '../../model/check.ts';
import type { GravityLoad } from '../../model/floors/weights.ts';
import type { Message } from '../../model/message.ts';
import type { Settings } from '../../model/settings.ts';
import type { FaceLoads, StripLoad } from '../strip.ts';

/** All that the design of a joist, a panel, a stair or a parapet reads besides its own sizes and loads. */
export interface FloorContext extends Grade {
  code: FloorCode;
  settings: Pick<Settings, 'cover' | 'diameters' | 'selfWeight' | 'unitWeight'>;
  /** From a face to the bars' axis, where it is typed. */
  axis?: number;
}

export const combined = ({ dead, live }: Combination, load: GravityLoad): number => dead * load.dead + live * load.live;

/** Writes down the load of a combination, and returns it. */
export function noteLoad(working: Working, combination: Combination, load: GravityLoad, symbol = 'p'): number {
  const [value, quantity] = [combined(combination, load), symbol === 'p' ? 'floorLoad' : 'lineLoad'] as const;
  working.step(symbol, value, quantity, `${combination.dead} * G + ${combination.live} * Q`, {
    G: load.dead,
    Q: load.live,
  });
  return value;
}

/** One force, by the same formula under any combination. */
export type ForceUnder = (combination: Combination, working?: Working) => number;

export const loadUnder = (combination: Combination, force: ForceUnder, where?: Message): StripLoad => ({
  value: force(combination),
  combination,
  where,
  explain: (working) => void force(combination, working),
});

export const faceLoads = ({ ultimate, service }: FloorCode, moment: ForceUnder, where?: Message): FaceLoads => ({
  strength: [loadUnder(ultimate, moment, where)],
  service: [loadUnder(service, moment, where)],
});

export const deadAlone = ({ service }: FloorCode): Combination => ({ ...service, live: 0 });
