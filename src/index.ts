import { run } from './engine/run.ts';
import { resultsOf, type Results } from './engine/results.ts';
import { Translator } from './locale/translator.ts';
import { parseProject as parse } from './model/file.ts';
import { ProjectError } from './model/problem.ts';
import type { Project } from './model/schema/project.ts';
import { validateProject } from './model/validate.ts';

export type { Project, Results };

const english = new Translator('en');

/** The engine speaks in keys; a program's errors are worded here. */
function inWords(read: () => Project): Project {
  try {
    return read();
  } catch (error) {
    if (error instanceof ProjectError) error.message = error.problems.map((it) => english.fileProblem(it)).join('\n');
    throw error;
  }
}

/** Reads a project file, as text or as its bytes. A refusal is an error named `ProjectError`. */
export function parseProject(file: string | Uint8Array): Project {
  return inWords(() => parse(file));
}

/** Analyses a project and, unless `design` is false, designs its members. */
export async function check(project: Project, options: { design?: boolean } = {}): Promise<Results> {
  const results = resultsOf(
    run(
      inWords(() => validateProject(project)),
      options,
    ),
  );
  return {
    ...results,
    notices: results.notices.map((notice) => ({ ...notice, text: english.message(notice.message) })),
  };
}
