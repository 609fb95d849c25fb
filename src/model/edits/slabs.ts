import { wellOf } from '../floors/stair.ts';
import { boundsOf, middleOf, rectangleAt, type Point, type Ring } from '../geometry.ts';
import { areaProperties, signedArea, trapezoidsOf } from '../polygon.ts';
import type { Building, Slab } from '../schema/building.ts';
import { given } from '../settings.ts';
import { EditRefusal, onBuilding, tidyPoint, type Edit } from './edit.ts';
import { moveWell, stretchedWell } from './wells.ts';

/** A slab's outline or, with `hole`, one of its holes. */
export interface RingAddress {
  id: string;
  hole?: number;
}

export const NEW_SLAB_LOADS = { system: 'solid', thickness: 0.2, dead: 2, live: 2 } as const;
const NEW_SLAB_SIDE = 6;

export const ringOf = (slab: Slab, hole?: number): Ring => (hole === undefined ? slab.outline : slab.holes![hole]);

/** What a new slab takes over from the one that it is drawn like. */
export const makeOf = ({ floorType, system, thickness, joists, layers, dead, live, use }: Slab): Partial<Slab> =>
  given({ floorType, system, thickness, joists, layers, dead, live, use });

/** Neither a balcony nor a stair. */
export const isDeck = ({ system }: Pick<Slab, 'system'>): boolean => system !== 'balcony' && system !== 'stair';

/** After a change of system, drops what the new one has no place for. */
export function fitToSystem(slab: Slab): void {
  const { system } = slab;
  if (system === 'stair') {
    if (!wellOf(slab) || slab.holes) throw new EditRefusal('notAWell', slab.id);
    delete slab.parapet;
    delete slab.tip;
  } else delete slab.stair;
  if (!isDeck(slab)) delete slab.span;
  if (system !== 'hollow-block') delete slab.joistBars;
  if (!system || system === 'hollow-block') delete slab.stripBars;
}

function onSlab(id: string, change: (slab: Slab, building: Building) => void): Edit {
  return onBuilding((building) => {
    const slab = building.slabs?.find((other) => other.id === id);
    if (slab) change(slab, building);
  });
}

/** Beside the other slabs, since one laid over them would be weighed twice; else over the walls. */
function placeForSlab({ slabs = [], walls = [] }: Building): Ring {
  const box = ([x0, y0]: Point, [x1, y1]: Point): Ring =>
    rectangleAt([(x0 + x1) / 2, (y0 + y1) / 2], [1, 0], x1 - x0, y1 - y0).map(tidyPoint);
  if (slabs.length > 0) {
    const { min, max } = boundsOf(slabs.flatMap(({ outline }) => outline));
    return box([max[0], min[1]], [max[0] + NEW_SLAB_SIDE, min[1] + NEW_SLAB_SIDE]);
  }
  const { min, max } = boundsOf(walls.length > 0 ? walls.flatMap(({ start, end }) => [start, end]) : [[0, 0]]);
  return box(min, [Math.max(max[0], min[0] + NEW_SLAB_SIDE), Math.max(max[1], min[1] + NEW_SLAB_SIDE)]);
}

export function addSlab(id: string): Edit {
  return onBuilding((building) => {
    const outline = placeForSlab(building);
    (building.slabs ??= []).push({ id, outline, ...NEW_SLAB_LOADS });
  });
}

export function moveCorner({ id, hole }: RingAddress, corner: number, to: Point): Edit {
  return onSlab(id, (slab, building) => {
    if (slab.system === 'stair') moveWell(building, slab, stretchedWell(slab, corner, to));
    else ringOf(slab, hole)[corner] = tidyPoint(to);
  });
}

/** Halfway along the edge that leaves `corner`. */
export function insertCorner({ id, hole }: RingAddress, corner: number): Edit {
  return onSlab(id, (slab) => {
    const ring = ringOf(slab, hole);
    ring.splice(corner + 1, 0, tidyPoint(middleOf({ start: ring[corner], end: ring[(corner + 1) % ring.length] })));
  });
}

export function removeCorner({ id, hole }: RingAddress, corner: number): Edit {
  return onSlab(id, (slab) => void ringOf(slab, hole).splice(corner, 1));
}

/** A small copy of the largest clear piece of the slab, which is sure to lie inside it and off the other holes. */
export function addHole(id: string): Edit {
  return onSlab(id, (slab) => {
    const piece = trapezoidsOf(slab).reduce((a, b) => (signedArea(b) > signedArea(a) ? b : a));
    const [x, y] = areaProperties([piece]).centroid;
    (slab.holes ??= []).push(piece.map((corner) => tidyPoint([x + (corner[0] - x) / 5, y + (corner[1] - y) / 5])));
  });
}

export function removeHole(id: string, hole: number): Edit {
  return onSlab(id, (slab) => {
    slab.holes?.splice(hole, 1);
    if (slab.holes?.length === 0) delete slab.holes;
  });
}
