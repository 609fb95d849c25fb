import { tidy } from '../../model/edits/edit.ts';
import { groundedOf, refounded } from '../../model/edits/refounding.ts';
import { stretchAlong } from '../../model/floors/edges.ts';
import { boundsOf, distance, lengthOf, middleOf, type Point } from '../../model/geometry.ts';
import { levelsOf, shapeOf } from '../../model/members.ts';
import type { Building, Wall } from '../../model/schema/building.ts';
import type { Foundation } from '../../model/schema/foundations.ts';
import type { Project } from '../../model/schema/project.ts';
import { DEFAULTS, given } from '../../model/settings.ts';
import { sum } from '../../numeric/dense.ts';
import { allowedBays, baysOf, holdsStair, isFree, liesAlong, type Bay } from '../bays.ts';
import { costOf } from '../measures.ts';
import { beamLineBays, withBeamsIn, withWalls, type BayWall } from '../walling.ts';
import { missingBasementWalls } from './basement.ts';
import { columnGroupsOf, resized, type ColumnGroup } from './column-groups.ts';
import { movableWalls, stumpOf } from './movable.ts';

/** One point of the space. */
export interface Layout {
  /** For each site, the place of its wall among its `stretches`; -1 for none. */
  walls: number[];
  /** Of the walls along each axis: a place among the `thicknesses`. */
  thickness: [number, number];
  /** For each group, the steps by which its sides change. */
  columns: number[];
}

/** A bay that may take a wall. */
export interface Site {
  bay: Bay;
  /** The walls that it may take, longest first. */
  stretches: [from: number, to: number][];
  /** It must be filled, since a stair rests on it. */
  needed: boolean;
  /** From the plan's centre to its middle, as shares of half the plan's size. */
  place: Point;
  /** The sites that it meets when the plan is turned over about Y, about X, and about both. */
  twins: number[];
  height: number;
}

const SHORTEST_WALL = 1.2;
/** For the estimate of a cost, in kg/m³. */
const STEEL = { wall: 70, column: 130 };

function stretchesOf(bay: Bay, shares: number[]): Site['stretches'] {
  const whole = lengthOf(bay);
  return shares.flatMap((share): Site['stretches'] => {
    const length = tidy(Math.round((share * whole) / 0.05) * 0.05);
    if (length > whole - SHORTEST_WALL / 2) return share === shares[0] ? [[0, whole]] : [];
    return length < SHORTEST_WALL
      ? []
      : [
          [0, length],
          [whole - length, whole],
        ];
  });
}

/** A building whose footings all went with their walls must not pass for having none: one footing leaves the rest bare. */
function withSomeFoundation(before: Building, project: Project): Project {
  const building = project.building!;
  const [first] = groundedOf(building);
  if (!before.foundations?.length || building.foundations?.length || !first) return project;
  const foundations: Foundation[] = [
    { id: before.foundations[0].id, kind: 'footing', under: [first.id], thickness: 0.5 },
  ];
  return { ...project, building: { ...building, foundations } };
}

/** The layouts that the search may choose among, for one project. */
export class Space {
  readonly sites: Site[];
  readonly groups: ColumnGroup[];
  readonly thicknesses: number[];
  /** The project has a wall, which the search may take away, where the marks allow none. */
  readonly breaksMarks: boolean;
  /** The walls that the search takes away, and may put back. */
  private readonly movable: Wall[];
  private readonly project: Project;
  private readonly bare: Building;
  private readonly framed: Bay[];

