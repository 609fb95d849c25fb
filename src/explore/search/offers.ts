import type { Project } from '../../model/schema/project.ts';
import type { Measures } from '../measures.ts';
import type { Layout } from './space.ts';

/** A layout that has been run, without its foundations. The project as it stood has no `layout`. */
export interface Tried {
  layout?: Layout;
  measures: Measures;
  excess: number;
}

/** A whole project, with the figures that `jidar check` gives for it. */
export interface Offer {
  project: Project;
  measures: Measures;
  /** Its cost without the foundations, as those of the layouts that were tried. */
  above: number;
  /** It is the project as it stood. */
  unchanged: boolean;
}

export const MOST_OFFERS = 5;
/** An offer that costs more must drift this much less than the one before, or have other walls. */
const STIFFER = 0.9;
const SAME_EXCESS = 1e-6;

const driftOf = ({ measures }: Tried): number => measures.response?.drift ?? Infinity;

/** How many bays have a wall in one and none in the other. */
function difference(a: Tried, b: Tried): number {
  if (!a.layout || !b.layout) return Infinity;
  return a.layout.walls.filter((wall, i) => wall < 0 !== b.layout!.walls[i] < 0).length;
}

export const byMerit = (a: Tried, b: Tried): number =>
  (Math.abs(a.excess - b.excess) > SAME_EXCESS ? a.excess - b.excess : 0) || a.measures.cost - b.measures.cost;

/** Of the layouts that come nearest to passing: the cheapest, then stiffer ones, then others that differ most from those. */
export function finalistsOf(tried: Tried[], most: number): Tried[] {
  const ranked = tried.toSorted(byMerit);
  const best = ranked.filter(({ excess }) => excess <= ranked[0].excess + SAME_EXCESS);
  const chosen = best.slice(0, 1);
  // With its foundations counted, the project as it stands may still be the cheapest.
  if (most > 1) chosen.push(...best.slice(1).filter(({ layout }) => !layout));
  const isNew = (other: Tried, least: number): boolean => chosen.every((it) => difference(it, other) >= least);
  let drift = driftOf(chosen[0]);
  for (const other of best)
    if (chosen.length < most - 1 && driftOf(other) < STIFFER * drift && !chosen.includes(other) && isNew(other, 1)) {
      chosen.push(other);
      drift = driftOf(other);
    }
  for (const least of [4, 2])
    for (const other of best)
      if (chosen.length < most && !chosen.includes(other) && isNew(other, least)) chosen.push(other);
  return chosen;
}
