import { directionOf, distance, lengthOf, offsetFrom, pointAlong, sideOf, stationOn } from '../geometry.ts';
import type { Line, Point } from '../geometry.ts';
import { shapeOf } from '../members.ts';
import type { Beam, Building, Column, Slab, Wall } from '../schema/building.ts';
import { BAR_LISTS, entriesOf } from './bars.ts';
import { cloneOf, EditRefusal, onBuilding, plain, tidy, tidyPoint, type Edit } from './edit.ts';
import { copyFoundations, shareFoundations, type Motion } from './foundations.ts';
import { angleOf } from './lines.ts';
import { append, freeMemberId, kindOf, membersNamed, PREFIXES, type Listed } from './members.ts';
import { cutWell } from './panels.ts';
import { isCovered, place } from './place.ts';
import { confine, inSpan, reached, sharedSpan, spanOf, withStacks, type Scope, type Span } from './scope.ts';
import { moveWell } from './wells.ts';

export type { Motion };

export const shiftBy = ([dx, dy]: Point, times = 1): Motion => ({
  point: ([x, y]) => [x + times * dx, y + times * dy],
});

export const mirrorIn = (line: Line): Motion => ({
  point: (point) => offsetFrom(line.start, directionOf(line), stationOn(line, point), -sideOf(line, point)),
  // A section and a span are the same after half a turn.
  angle: (degrees) => tidy((((2 * angleOf(line) - degrees) % 180) + 180) % 180) % 180,
});

function carry(member: Listed, motion: Motion): void {
  const moved = (point: Point): Point => tidyPoint(motion.point(point));
  if ('start' in member) [member.start, member.end] = [moved(member.start), moved(member.end)];
  else if ('at' in member) {
    member.at = moved(member.at);
    const angle = member.diameter === undefined ? motion.angle?.(member.angle ?? 0) : undefined;
    if (angle !== undefined && angle !== (member.angle ?? 0)) member.angle = angle;
  } else {
    member.outline = member.outline.map(moved);
    if (member.holes) member.holes = member.holes.map((hole) => hole.map(moved));
    // Joists with no span run along X, which a mirror may turn.
    const span = member.span ?? (member.system === 'hollow-block' ? 0 : undefined);
    if (span !== undefined && motion.angle) member.span = motion.angle(span);
  }
}

const isStair = (member: Listed): member is Slab => 'outline' in member && member.system === 'stair';

function restsOn(end: Point, column: Column): boolean {
  const { width, depth } = shapeOf(column);
  return distance(end, column.at) <= Math.max(width, depth) / 2 + 0.02;
}

/** The ends of other beams that rest on these columns go with them, in the storeys of the columns. */
function dragBeams(building: Building, columns: Column[], ids: string[], motion: Motion): void {
  if (columns.length === 0) return;
  for (const end of ['start', 'end'] as const) {
    const known = plain(building);
    known.beams?.forEach((beam, i) => {
      if (ids.includes(beam.id)) return;
      const spans = columns
        .filter((column) => restsOn(beam[end], column))
        .map((column) => sharedSpan(spanOf(known, column), spanOf(known, beam)))
        .filter((span) => span !== undefined);
      if (spans.length === 0) return;
      const held: Span = [Math.min(...spans.map(([first]) => first)), Math.max(...spans.map(([, last]) => last))];
      confine(building, building.beams![i], held);
      building.beams![i][end] = tidyPoint(motion.point(beam[end]));
    });
  }
}

export function moveMembers(ids: string[], by: Point): Edit {
  return onBuilding((building) => {
    if (tidyPoint(by).every((step) => step === 0)) return;
    const columns = membersNamed(plain(building), ids).filter((member) => 'at' in member);
    dragBeams(building, columns, ids, shiftBy(by));
    for (const member of membersNamed(building, ids)) {
      if (isStair(member)) moveWell(building, member, member.outline.map(shiftBy(by).point).map(tidyPoint), ids);
      else carry(member, shiftBy(by));
    }
  });
}

/** One copy for each motion, of what the members have in the scope. A copy whose place is taken is left out. */
export function copyMembers(ids: string[], motions: Motion[], scope: Scope): Edit {
  return onBuilding((building) => {
    const originals = reached(plain(building), ids, withStacks(scope));
    if (originals.length === 0) throw new EditRefusal('outsideScope', ids[0]);
    let made = 0;
    for (const motion of motions) {
      const copies = new Map<string, string>();
      for (const original of originals) {
        const copy = inSpan(building, original, scope.span);
        carry(copy, motion);
        if (isStair(copy)) cutWell(building, copy.outline, spanOf(building, copy));
        if (isCovered(building, copy)) continue;
        const id = freeMemberId(building, PREFIXES[kindOf(copy)]);
        place(building, { ...copy, id });
        copies.set(original.id, id);
        made++;
      }
      copyFoundations(building, copies, motion);
    }
    if (made === 0) throw new EditRefusal('placeTaken');
  });
}

function partOpenings(first: Wall, second: Wall, station: number): void {
  const openings = cloneOf(first.openings ?? []);
  if (openings.some(({ offset, width }) => offset < station && offset + width > station + 1e-6)) {
    throw new EditRefusal('throughOpening', first.id);
  }
  first.openings = openings.filter(({ offset }) => offset < station);
  second.openings = openings
    .filter(({ offset }) => offset >= station)
    .map((opening) => ({ ...opening, offset: tidy(opening.offset - station) }));
  for (const wall of [first, second]) if (wall.openings?.length === 0) delete wall.openings;
}

/** The cut itself stays continuous. */
function partPins(first: Beam, second: Beam): void {
  const { pinned } = first;
  delete first.pinned;
  delete second.pinned;
  if (pinned === 'start' || pinned === 'both') first.pinned = 'start';
  if (pinned === 'end' || pinned === 'both') second.pinned = 'end';
}

/** Cuts walls or beams in two, where the point falls on them. */
export function splitLines(ids: string[], at: Point): Edit {
  return onBuilding((building) => {
    for (const first of membersNamed(building, ids)) {
      if (!('start' in first)) continue;
      // Those bars go by the number of a pier or a span, which the cut would change.
      if (BAR_LISTS.some((list) => entriesOf(first, list).some(({ part }) => part !== undefined))) {
        throw new EditRefusal('numberedBars', first.id);
      }
      const station = tidy(Math.min(Math.max(stationOn(first, at), 0), lengthOf(first)));
      const cut = tidyPoint(pointAlong(first, station));
      const second = { ...cloneOf(first), id: freeMemberId(building, PREFIXES[kindOf(first)]), start: cloneOf(cut) };
      if ('depth' in first && 'depth' in second) partPins(first, second);
      if ('thickness' in first && 'thickness' in second) partOpenings(first, second, station);
      first.end = cut;
      append(building, second);
      if ('thickness' in first) shareFoundations(building, first.id, second.id);
    }
  });
}
