import { OVERRUN, standsAlone } from '../analysis/floors/bearers.ts';
import { isSolid, type FloorPlan } from '../analysis/floors/plan.ts';
import { hasStair, type StoreyLayout } from '../analysis/layout.ts';
import type { Code } from '../codes/code.ts';
import { Outcome } from '../design/context.ts';
import type { FloorContext } from '../design/floors/context.ts';
import { FloorDesigner, type FloorFacts, type SlabDesign } from '../design/floors/floor.ts';
import { designParapet } from '../design/floors/parapet.ts';
import type { Prop } from '../design/floors/punching.ts';
import { stairSeatsOf } from '../design/floors/stair-seats.ts';
import { UNDESIGNED } from '../design/members.ts';
import { governingCheck, type Assessment } from '../model/check.ts';
import { distanceTo } from '../model/geometry.ts';
import { shapeOf } from '../model/members.ts';
import type { Message } from '../model/message.ts';
import { contains, edgesOf } from '../model/polygon.ts';
import type { Slab } from '../model/schema/building.ts';
import type { Project } from '../model/schema/project.ts';
import { settingsOf } from '../model/settings.ts';
import { Cache, remember } from '../numeric/cache.ts';
import { sum } from '../numeric/dense.ts';
import type { Analysed } from './analysed.ts';
import type { FloorSummary } from './summary-types.ts';

export interface FloorResult extends Pick<FloorSummary, 'kind' | 'id' | 'storeys' | 'cells'> {
  assessment: Assessment;
  /** In kg: of a slab in one storey, or of a metre of parapet. */
  steelMass: number;
}

type Found = Pick<FloorResult, 'assessment' | 'cells' | 'steelMass'>;

/** A floor's results last as long as its plan, and are found again by all else that they depend on. */
const byPlan = new WeakMap<FloorPlan, Cache<Map<number, Found>>>();
const parapets = new Cache<Found>(500);
const KEPT_PER_PLAN = 130;

const foundOf = ({ outcome, cells }: SlabDesign): Found => ({
  assessment: outcome.list.assess(),
  steelMass: outcome.steelMass,
  cells,
});

/** A building's slabs, stairs and parapets. They need the frame's places and sizes, but none of its forces. */
export class FloorRun {
  readonly results: FloorResult[] = [];
  private readonly building: Analysed;
  private readonly context: FloorContext;
  private readonly rules: string;
  /** Absent when they are designed. */
  private readonly whyNot?: Message;

  constructor(project: Project, code: Code, building: Analysed, whyNot?: Message) {
    const settings = settingsOf(project);
    this.building = building;
    this.whyNot = whyNot;
    this.context = { code: code.floors, settings, fc: settings.fc, fy: settings.fy };
    this.rules = JSON.stringify([project.code, project.materials, settings.selfWeight]);
    const last = { slab: new Map<string, FloorResult>(), parapet: new Map<string, FloorResult>() };
    const alike = new Map<number, Map<number, Found>>();
    for (const storey of building.layout.storeys) {
      const { index, slabs } = storey;
      const add = (kind: FloorResult['kind'], { id }: Slab, found: Found): void => {
        const below = last[kind].get(id);
        if (below?.assessment === found.assessment) below.storeys[1] = index;
        else this.results.push(last[kind].set(id, { kind, id, storeys: [index, index], ...found }).get(id)!);
      };
      for (const [i, found] of remember(alike, storey.like, () => this.slabsOf(storey))) add('slab', slabs[i], found);
      for (const slab of slabs) if (slab.parapet) add('parapet', slab, this.parapetOf(slab, index));
    }
  }

  /** Designs one of them again, writing everything down. */
  outcomeOf(kind: FloorResult['kind'], id: string, storeyId: string): Outcome | undefined {
    const storey = this.building.layout.storeys.find((it) => it.id === storeyId);
    const index = storey?.slabs.findIndex((slab) => slab.id === id) ?? -1;
    if (!storey || index < 0) return undefined;
    const slab = storey.slabs[index];
    if (!(kind === 'slab' ? slab.system : slab.parapet)) return undefined;
    if (this.whyNot) return this.undesigned().outcome;
    if (kind === 'parapet') return designParapet(this.context, slab.parapet!, this.levelOf(storey.index), true).outcome;
    return this.designerOf(storey, this.factsOf(storey)).design(index, true).outcome;
  }

