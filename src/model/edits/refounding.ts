import { distance, type Point } from '../geometry.ts';
import { isInStorey } from '../members.ts';
import type { Building, Column, Wall } from '../schema/building.ts';
import type { Foundation } from '../schema/foundations.ts';
import type { Project } from '../schema/project.ts';

export type Upright = Wall | Column;

export const uprightsOf = ({ walls = [], columns = [] }: Building): Upright[] => [...walls, ...columns];

/** The walls and columns that come down to the ground. */
export const groundedOf = (building: Building): Upright[] =>
  uprightsOf(building).filter(({ storeys }) => isInStorey(building, storeys, 0));

export const membersOn = (foundation: Foundation): string[] =>
  foundation.kind === 'footing' ? foundation.under : foundation.kind === 'tie-beam' ? foundation.between : [];

const placeOf = (member: Upright): Point[] => ('at' in member ? [member.at] : [member.start, member.end]);

function inPlaceOf(a: Upright, b: Upright): boolean {
  const [own, other] = [placeOf(a), placeOf(b)];
  return own.length === other.length && own.every((point) => other.some((it) => distance(point, it) < 1e-3));
}

/** For each member that has gone or has left the ground, the one that now stands there, if any does. */
function successions(before: Building, after: Building): Map<string, string | undefined> {
  const grounded = groundedOf(after);
  const [stood, stands, exists] = [groundedOf(before), grounded, uprightsOf(after)].map(
    (members) => new Set(members.map(({ id }) => id)),
  );
  return new Map(
    uprightsOf(before)
      .filter(({ id }) => !exists.has(id) || (stood.has(id) && !stands.has(id)))
      .map((member) => [member.id, grounded.find((other) => inPlaceOf(member, other))?.id]),
  );
}

/**
 * A foundation belongs to a place more than to a name. After any edit it goes to the member that now stands there:
 * the renamed one, or the lowest part of one that was split. It goes away with the last of its members.
 */
export function refounded({ building: before }: Project, project: Project): Project {
  const after = project.building;
  if (!before || !after?.foundations) return project;
  if ((['walls', 'columns', 'storeys'] as const).every((list) => before[list] === after[list])) return project;
  const heirs = successions(before, after);
  const isTouched = (foundation: Foundation): boolean => membersOn(foundation).some((id) => heirs.has(id));
  if (!after.foundations.some(isTouched)) return project;

  const carried = new Set(after.foundations.flatMap((it) => (it.kind === 'footing' ? it.under : [])));
  const foundations = after.foundations.flatMap((foundation): Foundation[] => {
    if (foundation.kind === 'raft' || !isTouched(foundation)) return [foundation];
    if (foundation.kind === 'tie-beam') {
      const [first, second] = foundation.between.map((id) => (heirs.has(id) ? heirs.get(id) : id));
      return first && second && first !== second ? [{ ...foundation, between: [first, second] }] : [];
    }
    const under = foundation.under.flatMap((id) => {
      if (!heirs.has(id)) return [id];
      const heir = heirs.get(id);
      if (heir === undefined || carried.has(heir)) return [];
      carried.add(heir);
      return [heir];
    });
    return under.length > 0 ? [{ ...foundation, under }] : [];
  });
  const building: Building = { ...after, foundations };
  if (foundations.length === 0) delete building.foundations;
  return { ...project, building };
}
