import type { Edit } from '../../model/edits/edit.ts';
import type { Project } from '../../model/schema/project.ts';
import { attempt, commitOrAnnounce } from '../state/editing.ts';
import { announce, useApp } from '../state/store.ts';
import { chooseTool } from '../tools/dispatch.ts';
import { t, translator } from '../words.ts';
import { isPresent } from './jobs.ts';
import { useExploring } from './state.ts';

/** An edit that an exploration found for one design, and that holds for no other. */
export interface Proposal {
  /** Tells it from the others in its list. */
  key: string;
  design: Project;
  edit: Edit;
  onApplied?(): void;
}

export function apply({ design, edit, onApplied }: Omit<Proposal, 'key'>): void {
  if (isPresent(design) && commitOrAnnounce(edit)) onApplied?.();
}

/** Shows it in the model, with its own results, outside the document. */
export function preview(proposal: Proposal): void {
  if (!isPresent(proposal.design)) return;
  const { project, problem } = attempt(proposal.edit);
  if (!project) return announce({ title: t('alert.editRefused'), lines: [translator.problem(problem)] });
  chooseTool('select');
  useApp.setState({ preview: project });
  useExploring.setState({ trying: { project, key: proposal.key, apply: () => apply(proposal) } });
}
