import { Suspense, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { Boundary } from '../shell/Boundary.tsx';
import { fetchLaterTexts } from '../storage/usePreferences.ts';
import { t } from '../words.ts';

type Load<Props> = () => Promise<ComponentType<Props>>;

/** Not React's `lazy`, which holds its fallback for 300 ms however fast the code comes. */
function onDemand<Props extends object>(load: Load<Props>, waiting: () => ReactNode) {
  let Loaded: ComponentType<Props> | undefined;
  const fetch = async (): Promise<void> => {
    [Loaded] = await Promise.all([load(), fetchLaterTexts()]);
  };
  function Fetched(props: Props) {
    const [state, setState] = useState<{ Part?: ComponentType<Props>; error?: unknown }>({ Part: Loaded });
    const { Part, error } = state;
    useEffect(() => {
      if (Part) return;
      fetch().then(
        () => setState({ Part: Loaded }),
        (cause: unknown) => setState({ error: cause }),
      );
    }, [Part]);
    if (error) throw error;
    return Part ? <Part {...props} /> : waiting();
  }
  const Deferred = (props: Props) => (
    <Boundary>
      <Suspense>
        <Fetched {...props} />
      </Suspense>
    </Boundary>
  );
  return { Deferred, fetch };
}

/** A part whose code is fetched when it is first shown. It may use the texts of `locale/en/later.ts`. */
export function deferred<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  waiting = (): ReactNode => <p className="muted">{t('results.loading')}</p>,
) {
  return onDemand(async () => (await load()).default, waiting).Deferred;
}

const early: (() => Promise<void>)[] = [];

/** The same for a part that is one click from the first screen, which `fetchOnFirstTouch` has ready by then. */
export function soon<Props extends object>(load: Load<Props>, waiting = (): ReactNode => null) {
  const { Deferred, fetch } = onDemand(load, waiting);
  early.push(fetch);
  return Deferred;
}

export function fetchOnFirstTouch(): void {
  // A part that fails here says so when it is shown.
  const fetchAll = (): void => void Promise.allSettled(early.splice(0).map((fetch) => fetch()));
  for (const type of ['pointermove', 'pointerdown', 'keydown'])
    addEventListener(type, fetchAll, { once: true, capture: true });
}

// KaTeX and Plot are large, and the first screen needs neither.
export const Steps = deferred(() => import('./Steps.tsx'));
export const ProfileCharts = deferred(() => import('./charts/ProfileCharts.tsx'));
export const InteractionChart = deferred(() => import('./charts/InteractionChart.tsx'));
export const SurfaceMaps = deferred(() => import('./SurfaceMaps.tsx'));
export const AlongMember = deferred(() => import('./charts/AlongMember.tsx'));
export const MomentChart = deferred(() => import('./charts/MomentChart.tsx'));
export const StoreyCharts = deferred(() => import('./charts/StoreyCharts.tsx'));
export const SpectrumChart = deferred(() => import('./charts/SpectrumChart.tsx'));
