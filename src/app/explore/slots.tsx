import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { deferred } from '../results/deferred.tsx';
import type { Sheet } from '../scene/stage.ts';
import { selectedIds } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { failingSelection } from './actions.ts';
import { FixButton } from './FixButton.tsx';
import { useExploring } from './state.ts';

const nothing = (): null => null;
const Panel = deferred(() => import('./Panel.tsx'));
const Layers = deferred(() => import('./Layers.tsx'), nothing);
const TintKeys = deferred(() => import('./TintKeys.tsx'), nothing);
const PreviewNote = deferred(() => import('./PreviewNote.tsx'), nothing);

const useIsExploring = (): boolean => useExploring(({ mode }) => mode !== undefined);

/** At the foot, so that it moves no field as it comes and goes. */
function FixBar() {
  const target = useApp(useShallow((state) => (selectedIds(state).length > 1 ? undefined : failingSelection(state))));
  return (
    target && (
      <footer className="fix-bar">
        <FixButton target={target} className="primary" />
      </footer>
    )
  );
}

/** The inspector's own content, which an exploration's panel shares its place with. */
export function WithExploring({ children }: { children: ReactNode }) {
  const inFront = useExploring((state) => state.inFront);
  return (
    <>
      {useIsExploring() && <Panel />}
      {!inFront && children}
      {!inFront && <FixBar />}
    </>
  );
}

export const ExploringLayers = (sheet: Sheet) => useIsExploring() && <Layers {...sheet} />;

/** In the place of the tool's hint, over the scene. */
export const ExploringNote = () =>
  useIsExploring() && (
    <>
      <PreviewNote />
      <TintKeys />
    </>
  );
