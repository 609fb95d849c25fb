import { freeId, tidyPoint } from '../model/edits/edit.ts';
import { everyMember, PREFIXES } from '../model/edits/members.ts';
import { spanOf, type Span } from '../model/edits/scope.ts';
import {
  cross,
  directionOf,
  distance,
  distanceTo,
  lengthOf,
  middleOf,
  pointAlong,
  sideOf,
  type Line,
} from '../model/geometry.ts';
import type { Beam, Building, StoreyRange, Wall } from '../model/schema/building.ts';
import { given } from '../model/settings.ts';
import { gapsIn, liesAlong, sharedLength, type Bay } from './bays.ts';

/** A wall for a bay, between two distances from the bay's start. */
export interface BayWall {
  bay: Bay;
  from: number;
  to: number;
  thickness: number;
}

const USUAL_THICKNESS = 0.2;
/** How much of a bay or a beam may stay uncovered for it to count as filled, in m. */
const SLACK = 0.3;

function rangeOf({ storeys }: Building, [first, last]: Span): { storeys?: StoreyRange } {
  return first === 0 && last === storeys.length - 1
    ? {}
    : { storeys: { from: storeys[first].id, to: storeys[last].id } };
}

/** That of most of the building's walls. */
export function usualThickness({ walls = [] }: Building): number {
  return walls.map(({ thickness }) => thickness).sort((a, b) => a - b)[walls.length >> 1] ?? USUAL_THICKNESS;
}

export const fullWall = (building: Building, bay: Bay, thickness = usualThickness(building)): BayWall => ({
  bay,
  from: 0,
  to: lengthOf(bay),
  thickness,
});

/** A beam's own load stays on the wall that takes its place; masonry from the library does not. */
function inheritedLoad(beams: Beam[]): Pick<Wall, 'load'> {
  const [dead, live] = (['dead', 'live'] as const).map((name) =>
    Math.max(0, ...beams.map(({ load }) => load?.[name] ?? 0)),
  );
  return dead + live > 0 ? { load: given({ dead: dead || undefined, live: live || undefined }) } : {};
}

/**
 * Each wall runs from the base to the top of its bay, less the storeys that have a wall there already. A beam that
 * lies wholly on it goes.
 */
export function withWalls(building: Building, wanted: BayWall[], retired: { id: string }[] = []): Building {
  const walls = [...(building.walls ?? [])];
  let beams = building.beams ?? [];
  const taken = [...everyMember(building), ...retired];
  for (const { bay, from, to, thickness } of wanted) {
    const line: Line = { start: tidyPoint(pointAlong(bay, from)), end: tidyPoint(pointAlong(bay, to)) };
    const isFilled = (member: Line, by: Line): boolean => sharedLength(member, by) > lengthOf(member) - SLACK;
    const spans = gapsIn(
      building,
      [0, bay.top],
      walls.filter((wall) => isFilled(line, wall)),
    );
    const isWithin = (beam: Beam): boolean => {
      const [first, last] = spanOf(building, beam);
      return spans.some(([low, high]) => low <= first && last <= high);
    };
    const gone = beams.filter((beam) => isFilled(beam, line) && isWithin(beam));
    beams = beams.filter((beam) => !gone.includes(beam));
    const section = building.sections?.find((it) => it.kind === 'wall' && it.thickness === thickness)?.id;
    for (const span of spans) {
      const id = freeId(PREFIXES.wall, taken);
      taken.push({ id });
      walls.push({ id, ...rangeOf(building, span), ...given({ section }), ...line, thickness, ...inheritedLoad(gone) });
    }
  }
  return { ...building, walls, ...(building.beams && { beams }) };
}

/** The beam to copy into a bay: the nearest on its line, or else the nearest that runs its way. */
function modelFor({ beams = [] }: Building, bay: Bay): { beam: Beam; inLine: boolean } | undefined {
  const parallel = beams.filter((beam) => Math.abs(cross(directionOf(beam), directionOf(bay))) < 0.1);
  const inLine = parallel.filter((beam) => Math.abs(sideOf(bay, middleOf(beam))) < SLACK);
  const gapOf = (beam: Beam): number => distance(middleOf(beam), middleOf(bay));
  const [beam] = (inLine.length > 0 ? inLine : parallel).sort((a, b) => gapOf(a) - gapOf(b));
  return beam && { beam, inLine: inLine.length > 0 };
}

/** Puts a beam in each of these bays, in the storeys where it has neither one nor a wall and both its ends are held. */
export function withBeamsIn(building: Building, bays: Bay[], models = building): Building {
  const { walls = [], columns = [] } = building;
  const taken: { id: string }[] = everyMember(building);
  const added = bays.flatMap((bay): Beam[] => {
    const model = modelFor(models, bay);
    if (!model) return [];
    const spanning = [
      ...(building.beams ?? []).filter((beam) => liesAlong(bay, beam)),
      ...walls.filter((wall) => sharedLength(bay, wall) > lengthOf(bay) - SLACK),
    ];
    const unheld = [bay.start, bay.end].flatMap((end) => {
      const under = [
        ...columns.filter(({ at }) => distance(at, end) < SLACK),
        ...walls.filter((wall) => distanceTo(wall, end) < SLACK),
      ];
      return gapsIn(building, [0, bay.top], under).map((span) => rangeOf(building, span));
    });
    const { section, width, depth, fc, load } = model.beam;
    return gapsIn(building, [0, bay.top], [...spanning, ...unheld]).map((span) => {
      const id = freeId(PREFIXES.beam, taken);
      taken.push({ id });
      const own = given({ section, fc, load: model.inLine ? load : undefined });
      return { id, ...rangeOf(building, span), ...own, start: bay.start, end: bay.end, width, depth };
    });
  });
  return added.length > 0 ? { ...building, beams: [...(building.beams ?? []), ...added] } : building;
}

/** Bays that lie on a line of beams. */
export const beamLineBays = (building: Building, bays: Bay[]): Bay[] =>
  bays.filter((bay) => modelFor(building, bay)?.inLine);
