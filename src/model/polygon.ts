import { cross, distance, gapBetween, minus, type Line, type Point, type Ring } from './geometry.ts';

export interface Region {
  outline: Ring;
  holes?: Ring[];
}

export interface AreaProperties {
  area: number;
  centroid: Point;
  /** ∫x², ∫y² and ∫xy over the area, from the centroid. */
  xx: number;
  yy: number;
  xy: number;
}

export const edgesOf = (ring: Ring): Line[] => ring.map((start, i) => ({ start, end: ring[(i + 1) % ring.length] }));

/** Positive when the ring runs anticlockwise. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += cross(minus(ring[i - 1], ring[0]), minus(ring[i], ring[0]));
  return twice / 2;
}

export const anticlockwise = (ring: Ring): Ring => (signedArea(ring) < 0 ? ring.toReversed() : ring);

/** The outline anticlockwise and the holes clockwise, so that integrals over the rings simply add. */
export function ringsOf({ outline, holes = [] }: Region): Ring[] {
  return [anticlockwise(outline), ...holes.map((hole) => anticlockwise(hole).toReversed())];
}

/** Of rings oriented as `ringsOf` gives them. */
export function areaProperties(rings: Ring[]): AreaProperties {
  const origin = rings[0][0]; // keeps the digits when the plan is far from (0, 0)
  let area = 0;
  let sx = 0;
  let sy = 0;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const x0 = ring[j][0] - origin[0];
      const y0 = ring[j][1] - origin[1];
      const x1 = ring[i][0] - origin[0];
      const y1 = ring[i][1] - origin[1];
      const turn = x0 * y1 - x1 * y0;
      area += turn / 2;
      sx += (turn * (x0 + x1)) / 6;
      sy += (turn * (y0 + y1)) / 6;
      xx += (turn * (x0 * x0 + x0 * x1 + x1 * x1)) / 12;
      yy += (turn * (y0 * y0 + y0 * y1 + y1 * y1)) / 12;
      xy += (turn * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1)) / 24;
    }
  }
  const [x, y] = [sx / area, sy / area];
  return { area, centroid: [origin[0] + x, origin[1] + y], xx: xx - sx * x, yy: yy - sy * y, xy: xy - sx * y };
}

export function contains(ring: Ring, point: Point): boolean {
  const y = point[1];
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[i];
    const b = ring[j];
    if (a[1] > y !== b[1] > y && point[0] < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

export function regionContains({ outline, holes = [] }: Region, point: Point): boolean {
  return contains(outline, point) && !holes.some((hole) => contains(hole, point));
}

/** People repeat a corner, most often the first one at the end. */
export function withoutRepeats(ring: Ring): Ring {
  return ring.filter((point, i) => distance(point, ring[(i + 1) % ring.length]) > 1e-9);
}

/** The first two edges that cross or touch without being neighbours. */
export function selfCrossing(ring: Ring): [number, number] | undefined {
  const edges = edgesOf(withoutRepeats(ring));
  for (let i = 0; i < edges.length; i++) {
    for (let j = i + 2; j < edges.length - (i === 0 ? 1 : 0); j++) {
      if (gapBetween(edges[i], edges[j]) < 1e-9) return [i, j];
    }
  }
  return undefined;
}

/** The part of a convex ring where a·x + b·y + c ≥ 0. */
export function clipConvex(ring: Ring, a: number, b: number, c: number): Ring {
  if (ring.length === 0) return ring;
  const kept: Ring = [];
  let previous = ring[ring.length - 1];
  let before = a * previous[0] + b * previous[1] + c;
  for (const point of ring) {
    const here = a * point[0] + b * point[1] + c;
    if ((before < 0 && here > 0) || (before > 0 && here < 0)) {
      const t = before / (before - here);
      kept.push([previous[0] + t * (point[0] - previous[0]), previous[1] + t * (point[1] - previous[1])]);
    }
    if (here >= 0) kept.push(point);
    previous = point;
    before = here;
  }
  return kept.length < 3 ? [] : kept;
}

/** The part of a ring inside a convex, anticlockwise one. Where it falls apart, edges of no area join the pieces. */
export function clipTo(ring: Ring, window: Ring): Ring {
  return edgesOf(window).reduce((kept, { start, end }) => {
    const [dx, dy] = minus(end, start);
    return clipConvex(kept, -dy, dx, dy * start[0] - dx * start[1]);
  }, ring);
}

/** Cuts a region into anticlockwise trapezoids by a vertical line through each corner. */
export function trapezoidsOf({ outline, holes = [] }: Region): Ring[] {
  const edges = [outline, ...holes].flatMap(edgesOf);
  const cuts = [...new Set(edges.map(({ start }) => start[0]))].sort((a, b) => a - b);
  const heightAt = ({ start, end }: Line, x: number): number =>
    start[1] + ((end[1] - start[1]) * (x - start[0])) / (end[0] - start[0]);
  const pieces: Ring[] = [];
  for (let i = 1; i < cuts.length; i++) {
    const [left, right] = [cuts[i - 1], cuts[i]];
    if (right - left < 1e-9) continue;
    const middle = (left + right) / 2;
    const crossed = edges
      .filter(({ start, end }) => start[0] < middle !== end[0] < middle)
      .sort((a, b) => heightAt(a, middle) - heightAt(b, middle));
    for (let k = 1; k < crossed.length; k += 2) {
      const corner = (edge: Line, x: number): Point => [x, heightAt(edge, x)];
      const [low, high] = [crossed[k - 1], crossed[k]];
      const piece = withoutRepeats([corner(low, left), corner(low, right), corner(high, right), corner(high, left)]);
      if (piece.length > 2 && signedArea(piece) > 1e-12) pieces.push(piece);
    }
  }
  return pieces;
}

export function overlapArea(first: Region, second: Region): number {
  const others = trapezoidsOf(second);
  let area = 0;
  for (const piece of trapezoidsOf(first)) for (const other of others) area += signedArea(clipTo(piece, other));
  return area;
}

export function convexHull(points: Point[]): Ring {
  // Rounding must not shuffle the points of an upright edge, or its end would pass for a point along it.
  const sorted = points.toSorted((a, b) => (Math.abs(a[0] - b[0]) > 1e-9 ? a[0] - b[0] : a[1] - b[1]));
  const half = (run: Point[]): Ring => {
    const chain: Ring = [];
    for (const point of run) {
      while (chain.length > 1 && signedArea([chain[chain.length - 2], chain[chain.length - 1], point]) <= 1e-12) {
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}
