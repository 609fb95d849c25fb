import { withoutMarks } from '../../locale/direction.ts';
import type { Point } from '../../model/geometry.ts';

const [LETTER, LINE, MOST_LIFTS] = [8, 14, 3];

/** In pixels. */
export const labelWidth = (text: string): number => withoutMarks(text).length * LETTER;

/** Gives each label a place, lifting it clear of those placed before it. */
export function labelPlacer(): (text: string, centre: Point) => Point {
  const placed: { x: number; y: number; width: number }[] = [];
  return (text, [x, y]) => {
    const label = { x, y, width: labelWidth(text) };
    const collides = (other: typeof label): boolean =>
      Math.abs(other.x - x) < (other.width + label.width) / 2 && Math.abs(other.y - label.y) < LINE;
    for (let lifts = 0; lifts < MOST_LIFTS && placed.some(collides); lifts++) label.y -= LINE;
    placed.push(label);
    return [x, label.y];
  };
}
