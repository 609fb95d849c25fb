import { END, M2, M3, N, START, V2, V3, type WallSection } from '../../analysis/structure.ts';
import type { Combination } from '../../codes/combination.ts';
import type { PierLoad } from '../../codes/wall-rules.ts';
import { cross, dot, middleOf, minus, type Point } from '../../model/geometry.ts';
import { shapeOf } from '../../model/members.ts';
import { extremesOf, peakOf, type Action, type Actions, type Term } from '../actions.ts';
import { reliefOf } from '../live-reduction.ts';
import type { DesignLoad } from '../section/capacity.ts';
import type { WallShape } from './shape.ts';

/** A pier or column of a section, in the section's axes. It counts `weight` times. */
interface Piece {
  slot: number;
  at: Point;
  direction: Point;
  weight: number;
}

const axialTerms = (pieces: Piece[], end: number): Term[] => pieces.map(({ slot, weight }) => [slot, end + N, weight]);

function shearTerms(pieces: Piece[], end: number, toward: Point, lever = 1): Term[] {
  const terms: Term[] = [];
  for (const { slot, direction, weight } of pieces) {
    terms.push(
      [slot, end + V2, lever * weight * dot(direction, toward)],
      [slot, end + V3, lever * weight * cross(direction, toward)],
    );
  }
  return terms;
}

/** The moment about a point that presses the side towards which `toward` points, `drop` below the cut. */
function momentTerms(pieces: Piece[], end: number, about: Point, toward: Point, drop: number): Term[] {
  const terms = drop > 0 ? shearTerms(pieces, end, toward, drop) : [];
  for (const { slot, at, direction, weight } of pieces) {
    terms.push(
      [slot, end + N, weight * dot(minus(at, about), toward)],
      [slot, end + M3, weight * dot(direction, toward)],
      [slot, end + M2, -weight * cross(direction, toward)],
    );
  }
  return terms;
}

/** The forces at one cut. The section's are about its centroid. */
export interface CutActions {
  axial: Action;
  aboutX: Action;
  aboutY: Action;
  /**
   * Each pier's, in its own plane and with the columns in it: how shear divides between a wall and its end column
   * depends on the mesh, but the sum does not. `warping` is what a plane section would leave out of its own moment.
   */
  piers: { axial: Action; shear: Action; moment: Action; warping?: Action }[];
}

/** At the foot and at the top. A wall that is longer than its storey is high is carried down from its sills to the floor. */
export function cutActions(
  section: WallSection,
  shape: WallShape,
  actions: Actions,
  storeyHeight: number,
): CutActions[] {
  const { legs, columns, properties } = shape;
  const piers = legs.map((leg, i): Piece => ({
    slot: section.piers[i].slot,
    at: middleOf(leg),
    direction: leg.direction,
    weight: 1,
  }));
  const posts = columns.map((column, i): Piece => ({
    slot: section.columns[i].slot,
    at: column.at,
    direction: shapeOf(column).direction,
    weight: 1,
  }));
  const whole = [...piers, ...posts];
  const sum = (terms: Term[]): Action => actions.sum(terms, section.storey);
  const { centroid, xx, yy, xy } = properties;

  return [START, END].map((end) => {
    const drop = end === START && legs.some(({ length }) => length > storeyHeight) ? section.cuts[0] : 0;
    return {
      axial: sum(axialTerms(whole, end)),
      aboutX: sum(momentTerms(whole, end, centroid, [0, 1], drop)),
      aboutY: sum(momentTerms(whole, end, centroid, [1, 0], drop)),
      piers: legs.map(({ direction, length, thickness, columns: own }, i) => {
        // A column between two piers in line is shared by them.
        const sharing = (k: number): number =>
          legs.filter((leg) => leg.columns.includes(k) && Math.abs(cross(leg.direction, direction)) < 0.3).length;
        const pieces = [piers[i], ...own.map((k) => ({ ...posts[k], weight: 1 / sharing(k) }))];
        const scale = -(thickness * length ** 3) / 12 / (xx * yy - xy * xy);
        const planar: Point = [
          scale * (yy * direction[0] - xy * direction[1]),
          scale * (xx * direction[1] - xy * direction[0]),
        ];
        return {
          axial: sum(axialTerms(pieces, end)),
          shear: sum(shearTerms(pieces, end, direction)),
          moment: sum(momentTerms(pieces, end, piers[i].at, direction, drop)),
          warping:
            legs.length < 3
              ? undefined
              : sum([[piers[i].slot, end + M3, 1], ...momentTerms(whole, end, centroid, planar, 0)]),
        };
      }),
    };
  });
}

/** The seismic part of a force, raised where it falls short of a share of that at the wall's base. */
export function raised(own: Action, base: Action, share: number): Action {
  const lifted = {
    ...own,
    spreadX: Math.max(own.spreadX, share * base.spreadX),
    spreadY: Math.max(own.spreadY, share * base.spreadY),
  };
  for (const [sway, twist] of [
    ['x', 'tx'],
    ['y', 'ty'],
  ] as const) {
    if (Math.abs(own[sway]) + Math.abs(own[twist]) >= share * (Math.abs(base[sway]) + Math.abs(base[twist]))) continue;
    lifted[sway] = share * base[sway];
    lifted[twist] = share * base[twist];
  }
  return lifted;
}

/** Every sign of N with every sign of each moment, where the spectrum leaves the signs open. `factor` reduces the live N. */
export function sectionLoads(cuts: CutActions[], combinations: Combination[], factor: number): DesignLoad[] {
  const loads: DesignLoad[] = [];
  for (const { axial, aboutX, aboutY } of cuts) {
    for (const combination of combinations) {
      const [xs, ys] = [extremesOf(aboutX, combination), extremesOf(aboutY, combination)];
      const relief = reliefOf(axial, combination, factor);
      for (const force of extremesOf(axial, combination))
        for (const Mx of xs) for (const My of ys) loads.push({ N: force - relief, Mx, My, combination });
    }
  }
  return loads;
}

export function pierLoads(cuts: CutActions[], pier: number, combinations: Combination[], factor: number): PierLoad[] {
  const loads: PierLoad[] = [];
  for (const { piers } of cuts) {
    const { axial, shear, moment } = piers[pier];
    for (const combination of combinations) {
      const [V, M] = [peakOf(shear, combination), peakOf(moment, combination)];
      const relief = reliefOf(axial, combination, factor);
      for (const force of extremesOf(axial, combination)) loads.push({ combination, N: force - relief, V, M });
    }
  }
  return loads;
}
