import type { Message } from './message.ts';

export type Path = (string | number)[];

/** What is wrong with one field of a project. */
export interface Problem {
  path: Path;
  /** The name of the stored alternative that holds the field. `owner` and `field` then start from it. */
  alternative?: string;
  /** The storey, member or element that holds the field. */
  owner?: { kind: string; id: string };
  /** The path from the owner, or from the top of the file when there is none. */
  field: string;
  cause: Message;
}

/** Input that is refused. */
export class ProjectError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(({ path, cause }) => `${fieldName(path)}: ${cause.key}`).join('\n'));
    this.name = 'ProjectError';
    this.problems = problems;
  }
}

const OWNERS = new Map([
  ['storeys', 'storey'],
  ['slabs', 'slab'],
  ['walls', 'wall'],
  ['columns', 'column'],
  ['beams', 'beam'],
  ['elements', 'element'],
  ['grids', 'grid'],
  ['sections', 'namedSection'],
  ['floorTypes', 'floorType'],
  ['foundations', 'foundation'],
]);

function fieldName(path: Path): string {
  return path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i === 0 ? step : `.${step}`)).join('');
}

export function valueAt(document: unknown, path: Path): unknown {
  let node = document;
  for (const step of path) node = typeof node === 'object' && node !== null ? Reflect.get(node, step) : undefined;
  return node;
}

export function problemAt(document: unknown, path: Path, key: string, params?: Message['params']): Problem {
  return placed(document, path, { key: `input.${key}`, params });
}

export function placed(document: unknown, path: Path, cause: Message): Problem {
  const stored = path[0] === 'alternatives' && path.length > 2 ? valueAt(document, path.slice(0, 2)) : undefined;
  const name = valueAt(stored, ['name']);
  if (typeof name === 'string' && name)
    return { ...placed(stored, path.slice(2), cause), path, alternative: name.slice(0, 100) };
  const depth = path.findIndex((step) => typeof step === 'number') + 1;
  const kind = OWNERS.get(String(path[depth - 2]));
  const id = valueAt(document, [...path.slice(0, depth), 'id']);
  if (!kind || typeof id !== 'string' || !id) return { path, field: fieldName(path), cause };
  return { path, owner: { kind, id: id.slice(0, 100) }, field: fieldName(path.slice(depth)), cause };
}

/** A refusal of the file as a whole. */
export function refusal(key: string, params?: Message['params']): ProjectError {
  return new ProjectError([problemAt(undefined, [], key, params)]);
}

/** Names the member, the field and the cause. */
export function messageOf({ alternative, ...problem }: Problem): Message {
  if (alternative) return { key: 'input.inAlternative', params: { name: alternative, cause: messageOf(problem) } };
  const { owner, field, cause } = problem;
  if (!owner) return field ? { key: 'input.inField', params: { field, cause } } : cause;
  const params = { kind: { key: `kind.${owner.kind}` }, id: owner.id, field, cause };
  return { key: field ? 'input.inOwnersField' : 'input.inOwner', params };
}
