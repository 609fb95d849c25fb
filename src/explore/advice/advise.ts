import { distance, middleOf } from '../../model/geometry.ts';
import type { Project } from '../../model/schema/project.ts';
import { allowedBays, baysOf, isFree } from '../bays.ts';
import type { Change } from '../change.ts';
import { excessOf, faultKey, type Fault, type Measures } from '../measures.ts';
import { runAll, type Job, type Trial } from '../trial.ts';
import { fullWall } from '../walling.ts';
import { remediesFor, type Remedy } from './remedies.ts';

export interface Fix {
  changes: Change[];
  /** Of the whole project with them, foundations included. */
  measures: Measures;
  /** Over the project as it is. */
  extraCost: number;
  /** What was at fault and no longer is; and what passed, or did not fail, and now does. */
  cures: Fault[];
  breaks: Fault[];
}

export interface Advice {
  /** Undefined when the target is not at fault, or until that is known. */
  fault?: Fault;
  /** Those that break nothing first, then the cheapest. One that makes everything pass is never left out. */
  fixes: Fix[];
}

const MOST_FIXES = 6;
/** Of the bays that help the building most, this many are designed; and this many near a member. */
const BEST_BAYS = 4;
const NEAR_BAYS = 3;
const MOST_WALLS = 4;
/** Past this many free bays, only an even spread of them is tried. */
const MOST_SCREENED = 90;

const NO_USE_FOR_WALLS = ['staticMethod', 'modalMass', 'foundations', 'design'];

const byMerit = (a: Fix, b: Fix): number =>
  Math.sign(a.breaks.length) - Math.sign(b.breaks.length) ||
  a.extraCost - b.extraCost ||
  (JSON.stringify(a.changes) < JSON.stringify(b.changes) ? -1 : 1);

function shortlist(fixes: Fix[]): Fix[] {
  const ranked = fixes.toSorted(byMerit);
  const whole = ranked.find(({ measures }) => measures.status === 'pass');
  return ranked.filter(
    (fix, i) => fix === whole || i < MOST_FIXES - (whole && ranked.indexOf(whole) >= MOST_FIXES ? 1 : 0),
  );
}

class Adviser {
  readonly advice: Advice = { fixes: [] };
  private readonly project: Project;
  private readonly job: Job<Advice>;
  private readonly found: Fix[] = [];
  private now!: Measures;
  private done = 0;
  private planned = 1;

  constructor(project: Project, job: Job<Advice>) {
    this.project = project;
    this.job = job;
  }

  async advise(target: Pick<Fault, 'kind' | 'id'>): Promise<void> {
    this.now = await this.measure(undefined, 'full');
    const fault = (this.advice.fault = this.now.faults.find((it) => faultKey(it) === faultKey(target)));
    if (!fault || !this.project.building) return;
    const remedies = remediesFor(this.project, fault);
    const isGround = fault.kind === 'foundation' || fault.check === 'foundations';
    const isFrame =
      ['building', 'wall', 'column', 'beam'].includes(fault.kind) && !NO_USE_FOR_WALLS.includes(fault.check);
    this.planned += 3 * remedies.length;
    await Promise.all([
      ...remedies.map((remedy) => this.climb(remedy, isGround ? 'full' : 'design')),
      isFrame && this.addWalls([]),
      isGround && this.refound(),
    ]);
  }

  private get isOver(): boolean {
    return this.job.signal?.aborted ?? false;
  }

  private async measure(changes: Change[] | undefined, depth: Trial['depth']): Promise<Measures> {
    const measures = await this.job.evaluate({ project: this.project, changes, depth });
    this.report();
    return measures;
  }

  private report(): void {
    this.done++;
    this.job.onProgress?.(this.done, Math.max(this.planned, this.done + 1), { ...this.advice });
  }

  private cures({ problem, faults }: Measures): boolean {
    return !problem && faults.every((fault) => faultKey(fault) !== faultKey(this.advice.fault!));
  }

  private async offer(changes: Change[], known?: Measures): Promise<void> {
    if (this.isOver) return;
    const measures = known ?? (await this.measure(changes, 'full'));
    if (!this.cures(measures)) return;
    const [before, after] = [this.now, measures].map(({ faults }) => new Map(faults.map((it) => [faultKey(it), it])));
    const isWorse = (fault: Fault): boolean =>
      ![fault.status, 'fail'].includes(before.get(faultKey(fault))?.status ?? '');
    const fix: Fix = {
      changes,
      measures,
      extraCost: measures.cost - this.now.cost,
      cures: this.now.faults.filter((fault) => !after.has(faultKey(fault))),
      // In a building that did not stand, nothing passed before.
      breaks: this.now.problem ? [] : measures.faults.filter(isWorse),
    };
    this.found.push(fix);
    this.advice.fixes = shortlist(this.found);
  }

