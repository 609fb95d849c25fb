import { Cache } from '../numeric/cache.ts';

/** Mx = x·p·lx² and My = y·Mx, at the centre of a panel whose short side is lx. */
export interface PanelCoefficients {
  x: number;
  y: number;
}

/** A panel that is longer than this spans one way. */
export const ONE_WAY = 0.4;
const TERMS = 15;
const known = new Cache<PanelCoefficients>(500);

/** A simply supported rectangle under uniform pressure, by Lévy's series. `ratio` is lx/ly. */
export function panelCoefficients(ratio: number, poisson: number): PanelCoefficients {
  if (ratio < ONE_WAY - 1e-9) return { x: 1 / 8, y: 0.25 };
  return known.get(`${ratio} ${poisson}`, () => {
    let [alongX, alongY] = [1 / 8, 0];
    for (let m = 1; m <= TERMS; m += 2) {
      const half = (m * Math.PI) / (2 * ratio);
      const term = ((m % 4 === 1 ? 1 : -1) * 2) / ((m * Math.PI) ** 3 * Math.cosh(half));
      alongX -= term * (half * Math.tanh(half) + 2);
      alongY += term * half * Math.tanh(half);
    }
    const x = alongX + poisson * alongY;
    // The long way takes no less than a quarter of the short way.
    return { x, y: Math.max(0.25, (alongY + poisson * alongX) / x) };
  });
}

/** M/(p·a²) at the middle of a side of length a that is built in, the other three being simply supported. */
export function builtInCoefficient(a: number, across: number): number {
  if (across < ONE_WAY * a) return (across / a) ** 2 / 8;
  let total = 0;
  for (let m = 1; m <= 3 * TERMS; m += 2) {
    const half = (m * Math.PI * across) / (2 * a);
    const t = Math.tanh(half);
    const share = (half - t * (1 + half * t)) / (half * (t * t + 1 / (t * t) - 2) - t - 1 / t);
    total += ((m % 4 === 1 ? 1 : -1) * 8 * share) / (m * Math.PI) ** 3;
  }
  return total;
}

/** Per metre, at the middle of the long sides, under a unit pressure. */
export const panelShear = (lx: number, ly: number): number => (lx / ly < ONE_WAY ? lx / 2 : (lx * ly) / (2 * ly + lx));
