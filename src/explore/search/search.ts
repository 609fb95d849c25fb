import { clamp } from '../../model/geometry.ts';
import type { Project } from '../../model/schema/project.ts';
import { excessOf, type Measures } from '../measures.ts';
import { runAll, UNDER_WAY, type Job } from '../trial.ts';
import { tapers } from './column-groups.ts';
import { Moves } from './moves.ts';
import { byMerit, finalistsOf, MOST_OFFERS, type Offer, type Tried } from './offers.ts';
import { Random } from './random.ts';
import { keyOf, Space, type Layout } from './space.ts';

export interface SearchOptions {
  seed?: number;
  /** The most layouts to run, the whole runs of the offers among them. */
  evaluations?: number;
}

export interface Found {
  /** Every layout that could be analysed, in the order of its run. These costs leave out the foundations. */
  tried: { cost: number; drift: number; passes: boolean }[];
  /** Those that pass first, the cheapest of them first; if none does, the nearest. Empty until the search ends. */
  offers: Offer[];
  evaluations: number;
}

export const USUAL_EVALUATIONS = 200;
export const MOST_EVALUATIONS = 100_000;

/** Walls along each axis of the first layouts. */
const FIRST_COUNTS = [2, 4, 6, 2, 4, 8];
/** What a unit of excess, any fault at all, and each child that was tried already add to a parent's cost, as shares. */
const HANDICAP = { excess: 0.08, faulty: 0.004, child: 0.0004 };
/** The chance that each parent in turn, from the best, is taken. */
const GREED = 0.3;
/** Of the estimate's difference, the share that is trusted when a layout is passed over as too dear. */
const TRUST = 0.5;
const ATTEMPTS = 300;
/** In m, from any point of a floor to a support, unless it was farther already. */
const MOST_REACH = 4;

interface Parent extends Tried {
  layout: Layout;
  children: number;
}

class Search {
  readonly tried: Tried[];
  private readonly parents: Parent[] = [];
  private readonly seen = new Set<string>();
  private readonly space: Space;
  private readonly random: Random;
  private readonly moves: Moves;
  private readonly first: Layout[];
  private best: Tried;

  constructor(space: Space, seed: number, present: Tried) {
    this.space = space;
    this.random = new Random(seed);
    this.moves = new Moves(space, this.random);
    this.first = [space.present(), ...FIRST_COUNTS.map((count) => this.moves.fresh(count))];
    this.tried = [present];
    this.best = present;
  }

  /** Undefined once no new layout can be found. */
  next(): Layout | undefined {
    const ranked = this.parents
      .map((parent) => ({ parent, cost: this.handicapped(parent) }))
      .sort((a, b) => a.cost - b.cost);
    for (let attempt = 0; attempt < 3 * ATTEMPTS; attempt++) {
      const { parent } = ranked.find(() => this.random.chance(GREED / (1 + attempt / 20))) ?? ranked.at(0) ?? {};
      const isBlind = this.first.length > 0 || !parent || attempt >= 2 * ATTEMPTS;
      const layout = isBlind
        ? (this.first.shift() ?? this.moves.any())
        : this.moves.near(parent.layout, parent.measures, this.isSound(parent));
      if (this.seen.has(keyOf(layout)) || !tapers(this.space.groups, layout.columns)) continue;
      if (!isBlind && attempt < ATTEMPTS && this.isTooDear(layout, parent)) continue;
      if (!isBlind) parent.children++;
      this.seen.add(keyOf(layout));
      return layout;
    }
    return undefined;
  }

  record(layout: Layout, measures: Measures): void {
    const parent = { layout, measures, excess: this.excessOf(measures), children: 0 };
    this.parents.push(parent);
    this.tried.push(parent);
    if (byMerit(parent, this.best) < 0) this.best = parent;
  }

  /** A slab that is a load alone has no check, so nothing else would stop a wall being taken from under it. */
  private excessOf(measures: Measures): number {
    return excessOf(measures) + Math.max(0, measures.reach - Math.max(MOST_REACH, this.tried[0].measures.reach) - 1e-6);
  }

  /** Nothing fails, and no more is unchecked than in any other layout. */
  private isSound({ excess, measures }: Tried): boolean {
    return measures.status !== 'fail' && excess <= this.best.excess + 1e-9;
  }

