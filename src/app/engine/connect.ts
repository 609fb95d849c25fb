import { wrap } from 'comlink';
import type { EngineLink } from './client.ts';

/** Starts a worker with an engine of its own. */
export function connect(onDeath: () => void): EngineLink {
  const worker = new Worker(new URL('../../../workers/engine.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    onDeath();
  });
  worker.addEventListener('messageerror', onDeath);
  const session = wrap<Omit<EngineLink, 'close'>>(worker);
  return {
    run: (project, revision) => session.run(project, revision),
    detail: (subject, revision) => session.detail(subject, revision),
    field: (request, revision) => session.field(request, revision),
    handCheck: (revision) => session.handCheck(revision),
    advance: (revision) => session.advance(revision),
    propose: (revision) => session.propose(revision),
    sizeWall: (request, revision) => session.sizeWall(request, revision),
    close: () => worker.terminate(),
  };
}
