import { spanOf } from '../../model/edits/scope.ts';
import { distance, distanceTo, lengthOf } from '../../model/geometry.ts';
import type { Building, Wall } from '../../model/schema/building.ts';
import { sum } from '../../numeric/dense.ts';
import { firstShaken, gapsIn, holdsStair, isOuter, liesAlong, sharedLength, type Bay } from '../bays.ts';
import { makeKeyOf, rangeOf, usualMake, withBeamsIn } from '../walling.ts';

const SLACK = 0.3;

/** Whether beams would take its place, and so its load, over its whole length and height. */
function canHandOnLoad(building: Building, wall: Wall, bays: Bay[]): boolean {
  const { walls = [], beams = [] } = building;
  const own = bays.filter((bay) => liesAlong(bay, wall));
  const isShared = [...beams, ...walls].some(
    (other) => other !== wall && (other.load || 'depth' in other) && liesAlong(wall, other),
  );
  if (isShared || wall.load?.wall || sum(own.map((bay) => sharedLength(bay, wall))) < lengthOf(wall) - SLACK)
    return false;
  const unwalled = { ...building, walls: walls.filter((other) => spanOf(building, other)[1] < firstShaken(building)) };
  const added = (withBeamsIn(unwalled, own, building).beams ?? []).slice(beams.length);
  return own.every(
    (bay) =>
      gapsIn(
        building,
        spanOf(building, wall),
        added.filter((beam) => liesAlong(bay, beam)),
      ).length === 0,
  );
}

/** The walls that the search may take away: plain ones in a bay, which hold up nothing that stays. */
export function movableWalls(building: Building, bays: Bay[], locked: Set<string>): Wall[] {
  const { walls = [], columns = [] } = building;
  const make = makeKeyOf(usualMake(building));
  const isPlain = (wall: Wall): boolean =>
    !locked.has(wall.id) && !wall.openings?.length && !wall.bars && !wall.retains && makeKeyOf(wall) === make;
  const isPlanted = (wall: Wall): boolean =>
    columns.some(
      ({ at, ...column }) =>
        spanOf(building, column)[0] > 0 &&
        distanceTo(wall, at) < SLACK &&
        !columns.some((under) => spanOf(building, under)[0] === 0 && distance(at, under.at) < SLACK),
    );
  let movable = walls.filter(
    (wall) =>
      isPlain(wall) &&
      spanOf(building, wall)[1] >= firstShaken(building) &&
      bays.some((bay) => liesAlong(bay, wall)) &&
      !holdsStair(building, wall) &&
      !isPlanted(wall) &&
      (!wall.load || canHandOnLoad(building, wall, bays)),
  );
  const standsUnder = (wall: Wall, kept: Wall): boolean =>
    spanOf(building, kept)[0] > spanOf(building, wall)[0] && liesAlong(wall, kept);
  for (let count = -1; count !== movable.length;) {
    count = movable.length;
    const kept = walls.filter((wall) => !movable.includes(wall));
    movable = movable.filter((wall) => !kept.some((other) => standsUnder(wall, other)));
  }
  return movable;
}

/** What stays of a wall that goes: its part in the basement, where it holds back the earth. */
export function stumpOf(building: Building, wall: Wall): Wall[] {
  const [[first], top] = [spanOf(building, wall), firstShaken(building) - 1];
  return first <= top && wall.retains !== false && isOuter(building, wall, top)
    ? [{ ...wall, ...rangeOf(building, [first, top]) }]
    : [];
}
