import type { GravityLoad } from '../model/floors/weights.ts';
import { lengthOf, middleOf, pointAlong, type Line, type Point } from '../model/geometry.ts';
import { areaProperties, ringsOf } from '../model/polygon.ts';
import type { Settings } from '../model/settings.ts';
import { pressureOn } from './floors/edge-loads.ts';
import { beamWeightOf, type FloorLoads } from './gravity/floor-loads.ts';
import { eachLoad } from './gravity/loads.ts';
import { columnWeightOf, wallWeightOf } from './gravity/own-weight.ts';
import { sizeOf, type Layout, type StoreyLayout } from './layout.ts';

export const GRAVITY = 9.80665;

export interface WeightItems {
  /** With their stairs, parapets and the loads on their edges. */
  slabs: number;
  walls: number;
  columns: number;
  beams: number;
  lineLoads: number;
  /** The share of the live load that counts. */
  live: number;
  /** The storey's typed weight; when given, the other items are zero. */
  typed: number;
}

export interface FloorMass {
  weight: number;
  centre: Point;
  radiusOfGyration: number;
  items: WeightItems;
  /** What the members and loads of the model weigh, typed mass or not: for the earthquake, and with all the live load. */
  modelled: number;
  gravity: number;
}

export interface Masses {
  floors: FloorMass[];
  /** The lower half of the lowest walls and columns. */
  atFoundations: number;
}

const noItems = (): WeightItems => ({ slabs: 0, walls: 0, columns: 0, beams: 0, lineLoads: 0, live: 0, typed: 0 });

class Tally {
  readonly items = noItems();
  weight = 0;
  live = 0;
  private readonly origin: Point;
  private x = 0;
  private y = 0;
  private polar = 0;

  constructor(origin: Point) {
    this.origin = origin;
  }

  /** `spread` is the square of the item's own radius of gyration. */
  add(item: keyof WeightItems, weight: number, at: Point, spread = 0): void {
    const x = at[0] - this.origin[0];
    const y = at[1] - this.origin[1];
    this.items[item] += weight;
    this.weight += weight;
    this.x += weight * x;
    this.y += weight * y;
    this.polar += weight * (x * x + y * y + spread);
  }

  addLive(weight: number, share: number, at: Point, spread: number): void {
    this.live += weight;
    this.add('live', weight * share, at, spread);
  }

  addAlong(item: keyof WeightItems, perMetre: number, line: Line): void {
    this.add(item, perMetre * lengthOf(line), middleOf(line), lengthOf(line) ** 2 / 12);
  }

  addLoad(item: keyof WeightItems, { dead = 0, live = 0 }: Partial<GravityLoad>, share: number, line: Line): void {
    this.addAlong(item, dead, line);
    this.addLive(live * lengthOf(line), share, middleOf(line), lengthOf(line) ** 2 / 12);
  }

  get centre(): Point {
    return [this.origin[0] + this.x / this.weight, this.origin[1] + this.y / this.weight];
  }

  get radius(): number {
    return Math.sqrt(Math.max(0, this.polar / this.weight - (this.x ** 2 + this.y ** 2) / this.weight ** 2));
  }
}

/** The floor's shape alone, as if evenly loaded. */
function evenSpread({ slabs, bounds }: StoreyLayout, origin: Point): Tally {
  const tally = new Tally(origin);
  for (const { area, centroid, xx, yy } of slabs.map((slab) => areaProperties(ringsOf(slab)))) {
    tally.add('slabs', area, centroid, (xx + yy) / area);
  }
  if (slabs.length > 0) return tally;
  if (bounds.min[0] > bounds.max[0]) tally.add('slabs', 1, origin);
  else tally.add('slabs', 1, middleOf({ start: bounds.min, end: bounds.max }), Math.hypot(...sizeOf(bounds)) ** 2 / 12);
  return tally;
}

/** Each floor takes its slabs, beams and loads, and half of the walls and columns below and above it. */
export function massesOf(layout: Layout, settings: Settings, loads: FloorLoads[], liveShare: number): Masses {
  const tallies = layout.levels.map(() => new Tally(layout.origin));
  for (const { index, height, slabs, walls, columns, beams } of layout.storeys) {
    const [below, floor] = [tallies[index], tallies[index + 1]];
    for (const slab of slabs) {
      const { area, centroid, xx, yy } = areaProperties(ringsOf(slab));
      const { dead, live } = pressureOn(slab, settings);
      floor.add('slabs', area * dead, centroid, (xx + yy) / area);
      floor.addLive(area * live, liveShare, centroid, (xx + yy) / area);
    }
    for (const edge of loads[index].edges) floor.addLoad('slabs', edge, liveShare, edge);
    for (const { member } of walls) {
      const { top, foot } = wallWeightOf(member, height, settings);
      eachLoad(top, -Infinity, Infinity, (at, dead) => floor.add('walls', dead, pointAlong(member, at)));
      eachLoad(foot, -Infinity, Infinity, (at, dead) => below.add('walls', dead, pointAlong(member, at)));
    }
    for (const { member } of columns) {
      const half = columnWeightOf(member, height, settings) / 2;
      floor.add('columns', half, member.at);
      below.add('columns', half, member.at);
    }
    for (const { member } of beams) floor.addAlong('beams', beamWeightOf(member, settings), member);
    for (const { member } of [...walls, ...beams])
      if (member.load) floor.addLoad('lineLoads', member.load, liveShare, member);
  }

  const floors = layout.storeys.map((storey): FloorMass => {
    const tally = tallies[storey.index + 1];
    const typed = layout.building.storeys[storey.index].mass;
    const spread = typed || tally.weight === 0 ? evenSpread(storey, layout.origin) : tally;
    return {
      weight: typed?.weight ?? tally.weight,
      centre: typed?.centre ?? spread.centre,
      radiusOfGyration: typed?.radiusOfGyration ?? spread.radius,
      items: typed ? { ...noItems(), typed: typed.weight } : tally.items,
      modelled: tally.weight,
      gravity: tally.weight + (1 - liveShare) * tally.live,
    };
  });
  return { floors, atFoundations: tallies[0].weight };
}
