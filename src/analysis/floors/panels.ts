import { partsOff, stretchAlong } from '../../model/floors/edges.ts';
import {
  boundsOf,
  cross,
  crossingOf,
  directionOf,
  distance,
  distanceTo,
  dot,
  lengthOf,
  middleOf,
  offsetFrom,
  pointAlong,
  sideOf,
  unitAt,
  type Line,
  type Point,
  type Ring,
} from '../../model/geometry.ts';
import { contains, convexHull, regionContains, signedArea } from '../../model/polygon.ts';
import type { Slab } from '../../model/schema/building.ts';
import { largest, sum } from '../../numeric/dense.ts';
import { OVERRUN, overrunning, withoutSmallHoles, type Bearer } from './bearers.ts';
import { facesOf, type Face } from './faces.ts';

/** A stretch of a panel's edge that rests on a bearer, with the panel on its left. */
export interface Seat extends Line {
  bearer: Bearer;
  /** From the edge in to the bearer's face. */
  inset: number;
}

/** One way across a panel, between two of its sides. */
export interface Way {
  direction: Point;
  /** Between the supports' faces, and between their axes. */
  clear: number;
  centres: number;
  sides: [Seat[], Seat[]];
}

/** How a panel stands. The first way is the one that a one-way panel spans. */
export type Bearing =
  | { kind: 'two-way' | 'one-way'; ways: [Way, Way] }
  /** `projection` is the longest, from a face. `crowding` is its area over that in front of its roots. */
  | { kind: 'cantilever'; roots: (Seat & { projection: number })[]; projection: number; crowding: number }
  /** `split`: it goes on into another slab with no beam between them. */
  | { kind: 'flat' | 'irregular' | 'split' };

export type Panel = Bearing & {
  /** Place of its slab among the floor's. */
  slab: number;
  cells: Ring[];
  area: number;
  centre: Point;
  freeLength: number;
};

/** A wall or beam that runs further than this into a panel bends it in a way that no table gives. */
const LONGEST_STUB = OVERRUN + 0.3;
/** Of its hull's area, which leaves room for notches round columns. */
const CONVEX = 0.95;
const FILLS_BOX = 0.75;
const MOST_CROWDING = 1.5;
/** Keeps round sizes that lie right on a limit on one side of it, however the plan is turned. */
const TINY = 1e-6;

const leftOf = (line: Line): Point => offsetFrom([0, 0], directionOf(line), 0, 1);

function seatsOf({ edges }: Face, bearers: Bearer[]): Seat[] {
  return edges.flatMap((edge) =>
    bearers.flatMap((bearer): Seat[] => {
      const stretch = stretchAlong(edge, bearer);
      if (!stretch || stretch[1] - stretch[0] < 0.2 + TINY) return [];
      const [start, end] = stretch.map((at) => pointAlong(edge, at));
      const inwards = sideOf(bearer, middleOf({ start, end })) * Math.sign(dot(directionOf(bearer), directionOf(edge)));
      return [{ start, end, bearer, inset: Math.max(0, bearer.half - inwards) }];
    }),
  );
}

function extentOf(hull: Ring, direction: Point): number {
  const stations = hull.map((point) => dot(point, direction));
  return Math.max(...stations) - Math.min(...stations);
}

/** Across the smallest rectangle that holds the panel and lies along one of its seats; of equal ones, the squarest. */
function waysOf(hull: Ring, seats: Seat[], free: Line[]): { way: Way; held: boolean[] }[] {
  const boxes = seats.map((seat) => ({
    seat,
    sides: [directionOf(seat), leftOf(seat)].map((it) => extentOf(hull, it)),
  }));
  const costOf = ({ sides: [a, b] }: (typeof boxes)[number]): number => a * b - 1e-4 * Math.min(a, b);
  const box = boxes.reduce((best, it) => (costOf(it) < costOf(best) ? it : best));
  // A triangle has no two sides to span between, unless it is held all round.
  if (free.length > 0 && signedArea(hull) < FILLS_BOX * box.sides[0] * box.sides[1] - TINY) return [];
  const along = box.seat;
  return [directionOf(along), leftOf(along)].map((direction, i, both) => {
    const facing = <Edge extends Line>(edges: Edge[], sense: number): Edge[] =>
      edges.filter((edge) => sense * dot(leftOf(edge), direction) > Math.SQRT1_2 - 1e-6);
    const sides: Way['sides'] = [facing(seats, 1), facing(seats, -1)];
    const least = (side: Seat[], size: (seat: Seat) => number): number =>
      side.length > 0 ? Math.min(...side.map(size)) : 0;
    const clear = extentOf(hull, direction) - sum(sides.map((side) => least(side, ({ inset }) => inset)));
    const centres = clear + sum(sides.map((side) => least(side, ({ bearer }) => bearer.half)));
    const mostFree = 0.1 * extentOf(hull, both[1 - i]);
    const held = [1, -1].map((sense) => sum(facing(free, sense).map(lengthOf)) <= mostFree + TINY);
    return { way: { direction, clear: Math.max(clear, 0.05), centres, sides }, held };
  });
}

