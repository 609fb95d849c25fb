import { wellOf } from '../floors/stair.ts';
import { directionOf, lengthOf, middleOf, offsetFrom, type Line, type Ring } from '../geometry.ts';
import { isInStorey } from '../members.ts';
import { anticlockwise, edgesOf, regionContains, signedArea } from '../polygon.ts';
import type { Building, Slab } from '../schema/building.ts';
import type { FloorSystem, Stair } from '../schema/floors.ts';
import { given } from '../settings.ts';
import { cloneOf, EditRefusal, onBuilding, plain, tidy, tidyPoint, type Edit } from './edit.ts';
import { membersNamed } from './members.ts';
import { cutWell } from './panels.ts';
import { doubledBy, place } from './place.ts';
import { confine, scoped, spanOf, type Scope, type Span } from './scope.ts';
import { isDeck, makeOf } from './slabs.ts';

const NEW_BALCONY = { system: 'balcony', dead: 1.5, live: 3.5 } as const;
const NEW_STAIR = { system: 'stair', dead: 1.5, live: 2.5 } as const;
export const STAIR_BEAM = { width: 0.3, depth: 0.4 };
const PARAPET_HEIGHTS = { roof: 0.6, balcony: 1 };
const PARAPET_THICKNESS = 0.1;

/** A first thickness, to the centimetre: this share of the span, and at least 15 cm. */
const thicknessFor = (span: number, slenderness: number): number =>
  Math.max(15, Math.ceil((100 * span) / slenderness - 1e-6)) / 100;

/** The one that a new balcony or stair takes after: `like`, or else the last of its system. */
function modelIn({ slabs = [] }: Building, system: FloorSystem, like?: string): Slab | undefined {
  const alike = slabs.filter((slab) => slab.system === system);
  return cloneOf(alike.filter(({ id }) => id === like).concat(alike.slice(-1)))[0];
}

/** With no storeys chosen, a stair or a balcony stops under the roof, and a balcony starts above the ground. */
export function usualSpan(building: Building, system: 'stair' | 'balcony', scope: Scope, storey: number): Span {
  if (scope.stacks) return scope.span;
  const { storeys, seismicBase } = building;
  const first = system === 'balcony' ? storeys.findIndex(({ id }) => id === seismicBase) + 1 : 0;
  return [Math.min(first, storey), Math.max(storeys.length - 2, storey)];
}

/** The floor lies to the left of its `root`. */
export function balconyOutline(root: Line, projection: number): Ring {
  const out = (from: Line['start']) => offsetFrom(from, directionOf(root), 0, -projection);
  return [root.end, root.start, out(root.start), out(root.end)].map(tidyPoint);
}

export function addBalcony(id: string, outline: Ring, span: Span, like?: string): Edit {
  return onBuilding((building) => {
    const model = modelIn(plain(building), 'balcony', like);
    const make = model
      ? { ...makeOf(model), ...given({ tip: model.tip, parapet: model.parapet }) }
      : { ...NEW_BALCONY, thickness: thicknessFor(wellOf({ outline })?.length ?? 0, 10) };
    place(building, { id, outline, ...make }, span);
  });
}

const startingAt = (ring: Ring, corner: number): Ring => [...ring.slice(corner), ...ring.slice(0, corner)];

/** Whether a floor lies beyond this side of an anticlockwise ring. */
function hasFloorBeside(building: Building, side: Line, storey: number): boolean {
  const beside = offsetFrom(middleOf(side), directionOf(side), 0, -0.1);
  return (building.slabs ?? []).some(
    (slab) => isDeck(slab) && isInStorey(building, slab.storeys, storey) && regionContains(slab, beside),
  );
}

/** Of a rectangular balcony that has the floor along one side only. */
export function rootOf(building: Building, balcony: Slab): { root: Line; projection: number } | undefined {
  if (!wellOf(balcony) || balcony.holes) return undefined;
  const ring = anticlockwise(balcony.outline);
  const [storey] = spanOf(building, balcony);
  const [side, other] = edgesOf(ring).filter((edge) => hasFloorBeside(building, edge, storey));
  if (!side || other) return undefined;
  return { root: { start: side.end, end: side.start }, projection: tidy(signedArea(ring) / lengthOf(side)) };
}

export function setProjection(ids: string[], projection: number): Edit {
  return onSlabs(ids, (slab, building) => {
    const root = rootOf(plain(building), plain(slab))?.root;
    if (!root) return;
    slab.outline = balconyOutline(root, projection);
    const under = doubledBy(building, plain(slab)).find(({ id }) => id !== slab.id);
    if (under) throw new EditRefusal('alreadyThere', under.id);
  });
}

/** The stair starts from a side that has a floor beside it: a short one, so that the flights have the length. */
function facingFloor(building: Building, ring: Ring, storey: number): Ring {
  const costs = edgesOf(ring).map((side) => lengthOf(side) + (hasFloorBeside(building, side, storey) ? 0 : 1e4));
  return startingAt(
    ring,
    costs.findIndex((cost) => cost < Math.min(...costs) + 1e-6),
  );
}

/** Its well is cut out of the slabs that are there. */
export function addStair(id: string, well: Ring, flights: number, span: Span, like?: string): Edit {
  return ({ building, code }) => {
    if (!building) return;
    const model = modelIn(plain(building), 'stair', like);
    const outline = facingFloor(plain(building), anticlockwise(well).map(tidyPoint), span[0]);
    const { length = 0, width = 0 } = wellOf({ outline }) ?? {};
    // The strength method's rule on deflection asks for more depth than BAEL's.
    const slenderness = code.id.startsWith('rpa') ? { waist: 25, beam: 10 } : { waist: 20, beam: 8 };
    const depth = Math.max(STAIR_BEAM.depth, Math.ceil((20 * width) / slenderness.beam - 1e-6) / 20);
    const sizes: Stair | undefined = model ? model.stair : { beam: { ...STAIR_BEAM, depth } };
    // The widths that were typed belong to the other well.
    const stair = given({ ...sizes, flights, flightWidth: undefined, landing: undefined });
    const thickness = thicknessFor(length, slenderness.waist);
    cutWell(building, outline, span);
    place(building, { id, outline, ...(model ? makeOf(model) : { ...NEW_STAIR, thickness }), stair }, span);
  };
}

function onSlabs(ids: string[], change: (slab: Slab, building: Building) => void): Edit {
  return onBuilding((building) => {
    for (const member of membersNamed(building, ids)) if ('outline' in member) change(member, building);
  });
}

/** To start from the next side of its well. */
export const turnStairs = (ids: string[]): Edit =>
  onSlabs(ids, (slab) => void (slab.outline = startingAt(cloneOf(slab.outline), 1)));

/** To start from the other end of the same side. */
export const flipStairs = (ids: string[]): Edit =>
  onSlabs(ids, (slab) => void (slab.outline = startingAt(cloneOf(slab.outline).reverse(), 2)));

/** With no storeys chosen, a floor that repeats gets it on its highest storey alone; a balcony, in all of them. */
export function addParapets(ids: string[], scope: Scope): Edit {
  return scoped(ids, scope, (all) =>
    onSlabs(all, (slab, building) => {
      if (slab.system === 'stair') throw new EditRefusal('parapetOnStair', slab.id);
      if (slab.parapet) return;
      const [, last] = spanOf(building, slab);
      const on = slab.system === 'balcony' ? 'balcony' : 'roof';
      if (on === 'roof' && !scope.stacks) confine(building, slab, [last, last]);
      slab.parapet = { height: PARAPET_HEIGHTS[on], thickness: PARAPET_THICKNESS };
    }),
  );
}
