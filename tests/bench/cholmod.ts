import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../src/engine/run.ts';
import { Condensation } from '../../src/numeric/sparse/cholesky.ts';
import { stageTimes } from '../../src/numeric/stopwatch.ts';
import { median } from './scenarios.ts';

/** The lower triangle, without the entries that are zero; CHOLMOD adds up those that repeat. */
function tripletsOf({ elements, count }) {
  const [rows, columns, values] = [[], [], []];
  const add = (row, column, value) => [rows.push(row), columns.push(column), values.push(value)];
  const touched = new Set(elements.flatMap(({ nodes }) => nodes));
  for (let i = 0; i < 3 * count; i++) if (!touched.has(Math.floor(i / 3))) add(i, i, 1);
  for (const { nodes, stiffness } of elements) {
    const freedoms = nodes.flatMap((node) => [0, 1, 2].map((k) => (node < 0 ? -1 : 3 * node + k)));
    freedoms.forEach((row, i) =>
      freedoms.forEach((column, j) => {
        const value = stiffness[i * freedoms.length + j];
        if (column >= 0 && row >= column && value !== 0) add(row, column, value);
      }),
    );
  }
  const arrays = [
    Int32Array.of(3 * count, values.length),
    Int32Array.from(rows),
    Int32Array.from(columns),
    Float64Array.from(values),
  ];
  return Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer)));
}

/** Both solvers on the project's matrix, in ms. CHOLMOD needs a C compiler and Debian's libsuitesparse-dev. */
export function againstCholmod(project) {
  const system = run(project, { design: false }).building.solved.context.structure.system();
  const runs = Array.from({ length: 9 }, () => stageTimes(() => new Condensation(system))).slice(2);
  const ours = { order: median(runs.map(({ order }) => order)), factor: median(runs.map(({ factor }) => factor)) };
  const folder = mkdtempSync(join(tmpdir(), 'jidar-bench-'));
  try {
    const [program, matrix] = [join(folder, 'cholmod'), join(folder, 'matrix')];
    if (spawnSync('cc', ['-O2', 'tests/bench/cholmod.c', '-lcholmod', '-o', program]).status !== 0) return { ours };
    writeFileSync(matrix, tripletsOf(system));
    const env = { ...process.env, OMP_THREAD_LIMIT: '1', OPENBLAS_NUM_THREADS: '1' };
    const { order, factor, flops } = JSON.parse(spawnSync(program, [matrix], { env, encoding: 'utf8' }).stdout);
    return { ours, freedoms: 3 * system.count, cholmod: { order, factor: median(factor), flops } };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
