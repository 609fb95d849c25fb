import { expose, transfer } from 'comlink';
import type { Code } from '../src/codes/code.ts';
import type { Extras } from '../src/engine/extras.ts';
import { BareSession, type SizingRequest } from '../src/engine/session.ts';
import type { CodeSettings } from '../src/model/schema/code.ts';
import type { Project } from '../src/model/schema/project.ts';

const EDITIONS: { [Id in CodeSettings['id']]: () => Promise<(settings: Extract<CodeSettings, { id: Id }>) => Code> } = {
  'syria-2012': async () => (await import('../src/codes/syria/index.ts')).syria,
  'ubc-97': async () => (await import('../src/codes/ubc97/index.ts')).ubc97,
  'rpa99-2003': async () => (await import('../src/codes/rpa99/index.ts')).rpa99,
  'rpa-2024': async () => (await import('../src/codes/rpa2024/index.ts')).rpa2024,
  custom: async () => (await import('../src/codes/custom/index.ts')).custom,
};

const extras: Partial<Extras> = {};
const session = new BareSession(extras);
let edition: CodeSettings['id'] | undefined;

/** A worker never tries a failed import again, so it reports itself dead and the page starts another. */
async function fetched<Module>(importing: Promise<Module>): Promise<Module> {
  try {
    return await importing;
  } catch (error) {
    reportError(error);
    throw error;
  }
}

async function fetchFor({ code: { id }, elements = [] }: Project): Promise<void> {
  if (id !== edition) extras.codeFor = (await fetched<unknown>(EDITIONS[id]())) as Extras['codeFor'];
  edition = id;
  if (elements.length > 0) extras.designElement ??= (await fetched(import('../src/design/elements.ts'))).designElement;
}

async function propose(revision: number) {
  extras.proposeFoundations ??= (await fetched(import('../src/design/foundation/propose/index.ts'))).proposeFoundations;
  return session.propose(revision);
}

async function sizeWall(request: SizingRequest, revision: number) {
  extras.sizeRetainingWall ??= (await fetched(import('../src/design/retaining/sizing.ts'))).sizeRetainingWall;
  return session.sizeWall(request, revision);
}

const questions: Pick<BareSession, 'detail' | 'field' | 'handCheck' | 'advance'> = {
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
  await fetchFor(project);
  const snapshot = session.run(project, revision);
  const table = session.table(revision);
  const columns = table ? [table.steelRatios, ...Object.values(table.groups)] : [];
  const buffers = [snapshot.ratios, snapshot.verdicts, ...columns].map(({ buffer }) => buffer);
  return transfer({ ...snapshot, table }, buffers);
}

expose({ run, propose, sizeWall, ...questions });
