import { valueAt } from './problem.ts';
import type { Project } from './schema/project.ts';

/**
 * A member may take its sizes from a named section, and a slab its loads from a floor type. A file holds those
 * values once; in an open project each member has its copy too, so that nothing else needs to look them up.
 */
export const LINKS = [
  { list: 'walls', link: 'section', from: 'sections', kind: 'wall', fields: ['thickness'] },
  { list: 'columns', link: 'section', from: 'sections', kind: 'column', fields: ['width', 'depth', 'diameter'] },
  { list: 'beams', link: 'section', from: 'sections', kind: 'beam', fields: ['width', 'depth'] },
  {
    list: 'slabs',
    link: 'floorType',
    from: 'floorTypes',
    kind: undefined,
    fields: ['system', 'dead', 'live', 'use', 'layers', 'thickness', 'joists'],
  },
] as const;

export type Link = (typeof LINKS)[number];

const listAt = (owner: unknown, name: string): unknown[] => {
  const list = valueAt(owner, [name]);
  return Array.isArray(list) ? list : [];
};

/** The sections or floor types that members of this kind may name, by id. */
export function namedFor(building: unknown, { from, kind }: Link): Map<unknown, unknown> {
  const named = listAt(building, from).filter((it) => valueAt(it, ['kind']) === kind);
  return new Map(named.map((it) => [valueAt(it, ['id']), it]));
}

type Change = (member: object, named: unknown, link: Link) => object;

function withLinked(document: unknown, change: Change): unknown {
  const own = designWithLinked(document, change);
  const others = listAt(document, 'alternatives').map((it) => designWithLinked(it, change));
  return others.length > 0 ? { ...(own as object), alternatives: others } : own;
}

function designWithLinked(document: unknown, change: Change): unknown {
  const building = valueAt(document, ['building']);
  const lists = LINKS.flatMap((link) => {
    const named = namedFor(building, link);
    const members = listAt(building, link.list);
    if (named.size === 0 || members.length === 0) return [];
    const changed = members.map((member) => {
      const name = valueAt(member, [link.link]);
      return name !== undefined && named.has(name) ? change(member as object, named.get(name), link) : member;
    });
    return [[link.list, changed]];
  });
  if (lists.length === 0) return document;
  return { ...(document as object), building: { ...(building as object), ...Object.fromEntries(lists) } };
}

/** Gives members the named values that they leave out. The document need not be valid. */
export function withNamedValues(document: unknown): unknown {
  return withLinked(document, (member, named, { fields }) => {
    const values = fields.map((field) => [field, valueAt(named, [field])]);
    return { ...Object.fromEntries(values.filter(([, value]) => value !== undefined)), ...member };
  });
}

/** The project as it is written to a file. */
export function withoutNamedValues(project: Project): unknown {
  return withLinked(project, (member, _, { fields }) =>
    Object.fromEntries(Object.entries(member).filter(([field]) => !fields.some((it) => it === field))),
  );
}
