import { readFileSync } from 'node:fs';
import { run } from '../../src/engine/run.ts';
import { detailOf } from '../../src/engine/detail.ts';
import { resultsOf } from '../../src/engine/results.ts';
import { parseProject } from '../../src/model/file.ts';
import { validateProject } from '../../src/model/validate.ts';

/** One tonne-force in kN. */
export const TONNE = 9.80665;

export const example = (name) => parseProject(readFileSync(`public/examples/${name}.jidar.json`));
export const referenceCase = (name) => parseProject(readFileSync(`tests/reference/cases/${name}.jidar.json`));

export const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
export const storeys = (count, height = 3, mass = undefined) =>
  Array.from({ length: count }, (_, i) => ({ id: `S${i + 1}`, height, ...(mass && { mass }) }));
export const wall = (id, start, end, more = {}) => ({ id, start, end, thickness: 0.2, ...more });
export const range = (from, to = from) => ({ storeys: { from: `S${from}`, to: `S${to}` } });

/** One wall in the middle of each side of a floor of this size. */
export const sideWalls = (width, depth, length = 4) => [
  wall('W', [0, (depth - length) / 2], [0, (depth + length) / 2]),
  wall('E', [width, (depth - length) / 2], [width, (depth + length) / 2]),
  wall('S', [(width - length) / 2, 0], [(width + length) / 2, 0]),
  wall('N', [(width - length) / 2, depth], [(width + length) / 2, depth]),
];

export const BY_HAND = { model: 'rigidity' };

export function project(building, more = {}) {
  return {
    format: 'jidar',
    version: 1,
    code: { id: 'syria-2012', zone: '2C', soil: 'SB' },
    materials: { fc: 25, fy: 400 },
    building,
    ...more,
  };
}

export const resultsFor = (document, options = {}) => resultsOf(run(validateProject(document), options));
export const analysed = (document) => resultsFor(document, { design: false });
export const detailFor = (document, target) => detailOf(run(validateProject(document)), target);
export const noticeKeys = (results) => results.notices.map(({ message }) => message.key.replace('notice.', ''));

/** Moves every point of a building; `turn` gives the new angle of a column or a span. */
export function transformed(document, move, turn = (angle) => angle) {
  const copy = structuredClone(document);
  const { storeys: levels, slabs = [], walls = [], beams = [], columns = [] } = copy.building;
  for (const { mass } of levels) if (mass?.centre) mass.centre = move(mass.centre);
  for (const slab of slabs) {
    slab.outline = slab.outline.map(move);
    if (slab.holes) slab.holes = slab.holes.map((hole) => hole.map(move));
    if (slab.span !== undefined) slab.span = turn(slab.span);
  }
  for (const member of [...walls, ...beams])
    Object.assign(member, { start: move(member.start), end: move(member.end) });
  for (const column of columns) Object.assign(column, { at: move(column.at), angle: turn(column.angle ?? 0) });
  return JSON.parse(JSON.stringify(copy));
}

export const mirrored = (document) =>
  transformed(
    document,
    ([x, y]) => [-x, y],
    (angle) => 180 - angle,
  );

export function turned(document, degrees) {
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return transformed(
    document,
    ([x, y]) => [c * x - s * y, s * x + c * y],
    (angle) => (angle + degrees) % 360,
  );
}

export const RPA99 = { id: 'rpa99-2003', zone: 'IIa', site: 'S2' };
export const RPA2024 = { id: 'rpa-2024', zone: 'III', site: 'S2' };

export const column = (id, at, more = {}) => ({ id, at, width: 0.4, depth: 0.4, ...more });
export const beam = (id, start, end, more = {}) => ({ id, start, end, width: 0.3, depth: 0.45, ...more });

/** Columns Cij on a grid, beams Xij and Yij from each of them, and a slab over it all. */
export function frame(xs, ys, count, slab = {}) {
  const [columns, beams] = [[], []];
  xs.forEach((x, i) =>
    ys.forEach((y, j) => {
      columns.push(column(`C${i}${j}`, [x, y]));
      if (i + 1 < xs.length) beams.push(beam(`X${i}${j}`, [x, y], [xs[i + 1], y]));
      if (j + 1 < ys.length) beams.push(beam(`Y${i}${j}`, [x, y], [x, ys[j + 1]]));
    }),
  );
  const slabs = [{ id: 'F', outline: rectangle(xs[0], ys[0], xs.at(-1), ys.at(-1)), dead: 5, live: 2, ...slab }];
  return { storeys: storeys(count), slabs, columns, beams, walls: [] };
}
