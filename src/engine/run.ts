import type { Project } from '../model/schema/project.ts';
import { EXTRAS } from './extras.ts';
import { runWith, type Options, type Run } from './pipeline.ts';

/** The pipeline with every extra. It stands apart so that importing the pipeline does not bring them all. */
export const run = (project: Project, options?: Options): Run => runWith(EXTRAS, project, options);
