// The targets of exploring, on worker threads of the built command.
import { threadPool } from '../../src/cli/threads.ts';
import { Random } from '../../src/explore/search/random.ts';
import { searchLayouts } from '../../src/explore/search/search.ts';
import { Space } from '../../src/explore/search/space.ts';
import { tintBays } from '../../src/explore/tint.ts';
import { runAll } from '../../src/explore/trial.ts';
import { everyLayout, ringProblem, wallsKey } from '../support/exploring.ts';

const SEEDS = Array.from({ length: 10 }, (_, i) => i + 1);

/** On two new threads, with the seconds that it took. */
async function onPool(work) {
  const pool = threadPool('./dist/trial-thread.js', 2);
  const seconds = async (job) => {
    const start = performance.now();
    const found = await job({ evaluate: pool.evaluate });
    return { found, seconds: (performance.now() - start) / 1000 };
  };
  try {
    return await work(seconds);
  } finally {
    pool.close();
  }
}

/** The second tint is of another layout, as after a click, so no wall of it has been condensed before. */
export const measureTint = (project) =>
  onPool(async (timed) => {
    const cold = await timed((job) => tintBays(project, 'analysis', job));
    const walls = project.building.walls.map((wall) => ({
      ...wall,
      section: undefined,
      thickness: wall.thickness + 0.01,
    }));
    const warm = await timed((job) =>
      tintBays({ ...project, building: { ...project.building, walls } }, 'analysis', job),
    );
    return { bays: cold.found.bays.length, cold: cold.seconds, warm: warm.seconds };
  });

export const measureSearch = (project) =>
  onPool(async (timed) => {
    const bare = { ...project, building: { ...project.building, walls: [] } };
    const { found, seconds } = await timed((job) => searchLayouts(bare, {}, job));
    const bundled = await timed(({ evaluate }) => evaluate({ project, depth: 'full' }));
    const [{ measures }] = found.offers;
    return {
      seconds,
      evaluations: found.evaluations,
      passes: measures.status === 'pass',
      share: measures.cost / bundled.found.cost,
    };
  });

/** Runs every layout once; the searches then look their results up. Gaps are shares of the least cost that passes. */
export const measureOptimum = () =>
  onPool(async (timed) => {
    const problem = ringProblem([0, 3.2, 8, 12], [0, 4.4, 7, 12.2], 6);
    const space = new Space(problem);
    const projects = everyLayout(space).map((layout) => space.projectOf(layout));
    const { found } = await timed((job) =>
      runAll(
        projects.map((project) => ({ project, depth: 'design' })),
        job,
      ),
    );
    const table = new Map(projects.map((project, i) => [wallsKey(project), found[i]]));
    const cheapest = (all) => Math.min(...all.filter(({ status }) => status === 'pass').map(({ cost }) => cost));
    const [optimum, evaluations] = [cheapest(found), projects.length / 4];
    const evaluate = async ({ project }) => table.get(wallsKey(project));
    const searched = [];
    for (const seed of SEEDS)
      searched.push(
        cheapest((await searchLayouts(problem, { seed, evaluations }, { evaluate })).offers.map((it) => it.measures)),
      );
    const drawn = SEEDS.map((seed) => {
      const random = new Random(seed);
      const shuffled = found.map((measures) => ({ measures, place: random.next() })).sort((a, b) => a.place - b.place);
      return cheapest(shuffled.slice(0, evaluations).map(({ measures }) => measures));
    });
    const gaps = (costs) => costs.map((cost) => cost / optimum - 1);
    const passing = found.filter(({ status }) => status === 'pass').length;
    return { layouts: projects.length, passing, searched: gaps(searched), random: gaps(drawn) };
  });
