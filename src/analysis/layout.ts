import { boundsOf, type Bounds, type Point } from '../model/geometry.ts';
import {
  levelsOf,
  segmentsOf,
  storeySpan,
  type BeamSegment,
  type ColumnSegment,
  type Segment,
  type WallSegment,
} from '../model/members.ts';
import type { Building, Slab } from '../model/schema/building.ts';
import { reachingAxes } from './floors/to-axes.ts';
import { planLinesOf, type PlanLines, type Straight } from './plan-lines.ts';

/** A storey's walls and columns, and the beams and slabs on top of it. */
export interface StoreyLayout {
  id: string;
  index: number;
  height: number;
  walls: WallSegment[];
  columns: ColumnSegment[];
  beams: BeamSegment[];
  slabs: Slab[];
  /** Of the slabs and the members' axes. */
  bounds: Bounds;
  /** Index of the lowest storey that has the very same members and slabs; work done for that one holds here. */
  like: number;
}

/** The building sorted by storey, as every stage of the analysis reads it. */
export interface Layout {
  building: Building;
  levels: number[];
  segments: Segment[];
  storeys: StoreyLayout[];
  lines: PlanLines;
  /** Index of the lowest storey above the seismic base. */
  firstShaken: number;
  /** A round point near the plan, which seldom moves under an edit. Sums of moments are taken about it. */
  origin: Point;
}

const isSameList = <Item>(a: Item[], b: Item[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

export function layoutOf(building: Building): Layout {
  const segments = segmentsOf(building);
  const storeys = building.storeys.map(({ id, height }, index): StoreyLayout => ({
    id,
    index,
    height,
    walls: [],
    columns: [],
    beams: [],
    slabs: [],
    bounds: boundsOf([]),
    like: index,
  }));
  const changes = new Set([0]);
  segments.forEach((segment, i) => {
    const storey = storeys[segment.storey];
    if (segment.kind === 'wall') storey.walls.push(segment);
    else if (segment.kind === 'column') storey.columns.push(segment);
    else storey.beams.push(segment);
    if (segments[i - 1]?.member !== segment.member) changes.add(segment.storey);
    if (segments[i + 1]?.member !== segment.member) changes.add(segment.storey + 1);
  });
  for (const slab of building.slabs ?? []) {
    const [first, last] = storeySpan(building, slab.storeys);
    for (let i = first; i <= last; i++) storeys[i].slabs.push(slab);
    changes.add(first).add(last + 1);
  }
  const drawn = storeys.map(({ slabs }) => slabs);
  let straightBelow: Straight[] = [];
  for (const storey of storeys) {
    const below = storeys[storey.index - 1];
    if (dependsOnHeight(storey) && storey.height !== below?.height) changes.add(storey.index);
    if (!changes.has(storey.index)) storey.like = below.like;
    const straight = [...storey.walls, ...storey.beams].map(({ member }) => member);
    const isAsBelow =
      below && isSameList(drawn[storey.index], drawn[below.index]) && isSameList(straight, straightBelow);
    storey.slabs = isAsBelow ? below.slabs : reachingAxes(storey.slabs, straight);
    straightBelow = straight;
    storey.bounds = changes.has(storey.index) ? boundsOf(planPoints(storey)) : below.bounds;
  }
  const { min, max } = storeys[0].bounds;
  const rounded = (axis: number): number => Math.round((min[axis] + max[axis]) / 20) * 10 || 0;
  return {
    building,
    levels: levelsOf(building),
    segments,
    storeys,
    lines: planLinesOf(building),
    firstShaken: building.storeys.findIndex(({ id }) => id === building.seismicBase) + 1,
    origin: [rounded(0), rounded(1)],
  };
}

export const hasStair = ({ slabs }: StoreyLayout): boolean => slabs.some(({ system }) => system === 'stair');

/** A stair climbs the storey, and a lintel is what is left of it over an opening. */
export const dependsOnHeight = (storey: StoreyLayout): boolean =>
  hasStair(storey) || (storey.slabs.some(({ system }) => system) && storey.walls.some(({ member }) => member.openings));

/** Balconies are no part of the plan's size or shape. */
export const withoutBalconies = (slabs: Slab[]): Slab[] => slabs.filter(({ system }) => system !== 'balcony');

export function planPoints({ slabs, walls, beams, columns }: StoreyLayout): Point[] {
  return [
    ...withoutBalconies(slabs).flatMap(({ outline }) => outline),
    ...[...walls, ...beams].flatMap(({ member }) => [member.start, member.end]),
    ...columns.map(({ member }) => member.at),
  ];
}

export const sizeOf = ({ min, max }: Bounds): Point => [max[0] - min[0], max[1] - min[1]];

/** Works something out once for each run of like storeys. */
export function perStorey<Value>({ storeys }: Layout, make: (storey: StoreyLayout) => Value): Value[] {
  const values: Value[] = [];
  for (const storey of storeys) values.push(storey.like === storey.index ? make(storey) : values[storey.like]);
  return values;
}
