import { lazy, memo, Suspense, type ComponentType, type ReactNode } from 'react';
import { Tabs, type Key } from 'react-aria-components';
import type { Target } from '../../engine/summary-types.ts';
import { listOf, type ListedKind } from '../../model/edits/members.ts';
import { storeySpan, type MemberKind } from '../../model/members.ts';
import type { Building } from '../../model/schema/building.ts';
import type { EditorProps } from '../editors/shared.tsx';
import { gradeOf } from '../engine/outcome.ts';
import { TabPanel } from '../fields/TabPanel.tsx';
import { Footed } from '../founding/Footed.tsx';
import { Swatch } from '../results/Grade.tsx';
import { TargetResults } from '../results/TargetResults.tsx';
import { selectTarget } from '../state/selection.ts';
import { shownBuilding, useApp } from '../state/store.ts';
import { InspectorTabList } from './InspectorTabList.tsx';

const MemberBars = lazy(async () => ({ default: (await import('../editors/MemberBars.tsx')).MemberBars }));

function WithBuilding({ children }: { children(building: Building): ReactNode }) {
  return children(useApp(shownBuilding)!);
}

export function StoreyPicker({
  kind,
  index,
  target,
}: {
  kind: ListedKind;
  index: number;
  target: Extract<Target, { storey: string }>;
}) {
  const building = useApp(shownBuilding)!;
  const outcome = useApp((state) => state.outcome);
  const { storeys } = listOf(building, kind)[index];
  const [first, last] = storeySpan(building, storeys);
  return (
    <div className="storey-picker">
      {building.storeys.slice(first, last + 1).map(({ id: storey }) => (
        <button
          key={storey}
          className="chip"
          aria-pressed={storey === target.storey}
          onClick={() => selectTarget({ ...target, storey })}
        >
          <Swatch grade={gradeOf(outcome, { ...target, storey })} />
          {storey}
        </button>
      ))}
    </div>
  );
}

export interface TabChoice {
  tab: Key;
  setTab(tab: Key): void;
}

interface Props extends TabChoice {
  title: string;
  kind: MemberKind;
  id: string;
  storey: string;
  index: number;
  Editor: ComponentType<EditorProps>;
}

/** Memoised and not given the building: a tab panel that renders makes the browser work out its styles at once. */
export const MemberTabs = memo(function MemberTabs({ title, kind, id, storey, index, Editor, tab, setTab }: Props) {
  const target = { kind: 'member', id, storey } as const;
  const picker = <StoreyPicker kind={kind} index={index} target={target} />;
  return (
    <Tabs className="inspector-tabs" selectedKey={tab} onSelectionChange={setTab}>
      <InspectorTabList title={title} />
      <TabPanel id="results" className="scroll">
        {picker}
        <TargetResults kind={kind} target={target} />
      </TabPanel>
      <TabPanel id="bars" className="scroll">
        {picker}
        <WithBuilding>
          {(building) => (
            <Suspense>
              <MemberBars building={building} index={index} kind={kind} target={target} />
            </Suspense>
          )}
        </WithBuilding>
      </TabPanel>
      <TabPanel id="properties" className="scroll">
        <WithBuilding>{(building) => <Editor key={index} building={building} index={index} />}</WithBuilding>
        <Footed />
      </TabPanel>
    </Tabs>
  );
});
