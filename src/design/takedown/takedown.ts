import type { FloorLoads } from '../../analysis/gravity/floor-loads.ts';
import { eachLoad } from '../../analysis/gravity/loads.ts';
import { perStorey, type Layout } from '../../analysis/layout.ts';
import { alongLine, alongMember, JOIN_TOLERANCE, pointOf, type PlanLines } from '../../analysis/plan-lines.ts';
import type { GravityLoad } from '../../model/floors/weights.ts';
import { distanceTo, lengthOf, pointAlong, type Point } from '../../model/geometry.ts';
import { remember } from '../../numeric/cache.ts';
import { sum } from '../../numeric/dense.ts';
import { nearestTo, type Member } from './contact.ts';
import { framingOf, stationIn, type Framing, type Run, type Upright } from './framing.ts';

/** At a wall's or a column's foot, in kN: what comes from each floor, by its storey's index. */
export interface Carried {
  dead: number[];
  live: number[];
}

/** Where loads on one floor end up. */
class Descent {
  readonly reactions = new Map<Member, GravityLoad>();
  /** For each run: of its first overhang, at the middle of each span taken as simple, and of its last overhang. */
  readonly moments = new Map<Run, GravityLoad[]>();
  private readonly waiting = new Map<Run, (GravityLoad & { at: number })[]>();

  add(on: Upright | Run, point: Point, dead: number, live: number): void {
    if ('rests' in on) remember(this.waiting, on, () => []).push({ at: stationIn(on, point), dead, live });
    else
      addTo(
        remember(this.reactions, on.member, () => ({ dead: 0, live: 0 })),
        { dead, live },
        1,
      );
  }

  /** By the lever rule, span by span. An overhang's load goes to its own support. */
  finish({ runs }: Framing): this {
    for (const run of runs) {
      const { rests, line } = run;
      const loads = this.waiting.get(run);
      if (!loads || rests.length === 0) continue;
      const reactions = rests.map(() => ({ dead: 0, live: 0 }));
      const moments = [...rests, undefined].map(() => ({ dead: 0, live: 0 }));
      for (const load of loads) {
        const span = rests.findLastIndex(({ at }) => at <= load.at) + 1;
        const [left, right] = [Math.max(0, span - 1), Math.min(span, rests.length - 1)];
        const [a, b] = [Math.abs(load.at - rests[left].at), Math.abs(rests[right].at - load.at)];
        const share = left === right ? 1 : a / (a + b);
        addTo(reactions[left], load, 1 - share);
        addTo(reactions[right], load, share);
        addTo(moments[span], load, left === right ? a : Math.min(a, b) / 2);
      }
      this.moments.set(run, moments);
      rests.forEach(({ at, on }, i) => {
        const { dead, live } = reactions[i];
        for (const support of on) this.add(support, pointOf(line, at), dead / on.length, live / on.length);
      });
    }
    return this;
  }
}

function addTo(total: GravityLoad, { dead, live }: GravityLoad, share: number): void {
  total.dead += share * dead;
  total.live += share * live;
}

function ownDescent(framing: Framing, { loads }: FloorLoads, lines: PlanLines): Descent {
  const descent = new Descent();
  for (const upright of framing.uprights) {
    const own = loads.get(upright.member);
    if (own)
      eachLoad(own, -Infinity, Infinity, (_, dead, live) => descent.add(upright, upright.trace.start, dead, live));
  }
  for (const run of framing.runs) {
    // Cut at the supports and between them, since the lever rule and the moment turn there.
    const cuts = run.rests.flatMap(({ at }, i) => (i === 0 ? [at] : [(run.rests[i - 1].at + at) / 2, at]));
    for (const beam of run.beams) {
      const [own, placement] = [loads.get(beam), lines.of(beam)];
      if (!own) continue;
      const inside = cuts.filter((at) => at > placement.from && at < placement.to);
      const ends = inside.map((at) => alongMember(beam, placement, at)).sort((a, b) => a - b);
      [...ends, Infinity].forEach((end, i) =>
        eachLoad(own, ends[i - 1] ?? -Infinity, end, (at, dead, live) =>
          descent.add(run, pointOf(run.line, alongLine(beam, placement, at)), dead, live),
        ),
      );
    }
  }
  return descent.finish(framing);
}

