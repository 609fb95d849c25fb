import { ClipType, FillRule } from 'clipper2-ts';
import type { Point, Ring } from '../geometry.ts';
import { anticlockwise, overlapArea, ringsOf, signedArea, type Region } from '../polygon.ts';
import type { Building, Slab } from '../schema/building.ts';
import { given } from '../settings.ts';
import { clip } from '../union.ts';
import { cloneOf, EditRefusal, onBuilding, plain, tidyPoint, type Edit } from './edit.ts';
import { append, freeMemberId, membersNamed, PREFIXES, templateIn } from './members.ts';
import { place } from './place.ts';
import { confine, sharedSpan, spanOf, type Scope, type Span } from './scope.ts';
import { isDeck, makeOf, NEW_SLAB_LOADS } from './slabs.ts';

/** Clipper works in whole numbers: hundredths of a millimetre. */
const SCALE = 1e5;
/** In m². */
const SLIVER = 1e-3;

/** The largest piece first. */
function clipped(operation: ClipType, region: Region, ring: Ring): Region[] {
  const [x0, y0] = region.outline[0];
  const pathOf = (points: Ring) =>
    points.map(([x, y]) => ({ x: Math.round((x - x0) * SCALE), y: Math.round((y - y0) * SCALE) }));
  const rings = clip(operation, ringsOf(region).map(pathOf), [pathOf(anticlockwise(ring))], FillRule.NonZero).map(
    (path) => path.map(({ x, y }): Point => tidyPoint([x0 + x / SCALE, y0 + y / SCALE])),
  );
  const pieces = rings
    .filter((outline) => signedArea(outline) > SLIVER)
    .sort((a, b) => signedArea(b) - signedArea(a))
    .map((outline): Region => ({ outline }));
  for (const hole of rings.filter((other) => signedArea(other) < -SLIVER)) {
    const around = pieces.findLast(
      ({ outline }) => overlapArea({ outline }, { outline: hole }) > -signedArea(hole) - SLIVER,
    );
    if (around) (around.holes ??= []).push(hole);
  }
  return pieces;
}

/** The slabs under a ring: those of the storey being worked on, or with `stacks` of all the scope's storeys. */
export function slabsUnder(building: Building, ring: Ring, { span, stacks }: Scope, storey: number): Slab[] {
  return (building.slabs ?? []).filter((slab) => {
    const own = spanOf(building, slab);
    const inReach = sharedSpan(own, span) && (stacks || sharedSpan(own, [storey, storey]));
    return inReach && overlapArea(slab, { outline: ring }) > SLIVER;
  });
}

/** The slab becomes the first of these regions, and each of the others a slab with the same loads. */
function reshape(building: Building, id: string, span: Span, [first, ...others]: Region[]): void {
  const [slab] = membersNamed(building, [id]) as Slab[];
  if (slab.system === 'stair' && first) throw new EditRefusal('cutsStair', id);
  confine(building, slab, span);
  delete slab.holes;
  for (const region of others) {
    append(building, { ...cloneOf(slab), ...region, id: freeMemberId(building, PREFIXES.slab) });
  }
  if (first) Object.assign(slab, first);
  else building.slabs = building.slabs?.filter((other) => other.id !== id);
}

/** With the make and the span of the slab `like`, unless that is a balcony or a stair. */
export function drawSlab(outline: Ring, like?: string, span?: Span): Edit {
  return onBuilding((building) => {
    const template = templateIn(plain(building.slabs)?.filter(isDeck), like);
    const loads = template ? { ...makeOf(template), ...given({ span: template.span }) } : NEW_SLAB_LOADS;
    const id = freeMemberId(building, PREFIXES.slab);
    place(building, { id, outline: outline.map(tidyPoint), ...loads }, span);
  });
}

/** A ring that crosses a slab's edge cuts a notch, or parts the slab. */
export function cutHole(ring: Ring, scope: Scope, storey: number): Edit {
  return onBuilding((building) => {
    const slabs = slabsUnder(plain(building), ring, scope, storey);
    if (slabs.length === 0) throw new EditRefusal('noSlabThere');
    for (const slab of slabs) reshape(building, slab.id, scope.span, clipped(ClipType.Difference, slab, ring));
  });
}

/** Makes room for a stair in these storeys. Other stairs are left as they are. */
export function cutWell(building: Building, well: Ring, span: Span): void {
  for (const slab of slabsUnder(plain(building), well, { span, stacks: true }, span[0])) {
    if (slab.system !== 'stair') reshape(building, slab.id, span, clipped(ClipType.Difference, slab, well));
  }
}

/** Makes the floor within the ring a slab of its own, with the loads that it had. With no floor there, adds one. */
export function makePanel(ring: Ring, scope: Scope, storey: number, like?: string): Edit {
  return (draft) => {
    const { building } = draft;
    if (!building) return;
    const slabs = slabsUnder(plain(building), ring, scope, storey);
    if (slabs.length === 0) return drawSlab(ring, like, scope.span)(draft);
    for (const slab of slabs) {
      const rest = clipped(ClipType.Difference, slab, ring);
      if (rest.length > 0)
        reshape(building, slab.id, scope.span, [...rest, ...clipped(ClipType.Intersection, slab, ring)]);
    }
  };
}
