import { AXES, gridsFromMembers, linesAlong } from '../../model/edits/grids.ts';
import { freeMemberId, PREFIXES } from '../../model/edits/members.ts';
import { addWall, newWall } from '../../model/edits/walls.ts';
import { distanceTo, lengthOf, middleOf, type Line, type Point, type Ring } from '../../model/geometry.ts';
import { isInStorey, wallOutline } from '../../model/members.ts';
import type { Building } from '../../model/schema/building.ts';
import { aiming } from './cues.ts';
import { IDLE, type Machine, type ToolContext } from './types.ts';

/** Along X, then along Y. A building with no grid lines still has the rows of its members. */
export function stationsOf(building: Building): number[][] {
  const grids = building.grids?.length ? building.grids : gridsFromMembers(building);
  return AXES.map((axis) => linesAlong(grids, axis).map(({ at }) => at));
}

function bayAround(stations: number[], at: number): [number, number] | undefined {
  const next = stations.findIndex((station) => station > at);
  return next > 0 ? [stations[next - 1], stations[next]] : undefined;
}

export const rectangleBetween = ([x0, y0]: Point, [x1, y1]: Point): Ring => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** The cell of the grid that holds the point. */
export function cellAt(building: Building, at: Point): Ring | undefined {
  const [x, y] = stationsOf(building).map((stations, i) => bayAround(stations, at[i]));
  return x && y && rectangleBetween([x[0], y[0]], [x[1], y[1]]);
}

/** In m: farther than this from every line, a click means none of them. */
const FARTHEST = 2;

/** The stretch of grid line between two crossings that is nearest; or a beam, where that is clearly nearer. */
function sideNear(at: Point, { building, reach, storey }: ToolContext): Line | undefined {
  const [xs, ys] = stationsOf(building);
  const [x, y] = [bayAround(xs, at[0]), bayAround(ys, at[1])];
  const sides = [
    ...(x ? ys.map((row): Line => ({ start: [x[0], row], end: [x[1], row] })) : []),
    ...(y ? xs.map((row): Line => ({ start: [row, y[0]], end: [row, y[1]] })) : []),
  ];
  const nearest = (lines: Line[], within: number): Line | undefined =>
    lines.filter((line) => distanceTo(line, at) <= within).sort((a, b) => distanceTo(a, at) - distanceTo(b, at))[0];
  const beams = (building.beams ?? []).filter(({ storeys }) => isInStorey(building, storeys, storey));
  return nearest(sides, reach) ?? nearest(beams, reach) ?? nearest(sides, FARTHEST);
}

/** Fills a bay with a wall in one click. */
export const bayTool: Machine = (_, gesture, context) => {
  const side = (gesture.type === 'click' || gesture.type === 'move') && sideNear(gesture.at, context);
  if (!side) return { interaction: IDLE };
  const { building, lastUsed, scope } = context;
  const id = freeMemberId(building, PREFIXES.wall);
  if (gesture.type === 'move') {
    const ghost = { rings: [wallOutline(newWall(building, id, side, lastUsed.wall))] };
    return aiming({ at: middleOf(side), ghost, reading: { kind: 'length', length: lengthOf(side) } });
  }
  const edit = addWall(id, side, lastUsed.wall, scope.span);
  return { interaction: IDLE, effect: { type: 'commit', edit }, select: { kind: 'wall', id } };
};