/** A wall comes down as so many equal loads along it. */
const WALL_PARTS = 8;

/** Where a unit load at the foot of a wall or a column goes in the floor under it. */
function seatOf({ member }: Upright, below: Framing): Descent {
  const descent = new Descent();
  if (below.uprights.some((other) => other.member === member)) {
    descent.reactions.set(member, { dead: 1, live: 0 });
    return descent;
  }
  const points: Point[] =
    'at' in member
      ? [member.at]
      : Array.from({ length: WALL_PARTS }, (_, i) => pointAlong(member, ((i + 0.5) * lengthOf(member)) / WALL_PARTS));
  const alike = below.uprights.filter((other) => 'at' in other.member === 'at' in member);
  const choices: (Upright | Run)[][] = [alike, below.uprights, below.runs];
  for (const point of points) {
    const isUnder = ({ trace }: Upright | Run): boolean => distanceTo(trace, point) <= trace.half + JOIN_TOLERANCE;
    const under = choices.find((items) => items.some(isUnder))?.filter(isUnder);
    const seats = nearestTo<Upright | Run>(under ?? below.uprights, point);
    for (const seat of seats) descent.add(seat, point, 1 / seats.length / points.length, 0);
  }
  return descent.finish(below);
}

/** What a floor's beams, walls and columns carry. */
export interface FloorTakedown {
  carried: Map<Member, Carried>;
  /** See `Descent.moments`. With the walls and columns that stand on the beams. */
  momentsOf(run: Run): GravityLoad[];
}

/** The way of the loads to the ground, by tributary areas and simple spans. It needs no analysis. */
export class LoadPaths {
  readonly framings: Framing[];
  private readonly layout: Layout;
  /** Under each storey's walls and columns, in their order. */
  private readonly seats: Descent[][];

  constructor(layout: Layout) {
    this.layout = layout;
    this.framings = perStorey(layout, (storey) => framingOf(storey, layout.lines));
    this.seats = this.framings.map(({ uprights }, i) =>
      i === 0 ? [] : uprights.map((upright) => seatOf(upright, this.framings[i - 1])),
    );
  }

  /** By storey. `weightOf` gives the own weight of a wall or a column, which counts with the floor that it holds up. */
  takeDown(floors: FloorLoads[], weightOf?: (member: Upright['member'], storey: number) => number): FloorTakedown[] {
    const { framings, seats, layout } = this;
    const takedowns: FloorTakedown[] = [];
    let own: Descent | undefined;
    for (let storey = framings.length - 1; storey >= 0; storey--) {
      const framing = framings[storey];
      if (!own || framing !== framings[storey + 1] || floors[storey] !== floors[storey + 1])
        own = ownDescent(framing, floors[storey], layout.lines);
      const { reactions, moments } = own;
      const carried = new Map<Member, Carried>();
      for (const { member } of framing.uprights) {
        const [dead, live] = [framings.map(() => 0), framings.map(() => 0)];
        dead[storey] = (reactions.get(member)?.dead ?? 0) + (weightOf?.(member, storey) ?? 0);
        live[storey] = reactions.get(member)?.live ?? 0;
        carried.set(member, { dead, live });
      }
      const standing = (framings[storey + 1]?.uprights ?? []).map(({ member }, i) => ({
        load: takedowns[storey + 1].carried.get(member)!,
        seat: seats[storey + 1][i],
      }));
      for (const { load, seat } of standing)
        for (const [member, { dead: share }] of seat.reactions) addCarried(carried.get(member)!, load, share);
      const momentsOf = (run: Run): GravityLoad[] => {
        const totals = [...run.rests, undefined].map((_, i) => ({ dead: 0, live: 0, ...moments.get(run)?.[i] }));
        for (const { load, seat } of standing)
          seat.moments.get(run)?.forEach(({ dead: lever }, i) => addTo(totals[i], totalOf(load), lever));
        return totals;
      };
      takedowns[storey] = { carried, momentsOf };
    }
    return takedowns;
  }
}

function addCarried(total: Carried, { dead, live }: Carried, share: number): void {
  for (let i = 0; i < dead.length; i++) {
    total.dead[i] += share * dead[i];
    total.live[i] += share * live[i];
  }
}

export const totalOf = ({ dead, live }: Carried): GravityLoad => ({ dead: sum(dead), live: sum(live) });
