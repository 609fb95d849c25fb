import { clamp, distanceTo, lengthOf, pointAlong, stationOn, type Line } from '../../model/geometry.ts';

/** Part of a loaded line, and where it lands on a support. `from` equals `to` where it lands on one point. */
export interface Landing {
  support: number;
  length: number;
  from: number;
  to: number;
}

const PIECE = 0.25;
const TIE = 1e-7;

/** Gives each piece of a line to its nearest support; a column is a support whose ends are one point. */
export function landingsOf(line: Line, supports: Line[]): Landing[] {
  const count = Math.ceil(lengthOf(line) / PIECE - 1e-6);
  const piece = lengthOf(line) / count;
  const near = supports.map((_, i) => i);
  const stretches: { support: number; share: number; first: number; last: number }[] = [];
  for (let i = 0; i < count; i++) {
    const middle = pointAlong(line, (i + 0.5) * piece);
    const gaps = supports.map((support) => distanceTo(support, middle));
    const least = Math.min(...gaps);
    const nearest = near.filter((k) => gaps[k] < least + TIE);
    for (const support of nearest) {
      const share = 1 / nearest.length;
      const open = stretches.findLast((it) => it.last === i - 1 && it.support === support && it.share === share);
      if (open) open.last = i;
      else stretches.push({ support, share, first: i, last: i });
    }
  }
  return stretches.map(({ support, share, first, last }) => {
    const span = lengthOf(supports[support]);
    const ends = [first, last + 1].map((i) =>
      span === 0 ? 0 : clamp(stationOn(supports[support], pointAlong(line, i * piece)), 0, span),
    );
    return { support, length: share * (last + 1 - first) * piece, from: Math.min(...ends), to: Math.max(...ends) };
  });
}
