import { soon } from '../results/deferred.tsx';
import { shownElement } from '../state/selection.ts';
import { shownBuilding, useApp } from '../state/store.ts';
import { DisplayBar } from './DisplayBar.tsx';
import { Viewport } from './Viewport.tsx';

const ElementView = soon(async () => (await import('../elements/ElementView.tsx')).ElementView);

/** The building, or an element over it. The scene stays underneath, so that it keeps its camera. */
export function MainView() {
  const hasBuilding = useApp((state) => shownBuilding(state) !== undefined);
  const element = useApp(shownElement);
  const covered = element !== undefined;
  return (
    <div className="main-view">
      {hasBuilding && (
        <div className="building-view" inert={covered}>
          <DisplayBar />
          <Viewport covered={covered} />
        </div>
      )}
      {(covered || !hasBuilding) && <ElementView element={element} />}
    </div>
  );
}
