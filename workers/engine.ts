import { expose, transfer } from 'comlink';
import { Session, type Extras, type SizingRequest } from '../src/engine/session.ts';
import type { Project } from '../src/model/schema/project.ts';

const FETCH: { [Name in keyof Extras]: () => Promise<Pick<Extras, Name>> } = {
  designElement: () => import('../src/design/elements.ts'),
  proposeFoundations: () => import('../src/design/foundation/propose/index.ts'),
  sizeRetainingWall: () => import('../src/design/retaining/sizing.ts'),
};

const extras: Partial<Extras> = {};
const session = new Session(extras);

/** A worker never tries a failed import again, so it reports itself dead and the page starts another. */
async function need<Name extends keyof Extras>(name: Name): Promise<void> {
  try {
    extras[name] ??= (await FETCH[name]())[name];
  } catch (error) {
    reportError(error);
    throw error;
  }
}

async function propose(revision: number) {
  await need('proposeFoundations');
  return session.propose(revision);
}

async function sizeWall(request: SizingRequest, revision: number) {
  await need('sizeRetainingWall');
  return session.sizeWall(request, revision);
}

const questions: Pick<Session, 'detail' | 'field' | 'handCheck' | 'advance'> = {
  detail: (subject, revision) => session.detail(subject, revision),
  field(request, revision) {
    const field = session.field(request, revision);
    return field && transfer(field, [field.values.buffer, field.samples.buffer]);
  },
  handCheck: (revision) => session.handCheck(revision),
  advance: (revision) => session.advance(revision),
};

/** The table goes with the run: asked for afterwards, it would never catch up with a drag. */
async function run(project: Project, revision: number) {
  if (project.elements?.length) await need('designElement');
  const snapshot = session.run(project, revision);
  const table = session.table(revision);
  const columns = table ? [table.steelRatios, ...Object.values(table.groups)] : [];
  const buffers = [snapshot.ratios, snapshot.verdicts, ...columns].map(({ buffer }) => buffer);
  return transfer({ ...snapshot, table }, buffers);
}

expose({ run, propose, sizeWall, ...questions });