  private handicapped(parent: Parent): number {
    const { excess, children, measures } = parent;
    const over = Math.max(0, excess - this.best.excess);
    // Until something passes, only coming nearer to it counts.
    if (!this.isSound(this.best) || measures.problem) return 1e15 * (1 + Math.log1p(excess) + 0.03 * children);
    return (
      measures.cost *
      (1 + HANDICAP.excess * Math.sqrt(over) + (over > 0 ? HANDICAP.faulty : 0) + HANDICAP.child * children)
    );
  }

  private isTooDear(layout: Layout, parent: Parent): boolean {
    if (!this.isSound(this.best) || parent.measures.problem) return false;
    const more = this.space.estimate(layout) - this.space.estimate(parent.layout);
    return parent.measures.cost + (more > 0 ? TRUST : 1 / TRUST) * more > 1.002 * this.best.measures.cost;
  }
}

function plotted(tried: Tried[]): Found['tried'] {
  return tried.flatMap(({ measures: { cost, response, status } }) =>
    response ? [{ cost, drift: response.drift, passes: status === 'pass' }] : [],
  );
}

/**
 * Looks for the walls and column sizes of least cost at which every check passes. Layouts are run without their
 * foundations; the few that are offered are then run whole, on other foundations if the project's do not serve.
 */
export async function searchLayouts(project: Project, options: SearchOptions, job: Job<Found>): Promise<Found> {
  const { seed = 1, evaluations = USUAL_EVALUATIONS } = options;
  const { evaluate, signal } = job;
  const offered = Math.min(evaluations - 1, clamp(Math.floor(evaluations / 10), 2, MOST_OFFERS));
  // With nothing left to add, a whole run serves for both.
  const isWhole = !project.building?.foundations?.length && !project.elements?.length;
  const now = await evaluate({ project, depth: evaluations > 1 ? 'design' : 'full' });
  if (evaluations <= 1 || !project.building)
    return { tried: [], offers: [{ project, measures: now, above: now.cost, unchanged: true }], evaluations: 1 };

  const space = new Space(
    project,
    now.faults.some(({ kind }) => kind === 'slab'),
  );
  const search = new Search(space, seed, { measures: now, excess: space.breaksMarks ? Infinity : excessOf(now) });
  const underWay: { layout: Layout; measures: Promise<Measures> }[] = [];
  const budget = evaluations - (isWhole ? 0 : offered);
  let started = 1;
  const report = (done: number): void =>
    job.onProgress?.(done, evaluations, { tried: plotted(search.tried), offers: [], evaluations: done });
  // Results are taken in the order of asking, so the search does not depend on which worker is the faster.
  for (;;) {
    while (underWay.length < UNDER_WAY && started < budget && !signal?.aborted) {
      const layout = search.next();
      if (!layout) break;
      const measures = evaluate({ project: space.projectOf(layout), depth: 'design' });
      measures.catch(() => undefined); // Its turn comes below.
      underWay.push({ layout, measures });
      started++;
    }
    const oldest = underWay.shift();
    if (!oldest) break;
    search.record(oldest.layout, await oldest.measures);
    report(search.tried.length);
  }

  const finalists = finalistsOf(search.tried, signal?.aborted && !isWhole ? Math.min(2, offered) : offered);
  const projects = finalists.map(({ layout }) => (layout ? space.projectOf(layout) : project));
  const depth = signal?.aborted ? ('full' as const) : ('refound' as const);
  const whole = isWhole
    ? finalists.map(({ measures }) => measures)
    : await runAll(
        projects.map((it) => ({ project: it, depth })),
        { evaluate },
        (_, done) => report(started + done),
      );
  const offers = projects.map((own, i): Offer => {
    const { foundations, ...measures } = whole[i]!;
    return {
      project: foundations ? { ...own, building: { ...own.building!, foundations } } : own,
      measures,
      above: finalists[i].measures.cost,
      unchanged: own === project && !foundations,
    };
  });
  const merit = ({ measures }: Offer): Tried => ({ measures, excess: excessOf(measures) });
  offers.sort((a, b) => byMerit(merit(a), merit(b)));
  return { tried: plotted(search.tried), offers, evaluations: started + (isWhole ? 0 : offers.length) };
}
