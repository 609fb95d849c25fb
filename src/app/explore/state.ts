import { create } from 'zustand';
import type { Fault } from '../../explore/measures.ts';
import type { Project } from '../../model/schema/project.ts';
import { useApp } from '../state/store.ts';
import { chooseTool } from '../tools/dispatch.ts';

export type FixTarget = Pick<Fault, 'kind' | 'id'>;

export type Mode = { name: 'tint' } | { name: 'search' } | { name: 'advice'; target: FixTarget };

interface Exploring {
  mode?: Mode;
  /** Its panel covers the inspector. */
  inFront: boolean;
  /** What it has put in the store's `preview`, and how that is applied. */
  trying?: { project: Project; key: string; apply(): void };
}

export const useExploring = create<Exploring>(() => ({ inFront: false }));

export function leavePreview(): void {
  if (useExploring.getState().trying) useApp.setState({ preview: null });
}

/** For what is asked for in the inspector with no change of selection. */
export function showInspector(): void {
  leavePreview();
  useExploring.setState({ inFront: false });
}

export function stopExploring(): void {
  leavePreview();
  useExploring.setState({ mode: undefined, inFront: false });
}

/** Bays are clicked on the plan, so the modes that have them bring it into sight. */
export function explore(mode: Mode): void {
  chooseTool('select');
  if (mode.name !== 'advice' && useApp.getState().layout === 'solid') useApp.setState({ layout: 'plan' });
  useExploring.setState({ mode, inFront: true });
}

useApp.subscribe((state, before) => {
  const { mode, trying, inFront } = useExploring.getState();
  if (!mode) return;
  const { selection, preview, opening, history, tool } = state;
  const isTrying = trying?.project === preview;
  if (trying && !isTrying) useExploring.setState({ trying: undefined });
  if (opening !== before.opening || !history.present.building) return stopExploring();
  // What is selected is to be edited, unless it is to be locked. The editors must never be given a preview's members.
  const locks = mode.name === 'search' && (selection?.kind === 'wall' || selection?.kind === 'column');
  const edits = (selection && selection !== before.selection && !locks) || (tool === 'grid' && before.tool !== 'grid');
  if (inFront && edits && !isTrying) showInspector();
});
