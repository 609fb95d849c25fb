import { gridsFromMembers, linesAlong } from '../model/edits/grids.ts';
import { spanOf, type Span } from '../model/edits/scope.ts';
import { stretchAlong } from '../model/floors/edges.ts';
import { wellOf } from '../model/floors/stair.ts';
import {
  directionOf,
  distance,
  distanceTo,
  lengthOf,
  middleOf,
  offsetFrom,
  pointAlong,
  type Line,
  type Point,
} from '../model/geometry.ts';
import { tidyPoint } from '../model/edits/edit.ts';
import { isInStorey } from '../model/members.ts';
import { contains, edgesOf, regionContains } from '../model/polygon.ts';
import type { Building, Slab, Wall } from '../model/schema/building.ts';
import { DEFAULTS } from '../model/settings.ts';

/** A stretch between two crossings of the grid, or of a skew beam or wall, that a wall could fill. */
export interface Bay extends Line {
  /** The highest storey whose floor, and every floor under it, covers the bay. */
  top: number;
  /** The axis that it lies nearer to. */
  axis: 0 | 1;
}

const SHORTEST = 1;
/** A longer stretch is cut into equal bays. */
const LONGEST = 8;
/** How far a member's axis or a slab's edge may lie from a bay's line, in m. */
const NEAR = 0.25;
/** A mark speaks for a bay whose middle is within this distance, so it outlasts a small move of the grid. */
const MARK_REACH = 1;

/** The length of a bay that a wall or a beam runs along. */
export function sharedLength(bay: Line, { start, end }: Line): number {
  const stretch = stretchAlong(bay, { start, end, reach: NEAR });
  return stretch ? stretch[1] - stretch[0] : 0;
}

export const liesAlong = (bay: Line, member: Line): boolean => sharedLength(bay, member) > NEAR;

/** With no grid, the rows of the members and the floor's square edges stand for it. */
function stationsOf(building: Building): number[][] {
  const grids = building.grids?.length ? building.grids : gridsFromMembers(building);
  const edges = building.grids?.length
    ? []
    : (building.slabs ?? []).filter(({ system }) => system !== 'balcony').flatMap(({ outline }) => edgesOf(outline));
  return (['x', 'y'] as const).map((axis, i) => {
    const stations = linesAlong(grids, axis).map(({ at }) => at);
    for (const { start, end } of edges)
      if (Math.abs(start[i] - end[i]) < 1e-3 && stations.every((at) => Math.abs(at - start[i]) >= SHORTEST))
        stations.push(start[i]);
    return stations.sort((a, b) => a - b);
  });
}

/** With no grid, and most of its members askew, rows along X and Y would only run across the rooms. */
function isTurned({ grids, walls = [], beams = [] }: Building): boolean {
  const members = [...walls, ...beams];
  return (
    !grids?.length &&
    2 * members.filter((it) => Math.min(...directionOf(it).map(Math.abs)) > 0.02).length > members.length
  );
}

function gridLines(building: Building): Line[] {
  if (isTurned(building)) return [];
  const stations = stationsOf(building);
  return [0, 1].flatMap((axis) =>
    stations[1 - axis].flatMap((row) =>
      stations[axis].slice(1).flatMap((to, i) => {
        const from = stations[axis][i];
        const count = Math.ceil((to - from) / LONGEST - 1e-9);
        const at = (k: number): Point => tidyPoint([row, row].with(axis, from + ((to - from) * k) / count) as Point);
        return Array.from({ length: count }, (_, k): Line => ({ start: at(k), end: at(k + 1) }));
      }),
    ),
  );
}

const onEdge = ({ outline, holes = [] }: Slab, point: Point): boolean =>
  [outline, ...holes].some((ring) => edgesOf(ring).some((edge) => distanceTo(edge, point) <= NEAR));

/** A wall may stand under a floor, and along the sides of a stair's well but not through it. */
function covers(slab: Slab, point: Point): boolean {
  if (slab.system === 'balcony') return false;
  return onEdge(slab, point) || (slab.system !== 'stair' && regionContains(slab, point));
}

