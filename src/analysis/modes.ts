import { eigenPairs } from '../numeric/eigen.ts';
import { GRAVITY, type FloorMass } from './mass.ts';

export interface Mode {
  period: number;
  /** ux, uy, rz of each floor at its centre of mass, scaled to a modal mass of one tonne. */
  shape: Float64Array;
  /** The inertia forces of that shape, for a unit of acceleration. */
  inertia: Float64Array;
  /** For ground motion along X and along Y. */
  participation: [number, number];
  massRatio: { x: number; y: number; rz: number };
}

export const isTwist = ({ massRatio: { x, y, rz } }: Pick<Mode, 'massRatio'>): boolean => rz > x + y;

/** Periods closer than this, as a share, are one period, and their shapes can be mixed at will. */
const REPEATED = 1e-7;

/** Mass in tonnes, and mass moment, of each freedom. Floors at or under the seismic base have none. */
export function massDiagonal(floors: FloorMass[], firstShaken: number): Float64Array {
  const masses = floors.flatMap(({ weight, radiusOfGyration }, floor) => {
    const mass = floor < firstShaken ? 0 : weight / GRAVITY;
    return [mass, mass, mass * radiusOfGyration ** 2];
  });
  return Float64Array.from(masses);
}

/** Turns a pair of equal modes so that the first takes all the motion along X, whatever rounding chose. */
function align(first: Float64Array, second: Float64Array, roots: Float64Array): void {
  const alongX = (vector: Float64Array): number =>
    vector.reduce((sum, it, i) => (i % 3 ? sum : sum + it * roots[i]), 0);
  const angle = Math.atan2(alongX(second), alongX(first));
  first.forEach((a, i) => {
    first[i] = a * Math.cos(angle) + second[i] * Math.sin(angle);
    second[i] = second[i] * Math.cos(angle) - a * Math.sin(angle);
  });
}

/**
 * The modes, longest first. `enough` is asked after each one, and told whether the next has the same period.
 * Working on the flexibility gives the long periods the most accuracy, and lets a floor have no mass.
 */
export function modesOf(
  flexibility: Float64Array,
  masses: Float64Array,
  enough: (modes: Mode[], twinFollows: boolean) => boolean,
): Mode[] {
  const n = masses.length;
  const roots = masses.map(Math.sqrt);
  const dynamic = flexibility.map((value, i) => value * roots[Math.floor(i / n)] * roots[i % n]);
  const totals = [0, 1, 2].map((axis) => masses.reduce((sum, mass, i) => (i % 3 === axis ? sum + mass : sum), 0));
  const modes: Mode[] = [];
  const pairs = eigenPairs(dynamic, n);
  let next = pairs.next();
  const negligible = next.done ? 0 : 1e-13 * next.value.value;
  while (!next.done && next.value.value > negligible) {
    const { value, vector } = next.value;
    next = pairs.next();
    const twin = !next.done && value - next.value.value < REPEATED * value ? next.value : undefined;
    if (twin) align(vector, twin.vector, roots);

    const inertia = vector.map((it, i) => it * roots[i]);
    const shape = new Float64Array(n);
    const sums = [0, 0, 0];
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) shape[i] += (flexibility[i * n + j] * inertia[j]) / value;
      sums[i % 3] += inertia[i];
    }
    const [x, y, rz] = sums.map((it, axis) => (totals[axis] > 0 ? (it * it) / totals[axis] : 0));
    const period = 2 * Math.PI * Math.sqrt(value);
    modes.push({ period, shape, inertia, participation: [sums[0], sums[1]], massRatio: { x, y, rz } });
    if (enough(modes, twin !== undefined)) break;
  }
  return modes;
}

/** Complete quadratic combination of the modes' responses to ground motion in one direction. */
export class ModalCombination {
  private readonly count: number;
  /** Lower triangle of amplitude × correlation × amplitude, with the entries off the diagonal doubled. */
  private readonly weights: Float64Array;

  /** `amplitudes` scale each mode's response; `damping` is a share of critical. Der Kiureghian's correlation. */
  constructor(modes: Mode[], amplitudes: number[], damping: number) {
    this.count = modes.length;
    const weights = modes.flatMap((first, i) =>
      modes.slice(0, i + 1).map((second, j) => {
        const r = first.period / second.period;
        const correlation =
          (8 * damping ** 2 * (1 + r) * r ** 1.5) / ((1 - r * r) ** 2 + 4 * damping ** 2 * r * (1 + r) ** 2);
        return (i === j ? 1 : 2) * correlation * amplitudes[i] * amplitudes[j];
      }),
    );
    this.weights = Float64Array.from(weights);
  }

  /** The symmetric product of two sets of modal values, of which `combine` is the root for one set. */
  product(values: ArrayLike<number>, first: number, second: number): number {
    const { weights, count } = this;
    let total = 0;
    for (let i = 0, at = 0; i < count; i++) {
      let withFirst = 0;
      let withSecond = 0;
      for (let j = 0; j <= i; j++, at++) {
        withFirst += weights[at] * values[first + j];
        withSecond += weights[at] * values[second + j];
      }
      total += withFirst * values[second + i] + withSecond * values[first + i];
    }
    return total / 2;
  }

  /** A factor for each mode, such that their sum is a real state of the building in which these values peak. */
  atPeakOf(values: ArrayLike<number>, first: number): number[] {
    const { weights, count } = this;
    const peak = this.combine(values, first);
    const factors = Array<number>(count).fill(0);
    for (let i = 0, at = 0; peak > 0 && i < count; i++) {
      for (let j = 0; j <= i; j++, at++) {
        factors[i] += (weights[at] * values[first + j]) / (2 * peak);
        factors[j] += (weights[at] * values[first + i]) / (2 * peak);
      }
    }
    return factors;
  }

  /** Combines the modal values that begin at `first`. */
  combine(values: ArrayLike<number>, first = 0): number {
    const { weights, count } = this;
    let square = 0;
    for (let i = 0, at = 0; i < count; i++) {
      let row = 0;
      for (let j = 0; j <= i; j++) row += weights[at++] * values[first + j];
      square += row * values[first + i];
    }
    return square > 0 ? Math.sqrt(square) : 0;
  }
}
