import type { Element } from '../../model/schema/elements.ts';
import { balcony, joist, parapet, slab, stair } from './floor/kinds.ts';
import { basementWall, footing, raft, strip, tieBeam } from './foundation/kinds.ts';
import type { ElementKind } from './kind.ts';
import { retainingWall } from './retaining/kind.ts';
import { section } from './section/kind.ts';

/** A kind that the schema has and this table lacks does not compile. */
export const ELEMENT_KINDS: { [Kind in Element['kind']]: ElementKind<Extract<Element, { kind: Kind }>> } = {
  section,
  joist,
  slab,
  balcony,
  parapet,
  stair,
  footing,
  strip,
  raft,
  'tie-beam': tieBeam,
  'basement-wall': basementWall,
  'retaining-wall': retainingWall,
};

export const kindOf = (element: Element): ElementKind<Element> => ELEMENT_KINDS[element.kind] as ElementKind<Element>;
