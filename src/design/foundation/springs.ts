import { bandsOf, fieldReader, shearIn, type PlateFields } from '../../analysis/plate/fields.ts';
import { PlateGrid, type Cell } from '../../analysis/plate/grid.ts';
import { endMoments, stiffenerPieces, type StiffenerPiece } from '../../analysis/plate/stiffener.ts';
import { WinklerPlate, type Plate } from '../../analysis/plate/winkler.ts';
import type { SectionLoad } from '../../mechanics/section/section.ts';
import { resultantOn } from '../../mechanics/soil/contact.ts';
import { axisOf, clearOf, type Support } from '../../model/foundations/base.ts';
import { directionOf, lengthOf, middleOf, pointAlong, type Line, type Ring } from '../../model/geometry.ts';
import { keepWorst } from '../strip.ts';
import type { BeamLoads } from '../single-beam.ts';
import { faceFor, type BaseStudy, type LoadSet, type Purpose, type SlabLoads } from './study.ts';

const POISSON = 0.2;
/** A wall stiffens its foundation as a beam of this depth, or of its own length if that is less. */
const WALL_DEPTH = 3;
export const ON_SPRINGS = { key: 'part.base.onSprings' };

/** The slab's width that works with a rib. */
export const flangeWidth = ({ shape: { ribs }, region }: BaseStudy): number => {
  const shortest = Math.min(...ribs!.lines.map(lengthOf));
  return Math.min(ribs!.width + shortest / 5, Math.sqrt((12 * Math.min(region.xx, region.yy)) / region.area));
};

/** What a rib adds to the slab's own second moment of area. */
function ribInertia(study: BaseStudy): number {
  const { thickness, ribs } = study.shape;
  const rise = ribs!.depth - thickness;
  const [web, flange] = [ribs!.width * rise, flangeWidth(study) * thickness];
  return (web * rise * rise) / 12 + ((web * flange) / (web + flange)) * (ribs!.depth / 2) ** 2;
}

/** A base as a plate on springs, stiffened by its walls and ribs, and what each set of loads does to it. */
export class Springs {
  readonly grid: PlateGrid;
  readonly fields = new Map<LoadSet, PlateFields & { displacements: Float64Array }>();
  private readonly study: BaseStudy;
  private readonly plate: Plate;
  /** Each with the stretch of it that lies between the supports' faces. */
  private readonly ribs: { axis: number; pieces: StiffenerPiece[]; clear: [number, number] }[];
  private readonly bands: ReturnType<typeof bandsOf>[];
  /** By axis: cells that lie a depth from the supports, each with those beside it and how far past that depth it is. */
  private readonly shearBands: { cells: Cell[]; past: number }[][];

  constructor(study: BaseStudy, subgrade: number) {
    const { shape, modulus, strip } = study;
    const { supports, outline, thickness, ribs } = shape;
    const columnsFirst = supports.toSorted((a, b) => Number(a.wall) - Number(b.wall));
    const grid = (this.grid = new PlateGrid(
      outline,
      columnsFirst.flatMap((it) => Object.values(axisOf(it))),
    ));
    this.study = study;
    this.ribs = (ribs?.lines ?? []).map((line) => ({
      axis: Math.abs(directionOf(line)[0]) > 0.7 ? 0 : 1,
      pieces: stiffenerPieces(grid, line, modulus * ribInertia(study)),
      clear: clearStretch(line, supports),
    }));
    const walls = supports.filter(({ wall }) => wall);
    const stiffeners = [
      ...walls.flatMap((it) =>
        stiffenerPieces(grid, axisOf(it), (modulus * it.width * Math.min(WALL_DEPTH, it.length) ** 3) / 12),
      ),
      ...this.ribs.flatMap(({ pieces }) => pieces),
    ];
    const rigidity = (modulus * thickness ** 3) / (12 * (1 - POISSON ** 2));
    this.plate = { grid, rigidity, poisson: POISSON, subgrade, stiffeners, supports };
    this.bands = [0, 1].map((axis) => bandsOf(grid, axis, Math.max(1, 3 * strip.d)));
    this.shearBands = this.findShearBands();
  }

  /** A set that finds no rest gets no fields. */
  *solve(sets: LoadSet[]): Generator<void> {
    const solved = yield* new WinklerPlate(this.plate).solve(sets);
    const read = fieldReader(this.plate);
    solved.forEach(
      (displacements, i) => displacements && this.fields.set(sets[i], { ...read(displacements), displacements }),
    );
  }

  /** Wood and Armer's moment for a face, as the mean over a band of 3 d or a metre; `sign` is 1 for the underside. */
  designMoments(set: LoadSet, axis: number, sign: number): Float64Array {
    const { x, y, twist } = this.fields.get(set)!;
    const own = axis === 0 ? x : y;
    return own.map((_, node) => {
      let mean = 0;
      for (const it of this.bands[axis][node]) mean += it.weight * (sign * own[it.node] + Math.abs(twist[it.node]));
      return mean;
    });
  }