function topOf(line: Line, floors: Slab[][]): number {
  const points = [0.05, 0.5, 0.95].map((share) => pointAlong(line, share * lengthOf(line)));
  const isCovered = (slabs: Slab[]): boolean =>
    slabs.length === 0 ||
    (points.every((point) => slabs.some((slab) => covers(slab, point))) &&
      !slabs.some((slab) => slab.system === 'stair' && contains(slab.outline, points[1]) && !onEdge(slab, points[1])));
  const open = floors.findIndex((slabs) => !isCovered(slabs));
  return (open < 0 ? floors.length : open) - 1;
}

export const firstShaken = ({ storeys, seismicBase }: Building): number =>
  storeys.findIndex(({ id }) => id === seismicBase) + 1;

/** Every bay in which a wall can stand from the base to above the seismic base. */
export function baysOf(building: Building): Bay[] {
  const { storeys, slabs = [], walls = [], beams = [], columns = [] } = building;
  const spans = slabs.map((slab) => spanOf(building, slab));
  const floors = storeys.map((_, i) => slabs.filter((_slab, k) => spans[k][0] <= i && i <= spans[k][1]));
  const lines = gridLines(building);
  const onColumn = (end: Point): boolean => columns.some(({ at }) => distance(at, end) <= NEAR);
  for (const { start, end } of [...beams.filter((it) => onColumn(it.start) && onColumn(it.end)), ...walls])
    if (!lines.some((line) => liesAlong(line, { start, end }))) lines.push({ start, end });
  return lines
    .filter((line) => lengthOf(line) >= SHORTEST)
    .map((line): Bay => ({
      ...line,
      top: topOf(line, floors),
      axis: Math.abs(directionOf(line)[0]) >= Math.SQRT1_2 ? 0 : 1,
    }))
    .filter(({ top }) => top >= firstShaken(building));
}

const risesAbove = (building: Building, wall: Wall): boolean => spanOf(building, wall)[1] >= firstShaken(building);

/** None of these walls stands in it above the seismic base. */
export const isFree = (building: Building, bay: Bay, walls = building.walls ?? []): boolean =>
  !walls.some((wall) => risesAbove(building, wall) && liesAlong(bay, wall));

export const freeBaysOf = (building: Building): Bay[] => baysOf(building).filter((bay) => isFree(building, bay));

/** The place of the bay that a mark speaks for; -1 when there is none. */
export function bayNear(bays: Bay[], at: Point): number {
  const gaps = bays.map((bay) => distance(middleOf(bay), at));
  const least = Math.min(...gaps);
  return least <= MARK_REACH ? gaps.indexOf(least) : -1;
}

/** For each bay, whether the user lets the search put a wall in it. */
export function allowedBays({ search }: Building, bays: Bay[]): boolean[] {
  const allowed = bays.map(() => search?.otherBays ?? DEFAULTS.search.otherBays);
  for (const { at, wall } of search?.bays ?? []) {
    const index = bayNear(bays, at);
    if (index >= 0) allowed[index] = wall;
  }
  return allowed;
}

/** How far to each side of a line the floor is looked for, in m. */
const BESIDE = 0.6;

/** The floor on top of that storey lies on one side of it alone. */
export function isOuter(building: Building, line: Line, storey: number): boolean {
  const floor = (building.slabs ?? []).filter(
    ({ storeys, system }) => system !== 'balcony' && isInStorey(building, storeys, storey),
  );
  const isCovered = (side: number): boolean =>
    floor.some(({ outline }) => contains(outline, offsetFrom(middleOf(line), directionOf(line), 0, side * BESIDE)));
  return isCovered(1) !== isCovered(-1);
}

/** A stair with no beam of its own rests on a wall there. */
export function holdsStair({ slabs = [] }: Building, bay: Line): boolean {
  return slabs.some(
    (slab) =>
      slab.system === 'stair' && !slab.stair?.beam && slab.stair?.flights !== 1 && liesAlong(bay, wellOf(slab)!.far),
  );
}

/** The runs of storeys, within a span, that none of these members takes. */
export function gapsIn(building: Building, [first, last]: Span, members: Pick<Wall, 'storeys'>[]): Span[] {
  const taken = members.map((member) => spanOf(building, member));
  const gaps: Span[] = [];
  for (let storey = first; storey <= last; storey++) {
    if (taken.some(([from, to]) => from <= storey && storey <= to)) continue;
    const open = gaps.at(-1);
    if (open?.[1] === storey - 1) open[1] = storey;
    else gaps.push([storey, storey]);
  }
  return gaps;
}
