import { create } from 'zustand';
import { advise, type Advice, type Fix } from '../../explore/advice/advise.ts';
import { searchLayouts, USUAL_EVALUATIONS, type Found } from '../../explore/search/search.ts';
import { GAUGES, tintBays, type Gauge, type Tint } from '../../explore/tint.ts';
import type { Project } from '../../model/schema/project.ts';
import { useApp } from '../state/store.ts';
import { explorer, isPresent } from './jobs.ts';
import { pool } from './pool.ts';
import { leavePreview, useExploring, type FixTarget, type Mode } from './state.ts';

export const tinting = explorer<Tint>(pool.evaluate);
export const advising = explorer<Advice>(pool.evaluate);
export const searching = explorer<Found>(pool.evaluate);

interface Choices {
  gauge: Gauge;
  /** The bay under the pointer or the focus, by its place in the tint. */
  pointed?: number;
  seed: number;
  evaluations: number;
  /** The fix that was applied last, and the designs on either side of it. */
  applied?: { fix: Fix; before: Project; after: Project };
}

/** They are no part of the document. */
export const useChoices = create<Choices>(() => ({ gauge: 'drift', seed: 1, evaluations: USUAL_EVALUATIONS }));

/** In ms: edits often come several in a row. */
const REST = 300;
let rest: ReturnType<typeof setTimeout> | undefined;
let tinted: (typeof GAUGES)[Gauge]['depth'] | undefined;

export function startTint(): void {
  const { depth } = GAUGES[useChoices.getState().gauge];
  clearTimeout(rest);
  tinted = depth;
  useChoices.setState({ pointed: undefined });
  void tinting.start((design, job) => tintBays(design, depth, job));
}

export function chooseGauge(gauge: Gauge): void {
  useChoices.setState({ gauge });
  // A run that designs the members has the figures of the analysis too.
  if (GAUGES[gauge].depth === 'design' && tinted !== 'design') startTint();
}

export function startAdvice(target: FixTarget): void {
  leavePreview();
  useChoices.setState({ applied: undefined });
  void advising.start((design, job) => advise(design, target, job));
}

export function startSearch(): void {
  const { seed, evaluations } = useChoices.getState();
  leavePreview();
  void searching.start((design, job) => searchLayouts(design, { seed, evaluations }, job));
}

/** A search takes long, so what it found is still there when its panel is opened again. */
function enter(mode?: Mode): void {
  clearTimeout(rest);
  tinting.clear();
  advising.clear();
  if (mode?.name !== 'search') searching.stop();
  if (mode?.name === 'tint') startTint();
  if (mode?.name === 'advice') startAdvice(mode.target);
}

enter(useExploring.getState().mode);
useExploring.subscribe(({ mode }, before) => {
  if (mode !== before.mode) enter(mode);
});

useApp.subscribe(({ history, opening }, before) => {
  if (opening !== before.opening) searching.clear();
  if (history.present === before.history.present) return;
  const { job } = tinting.useJob.getState();
  if (!job || (job.step !== 'overtaken' && isPresent(job.design))) return;
  clearTimeout(rest);
  rest = setTimeout(startTint, REST);
});