  /** As the least of the pressures at the part's corners, which is on the safe side for punching. */
  netOn(set: LoadSet, part: Ring): SectionLoad {
    const { pressure } = this.fields.get(set)!;
    return resultantOn(part, [
      Math.min(...part.map((corner) => this.grid.valueAt(pressure, corner))) - set.spread,
      0,
      0,
    ]);
  }

  add(set: LoadSet, purpose: Purpose, slab: SlabLoads, ribs: BeamLoads[]): void {
    const { combination } = set;
    const fields = this.fields.get(set)!;
    const keep = (
      loads: SlabLoads['shears'],
      value: number,
      symbol: string,
      quantity: 'moment' | 'force' | 'lineLoad',
      note: string,
    ): void =>
      keepWorst(loads, {
        value,
        combination,
        where: ON_SPRINGS,
        explain: (working) => working.given(symbol, value, quantity, note),
      });
    for (const axis of [0, 1]) {
      for (const sign of [1, -1]) {
        const peak = this.designMoments(set, axis, sign).reduce((a, b) => Math.max(a, b), 0);
        keep(slab.faces[faceFor(sign, axis)][purpose], peak, 'M_u', 'moment', 'plateMoment');
      }
      let worst = 0;
      for (const { cells, past } of purpose === 'strength' ? this.shearBands[axis] : []) {
        let [force, width] = [0, 0];
        for (const cell of cells) {
          force += shearIn(cell, fields, axis) * (axis === 0 ? cell.b : cell.a);
          width += axis === 0 ? cell.b : cell.a;
        }
        worst = Math.max(
          worst,
          Math.abs(force) / width + past * Math.max(0, fields.pressure[cells[0].nodes[0]] - set.spread),
        );
      }
      keep(slab.shears, worst, 'V_u', 'lineLoad', 'plateShear');
    }
    for (const { axis, pieces, clear } of this.ribs) {
      for (const piece of pieces) {
        const [from, to] = [Math.max(piece.from, clear[0]), Math.min(piece.to, clear[1])];
        if (to <= from) continue;
        const [start, end] = endMoments(piece, fields.displacements);
        const V = (end - start) / (piece.to - piece.from);
        for (const M of [from, to].map((at) => start + V * (at - piece.from)))
          keep(ribs[axis][M > 0 ? 'bottom' : 'top'][purpose], Math.abs(M), 'M_u', 'moment', 'ribOnSprings');
        if (purpose === 'strength') keep(ribs[axis].shears, Math.abs(V), 'V_u', 'force', 'ribOnSprings');
      }
    }
  }

  private findShearBands(): Springs['shearBands'] {
    const { grid } = this;
    const { d } = this.study.strip;
    const { supports, ribs } = this.study.shape;
    const asSupport = (line: Line): Support => ({
      id: '',
      at: middleOf(line),
      direction: directionOf(line),
      length: lengthOf(line),
      width: ribs!.width,
      wall: true,
    });
    const bearing = [...supports, ...(ribs?.lines ?? []).map(asSupport)];
    const clear = new Map(
      grid.cells.map((cell) => [
        cell,
        bearing.reduce((least, it) => Math.min(least, clearOf(it, cell.centre)), Infinity),
      ]),
    );
    const halfWidth = Math.max(1, 2 * d);
    return [0, 1].map((axis) =>
      grid.cells.flatMap((cell) => {
        const half = axis === 0 ? cell.a : cell.b;
        const isOutside = (it: Cell | undefined): it is Cell =>
          it !== undefined && it.share > 0.5 && clear.get(it)! >= Math.max(d - half, 0.8 * half);
        if (!isOutside(cell)) return [];
        const cells = [cell];
        for (const step of [-1, 1]) {
          for (let k = step; ; k += step) {
            const next = axis === 0 ? grid.cellAt(cell.i, cell.j + k) : grid.cellAt(cell.i + k, cell.j);
            if (!isOutside(next) || Math.abs(next.centre[1 - axis] - cell.centre[1 - axis]) > halfWidth) break;
            cells.push(next);
          }
        }
        const past = clear.get(cell)! - d;
        return [{ cells, past: past > 0 && past < 2 * half ? past : 0 }];
      }),
    );
  }
}

function clearStretch(line: Line, supports: Support[]): [number, number] {
  const length = lengthOf(line);
  const near = supports.filter((it) => clearOf(it, line.start) < 0.5 || clearOf(it, line.end) < 0.5);
  const isCovered = (at: number): boolean => near.some((it) => clearOf(it, pointAlong(line, at)) === 0);
  let [from, to] = [0, length];
  while (from < length / 2 && isCovered(from + 0.02)) from += 0.02;
  while (to > length / 2 && isCovered(to - 0.02)) to -= 0.02;
  return [from, to];
}
