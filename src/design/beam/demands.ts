import { loadUpTo, twistUpTo } from '../../analysis/beam-forces.ts';
import { DEAD, FIRST_PATTERN, GRAVITY_CASES, LIVE, M3, T, V2, type Span } from '../../analysis/structure.ts';
import type { Combination, Situation } from '../../codes/combination.ts';
import type { BeamShear } from '../../codes/frame-rules.ts';
import { centreOf, peakOf, spreadOf, type Action } from '../actions.ts';
import type { DesignContext } from '../context.ts';

/** The three sets of bars: at the bottom, at the top in the span, and at the top over the supports. */
export const PLACES = ['bottom', 'top', 'support'] as const;
export type Place = (typeof PLACES)[number];

export interface Bending {
  place: Place;
  /** A magnitude. `dead` is the dead load's part of it. */
  M: number;
  dead: number;
  at: number;
  combination: Combination;
}

export interface SpanDemands {
  /** Between the faces of the supports. */
  from: number;
  to: number;
  /** The mean of the dead load's hogging at the two faces. */
  fixity: number;
  /** The worst of each place and situation. */
  ultimate: Bending[];
  service: Bending[];
  shears: BeamShear[];
  /** The largest shear from the gravity loads that go with an earthquake. */
  seismicGravity?: { V: number; combination: Combination };
}

const INTERVALS = 8;
const SITUATIONS: Record<Situation, number> = { persistent: 0, accidental: 1, service: 2 };

interface OwnLoad {
  pattern: number;
  dead: number;
  live: number;
}

const UNLOADED: OwnLoad = { pattern: -1, dead: 0, live: 0 };

/** One force at one station, with the live load on whichever spans make it larger or smaller. */
class Envelope {
  action!: Action;
  private up = 0;
  private down = 0;

  /** In each case the force is `values[first] - lever * values[second]`, and what the span's own load adds. */
  set(action: Action, values: Float64Array, first: number, second: number, lever: number, own: OwnLoad): void {
    this.action = action;
    action.dead = values[first + DEAD] - lever * values[second + DEAD] + own.dead;
    action.live = values[first + LIVE] - lever * values[second + LIVE] + own.live;
    this.up = this.down = 0;
    for (let k = FIRST_PATTERN; k < GRAVITY_CASES; k++) {
      const part = values[first + k] - lever * values[second + k] + (k === own.pattern ? own.live : 0);
      if (part > 0) this.up += part;
      else this.down += part;
    }
  }

  /** The largest value of the force times the sign. */
  extreme(combination: Combination, sign: number): number {
    const { action } = this;
    if (combination.seismic) return sign * centreOf(action, combination) + spreadOf(action, combination);
    return sign * (combination.dead * action.dead + combination.live * (sign > 0 ? this.up : this.down));
  }

  peak(combination: Combination): number {
    if (combination.seismic) return peakOf(this.action, combination);
    return Math.max(this.extreme(combination, 1), this.extreme(combination, -1));
  }
}

const [moment, shear, torque] = [new Envelope(), new Envelope(), new Envelope()];

/** The top of the parabola through three even stations, when the middle one is the highest. */
function crest(before: number, here: number, after: number): number {
  return here >= before && here >= after && 2 * here > before + after
    ? here + (after - before) ** 2 / (8 * (2 * here - before - after))
    : here;
}

