// What is measured. The same code runs in Node and in a browser's worker.
import { discard } from '../../src/engine/pipeline.ts';
import { run } from '../../src/engine/run.ts';
import { snapshotOf } from '../../src/engine/snapshot.ts';
import { stageTimes, timed } from '../../src/numeric/stopwatch.ts';

/** The first wall, shortened from its end by a length that no earlier step has used, so that no cache holds it. */
export function withWallChanged(project, step) {
  const [wall, ...others] = project.building.walls;
  const length = Math.hypot(wall.end[0] - wall.start[0], wall.end[1] - wall.start[1]);
  const share = 1 - (0.003 * step) / length;
  const end = wall.end.map((value, i) => wall.start[i] + share * (value - wall.start[i]));
  // A worker gets a fresh copy of the document at each edit.
  return structuredClone({ ...project, building: { ...project.building, walls: [{ ...wall, end }, ...others] } });
}

/** The project's lowest storey, repeated. */
export function withStoreys(project, count) {
  const { storeys, columns, ...rest } = project.building;
  const lowest = columns.filter((column) => (column.storeys?.from ?? storeys[0].id) === storeys[0].id);
  const building = {
    ...rest,
    storeys: Array.from({ length: count }, (_, i) => ({ ...storeys[0], id: `S${i + 1}` })),
    columns: lowest.map((column) => ({ ...column, storeys: undefined })),
  };
  return { ...project, building };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The first run, and the median of each stage over the warm ones, in ms. */
export function measure(project, { design, warmUp, rounds }) {
  // As in a session, each run lives until the next is done.
  let done;
  const once = (document) =>
    stageTimes(() => {
      if (done) discard(done);
      done = run(document, { design, defer: true });
      if (!done.building.solved) throw new Error('The benchmark model could not be analysed');
      if (design) timed('snapshot', () => snapshotOf(done));
    });
  const cold = once(project).total;
  const runs = Array.from({ length: warmUp + rounds }, (_, i) => once(withWallChanged(project, i + 1))).slice(warmUp);
  return {
    cold,
    warm: Object.fromEntries(Object.keys(runs[0]).map((stage) => [stage, median(runs.map((it) => it[stage] ?? 0))])),
  };
}