  private async climb([changes, ...higher]: Remedy, depth: Trial['depth']): Promise<void> {
    if (!changes || this.isOver) return;
    const measures = await this.measure(changes, depth);
    if (this.cures(measures)) return this.offer(changes, depth === 'full' ? measures : undefined);
    return this.climb(higher, depth);
  }

  private async refound(): Promise<void> {
    const { foundations, ...measures } = await this.measure(undefined, 'refound');
    if (foundations) await this.offer([{ kind: 'foundations', foundations }], measures);
  }

  /** Tries one more wall. Until the whole building passes, or no wall helps, the best one stays and another is tried. */
  private async addWalls(kept: Change[], left = excessOf(this.now), isCured = false): Promise<void> {
    if (kept.length === MOST_WALLS || this.isOver) return;
    const candidates = (await this.promisingWalls(kept)).map((change) => [...kept, change]);
    this.planned += 2 * candidates.length;
    const trials = candidates.map((changes): Trial => ({ project: this.project, changes, depth: 'design' }));
    const found = await runAll(trials, this.job, () => this.report());
    const tried = candidates.flatMap((changes, i) =>
      found[i] ? [{ changes, measures: found[i], excess: excessOf(found[i]) }] : [],
    );
    tried.sort((a, b) => a.excess - b.excess || a.measures.cost - b.measures.cost);
    const curing = tried
      .filter(({ measures, excess }) => this.cures(measures) && (!isCured || excess === 0))
      .slice(0, 2);
    await Promise.all(curing.map(({ changes }) => this.offer(changes)));
    const [best] = tried;
    if (best && best.excess > 0 && (best.excess < left || best.measures.problem))
      await this.addWalls(best.changes, best.excess, isCured || curing.length > 0);
  }

  /** By the analysis alone: those that leave the least drift and torsion, and those nearest to the member at fault. */
  private async promisingWalls(kept: Change[]): Promise<Change[]> {
    const building = this.project.building!;
    const all = baysOf(building);
    const allowed = allowedBays(building, all);
    const taken = new Set(kept.map((it) => it.kind === 'addWall' && String(middleOf(it.wall.bay))));
    const free = all.filter((bay, i) => allowed[i] && isFree(building, bay) && !taken.has(String(middleOf(bay))));
    const bays = free.filter((_, i) => i % Math.ceil(free.length / MOST_SCREENED) === 0);
    const changeOf = (bay: (typeof bays)[number]): Change => ({ kind: 'addWall', wall: fullWall(building, bay) });
    this.planned += bays.length;
    const trials = bays.map((bay): Trial => ({
      project: this.project,
      changes: [...kept, changeOf(bay)],
      depth: 'analysis',
    }));
    const found = await runAll(trials, this.job, () => this.report());
    const scoreOf = (measures?: Measures): number => {
      const { driftUse, torsionRatio } = measures?.response ?? {};
      return driftUse ? excessOf(measures!) + Math.hypot(...driftUse) * Math.sqrt(torsionRatio!) : Number.MAX_VALUE;
    };
    const ranked = bays.map((bay, i) => ({ bay, score: scoreOf(found[i]) })).sort((a, b) => a.score - b.score);
    const { id, kind } = this.advice.fault!;
    const member =
      kind === 'building'
        ? undefined
        : [...(building.walls ?? []), ...(building.columns ?? []), ...(building.beams ?? [])].find(
            (it) => it.id === id,
          );
    const place = member && ('at' in member ? member.at : middleOf(member));
    const near = place ? free.toSorted((a, b) => distance(middleOf(a), place) - distance(middleOf(b), place)) : [];
    return [...new Set([...ranked.slice(0, BEST_BAYS).map(({ bay }) => bay), ...near.slice(0, NEAR_BAYS)])].map(
      changeOf,
    );
  }
}

/** The smallest changes that cure one fault, each found by running the building with it. */
export async function advise(project: Project, target: Pick<Fault, 'kind' | 'id'>, job: Job<Advice>): Promise<Advice> {
  const adviser = new Adviser(project, job);
  await adviser.advise(target);
  return adviser.advice;
}
