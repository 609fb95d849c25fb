import { offsetFrom, type Point } from '../../../model/geometry.ts';

/** An SVG path through these pixels, with a head at the end. */
export function arrowPath(points: Point[]): string {
  const [from, tip] = points.slice(-2);
  const length = Math.hypot(tip[0] - from[0], tip[1] - from[1]);
  if (length < 0.01) return '';
  const barb = (side: number): Point =>
    offsetFrom(tip, [(tip[0] - from[0]) / length, (tip[1] - from[1]) / length], -6, side);
  return `M${points.join('L')}M${barb(3.5)}L${tip}L${barb(-3.5)}`;
}
