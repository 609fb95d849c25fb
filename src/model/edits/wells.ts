import { wellOf } from '../floors/stair.ts';
import { directionOf, distance, offsetFrom, sideOf, stationOn, type Point, type Ring } from '../geometry.ts';
import type { Building, Slab } from '../schema/building.ts';
import { cloneOf, EditRefusal, plain, tidyPoint } from './edit.ts';
import { doubledBy } from './place.ts';
import { confine, sharedSpan, spanOf } from './scope.ts';

const isSameRing = (a: Ring, b: Ring): boolean =>
  a.length === b.length && a.every((point) => b.some((other) => distance(point, other) < 1e-3));

/**
 * A stair takes this outline, and so does the hole that it stands in. It may not come to lie over any other floor.
 * The `others` move with it, and are left alone.
 */
export function moveWell(building: Building, stair: Slab, outline: Ring, others: string[] = []): void {
  const [known, before] = [plain(building), cloneOf(stair.outline)];
  const span = spanOf(known, stair);
  known.slabs?.forEach((slab, i) => {
    const hole = slab.holes?.findIndex((ring) => isSameRing(ring, before)) ?? -1;
    if (hole < 0 || others.includes(slab.id) || !sharedSpan(span, spanOf(known, slab))) return;
    confine(building, building.slabs![i], span);
    building.slabs![i].holes![hole] = cloneOf(outline);
  });
  stair.outline = outline;
  const under = doubledBy(building, plain(stair)).find(({ id }) => id !== stair.id && !others.includes(id));
  if (under) throw new EditRefusal('alreadyThere', under.id);
}

/** The well with one corner taken to a point: still a rectangle, and the opposite corner stays. */
export function stretchedWell(stair: Slab, corner: number, to: Point): Ring {
  const { near } = wellOf(stair)!;
  const [along, across] = [stationOn(near, to), sideOf(near, to)];
  // Corners 0 and 1 share the near side, and 0 and 3 the side from which it starts.
  return stair.outline.map((point, i) =>
    tidyPoint(
      offsetFrom(
        near.start,
        directionOf(near),
        i === corner || i === 3 - corner ? along : stationOn(near, point),
        i >> 1 === corner >> 1 ? across : sideOf(near, point),
      ),
    ),
  );
}
