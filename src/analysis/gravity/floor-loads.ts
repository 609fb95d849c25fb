import { stretchAlong } from '../../model/floors/edges.ts';
import {
  clamp,
  distance,
  distanceTo,
  gapBetween,
  lengthOf,
  pointAlong,
  stationOn,
  type Line,
  type Point,
} from '../../model/geometry.ts';
import type { Segment } from '../../model/members.ts';
import { edgesOf, regionContains } from '../../model/polygon.ts';
import type { Beam, Column, Slab, Wall } from '../../model/schema/building.ts';
import type { Settings } from '../../model/settings.ts';
import { remember } from '../../numeric/cache.ts';
import { bearersOf, standsAlone, type Bearer } from '../floors/bearers.ts';
import { edgeLoadsOf, pressureOn, type EdgeLoad } from '../floors/edge-loads.ts';
import { floorPlanOf, type FloorPlan } from '../floors/plan.ts';
import { dependsOnHeight, perStorey, type Layout, type StoreyLayout } from '../layout.ts';
import { alongMember, halfWidthOf, JOIN_TOLERANCE, pointOf, type PlanLines, type Straight } from '../plan-lines.ts';
import { runsOf, type Run } from '../runs.ts';
import type { LineLoad, MemberLoads } from './loads.ts';
import { landingsOf, type Landing } from './nearest-lines.ts';
import { tributariesOf, type Strip } from './tributary.ts';

/** Like storeys share one of these. */
export interface FloorLoads {
  loads: Map<Segment['member'], MemberLoads>;
  /** The farthest that a slab's load travels to a support. */
  reach: number;
  /** Walls that touch none of the floor's slabs. */
  detached: Wall[];
  /** Parapets, loads on free edges and stairs, where they stand. They are in `loads` too. */
  edges: EdgeLoad[];
  bearers: Bearer[];
  plan: FloorPlan;
}

/** A load that lands on less than this, in m, is a point load. */
const SHORTEST_LINE = 0.05;

export const beamWeightOf = ({ width, depth }: Beam, settings: Settings): number =>
  settings.selfWeight ? width * depth * settings.unitWeight : 0;

function touches(wall: Wall, slab: Slab): boolean {
  if (regionContains(slab, wall.start)) return true;
  const edges = [slab.outline, ...(slab.holes ?? [])].flatMap(edgesOf);
  return edges.some((edge) => gapBetween(edge, wall) <= wall.thickness / 2 + JOIN_TOLERANCE);
}

class Floor implements FloorLoads {
  readonly loads = new Map<Segment['member'], MemberLoads>();
  readonly detached: Wall[];
  readonly edges: EdgeLoad[];
  readonly bearers: Bearer[];
  readonly plan: FloorPlan;
  reach = 0;
  private readonly lines: PlanLines;
  private readonly columns: Column[];
  private readonly walls: Wall[];