/** The envelopes of a span: at the faces of its supports, along it, and on each side of whatever rests on it. */
export function spanDemands(
  { actions, ultimate, service, floors }: DesignContext,
  span: Span,
  endZone: number,
): SpanDemands {
  const { table } = actions;
  const { values } = table;
  const { pattern } = span;
  const { member, storey } = span.segment;
  const loads = floors[storey].loads.get(member);
  const inside = span.faces[0] + span.faces[1] < 0.9 * (span.to - span.from);
  const from = span.from + (inside ? span.faces[0] : 0);
  const to = span.to - (inside ? span.faces[1] : 0);
  const step = (to - from) / INTERVALS;
  const cantilever = span.ends.includes('free');

  const bending: (Bending | undefined)[] = Array<undefined>(9).fill(undefined);
  const shears: (BeamShear | undefined)[] = Array<undefined>(4).fill(undefined);
  const sagging = [Array<number>(INTERVALS + 1).fill(NaN), Array<number>(INTERVALS + 1).fill(NaN)];
  const demands: SpanDemands = {
    from,
    to,
    fixity: 0,
    ultimate: [],
    service: [],
    shears: [],
    seismicGravity: undefined,
  };
  const bend = (place: number, combination: Combination, M: number, at: number): void => {
    const slot = 3 * place + SITUATIONS[combination.situation];
    if (M <= (bending[slot]?.M ?? 0) + 1e-9) return;
    const worst = (bending[slot] ??= { place: PLACES[place], M, dead: M, at, combination });
    worst.M = M;
    worst.dead = Math.max(0, place === 0 ? moment.action.dead : -moment.action.dead);
    worst.at = at;
    worst.combination = combination;
  };

  for (const piece of span.pieces) {
    const low = Math.max(from, piece.from);
    const high = Math.min(to, piece.to);
    if (piece.rigid || high < low) continue;
    const shearAt = table.at(piece.slot, V2);
    const momentAt = table.at(piece.slot, M3);
    const shearAction = actions.of(piece.slot, V2, storey);
    const momentAlong = actions.momentAlong(piece.slot, storey);
    const torqueAt = table.at(piece.slot, T);
    torque.set(actions.of(piece.slot, T, storey), values, torqueAt, 0, 0, UNLOADED);
    for (let at = low; ; at = Math.min(high, from + step * (Math.floor((at - from) / step + 1e-6) + 1))) {
      const { dead, live, deadMoment, liveMoment } = loadUpTo(loads, piece.from, at);
      const lever = at - piece.from;
      moment.set(momentAlong(lever), values, momentAt, shearAt, lever, {
        pattern,
        dead: -deadMoment,
        live: -liveMoment,
      });
      shear.set(shearAction, values, shearAt, 0, 0, { pattern, dead, live });
      if (loads?.twists)
        torque.set(torque.action, values, torqueAt, 0, 0, { pattern, ...twistUpTo(loads, piece.from, at) });
      const fromEnd = Math.min(at - from, to - at);
      if (fromEnd < 1e-9) demands.fixity -= moment.action.dead / 2;
      const topPlace = cantilever || fromEnd > 2 * step - 1e-6 ? 1 : 2;
      const even = Math.abs((at - from) / step - Math.round((at - from) / step)) < 1e-6;

      for (let i = 0; i < ultimate.length + service.length; i++) {
        const combination = i < ultimate.length ? ultimate[i] : service[i - ultimate.length];
        const sag = moment.extreme(combination, 1);
        bend(0, combination, sag, at);
        bend(topPlace, combination, moment.extreme(combination, -1), at);
        if (even && !combination.seismic) sagging[i < ultimate.length ? 0 : 1][Math.round((at - from) / step)] = sag;
        if (i >= ultimate.length) continue;

        const V = shear.peak(combination);
        const twist = torque.peak(combination);
        // The wider stirrups also answer for the last station inside the end zone.
        for (let zone = fromEnd + step > endZone ? 1 : 0; zone >= 0; zone--) {
          const worst = (shears[2 * zone + SITUATIONS[combination.situation]] ??= {
            combination,
            V,
            T: twist,
            atEnd: zone === 0,
          });
          if (V > worst.V + 1e-9) worst.combination = combination;
          worst.V = Math.max(worst.V, V);
          worst.T = Math.max(worst.T, twist);
        }
        const gravity = Math.abs(combination.dead * shearAction.dead + combination.live * shearAction.live);
        if (combination.seismic && gravity >= (demands.seismicGravity?.V ?? 0))
          demands.seismicGravity = { V: gravity, combination };
      }
      if (at >= high - 1e-9) break;
    }
  }

  sagging.forEach((along, i) => {
    const worst = bending[2 * i];
    for (let k = 1; worst && k < INTERVALS; k++)
      worst.M = Math.max(worst.M, crest(along[k - 1], along[k], along[k + 1]) || 0);
  });
  for (const found of bending)
    if (found) (found.combination.situation === 'service' ? demands.service : demands.ultimate).push(found);
  for (const found of shears) if (found) demands.shears.push(found);
  return demands;
}
