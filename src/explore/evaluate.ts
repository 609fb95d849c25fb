import { proposeFoundations } from '../design/foundation/propose/index.ts';
import { discard, type Run } from '../engine/pipeline.ts';
import { run } from '../engine/run.ts';
import { applyEdit, EditRefusal } from '../model/edits/edit.ts';
import { messageOf, ProjectError } from '../model/problem.ts';
import type { Project } from '../model/schema/project.ts';
import { validateProject } from '../model/validate.ts';
import { toEnd } from '../numeric/steps.ts';
import { editFor } from './change.ts';
import { excessOf, measuresOf, unmeasured, type Measures } from './measures.ts';
import type { Trial } from './trial.ts';

/** It stays alive until the next is done: V8 drops its optimised code along with the last objects of each shape. */
let last: Run | undefined;

function runOf(project: Project, design: boolean): Run {
  if (last) discard(last);
  last = run(project, { design });
  return last;
}

function measure(project: Project, depth: Trial['depth']): Measures {
  const { building } = project;
  if (depth === 'analysis' || depth === 'design') {
    const above = { ...project, elements: undefined, building: building && { ...building, foundations: undefined } };
    return measuresOf(runOf(above, depth === 'design'), depth === 'design');
  }
  const done = runOf(project, true);
  const measures = measuresOf(done, true);
  const isUnfounded = measures.faults.some(
    ({ kind, id }) => kind === 'foundation' || (kind === 'building' && id === 'foundations'),
  );
  if (depth === 'full' || !isUnfounded || !building || !done.building?.solved) return measures;
  const { foundations } = toEnd(proposeFoundations(done.building.solved.context));
  if (foundations.length === 0) return measures;
  const refounded = measure({ ...project, building: { ...building, foundations } }, 'full');
  return excessOf(refounded) < excessOf(measures) ? { ...refounded, foundations } : measures;
}

/** Runs one trial, here and now. A change that the project refuses gives its reason, and no figures. */
export function evaluateTrial({ project, changes, depth }: Trial): Measures {
  try {
    return measure(changes ? applyEdit(project, editFor(changes)) : validateProject(project), depth);
  } catch (error) {
    if (error instanceof ProjectError)
      return { ...unmeasured(messageOf(error.problems[0])), refusal: error.problems[0] };
    if (!(error instanceof EditRefusal)) throw error;
    return unmeasured({ key: `app.draw.refusal.${error.reason}`, params: { id: error.id } });
  }
}
