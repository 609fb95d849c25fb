import { floorLoadsOf, type FloorLoads } from '../analysis/gravity/floor-loads.ts';
import type { Layout, StoreyLayout } from '../analysis/layout.ts';
import type { Combination } from '../codes/combination.ts';
import { FEW_STOREYS, HEAVY_LIVE, reducesByStoreys, storeysFactor } from '../codes/live-reduction.ts';
import { Working, type CheckList } from '../model/check.ts';
import { imposedOn } from '../model/floors/weights.ts';
import type { Segment } from '../model/members.ts';
import type { Notice } from '../model/message.ts';
import { overlapArea } from '../model/polygon.ts';
import type { Building, Slab } from '../model/schema/building.ts';
import type { Project } from '../model/schema/project.ts';
import type { Settings } from '../model/settings.ts';
import { remember } from '../numeric/cache.ts';
import { largest, sum } from '../numeric/dense.ts';
import type { Action } from './actions.ts';
import { LoadPaths, type FloorTakedown } from './takedown/takedown.ts';

/** A floor is one of a member's n if it brings this share of what the heaviest brings. The others count in full. */
const COUNTED = 0.2;
/** The checks that read the axial force. */
const AXIAL_CHECKS = ['bending', 'axial', 'buckling', 'concreteStress', 'steelStress'];

/** A live load that is typed with no use could be anything, so it is not. */
function isReducible(slab: Slab, { library }: Building): boolean {
  const use = library?.uses?.find(({ id }) => id === slab.use);
  return use?.reducible === true && imposedOn(slab, library).live < HEAVY_LIVE;
}

/** The layout with no live load on the slabs that may be reduced. One with no slab over it is a roof, and keeps its own. */
function withoutReducible(layout: Layout): Layout {
  const emptied = new Map<Slab, Slab>();
  const storeys: StoreyLayout[] = [];
  for (const storey of layout.storeys) {
    const above = layout.storeys[storey.index + 1]?.slabs ?? [];
    const slabs = storey.slabs.map((slab) =>
      isReducible(slab, layout.building) && (above.includes(slab) || above.some((it) => overlapArea(it, slab) > 0.01))
        ? remember(emptied, slab, () => ({ ...slab, live: 0 }))
        : slab,
    );
    const below = storeys[storey.index - 1];
    const isLike = storey.like !== storey.index && slabs.every((slab, i) => slab === below.slabs[i]);
    storeys.push({ ...storey, slabs, like: isLike ? below.like : storey.index });
  }
  return { ...layout, storeys };
}

/** The share of their live load that walls and columns are designed for, from the floors that each one carries. */
export class LiveReduction {
  private readonly whole: FloorTakedown[];
  private readonly kept: FloorTakedown[];

  constructor(layout: Layout, floors: FloorLoads[], settings: Settings, paths = new LoadPaths(layout)) {
    this.whole = paths.takeDown(floors);
    this.kept = paths.takeDown(floorLoadsOf(withoutReducible(layout), settings));
  }

  /** For the walls and columns of one storey that work together. */
  factorOf(segments: Segment[], working?: Working): number {
    const [dead, live, reducible] = [0, 1, 2].map(() => this.whole.map(() => 0));
    for (const { member, storey } of segments) {
      const [whole, kept] = [this.whole[storey].carried.get(member)!, this.kept[storey].carried.get(member)!];
      for (let i = storey; i < live.length; i++) {
        dead[i] += whole.dead[i];
        live[i] += whole.live[i];
        reducible[i] += whole.live[i] - kept.live[i];
      }
    }
    // The highest floor that it really carries is its roof, whatever the use.
    const heaviest = largest(dead, Number);
    const roof = dead.findLastIndex((load) => load >= COUNTED * heaviest);
    const under = reducible.slice(0, roof);
    const least = Math.max(1e-6, COUNTED * largest(reducible, Number));
    const counted = under.filter((load) => load >= least);
    if (counted.length < 2) return 1;
    const [total, reduced] = [sum(live), sum(counted)];
    working?.given('Q_0', total - reduced, 'force', 'unreducedLive');
    working?.given('Q_r', reduced, 'force', 'reducibleLive', { count: counted.length });
    const c = storeysFactor(counted.length, working);
    const factor = 1 - ((1 - c) * reduced) / total;
    working?.step('k_Q', factor, 'number', '(Q_0 + c * Q_r) / (Q_0 + Q_r)', { Q_0: total - reduced, c, Q_r: reduced });
    return factor;
  }

  /** Puts the factor at the head of the working of the checks that it bears on. */
  explain(segments: Segment[], combinations: Combination[], { checks, recording }: CheckList): void {
    if (!recording) return;
    const working = new Working();
    this.factorOf(segments, working);
    for (const check of AXIAL_CHECKS.map((name) => checks[name])) {
      const isReduced = combinations.some(({ name, seismic }) => !seismic && name === check?.combination);
      if (isReduced && !check.working?.some(({ symbol }) => symbol === 'k_Q'))
        check.working = [...working.steps, ...(check.working ?? [])];
    }
  }
}

export const isReducing = ({ building, code }: Project): boolean =>
  building?.liveReduction === true && reducesByStoreys(code);

/** What the factor takes off an axial force. Nothing under an earthquake, nor where the live load pulls. */
export const reliefOf = ({ live }: Action, combination: Combination, factor: number): number =>
  factor === 1 || combination.seismic ? 0 : (1 - factor) * combination.live * Math.max(0, live);

/** Why a reduction that was asked for does nothing, or is doubtful. */
export function reductionNotices({ building, code }: Project): Notice[] {
  if (!building?.liveReduction) return [];
  if (!reducesByStoreys(code)) return [{ severity: 'note', message: { key: 'notice.reductionByArea' } }];
  if (!building.slabs?.some((slab) => isReducible(slab, building)))
    return [{ severity: 'note', message: { key: 'notice.nothingReducible', params: { limit: HEAVY_LIVE } } }];
  if (building.storeys.length > FEW_STOREYS) return [];
  return [{ severity: 'warning', message: { key: 'notice.reductionFewStoreys', params: { limit: FEW_STOREYS } } }];
}
