import { freeId, tidyPoint } from '../model/edits/edit.ts';
import { everyMember, PREFIXES } from '../model/edits/members.ts';
import { spanOf, type Span } from '../model/edits/scope.ts';
import { partsOff } from '../model/floors/edges.ts';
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
import { isInStorey } from '../model/members.ts';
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

export function rangeOf({ storeys }: Building, [first, last]: Span): { storeys?: StoreyRange } {
  return first === 0 && last === storeys.length - 1
    ? {}
    : { storeys: { from: storeys[first].id, to: storeys[last].id } };
}

/** That of most of the building's walls. */
export function usualThickness({ walls = [] }: Building): number {
  return walls.map(({ thickness }) => thickness).sort((a, b) => a - b)[walls.length >> 1] ?? USUAL_THICKNESS;
}

export type Make = Pick<Wall, 'fc' | 'stiffnessFactor'>;

export const makeKeyOf = ({ fc, stiffnessFactor }: Make): string => `${fc} ${stiffnessFactor}`;

/** The grade and the stiffness factor that most of the building's walls have. A new wall takes them. */
export function usualMake({ walls = [] }: Building): Make {
  const countOf = (wall: Wall): number => walls.filter((other) => makeKeyOf(other) === makeKeyOf(wall)).length;
  const [{ fc, stiffnessFactor } = {} as Make] = walls.toSorted((a, b) => countOf(b) - countOf(a));
  return given({ fc, stiffnessFactor });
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

/** The parts of a line that have no wall yet, by the runs of storeys that leave the same parts open. */
function openParts(building: Building, line: Line, top: number, walls: Wall[]): { parts: Line[]; span: Span }[] {
  const along = walls.filter((wall) => liesAlong(line, wall));
  const runs: { parts: Line[]; span: Span }[] = [];
  for (let storey = 0; storey <= top; storey++) {
    const here = along.filter(({ storeys }) => isInStorey(building, storeys, storey));
    const parts = partsOff(
      line,
      here.map(({ start, end }) => ({ start, end, reach: SLACK })),
      SLACK,
    );
    const last = runs.at(-1);
    if (last && JSON.stringify(last.parts) === JSON.stringify(parts)) last.span[1] = storey;
    else runs.push({ parts, span: [storey, storey] });
  }
  return runs;
}

/**
 * Each wall runs from the base to the top of its bay, less where there is a wall already. A beam that lies wholly
 * on it goes. `before` is the building whose walls the new ones are like, and whose names they do not take.
 */
export function withWalls(building: Building, wanted: BayWall[], before = building): Building {
  const walls = [...(building.walls ?? [])];
  let beams = building.beams ?? [];
  const taken: { id: string }[] = [...everyMember(building), ...(before.walls ?? [])];
  const make = usualMake(before);
  for (const { bay, from, to, thickness } of wanted) {
    const section = building.sections?.find((it) => it.kind === 'wall' && it.thickness === thickness)?.id;
    const line: Line = { start: pointAlong(bay, from), end: pointAlong(bay, to) };
    for (const { parts, span } of openParts(building, line, bay.top, walls)) {
      for (const part of parts) {
        const isReplaced = (beam: Beam): boolean => {
          const [first, last] = spanOf(building, beam);
          return span[0] <= first && last <= span[1] && sharedLength(beam, part) > lengthOf(beam) - SLACK;
        };
        const gone = beams.filter(isReplaced);
        beams = beams.filter((beam) => !gone.includes(beam));
        const id = freeId(PREFIXES.wall, taken);
        taken.push({ id });
        const place = { ...rangeOf(building, span), start: tidyPoint(part.start), end: tidyPoint(part.end) };
        walls.push({ id, ...place, ...given({ section }), thickness, ...make, ...inheritedLoad(gone) });
      }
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

/**
 * Puts a beam in each of these bays, in the storeys where it has neither one nor a wall and both its ends are held.
 * It carries what stood on the wall that `before` had there, or else what its neighbours in line do.
 */
export function withBeamsIn(building: Building, bays: Bay[], before: Building): Building {
  const { walls = [], columns = [] } = building;
  const taken: { id: string }[] = everyMember(building);
  const added = bays.flatMap((bay): Beam[] => {
    const model = modelFor(before, bay);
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
    const { section, width, depth, fc } = model.beam;
    const loaded = before.walls?.find((wall) => wall.load && liesAlong(bay, wall) && !walls.includes(wall));
    const load = loaded?.load ?? (model.inLine ? model.beam.load : undefined);
    return gapsIn(building, [0, bay.top], [...spanning, ...unheld]).map((span) => {
      const id = freeId(PREFIXES.beam, taken);
      taken.push({ id });
      const own = given({ section, fc, load });
      return { id, ...rangeOf(building, span), ...own, start: bay.start, end: bay.end, width, depth };
    });
  });
  return added.length > 0 ? { ...building, beams: [...(building.beams ?? []), ...added] } : building;
}

/** Bays that lie on a line of beams. */
export const beamLineBays = (building: Building, bays: Bay[]): Bay[] =>
  bays.filter((bay) => modelFor(building, bay)?.inLine);