/** The points at which lines square to a seat leave the face. */
function exitsFrom(seat: Seat, { edges }: Face): { length: number; at: Point }[] {
  return [0.1, 0.5, 0.9].map((share) => {
    const [from, direction] = [pointAlong(seat, share * lengthOf(seat)), leftOf(seat)];
    const ray = { start: offsetFrom(from, direction, 1e-4), end: offsetFrom(from, direction, 1e4) };
    const met = edges.flatMap((edge) => [crossingOf(ray, edge) ?? ray.end]);
    const at = met.reduce((nearest, point) => (distance(point, from) < distance(nearest, from) ? point : nearest));
    return { length: distance(at, from), at };
  });
}

function cantileverFrom(seats: Seat[], face: Face, others: Slab[]): Bearing {
  const exits = seats.map((seat) => exitsFrom(seat, face));
  const goesOn = (seat: Seat, i: number): boolean =>
    exits[i].some(({ at }) => others.some((other) => regionContains(other, offsetFrom(at, leftOf(seat), 0.02))));
  if (seats.some(goesOn)) return { kind: 'split' };
  const spansAcross = exits.flat().some(({ at }) => seats.some((seat) => distanceTo(seat, at) < 1e-3));
  const inFront = sum(seats.map((seat, i) => (lengthOf(seat) * sum(exits[i].map(({ length }) => length))) / 3));
  const crowding = Math.max(1, face.area / inFront);
  if (spansAcross || !(crowding <= MOST_CROWDING + TINY)) return { kind: 'irregular' };
  const roots = seats.map((seat, i) => ({
    ...seat,
    projection: Math.max(0, largest(exits[i], ({ length }) => length) - seat.inset),
  }));
  const toCorners = largest(face.edges, ({ start }) =>
    Math.min(...seats.map((seat) => distanceTo(seat, start) - seat.inset)),
  );
  return {
    kind: 'cantilever',
    roots,
    projection: largest(roots, (it) => it.projection, Math.max(toCorners, 0.01)),
    crowding,
  };
}

function bearingOf(
  face: Face,
  hull: Ring | undefined,
  seats: Seat[],
  free: Line[],
  { span }: Slab,
  others: Slab[],
): Bearing {
  if (seats.length === 0 || face.stub > LONGEST_STUB + TINY) return { kind: 'irregular' };
  if (!hull) return cantileverFrom(seats, face, others);
  const found = waysOf(hull, seats, free).sort((a, b) => a.way.clear - b.way.clear);
  const spanning = found.filter(({ held }) => held[0] && held[1]).map(({ way }) => way);
  const typed =
    span === undefined ? undefined : spanning.find(({ direction }) => Math.abs(cross(direction, unitAt(span))) < 0.5);
  const first = typed ?? spanning.at(0);
  const ways = (own: Way): [Way, Way] => [own, found.find(({ way }) => way !== own)!.way];
  if (spanning.length === 2) return { kind: typed ? 'one-way' : 'two-way', ways: ways(first!) };
  const jutting = found.find(({ way, held }) => held[0] !== held[1] && way.sides[held.indexOf(true)].length > 0);
  // Held on three sides, it takes whichever of the two ways bends it less.
  if (first && (typed || !jutting || first.clear <= 2 * jutting.way.clear + TINY))
    return { kind: 'one-way', ways: ways(first) };
  return cantileverFrom(jutting ? jutting.way.sides[jutting.held.indexOf(true)] : seats, face, others);
}

/** The panels into which beams and walls cut one of a floor's solid slabs. `columns` are those that stand alone. */
export function panelsOf(slabs: Slab[], index: number, all: Bearer[], columns: Point[]): Panel[] {
  const [slab, others] = [slabs[index], slabs.toSpliced(index, 1)];
  const region = withoutSmallHoles(slab);
  const { min, max } = boundsOf(region.outline);
  const bearers = all.filter(({ start, end }) =>
    [0, 1].every((i) => Math.max(start[i], end[i]) > min[i] - 1 && Math.min(start[i], end[i]) < max[i] + 1),
  );
  const cuts = bearers.map(overrunning);
  const liesOnBearer = (ring: Ring): boolean =>
    cuts.some((cut) => ring.every((point) => distanceTo(cut, point) <= Math.SQRT2 * cut.reach)) ||
    (signedArea(ring) < 0.1 &&
      ring.every((point) => cuts.some((cut) => distanceTo(cut, point) <= Math.SQRT2 * cut.reach)));
  return facesOf(region, cuts)
    .filter((face) => face.area > 1e-3 && !face.pieces.every(liesOnBearer))
    .map((face): Panel => {
      const around = convexHull(face.edges.flatMap(({ start, end }) => [start, end]));
      const hull = face.area >= CONVEX * signedArea(around) ? around : undefined;
      const isUnder = (at: Point): boolean =>
        face.pieces.some((ring) => contains(ring, at)) ||
        face.edges.some((edge) => distanceTo(edge, at) < OVERRUN + TINY);
      const free = face.edges.flatMap((edge) => partsOff(edge, cuts));
      const bearing = columns.some(isUnder)
        ? { kind: 'flat' as const }
        : bearingOf(face, hull, seatsOf(face, bearers), free, slab, others);
      const box = boundsOf(around);
      return {
        ...bearing,
        slab: index,
        cells: hull && signedArea(hull) - face.area < 1e-4 ? [hull] : face.pieces,
        area: face.area,
        centre: middleOf({ start: box.min, end: box.max }),
        freeLength: sum(face.edges.flatMap((edge) => partsOff(edge, bearers)).map(lengthOf)),
      };
    });
}
