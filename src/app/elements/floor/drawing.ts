import type { GravityLoad } from '../../../model/floors/weights.ts';
import type { Point, Ring } from '../../../model/geometry.ts';
import { translator } from '../../words.ts';

export type Side = 'above' | 'below' | 'before' | 'after';

export interface Shape {
  /** Only `concrete` is checked, and takes the ratio's colour. What is `behind` takes it faintly. */
  look: 'concrete' | 'behind' | 'block' | 'support' | 'neighbour' | 'line' | 'hidden';
  points: Ring;
}

/** Level when it stands above or below its points, and otherwise upright. */
export interface Dimension {
  from: Point;
  to: Point;
  side: Side;
  text: string;
}

/** An arrow of a fixed size whose head is `at`. */
export interface Force {
  at: Point;
  from: 'above' | 'before';
  text: string;
  /** Makes it a row of short arrows, as far as this x. */
  until?: number;
}

/** A dimensioned drawing, in m, with Y upwards. Shapes are painted in order. */
export interface Drawing {
  caption: string;
  shapes: Shape[];
  dimensions: Dimension[];
  forces?: Force[];
  /** Paths with a head at the end, or at both. */
  arrows?: { points: Point[]; bothWays?: boolean }[];
  /** How much the heights are exaggerated. */
  stretch?: number;
}

export const box = (look: Shape['look'], [x0, y0]: Point, [x1, y1]: Point): Shape => ({
  look,
  points: [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ],
});

export function dimension(side: Side, from: Point, to: Point): Dimension {
  const axis = side === 'above' || side === 'below' ? 0 : 1;
  return { from, to, side, text: translator.quantity(Math.abs(to[axis] - from[axis]), 'length') };
}

/** A dead and a live load, as “G 2.2 · Q 1.5 kPa”. */
export function loadText({ dead = 0, live = 0 }: Partial<GravityLoad>, quantity: 'pressure' | 'lineLoad'): string {
  const loads = Object.entries({ G: dead, Q: live }).filter(
    ([symbol, load]) => load > 0 || (symbol === 'Q' && dead === 0),
  );
  return `${loads.map(([symbol, load]) => `${symbol} ${translator.figure(load, quantity)}`).join(' · ')} ${translator.unit(quantity)}`;
}
