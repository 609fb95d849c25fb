import { Tabs } from 'react-aria-components';
import { ScopeNote } from '../editors/member-fields.tsx';
import type { EditorProps } from '../editors/shared.tsx';
import { SlabEditor } from '../editors/SlabEditor.tsx';
import { gradeOf, type FloorTarget } from '../engine/outcome.ts';
import { TabPanel } from '../fields/TabPanel.tsx';
import { ChecksSection } from '../results/Checks.tsx';
import { Ratio, Swatch } from '../results/Grade.tsx';
import { WithDetail } from '../results/WithDetail.tsx';
import { InspectorTabList } from '../shell/InspectorTabList.tsx';
import { StoreyPicker, type TabChoice } from '../shell/MemberTabs.tsx';
import { selectedStorey, selectTarget } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { FloorBars } from './FloorBars.tsx';
import { floorTitle, floorTitleIn } from './names.ts';
import { ParapetFields } from './ParapetFields.tsx';

/** The inspector of a slab, a balcony or a stair, or of the parapet on it. */
export default function SlabPanel({ building, index, tab, setTab }: EditorProps & TabChoice) {
  const slab = building.slabs![index];
  const outcome = useApp((state) => state.outcome);
  const onParapet = useApp(({ selection }) => selection?.parapet) && slab.parapet !== undefined;
  const storey = building.storeys[useApp(selectedStorey)].id;
  const target: FloorTarget = { kind: onParapet ? 'parapet' : 'slab', id: slab.id, storey };
  const designed = onParapet || slab.system !== undefined;
  const title = floorTitle(building, target);
  const picker = <StoreyPicker kind="slab" index={index} target={target} />;
  return (
    <>
      <header className="heading">
        <h2 className="clipped">{designed ? floorTitleIn(building, target) : title}</h2>
        {designed && <Ratio worded grade={gradeOf(outcome, target)} />}
      </header>
      {slab.parapet && (
        <div className="floor-switch">
          {(['slab', 'parapet'] as const).map((kind) => (
            <button
              key={kind}
              className="chip"
              aria-pressed={kind === target.kind}
              onClick={() => selectTarget({ ...target, kind })}
            >
              <Swatch grade={gradeOf(outcome, { ...target, kind })} />
              {kind === 'slab' ? floorTitle(building, { kind, id: slab.id }) : t('flooring.parapet.title')}
            </button>
          ))}
        </div>
      )}
      <ScopeNote />
      <Tabs
        disabledKeys={designed ? [] : ['results', 'bars']}
        className="inspector-tabs"
        selectedKey={designed ? tab : 'properties'}
        onSelectionChange={designed ? setTab : undefined}
      >
        <InspectorTabList title={title} />
        <TabPanel id="results" className="scroll">
          {picker}
          <WithDetail subject={target}>{({ checks }) => <ChecksSection checks={checks} />}</WithDetail>
        </TabPanel>
        <TabPanel id="bars" className="scroll floor-bars">
          {picker}
          <FloorBars key={target.kind} slab={slab} target={target} />
        </TabPanel>
        <TabPanel id="properties" className="scroll">
          {/* Giving a load alone a system must not take its fields out from under the hand. */}
          <div onChangeCapture={() => setTab('properties')}>
            {onParapet ? <ParapetFields slab={slab} /> : <SlabEditor building={building} index={index} />}
          </div>
        </TabPanel>
      </Tabs>
    </>
  );
}
