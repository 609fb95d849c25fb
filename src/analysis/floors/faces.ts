import { crossingOf, minus, offsetFrom, unitAt, type Line, type Point, type Ring } from '../../model/geometry.ts';
import { edgesOf, regionContains, signedArea, withoutRepeats, type Region } from '../../model/polygon.ts';
import { remember } from '../../numeric/cache.ts';
import { largest } from '../../numeric/dense.ts';

/** One of the parts into which lines cut a region. */
export interface Face {
  /** Convex, anticlockwise. */
  pieces: Ring[];
  area: number;
  /** Its boundary, with the face on the left. */
  edges: Line[];
  /** The longest length of a line that ends inside it. */
  stub: number;
}

/** The sweep runs at an angle that no one draws, so that no line lies along it. */
const SWEEP = unitAt(17.8354);
const TINY = 1e-6;

interface Slanted {
  from: number;
  to: number;
  slope: number;
  intercept: number;
}

interface Piece {
  left: number;
  right: number;
  low: Slanted;
  high: Slanted;
  /** The one that lies right under it, if any. */
  below?: Piece;
  parent?: Piece;
}

const heightOf = ({ slope, intercept }: Slanted, x: number): number => intercept + slope * x;

const isSame = (a: Slanted, b: Slanted, near: number): boolean =>
  [near, near + 1].every((x) => Math.abs(heightOf(a, x) - heightOf(b, x)) < TINY);

function rootOf(piece: Piece): Piece {
  let root = piece;
  while (root.parent) root = root.parent;
  if (piece.parent) piece.parent = root;
  return root;
}

/** Trapezoids between the lines, from one corner or crossing to the next; those that touch share a root. */
function sweep(region: Region, lines: Line[]): Piece[] {
  const stops = lines.flatMap(({ start, end }) => [start[0], end[0]]);
  lines.forEach((line, i) => {
    for (let k = 0; k < i; k++) {
      const crossing = crossingOf(line, lines[k]);
      if (crossing) stops.push(crossing[0]);
    }
  });
  const breaks = stops.sort((a, b) => a - b).filter((x, i) => i === 0 || x - stops[i - 1] > TINY);
  const slanted = lines.map(({ start, end }): Slanted => {
    const slope = (end[1] - start[1]) / (end[0] - start[0]);
    const [from, to] = [Math.min(start[0], end[0]), Math.max(start[0], end[0])];
    return { from, to, slope, intercept: start[1] - slope * start[0] };
  });
  const pieces: Piece[] = [];
  let before: Piece[] = [];
  for (let i = 1; i < breaks.length; i++) {
    const [left, right] = [breaks[i - 1], breaks[i]];
    const x = (left + right) / 2;
    const met = slanted.filter(({ from, to }) => from < x && x < to).sort((a, b) => heightOf(a, x) - heightOf(b, x));
    const band: Piece[] = [];
    let below: Piece | undefined;
    for (let k = 1; k < met.length; k++) {
      const [low, high] = [met[k - 1], met[k]];
      if (heightOf(high, x) - heightOf(low, x) < 1e-8) continue;
      const isInside = regionContains(region, [x, (heightOf(low, x) + heightOf(high, x)) / 2]);
      const piece: Piece | undefined = isInside ? { left, right, low, high, below } : undefined;
      below = piece;
      if (!piece) continue;
      band.push(piece);
      for (const other of before) {
        const top = Math.min(heightOf(high, left), heightOf(other.high, left));
        if (top - Math.max(heightOf(low, left), heightOf(other.low, left)) < 100 * TINY) continue;
        const [own, theirs] = [rootOf(piece), rootOf(other)];
        if (own !== theirs) own.parent = theirs;
      }
    }
    pieces.push(...band);
    before = band;
  }
  return pieces;
}

/** Of one face's pieces, from left to right: the stretches of its boundary, joined where they go on. */
function boundaryOf(pieces: Piece[]): { edges: Line[]; stub: number } {
  const inner = new Set(
    pieces.flatMap((piece) => (piece.below && rootOf(piece.below) === rootOf(piece) ? piece.below : [])),
  );
  const stubs: { on: Slanted; to: number; length: number }[] = [];
  const edges: { on: Slanted; upper: boolean; from: number; to: number }[] = [];
  const add = (on: Slanted, upper: boolean, { left, right }: Piece): void => {
    const last = edges.findLast((it) => it.upper === upper && left - it.to < TINY && isSame(it.on, on, left));
    if (last) last.to = right;
    else edges.push({ on, upper, from: left, to: right });
  };
  for (const piece of pieces) {
    const { low, high, left, right } = piece;
    if (!piece.below || !inner.has(piece.below)) add(low, false, piece);
    if (!inner.has(piece)) add(high, true, piece);
    else {
      const before = stubs.findLast(({ on, to }) => left - to < TINY && isSame(on, high, left))?.length ?? 0;
      stubs.push({ on: high, to: right, length: before + (right - left) * Math.hypot(1, high.slope) });
    }
  }
  return {
    stub: largest(stubs, ({ length }) => length),
    edges: edges
      .filter(({ from, to }) => to - from > 100 * TINY)
      .map(({ on, upper, from, to }) => {
        const [start, end] = (upper ? [to, from] : [from, to]).map((x): Point => [x, heightOf(on, x)]);
        return { start, end };
      }),
  };
}

export function facesOf({ outline, holes }: Required<Region>, cuts: Line[]): Face[] {
  const [origin] = outline;
  const into = (point: Point): Point => offsetFrom([0, 0], [SWEEP[0], -SWEEP[1]], ...minus(point, origin));
  const back = (point: Point): Point => offsetFrom(origin, SWEEP, ...point);
  const region = { outline: outline.map(into), holes: holes.map((hole) => hole.map(into)) };
  const lines = [
    ...[region.outline, ...region.holes].flatMap(edgesOf),
    ...cuts.map(({ start, end }) => ({ start: into(start), end: into(end) })),
  ];
  const byRoot = new Map<Piece, Piece[]>();
  for (const piece of sweep(region, lines)) remember(byRoot, rootOf(piece), () => []).push(piece);
  return [...byRoot.values()].map((own) => {
    const { edges, stub } = boundaryOf(own);
    const pieces = own
      .map(({ left, right, low, high }) => {
        const at = (line: Slanted, x: number): Point => back([x, heightOf(line, x)]);
        return withoutRepeats([at(low, left), at(low, right), at(high, right), at(high, left)]);
      })
      .filter((ring) => ring.length > 2);
    return {
      pieces,
      area: pieces.reduce((total, ring) => total + signedArea(ring), 0),
      edges: edges.map(({ start, end }) => ({ start: back(start), end: back(end) })),
      stub,
    };
  });
}