  constructor(storey: StoreyLayout, lines: PlanLines, settings: Settings) {
    this.lines = lines;
    this.columns = storey.columns.map(({ member }) => member);
    this.walls = storey.walls.map(({ member }) => member);
    const { slabs } = storey;
    this.detached = slabs.length === 0 ? [] : this.walls.filter((wall) => !slabs.some((slab) => touches(wall, slab)));

    const beams = storey.beams.map(({ member }) => member);
    const beamsCarry = settings.model === 'finite-element';
    for (const wall of this.walls) this.addUniform(wall, wall.load?.dead ?? 0, wall.load?.live ?? 0);
    for (const beam of beams) {
      const [dead, live] = [(beam.load?.dead ?? 0) + beamWeightOf(beam, settings), beam.load?.live ?? 0];
      if (beamsCarry) this.addUniform(beam, dead, live);
      else this.passToNearest(beam, dead, live);
    }

    const bearing = [...this.walls.filter((wall) => !this.detached.includes(wall)), ...(beamsCarry ? beams : [])];
    const runs = runsOf(bearing.length + this.columns.length > 0 ? bearing : this.walls, lines);
    const axes = runs.map(({ line, from, to }): Line => ({ start: pointOf(line, from), end: pointOf(line, to) }));
    const alone = this.columns.filter(({ at }) => axes.every((axis) => distanceTo(axis, at) > JOIN_TOLERANCE));
    const supports = [...axes, ...alone.map(({ at }) => ({ start: at, end: at }))];
    for (const slab of supports.length > 0 ? slabs : []) {
      const { dead, live } = pressureOn(slab, settings);
      if (dead === 0 && live === 0) continue;
      const { areas, reach } = tributariesOf(slab, supports);
      this.reach = Math.max(this.reach, reach);
      runs.forEach((run, i) => {
        for (const strip of areas[i].strips) this.addStrip(run, strip, dead, live);
        const [before, after] = areas[i].beyond;
        this.addAtEnd(run.stretches[0].member, axes[i].start, before * dead, before * live);
        this.addAtEnd(run.stretches[run.stretches.length - 1].member, axes[i].end, after * dead, after * live);
      });
      alone.forEach((column, i) => {
        const [area] = areas[runs.length + i].beyond;
        this.addPoint(column, column.at, area * dead, area * live);
      });
    }

    const isDetailed = slabs.some(({ system, tip, parapet }) => system ?? tip ?? parapet);
    this.bearers = isDetailed
      ? bearersOf(beamsCarry ? runs : runsOf([...bearing, ...beams], lines), storey, lines)
      : [];
    const apart = isDetailed ? alone.filter((column) => standsAlone(column, this.bearers)) : [];
    this.plan = floorPlanOf(
      slabs,
      this.bearers,
      apart.map(({ at }) => at),
    );
    const { weights, couples, reliefs, twists } = edgeLoadsOf(
      slabs,
      this.bearers,
      this.plan.roots,
      storey.height,
      settings,
    );
    this.edges = weights;
    for (const load of supports.length > 0 ? [...weights, ...couples] : []) {
      for (const landing of landingsOf(load, supports)) {
        const column = landing.support < runs.length ? undefined : alone[landing.support - runs.length];
        if (column) this.addPoint(column, column.at, landing.length * load.dead, landing.length * load.live);
        else this.addLanding(runs[landing.support], landing, load);
      }
    }
    for (const relief of reliefs) this.passToNearest(relief, relief.dead, relief.live);
    for (const twist of beamsCarry ? twists : []) this.addTwist(runs, twist);
  }

  private addLanding(run: Run, { length, from, to }: Landing, { dead, live }: EdgeLoad): void {
    if (to - from > SHORTEST_LINE)
      return this.addStrip(run, [from, to, length / (to - from), length / (to - from)], dead, live);
    const station = run.from + (from + to) / 2;
    const under = run.stretches.filter((it) => it.from - 1e-6 <= station && station <= it.to + 1e-6);
    for (const { member } of under)
      this.addAtEnd(member, pointOf(run.line, station), (length * dead) / under.length, (length * live) / under.length);
  }

  private addTwist(runs: Run[], twist: EdgeLoad): void {
    for (const { line, stretches } of runs) {
      for (const { member, from, to } of stretches) {
        const reach = halfWidthOf(member) + JOIN_TOLERANCE;
        const stretch = stretchAlong(twist, { start: pointOf(line, from), end: pointOf(line, to), reach });
        if (!stretch) continue;
        const [start, end] = stretch.map((at) => stationOn(member, pointAlong(twist, at)));
        const sense = Math.sign(end - start);
        const load = {
          from: Math.min(start, end),
          to: Math.max(start, end),
          dead: sense * twist.dead,
          live: sense * twist.live,
        };
        (this.of(member).twists ??= []).push(load);
      }
    }
  }

  private of(member: Segment['member']): MemberLoads {
    return remember(this.loads, member, () => ({ lines: [], points: [] }));
  }

  private addUniform(member: Straight, dead: number, live: number): void {
    if (dead + live === 0) return;
    this.of(member).lines.push({ from: 0, to: lengthOf(member), dead: [dead, dead], live: [live, live] });
  }

