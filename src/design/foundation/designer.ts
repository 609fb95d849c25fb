import type { CheckList } from '../../model/check.ts';
import type { SurfaceMap } from '../../model/detail.ts';
import { footprintOf, isWithin, planOutlineOf, toLocal, type Support } from '../../model/foundations/base.ts';
import { placeBases, placeTies, supportsOf, type PlacedTie } from '../../model/foundations/plan.ts';
import { boundsOf, lengthOf, minus, type Ring } from '../../model/geometry.ts';
import { overlapArea, signedArea } from '../../model/polygon.ts';
import type { Foundation, SlabBars } from '../../model/schema/foundations.ts';
import { remember } from '../../numeric/cache.ts';
import { UnionFind } from '../../numeric/union-find.ts';
import { Outcome } from '../context.ts';
import { UNDESIGNED } from '../members.ts';
import { designBase, solveSprings } from './base.ts';
import { isDeterminate } from './cuts.ts';
import { checkGround, checkSliding } from './ground.ts';
import type { Springs } from './springs.ts';
import type { BaseStudy } from './study.ts';
import { applyStraps, designTie, strapLoads } from './ties.ts';
import type { LoadedBase, UnderBuilding } from './under-building.ts';

export interface FoundationOutcome {
  outcome: Outcome;
  pressure?: SurfaceMap;
  bars?: SlabBars;
}

const STRAP_ROUNDS = 3;
const ALOFT = { key: 'reason.footingAloft' };

export function overlaps(first: Ring, second: Ring): boolean {
  const [a, b] = [boundsOf(first), boundsOf(second)];
  const near = [0, 1].every((axis) => a.min[axis] < b.max[axis] && b.min[axis] < a.max[axis]);
  return near && overlapArea({ outline: first }, { outline: second }) > 1e-4;
}

export const liesIn = (site: Ring | undefined, outline: Ring, slack = 0.01): boolean =>
  !site || overlapArea({ outline }, { outline: site }) > signedArea(outline) - slack;

/** Designs a set of foundations under a building, each when it is asked for. */
export class FoundationDesigner {
  /** The lowest storey's members that stand on none of them. */
  readonly bare: string[];
  private readonly under: UnderBuilding;
  private readonly bases = new Map<string, LoadedBase & { outline: Ring }>();
  private readonly baseOf = new Map<string, LoadedBase>();
  private readonly ties: Map<string, PlacedTie>;
  /** By strap: the force that holds down its far end, and how far that is from its footing's centre. */
  private readonly straps = new Map<string, { held: Float64Array; span: number }>();
  private readonly groupOf = new Map<LoadedBase, LoadedBase[]>();
  private readonly studies = new Map<LoadedBase, BaseStudy>();
  private readonly plates = new Map<LoadedBase, Springs | undefined>();
  private readonly sliding = new Map<LoadedBase[], ReturnType<UnderBuilding['slidingSets']>>();

  constructor(under: UnderBuilding, foundations: Foundation[]) {
    const building = { ...under.context.layout.building, foundations };
    const supports = supportsOf(building);
    this.under = under;
    for (const { foundation, shape } of placeBases(building, supports)) {
      if (!shape) continue;
      const base = { ...under.loaded(foundation, shape), outline: planOutlineOf(shape) };
      this.bases.set(foundation.id, base);
      for (const { id } of shape.supports) this.baseOf.set(id, base);
    }
    const all = [...this.bases.values()];
    const carried = new Map<string, number>();
    for (const { id } of supports) carried.set(id, (carried.get(id) ?? 0) + 1);
    for (const { id } of all.flatMap(({ shape }) => shape.supports)) carried.set(id, carried.get(id)! - 1);
    this.bare = [...carried].flatMap(([id, left]) => (left > 0 ? [id] : []));
    this.ties = new Map(placeTies(building, supports).map((tie) => [tie.foundation.id, tie]));
    this.addStraps();

    const sets = new UnionFind(all.length);
    const indexOf = new Map<LoadedBase | undefined, number>(all.map((base, i) => [base, i]));
    for (const { foundation, line } of this.ties.values()) {
      const [first, second] = foundation.between.map((id) => indexOf.get(this.baseOf.get(id)));
      if (line && first !== undefined && second !== undefined) sets.join(first, second);
    }
    const groups = new Map<number, LoadedBase[]>();
    all.forEach((base, i) => {
      const group = remember(groups, sets.find(i), () => []);
      group.push(base);
      this.groupOf.set(base, group);
    });
  }

  /** Whether statics alone design it, which takes next to no time. */
  isQuick(id: string): boolean {
    const base = this.bases.get(id);
    return !base || isDeterminate({ shape: base.shape, raft: base.foundation.kind === 'raft' });
  }

  /** It yields between the steps of a plate's solution, which is then kept. */
  *design(id: string, recording: boolean): Generator<void, FoundationOutcome> {
    const outcome = new Outcome(recording);
    const { list } = outcome;
    const [base, tie] = [this.bases.get(id), this.ties.get(id)];
    if (!base) {
      if (tie?.line) this.designTie(tie, outcome);
      else list.skip(UNDESIGNED, ALOFT);
      return { outcome };
    }
    const study = this.studyOf(base);
    const group = this.groupOf.get(base)!;
    checkGround(study, list);
    list.where = group.length > 1 ? { key: 'part.base.tied', params: { count: group.length } } : undefined;
    checkSliding(
      study,
      remember(this.sliding, group, () => this.under.slidingSets(group)),
      list,
    );
    list.where = undefined;
    if (!this.checkPlace(base, list)) return { outcome };
    if (!this.plates.has(base)) this.plates.set(base, yield* solveSprings(study));
    const { parts, bars, pressure, steelMass } = designBase(study, this.plates.get(base), list);
    outcome.steelMass = steelMass;
    if (recording) outcome.parts.push(...parts);
    return { outcome, pressure, bars };
  }

