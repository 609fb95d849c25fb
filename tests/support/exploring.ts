import { evaluateTrial } from '../../src/explore/evaluate.ts';
import { validateProject } from '../../src/model/validate.ts';

export const here = async (trial) => evaluateTrial(structuredClone(trial));

/**
 * A frame of unequal bays with a heavy corner, whose outer bays may each take one full wall of one thickness:
 * 2^(2·(bays along X + bays along Y)) layouts.
 */
export function ringProblem(xs, ys, count) {
  const [right, top] = [xs.at(-1), ys.at(-1)];
  const columns = xs.flatMap((x, i) => ys.map((y, j) => ({ id: `C${i}${j}`, at: [x, y], width: 0.4, depth: 0.4 })));
  const lines = [
    ...ys.flatMap((y) => xs.slice(1).map((x, i) => ({ start: [xs[i], y], end: [x, y] }))),
    ...xs.flatMap((x) => ys.slice(1).map((y, j) => ({ start: [x, ys[j]], end: [x, y] }))),
  ];
  const middles = lines.map(({ start, end }) => [0, 1].map((i) => (start[i] + end[i]) / 2));
  const box = (x0, y0, x1, y1) => [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
  return validateProject({
    format: 'jidar',
    version: 1,
    code: { id: 'rpa99-2003', zone: 'III', site: 'S3', system: '2' },
    materials: { fc: 25, fy: 400 },
    building: {
      storeys: Array.from({ length: count }, (_, i) => ({ id: `S${i + 1}`, height: 3.06 })),
      slabs: [
        { id: 'Light', outline: box(0, 0, xs.at(-2), top), dead: 5, live: 1.5 },
        { id: 'Heavy', outline: box(xs.at(-2), 0, right, top), dead: 8, live: 4 },
      ],
      columns,
      beams: lines.map((line, i) => ({ id: `B${i}`, ...line, width: 0.3, depth: 0.4 })),
      search: {
        otherBays: false,
        bays: middles
          .filter(([x, y]) => x === 0 || x === right || y === 0 || y === top)
          .map((at) => ({ at, wall: true })),
        thicknesses: [0.2],
        lengths: [1],
        columns: false,
      },
    },
  });
}

/** Every layout of such a problem. */
export const everyLayout = (space) =>
  Array.from({ length: 2 ** space.sites.length }, (_, bits) => ({
    ...space.present(),
    walls: space.sites.map((_site, i) => ((bits >> i) & 1) - 1),
  }));

/** Tells apart the layouts of such a problem. */
export const wallsKey = ({ building }) => JSON.stringify((building.walls ?? []).map(({ start, end }) => [start, end]));