  private addPoint(member: Segment['member'], point: Point, dead: number, live: number): void {
    const at = 'at' in member ? 0 : clamp(stationOn(member, point), 0, lengthOf(member));
    if (Math.abs(dead) + Math.abs(live) > 1e-12) this.of(member).points.push({ at, dead, live });
  }

  private addAtEnd(member: Straight, end: Point, dead: number, live: number): void {
    if (Math.abs(dead) + live <= 1e-12) return;
    const under = (column: Column): boolean => distance(column.at, end) <= halfWidthOf(member);
    this.addPoint(this.columns.find(under) ?? member, end, dead, live);
  }

  private addStrip(run: Run, [from, to, atFrom, atTo]: Strip, dead: number, live: number): void {
    const widthAt = (s: number): number => atFrom + ((atTo - atFrom) * (s - from)) / (to - from);
    for (const stretch of run.stretches) {
      const [low, high] = [Math.max(from, stretch.from - run.from), Math.min(to, stretch.to - run.from)];
      if (high - low < 1e-12) continue;
      const placement = this.lines.of(stretch.member);
      const [near, far] = placement.reversed ? [high, low] : [low, high];
      const [start, end] = [near, far].map((s) => alongMember(stretch.member, placement, run.from + s));
      if (end <= start) continue;
      const [first, last] = [near, far].map((s) => (widthAt(s) * (high - low)) / (end - start));
      const load: LineLoad = {
        from: start,
        to: end,
        dead: [first * dead, last * dead],
        live: [first * live, last * live],
      };
      this.of(stretch.member).lines.push(load);
    }
  }

  /** Each length of a line rests on the nearest wall or column, as a beam does in the hand method. */
  private passToNearest(line: Line, dead: number, live: number): void {
    const count = 2 * Math.ceil(lengthOf(line));
    const piece = lengthOf(line) / count;
    const supports = [...this.columns, ...this.walls];
    for (let i = 0; i < count; i++) {
      const point = pointAlong(line, (i + 0.5) * piece);
      const gaps = supports.map((it) => ('at' in it ? distance(it.at, point) : distanceTo(it, point)));
      const least = Math.min(...gaps);
      const nearest = supports.filter((_, k) => gaps[k] < least + 1e-9);
      const share = piece / nearest.length;
      for (const support of nearest) this.addPoint(support, point, dead * share, live * share);
    }
  }
}

const sameItems = <Item>(a: Item[], b: Item[], same: (a: Item, b: Item) => boolean): boolean =>
  a.length === b.length && a.every((item, i) => same(item, b[i]));

/** Columns that change their size but not their place leave the floor's load paths as they were. */
function isFramedAlike(a: StoreyLayout, b: StoreyLayout): boolean {
  return (
    sameItems(a.slabs, b.slabs, Object.is) &&
    (a.height === b.height || !dependsOnHeight(a)) &&
    sameItems<Segment>([...a.walls, ...a.beams], [...b.walls, ...b.beams], (x, y) => x.member === y.member) &&
    sameItems(a.columns, b.columns, (x, y) => distance(x.member.at, y.member.at) === 0)
  );
}

/** The loads that each floor puts on its beams and on the walls and columns under it. */
export function floorLoadsOf(layout: Layout, settings: Settings): FloorLoads[] {
  let last: { storey: StoreyLayout; floor: FloorLoads } | undefined;
  return perStorey(layout, (storey): FloorLoads => {
    if (!last || !isFramedAlike(last.storey, storey)) {
      last = { storey, floor: new Floor(storey, layout.lines, settings) };
      return last.floor;
    }
    const { reach, detached, edges, bearers, plan, loads: known } = last.floor;
    const loads = new Map(known);
    last.storey.columns.forEach(({ member }, i) => {
      const onColumn = known.get(member);
      if (onColumn) loads.set(storey.columns[i].member, onColumn);
    });
    return { loads, reach, detached, edges, bearers, plan };
  });
}
