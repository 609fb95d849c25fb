import type { CantileverLoads } from '../../analysis/floors/edge-loads.ts';
import type { Combination } from '../../codes/combination.ts';
import type { FloorCode } from '../../codes/floor-rules.ts';
import {
  caquotLengths,
  caquotMoments,
  forfaitaireEnvelopes,
  forfaitaireShare,
  patternedEnvelopes,
  threeMoments,
  type EndMoments,
  type SpanEnvelope,
} from '../../mechanics/continuous-beam.ts';
import type { Working } from '../../model/check.ts';
import type { GravityLoad, JoistSizes } from '../../model/floors/weights.ts';
import type { Message } from '../../model/message.ts';
import type { RibBars } from '../../model/schema/floors.ts';
import { remember } from '../../numeric/cache.ts';
import { combined, noteLoad, type ForceUnder } from './context.ts';
import { isModerate, MODERATE_LIVE } from './panel.ts';

export interface JoistPart {
  length: number;
  sizes: JoistSizes;
  bars?: RibBars;
}

/** Loads are on a square metre of floor. */
export interface JoistSpec {
  spans: (JoistPart & { load: GravityLoad })[];
  /** Past the first support, and past the last. */
  overhangs: ((JoistPart & { loads: CantileverLoads }) | undefined)[];
  /** The moments that cantilevers put on its first and last support, for each metre of floor. */
  ends: [GravityLoad, GravityLoad];
  endFixity?: number;
  method?: 'caquot' | 'elastic';
}

type Method = 'simple' | 'forfaitaire' | 'reducedCaquot' | 'caquot' | 'elastic';

/** The top bars at an end support hold this share of the free moment, whatever the analysis counts on. */
const AT_ENDS = 0.15;

function methodFor(
  { spans, ends, method }: JoistSpec,
  { continuous: { simplified } }: FloorCode,
): [Method, why: string] {
  if (spans.length < 2) return ['simple', 'oneSpan'];
  if (method === 'elastic') return ['elastic', 'chosen'];
  if (!simplified) return ['elastic', 'noOther'];
  const differ = (test: (a: JoistPart, b: JoistPart) => boolean): boolean =>
    spans.some((span, i) => i > 0 && test(spans[i - 1], span));
  if (!spans.every(({ load }) => isModerate(load))) return ['caquot', 'heavyLive'];
  if (method) return ['reducedCaquot', 'chosen'];
  if (differ((a, b) => a.sizes.depth !== b.sizes.depth || a.sizes.width !== b.sizes.width))
    return ['caquot', 'sections'];
  if (differ((a, b) => Math.max(a.length, b.length) > 1.25 * Math.min(a.length, b.length) + 1e-9))
    return ['reducedCaquot', 'spans'];
  if (!simplified.crackingAllows) return ['reducedCaquot', 'cracking'];
  if (ends.some(({ dead, live }) => dead + live > 0)) return ['reducedCaquot', 'cantilever'];
  return ['forfaitaire', 'allHold'];
}

/** The forces in one joist, by the simplest method that the code allows for it. */
export class JoistMoments {
  /** Which method, and why. */
  readonly choice: Message;
  private readonly method: Method;
  private readonly spec: JoistSpec;
  private readonly known = new Map<string, SpanEnvelope[]>();

  constructor(spec: JoistSpec, code: FloorCode) {
    const [method, why] = methodFor(spec, code);
    const { elastic, simplified } = code.continuous;
    this.spec = spec;
    this.method = method;
    const clause =
      method === 'forfaitaire'
        ? simplified!.forfaitaire
        : method === 'simple' || method === 'elastic'
          ? elastic
          : simplified!.caquot;
    const params = {
      method: { key: `joistMethod.${method}` },
      why: { key: `joistMethod.why.${why}`, params: { least: MODERATE_LIVE } },
      clause,
    };
    this.choice = { key: 'bars.floor.method', params };
  }

  envelopes(combination: Combination): SpanEnvelope[] {
    return remember(this.known, `${combination.dead} ${combination.live}`, () => {
      const { spans, ends, endFixity = 0 } = this.spec;
      const loaded = spans.map(({ length }, i) => {
        const { dead, live } = this.lineLoad(i);
        return { length, dead: combination.dead * dead, live: combination.live * live };
      });
      const lengths = spans.map(({ length }) => length);
      if (this.method === 'forfaitaire')
        return forfaitaireEnvelopes(
          loaded,
          spans.map((_, i) => this.liveShare(i)),
          endFixity,
        );
      const atEnds = [0, -1].map((i) => spans.at(i)!.sizes.spacing * combined(combination, ends.at(i)!)) as EndMoments;
      const supports = this.method === 'elastic' ? threeMoments(lengths) : caquotMoments(lengths);
      return patternedEnvelopes(loaded, atEnds, supports, this.deadOnSupports);
    });
  }

