import { distance, distanceTo } from '../geometry.ts';
import { storeySpan } from '../members.ts';
import type { Building } from '../schema/building.ts';
import type { Project } from '../schema/project.ts';
import { uprightsOf, type Upright } from './refounding.ts';

const NEAR = 1e-3;

function standsWithin(part: Upright, whole: Upright): boolean {
  if ('at' in part) return 'at' in whole && distance(part.at, whole.at) < NEAR;
  return !('at' in whole) && [part.start, part.end].every((end) => distanceTo(whole, end) < NEAR);
}

/** After any edit, a lock passes to the renamed member and to the parts of a split one, and goes with a deleted one. */
export function relocked({ building: before }: Project, project: Project): Project {
  const after = project.building;
  const locked = after?.search?.locked;
  if (!before || !after || !locked) return project;
  if (before.walls === after.walls && before.columns === after.columns) return project;

  const [old, now] = [before, after].map((it) => new Map(uprightsOf(it).map((member) => [member.id, member])));
  const held = locked.flatMap((id) => old.get(id) ?? []);
  const isPartOf = (part: Upright, whole: Upright): boolean => {
    const [[from, to], [first, last]] = [storeySpan(after, part.storeys), storeySpan(before, whole.storeys)];
    return standsWithin(part, whole) && from <= last && first <= to;
  };
  const heirs = [...now.values()].filter((it) => !old.has(it.id) && held.some((whole) => isPartOf(it, whole)));
  const kept = locked.filter((id) => now.has(id));
  if (heirs.length === 0 && kept.length === locked.length) return project;

  const search = { ...after.search, locked: [...new Set([...kept, ...heirs.map(({ id }) => id)])] };
  const building: Building = { ...after, search };
  if (search.locked.length === 0) Reflect.deleteProperty(search, 'locked');
  if (Object.keys(search).length === 0) delete building.search;
  return { ...project, building };
}