  private undesigned(): SlabDesign {
    const outcome = new Outcome(false);
    outcome.list.skip(UNDESIGNED, this.whyNot!);
    return { outcome, cells: [] };
  }

  private slabsOf(storey: StoreyLayout): Map<number, Found> {
    const designed = storey.slabs.flatMap(({ system }, i) => (system ? [i] : []));
    const each = (design: (index: number) => SlabDesign): Map<number, Found> =>
      new Map(designed.map((i) => [i, foundOf(design(i))]));
    if (this.whyNot || designed.length === 0) return each(() => this.undesigned());
    const { plan } = this.building.floors[storey.index];
    if (!byPlan.has(plan)) byPlan.set(plan, new Cache(KEPT_PER_PLAN));
    const facts = this.factsOf(storey);
    return byPlan.get(plan)!.get(JSON.stringify(facts), () => {
      const designer = this.designerOf(storey, facts);
      return each((i) => designer.design(i, false));
    });
  }

  private parapetOf({ parapet }: Slab, storey: number): Found {
    if (this.whyNot) return foundOf(this.undesigned());
    const level = this.levelOf(storey);
    return parapets.get(JSON.stringify([this.rules, parapet, this.context.code.parts.parapet?.(level)]), () =>
      foundOf({ outcome: designParapet(this.context, parapet!, level, false).outcome, cells: [] }),
    );
  }

  /** A floor's height above the seismic base, over that of the roof. */
  private levelOf(storey: number): number {
    const { levels, firstShaken } = this.building.layout;
    return Math.max(0, levels[storey + 1] - levels[firstShaken]) / (levels[levels.length - 1] - levels[firstShaken]);
  }

  private designerOf({ index }: StoreyLayout, facts: FloorFacts): FloorDesigner {
    const { plan, bearers } = this.building.floors[index];
    return new FloorDesigner(this.context, facts, plan, bearers);
  }

  private factsOf(storey: StoreyLayout): FloorFacts {
    const { slabs } = storey;
    const { plan, bearers, loads } = this.building.floors[storey.index];
    const columns = storey.columns.map(({ member }) => member);
    const apart = plan.panels.some(({ kind }) => kind === 'flat')
      ? columns.filter((it) => standsAlone(it, bearers))
      : [];
    const props = apart.map((column): Prop => {
      const { round, depth, width, direction } = shapeOf(column);
      // A round column punches as the square of its perimeter.
      const scale = round ? Math.PI / 4 : 1;
      const points = loads.get(column)?.points ?? [];
      const load = { dead: sum(points.map(({ dead }) => dead)), live: sum(points.map(({ live }) => live)) };
      return {
        id: column.id,
        at: column.at,
        direction,
        length: scale * depth,
        width: scale * width,
        wall: false,
        load,
      };
    });
    const isUnder = ({ outline }: Slab, { at }: Prop): boolean =>
      contains(outline, at) || edgesOf(outline).some((edge) => distanceTo(edge, at) < OVERRUN);
    return {
      rules: this.rules,
      slabs,
      height: hasStair(storey) ? storey.height : 0,
      props: slabs.map((slab) => (isSolid(slab) ? props.filter((prop) => isUnder(slab, prop)) : [])),
      seats: slabs.map((slab) => (slab.system === 'stair' ? stairSeatsOf(slab, storey.height, bearers, columns) : {})),
    };
  }
}

export function floorSummaries(run: FloorRun | undefined): FloorSummary[] {
  return (run?.results ?? []).map(({ kind, id, storeys, cells, assessment: { ratio, status, checks } }) => ({
    kind,
    id,
    storeys,
    cells,
    ratio,
    status,
    governing: governingCheck(checks),
  }));
}