  sagging(i: number): ForceUnder {
    return (combination, working) => {
      const { sagging, free, hogging } = this.envelopes(combination)[i];
      if (!working) return sagging;
      this.noteFree(i, combination, working);
      if (this.method !== 'forfaitaire')
        working.given('M_t', sagging, 'moment', 'floor.patterned', { method: this.choice.params!.method });
      else {
        const least = i === 0 || i === this.spec.spans.length - 1 ? 1.2 : 1;
        const formula = `max(max(1.05, 1 + 0.3 * alpha) * M_0 - (M_w + M_e) / 2, (${least} + 0.3 * alpha) * M_0 / 2)`;
        working.step('M_t', sagging, 'moment', formula, {
          alpha: this.liveShare(i),
          M_0: free,
          M_w: hogging[0],
          M_e: hogging[1],
        });
      }
      return sagging;
    };
  }

  /** On a support, counted from 0. */
  hogging(support: number): ForceUnder {
    const { spans, endFixity = 0 } = this.spec;
    const atEnd = support === 0 || support === spans.length;
    const beside = [support - 1, support].filter((i) => i >= 0 && i < spans.length);
    return (combination, working) => {
      const envelopes = this.envelopes(combination);
      const longer = beside.reduce((a, b) => (envelopes[b].free > envelopes[a].free ? b : a));
      const { free, hogging } = envelopes[longer];
      const found = hogging[support - longer];
      const byRule = this.method === 'forfaitaire' ? forfaitaireShare(support, spans.length, endFixity) : 0;
      const share = atEnd ? Math.max(AT_ENDS, endFixity) : byRule;
      if (share * free >= found - 1e-9) {
        if (working) this.noteFree(longer, combination, working);
        working?.step('M_a', share * free, 'moment', `${share} * M_0`, { M_0: free });
        return share * free;
      }
      if (atEnd) working?.given('M_a', found, 'moment', 'floor.cantilever');
      else if (working) this.noteHogging(support, found, combination, working);
      return found;
    };
  }

  shear(i: number): ForceUnder {
    return (combination, working) => {
      const { shear, hogging } = this.envelopes(combination)[i];
      if (!working) return shear;
      const q = noteLoad(working, combination, this.lineLoad(i), 'q');
      const inputs = { q, l: this.spec.spans[i].length, M_w: hogging[0], M_e: hogging[1] };
      if (this.method === 'forfaitaire') working.step('V_u', shear, 'force', 'q * l / 2 + abs(M_w - M_e) / l', inputs);
      else working.given('V_u', shear, 'force', 'floor.patterned', { method: this.choice.params!.method });
      return shear;
    };
  }

  lineLoad(i: number): GravityLoad {
    const { load, sizes } = this.spec.spans[i];
    return { dead: load.dead * sizes.spacing, live: load.live * sizes.spacing };
  }

  private get deadOnSupports(): number {
    return this.method === 'reducedCaquot' ? 2 / 3 : 1;
  }

  private liveShare(i: number): number {
    const { dead, live } = this.spec.spans[i].load;
    return live / (dead + live || 1);
  }

  private noteFree(i: number, combination: Combination, working: Working): void {
    const q = noteLoad(working, combination, this.lineLoad(i), 'q');
    working.step('M_0', this.envelopes(combination)[i].free, 'moment', 'q * l^2 / 8', {
      q,
      l: this.spec.spans[i].length,
    });
  }

  private noteHogging(support: number, found: number, combination: Combination, working: Working): void {
    if (this.method === 'elastic')
      return working.given('M_a', found, 'moment', 'floor.patterned', { method: this.choice.params!.method });
    const [l_w, l_e] = caquotLengths(this.spec.spans.map(({ length }) => length)).slice(support - 1);
    const reduced = { ...combination, dead: combination.dead * this.deadOnSupports };
    const [q_w, q_e] = [support - 1, support].map((i) => combined(reduced, this.lineLoad(i)));
    if (this.deadOnSupports < 1) working.given('q_w', q_w, 'lineLoad', 'floor.twoThirds');
    working.step('M_a', found, 'moment', '(q_w * l_w^3 + q_e * l_e^3) / (8.5 * (l_w + l_e))', { q_w, q_e, l_w, l_e });
  }
}
