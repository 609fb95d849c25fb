import { lazy, Suspense } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import type { CommandName } from '../commands/commands.ts';
import { ExploringNote } from '../explore/slots.tsx';
import { Hover } from '../scene/Hover.tsx';
import { Legend } from '../scene/Legend.tsx';
import { SolidView } from '../scene/SolidView.tsx';
import { useStage } from '../scene/stage.ts';
import { useResults } from '../scene/useResults.ts';
import { shownLayout, useApp, type Layout } from '../state/store.ts';
import { ToolPanel } from '../tools/ToolPanel.tsx';
import { Banners } from './Banners.tsx';
import { Boundary } from './Boundary.tsx';

const Plan = lazy(async () => ({ default: (await import('../plan/Plan.tsx')).Plan }));

const VIEW_BUTTONS: CommandName[][] = [
  ['fit', 'fitSelection', 'floorColours'],
  ['cornerView', 'topView', 'frontView', 'sideView'],
  ['cutAway', 'soloStorey', 'ghostSlabs', 'wallsInFront', 'cage'],
];

/** Both views draw one stage with one set of results. */
function Views({ layout }: { layout: Layout }) {
  const stage = useStage();
  const results = useResults(stage);
  return (
    <>
      {layout !== 'solid' && (
        <div className="pane">
          <Boundary>
            <Suspense>
              <Plan stage={stage} results={results} />
            </Suspense>
          </Boundary>
        </div>
      )}
      {layout !== 'plan' && (
        <div className="pane solid-view">
          <Boundary>
            <SolidView stage={stage} results={results} />
          </Boundary>
        </div>
      )}
      <Legend results={results} />
    </>
  );
}

/** While it is `covered` by an element's view, that view has the banners. */
export function Viewport({ covered }: { covered: boolean }) {
  const layout = useApp(shownLayout);
  return (
    <div className="viewport" data-layout={layout}>
      <Boundary>
        <Views layout={layout} />
      </Boundary>
      <div className="view-buttons">
        {VIEW_BUTTONS.slice(0, layout === 'plan' ? 1 : undefined).map((names) => (
          <div key={names[0]} className="card">
            {names.map((name) => (
              <CommandButton key={name} name={name} />
            ))}
          </div>
        ))}
      </div>
      <div className="scene-head">
        <ExploringNote />
        <ToolPanel />
        {!covered && <Banners />}
      </div>
      <Hover />
    </div>
  );
}