  /** `mendsFrame` also puts beams in the empty bays of lines of beams, which a floor needs if nothing holds it there. */
  constructor(project: Project, mendsFrame = false) {
    const building = project.building!;
    const settings = { ...DEFAULTS.search, ...given(building.search) };
    const locked = new Set(settings.locked);
    const all = baysOf(building);
    const walls = building.walls ?? [];
    this.project = project;
    this.movable = movableWalls(building, all, locked);
    const kept = walls.flatMap((wall) => (this.movable.includes(wall) ? stumpOf(building, wall) : wall));
    const allowed = allowedBays(building, all);
    const ring = missingBasementWalls(
      { ...building, walls: kept },
      all.filter((_, i) => allowed[i]),
    );
    const vacated = all.filter((bay) => this.movable.some((wall) => liesAlong(bay, wall)));
    this.breaksMarks = all.some((bay, i) => !allowed[i] && vacated.includes(bay));
    this.framed = [...new Set([...vacated, ...(mendsFrame ? beamLineBays(building, all) : [])])];
    this.bare = withBeamsIn(withWalls({ ...building, walls: kept }, ring, building), this.framed, building);
    this.thicknesses = [...new Set(settings.thicknesses)].sort((a, b) => a - b);
    this.groups = columnGroupsOf(building, (id) => !settings.columns || locked.has(id));

    const [shares, levels] = [settings.lengths.toSorted((a, b) => b - a), levelsOf(building)];
    const { min, max } = boundsOf(all.flatMap(({ start, end }) => [start, end]));
    const placeOf = (bay: Bay): Point =>
      middleOf(bay).map((at, i) => (2 * at - min[i] - max[i]) / (max[i] - min[i] || 1)) as Point;
    const sites = all
      .filter((bay, i) => allowed[i] && isFree(building, bay, kept))
      .map((bay): Site => {
        const needed = holdsStair(building, bay);
        return {
          bay,
          needed,
          stretches: stretchesOf(bay, needed ? [1] : shares),
          place: placeOf(bay),
          twins: [],
          height: levels[bay.top + 1],
        };
      })
      .filter(({ stretches }) => stretches.length > 0);
    for (const site of sites) {
      const gapTo = (other: Site, [sx, sy]: Point): number =>
        other.bay.axis === site.bay.axis ? distance(other.place, [sx * site.place[0], sy * site.place[1]]) : Infinity;
      site.twins = (
        [
          [-1, 1],
          [1, -1],
          [-1, -1],
        ] as Point[]
      ).map((turn) => sites.reduce((best, other, k) => (gapTo(other, turn) < gapTo(sites[best], turn) ? k : best), 0));
    }
    this.sites = sites;
  }

  /** The layout nearest to the project's own. */
  present(): Layout {
    const walls = this.sites.map(({ bay, stretches, needed }) => {
      const own = this.movable
        .map((wall) => stretchAlong(bay, { ...wall, reach: 0.25 }))
        .find((it) => it && it[1] - it[0] > SHORTEST_WALL / 2);
      const gaps = stretches.map((stretch) => (own ? distance(stretch, own) : 0));
      return own || needed ? gaps.indexOf(Math.min(...gaps)) : -1;
    });
    const usual = Math.max(...this.movable.map(({ thickness }) => thickness), this.movable.length > 0 ? 0 : 0.2);
    const gaps = this.thicknesses.map((thickness) => Math.abs(thickness - usual));
    const thickness = gaps.indexOf(Math.min(...gaps));
    return { walls, thickness: [thickness, thickness], columns: this.groups.map(() => 0) };
  }

  wallsOf({ walls, thickness }: Layout): BayWall[] {
    return this.sites.flatMap(({ bay, stretches }, i) =>
      walls[i] < 0
        ? []
        : [
            {
              bay,
              from: stretches[walls[i]][0],
              to: stretches[walls[i]][1],
              thickness: this.thicknesses[thickness[bay.axis]],
            },
          ],
    );
  }

  projectOf(layout: Layout): Project {
    const { bare, groups, project } = this;
    const steps = new Map(groups.flatMap(({ columns }, k) => columns.map((column) => [column, layout.columns[k]])));
    const ofSection = new Map([...steps].map(([{ section }, by]) => [section, by]));
    const sized: Building = {
      ...bare,
      ...(bare.columns && { columns: bare.columns.map((column) => resized(column, steps.get(column)!)) }),
      ...(bare.sections && {
        sections: bare.sections.map((it) => (it.kind === 'column' ? resized(it, ofSection.get(it.id) ?? 0) : it)),
      }),
    };
    const before = project.building!;
    // A bay whose ends only the new walls hold gets its beam last, and no load twice.
    const walled = withBeamsIn(withWalls(sized, this.wallsOf(layout), before), this.framed, { ...before, walls: [] });
    return withSomeFoundation(before, refounded(project, { ...project, building: walled }));
  }

  /** Of its walls and columns alone, from their sizes: enough to tell which of two near layouts costs more. */
  estimate(layout: Layout): number {
    const walls = this.sites.map(({ bay, stretches, height }, i) => {
      if (layout.walls[i] < 0) return 0;
      const [from, to] = stretches[layout.walls[i]];
      const concrete = (to - from) * height * this.thicknesses[layout.thickness[bay.axis]];
      return costOf({ concrete, steel: STEEL.wall * concrete, formwork: 2 * (to - from) * height }, this.project);
    });
    const columns = this.groups.map(({ columns: [column], height }, k) => {
      const { area, width, depth } = shapeOf(resized(column, layout.columns[k]));
      return costOf(
        { concrete: area * height, steel: STEEL.column * area * height, formwork: 2 * (width + depth) * height },
        this.project,
      );
    });
    return sum([...walls, ...columns]);
  }
}

export const keyOf = ({ walls, thickness, columns }: Layout): string => `${walls} ${thickness} ${columns}`;
