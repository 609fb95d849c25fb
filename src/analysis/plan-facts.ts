import {
  boundsOf,
  cross,
  directionOf,
  distance,
  distanceTo,
  lengthOf,
  minus,
  type Point,
  type Ring,
} from '../model/geometry.ts';
import { piersOf, shapeOf, type ColumnSegment, type WallSegment } from '../model/members.ts';
import { areaProperties, convexHull, ringsOf, signedArea } from '../model/polygon.ts';
import { unite } from '../model/union.ts';
import { largest, sum } from '../numeric/dense.ts';
import { AXES } from './floor-motion.ts';
import { sizeOf, withoutBalconies, type Layout, type StoreyLayout } from './layout.ts';
import { overlapOf } from './plan-lines.ts';

/** What the codes' rules of regularity ask about one storey's plan. */
export interface PlanFacts {
  size: Point;
  area: number;
  /** The deepest notch, as a share of the plan's size; the lesser of its two directions. */
  reentrant: number;
  /** Holes, as a share of the floor. */
  openings: number;
  /** Some wall is parallel to neither axis. */
  skewWalls: boolean;
  /** Area of concrete that resists shear along X and along Y. */
  shearArea: Point;
}

/** Each stretch of the outline that leaves its convex hull is a notch. */
function deepestNotch(outline: Ring, size: Point): number {
  const hull = convexHull(outline);
  const onHull = (point: Point): boolean =>
    hull.some((a, i) => {
      const edge = minus(hull[(i + 1) % hull.length], a);
      return Math.abs(cross(edge, minus(point, a))) < 1e-3 * Math.hypot(...edge);
    });
  const first = outline.findIndex(onHull);
  let deepest = 0;
  let notch: Point[] = [];
  for (const point of [...outline.slice(first), ...outline.slice(0, first + 1)]) {
    notch.push(point);
    if (!onHull(point)) continue;
    const [width, height] = sizeOf(boundsOf(notch));
    if (notch.length > 2) deepest = Math.max(deepest, Math.min(width / size[0], height / size[1]));
    notch = [point];
  }
  return deepest;
}

export function planFactsOf({ slabs: all, walls, columns, bounds }: StoreyLayout): PlanFacts {
  const slabs = withoutBalconies(all);
  const size = sizeOf(bounds);
  const rings = slabs.length === 1 ? ringsOf(slabs[0]) : unite(slabs.flatMap(ringsOf));
  const outlines = rings.filter((ring) => signedArea(ring) > 0);
  const gross = sum(outlines.map(signedArea));
  const area = rings.length > 0 ? areaProperties(rings).area : size[0] * size[1];
  const columnArea = sum(columns.map(({ member }) => shapeOf(member).area));
  const [x, y] = AXES.map((axis) =>
    walls.reduce((total, { member }) => {
      const length = sum(piersOf(member).map(([from, to]) => to - from));
      return total + length * member.thickness * directionOf(member)[axis] ** 2;
    }, columnArea),
  );
  return {
    size,
    area,
    reentrant: largest(outlines, (outline) => deepestNotch(outline, size)),
    openings: gross > 0 ? 1 - area / gross : 0,
    skewWalls: walls.some(({ member }) => Math.min(...directionOf(member).map(Math.abs)) > 0.05),
    shearArea: [x, y],
  };
}

/** The storey's walls and columns that have less than half of themselves continued below. */
export function interruptedMembers(
  { lines, storeys }: Layout,
  { index, like, walls, columns }: StoreyLayout,
): (WallSegment | ColumnSegment)[] {
  const below = storeys[index - 1];
  if (!below || like !== index) return [];
  const seated = ({ member }: WallSegment): boolean =>
    sum(below.walls.map((other) => Math.max(0, overlapOf(lines.of(member), lines.of(other.member))))) >=
    lengthOf(member) / 2;
  const standing = ({ member: { at } }: ColumnSegment): boolean =>
    below.columns.some(({ member }) => distance(member.at, at) <= (member.diameter ?? member.depth ?? 0) / 2) ||
    below.walls.some(({ member }) => distanceTo(member, at) <= member.thickness);
  return [...walls.filter((wall) => !seated(wall)), ...columns.filter((column) => !standing(column))];
}
