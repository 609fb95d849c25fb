import { toLocal, toPlan, type Support } from '../model/foundations/base.ts';
import {
  boxOf,
  crossingOf,
  lengthOf,
  middleOf,
  pointAlong,
  stationOn,
  type Line,
  type Point,
  type Ring,
} from '../model/geometry.ts';
import { clipTo, contains, edgesOf } from '../model/polygon.ts';
import { sum } from '../numeric/dense.ts';

/** A section round a column, in the column's axes. */
export interface Perimeter {
  pieces: Line[];
  sides: number;
  /** What it encloses, in the slab's axes. */
  inside: Ring;
  length: number;
  centroid: Point;
  /** By axis: its extent, and ∫x² along it from the centroid. */
  size: Point;
  inertia: Point;
}

const FAR = 1e4;

function partsInside(line: Line, outline: Ring): Line[] {
  const stations = [0, lengthOf(line)];
  for (const edge of edgesOf(outline)) {
    const crossing = crossingOf(line, edge);
    if (crossing) stations.push(stationOn(line, crossing));
  }
  stations.sort((a, b) => a - b);
  return stations
    .slice(1)
    .map((to, i): Line => ({ start: pointAlong(line, stations[i]), end: pointAlong(line, to) }))
    .filter((part) => lengthOf(part) > 1e-6 && contains(outline, middleOf(part)));
}

/** The closed perimeter, and any shorter one that runs out to a free edge on one side or two. */
export function perimetersOf(column: Support, slabOutline: Ring, reach: number): Perimeter[] {
  const frame = { origin: column.at, direction: column.direction };
  const outline = slabOutline.map((point) => toLocal(frame, point));
  const [a, b] = [column.length / 2 + reach, column.width / 2 + reach];
  const found: Perimeter[] = [];
  for (const openX of [0, -1, 1]) {
    for (const openY of [0, -1, 1]) {
      const box = boxOf({
        min: [openX < 0 ? -FAR : -a, openY < 0 ? -FAR : -b],
        max: [openX > 0 ? FAR : a, openY > 0 ? FAR : b],
      });
      const bySide = edgesOf(box).map((side) => partsInside(side, outline));
      // With two opposite sides gone it is a cut right across the slab, which is one-way shear.
      const across = [0, 1].some((i) => bySide[i].length + bySide[i + 2].length === 0);
      if (across && found.length === 0) return [];
      if (across || sum(bySide.flat().map(lengthOf)) > (found[0]?.length ?? Infinity) - 1e-9) continue;
      found.push(
        measured(
          bySide,
          clipTo(outline, box).map((point) => toPlan(frame, point)),
        ),
      );
    }
  }
  return found;
}

function measured(bySide: Line[][], inside: Ring): Perimeter {
  const pieces = bySide.flat();
  const [sides, length] = [bySide.filter((it) => it.length > 0).length, sum(pieces.map(lengthOf))];
  const mean = (axis: number): number => sum(pieces.map((it) => lengthOf(it) * middleOf(it)[axis])) / length;
  const centroid: Point = [mean(0), mean(1)];
  const inertia = (axis: number): number =>
    sum(
      pieces.map(
        (it) => lengthOf(it) * ((middleOf(it)[axis] - centroid[axis]) ** 2 + (it.end[axis] - it.start[axis]) ** 2 / 12),
      ),
    );
  const extent = (axis: number): number => {
    const ends = pieces.flatMap(({ start, end }) => [start[axis], end[axis]]);
    return Math.max(...ends) - Math.min(...ends);
  };
  return { pieces, sides, inside, length, centroid, size: [extent(0), extent(1)], inertia: [inertia(0), inertia(1)] };
}