  studyOf(base: LoadedBase): BaseStudy {
    return remember(this.studies, base, () => this.under.studyOf(base));
  }

  /** False when its members overhang it, which leaves nothing to design. */
  private checkPlace(base: LoadedBase & { outline: Ring }, list: CheckList): boolean {
    const { layout, foundations: code } = this.under.context;
    const { shape, outline } = base;
    const rule = { name: 'placing', clause: '', quantity: 'number', detailing: true } as const;
    const overhanging = shape.supports.find(
      (it) => !footprintOf(it).every((corner) => isWithin(shape.outline, corner, 0.011)),
    );
    if (overhanging) list.require(rule, false, { key: 'reason.overhangs', params: { id: overhanging.id } });
    if (!liesIn(layout.building.site, outline)) list.require(rule, false, { key: 'reason.offSite' });
    const clash = [...this.bases.values()].find((other) => other !== base && overlaps(outline, other.outline));
    if (clash) list.require(rule, false, { key: 'reason.footingOverlaps', params: { id: clash.foundation.id } });
    const { sectionOf } = this.under;
    const sections = new Set(shape.supports.map(({ id }) => sectionOf.get(id)));
    const [left] = [...sectionOf].find(([id, section]) => sections.has(section) && this.baseOf.get(id) !== base) ?? [];
    if (left !== undefined) list.skip(rule, { key: 'reason.footingJoined', params: { id: left } });
    if (code.ties.required && this.groupOf.get(base)!.length < this.bases.size)
      list.skip({ ...rule, name: 'tied', clause: code.ties.clause }, { key: 'reason.notTied' });
    return !overhanging;
  }

  private designTie({ foundation, line }: PlacedTie, outcome: Outcome): void {
    const { settings, foundations: code } = this.under.context;
    const bases = foundation.between.map((id) => this.baseOf.get(id));
    const missing = foundation.between.find((_, i) => !bases[i]);
    if (missing !== undefined)
      return outcome.list.skip(UNDESIGNED, { key: 'reason.tieToNothing', params: { id: missing } });
    let worst = { N: 0, combination: undefined as string | undefined };
    bases.forEach((base, end) => {
      const { sets, shape } = this.studyOf(base!);
      for (const { forces, combination } of sets.strength) {
        const N = forces.reduce(
          (total, it, i) => total + (shape.supports[i].id === foundation.between[end] ? it.N : 0),
          0,
        );
        if (N > worst.N + 1e-9) worst = { N, combination: combination.name };
      }
    });
    const strap = this.straps.get(foundation.id);
    if (foundation.strap && !strap) outcome.list.skip(UNDESIGNED, { key: 'reason.strapWithin' });
    const bending = strap && strapLoads(strap.held, strap.span, this.studyOf(bases[0]!).sets);
    const tie = { ...foundation, ...worst, fc: settings.fc, fy: settings.fy, length: lengthOf(line!), bending };
    const { part, steelMass } = designTie(tie, code.ties, code.buried, settings.diameters, outcome.list);
    outcome.steelMass = steelMass;
    if (outcome.list.recording) outcome.parts.push(part);
  }

  /** What a strap gives its footing it takes from the member at its far end, which may have a strap in turn. */
  private addStraps(): void {
    const nearest = ({ shape }: LoadedBase, id: string, point: Support['at']): number => {
      const gaps = shape.supports.map((it) => (it.id === id ? Math.hypot(...minus(it.at, point)) : Infinity));
      return gaps.indexOf(Math.min(...gaps));
    };
    const straps = [...this.ties.values()].flatMap(({ foundation: { id, between, strap }, line }) => {
      const [own, far] = between.map((it) => this.baseOf.get(it));
      if (!strap || !line || !own || !far || own === far) return [];
      const [end, onFar] = [toLocal(own.shape.frame, line.end), toLocal(far.shape.frame, line.end)];
      if (isWithin(own.shape.outline, end, 0.1)) return [];
      const support = nearest(own, between[0], toLocal(own.shape.frame, line.start));
      this.straps.set(id, { held: new Float64Array(own.rows[0].N.length), span: Math.hypot(...end) });
      return [{ id, own, far, support, end, onFar, farSupport: nearest(far, between[1], onFar) }];
    });
    for (let round = 0; round < STRAP_ROUNDS; round++) {
      for (const base of new Set(straps.map(({ own }) => own))) {
        const own = straps.filter((it) => it.own === base);
        applyStraps(base.shape, base.rows, own).forEach((more, i) => {
          const { id, far, farSupport, onFar } = own[i];
          const [rows, arm] = [far.rows[farSupport], minus(onFar, far.shape.supports[farSupport].at)];
          more.forEach((force, k) => {
            this.straps.get(id)!.held[k] += force;
            rows.N[k] -= force;
            rows.My[k] -= force * arm[0];
            rows.Mx[k] -= force * arm[1];
          });
        });
      }
    }
  }
}
