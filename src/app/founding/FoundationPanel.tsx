import { Tabs } from 'react-aria-components';
import { SlabBarsEditor } from '../elements/foundation/SlabBarsEditor.tsx';
import { gradeOf } from '../engine/outcome.ts';
import { useDetail } from '../engine/useReply.ts';
import { Section } from '../fields/fields.tsx';
import type { EditorProps } from '../editors/shared.tsx';
import { TabPanel } from '../fields/TabPanel.tsx';
import { ChecksSection } from '../results/Checks.tsx';
import { Parts } from '../results/Parts.tsx';
import { WithDetail } from '../results/WithDetail.tsx';
import { InspectorTabList } from '../shell/InspectorTabList.tsx';
import type { TabChoice } from '../shell/MemberTabs.tsx';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { FoundationEditor, FoundationSizes, type Props } from './FoundationEditor.tsx';
import { Graded } from './Graded.tsx';
import { foundationTitle } from './names.ts';

function FixedBars({ foundation: { id }, path }: Props) {
  const shown = useDetail({ kind: 'foundation', id })?.reply?.slabBars;
  return (
    <Section title={t('founding.field.layers')}>
      <SlabBarsEditor path={[...path, 'bars']} shown={shown} />
    </Section>
  );
}

/** The inspector of a footing, a raft or a tie beam. */
export default function FoundationPanel({ building, index, tab, setTab }: EditorProps & TabChoice) {
  const foundation = building.foundations![index];
  const subject = { kind: 'foundation', id: foundation.id } as const;
  const title = foundationTitle(building, foundation.id);
  const grade = useApp(({ outcome }) => gradeOf(outcome, subject));
  const props = { building, foundation, path: ['building', 'foundations', index] };
  const isSlab = foundation.kind !== 'tie-beam';
  return (
    <>
      <header className="heading">
        <h2 className="clipped">{title}</h2>
        <Graded worded grade={grade} />
      </header>
      <FoundationSizes {...props} />
      <Tabs
        className="inspector-tabs"
        selectedKey={tab === 'bars' && !isSlab ? 'results' : tab}
        onSelectionChange={setTab}
      >
        <InspectorTabList title={title} hasBars={isSlab} />
        <TabPanel id="results" className="scroll">
          <WithDetail subject={subject}>
            {({ checks, parts }) => (
              <>
                <ChecksSection checks={checks} />
                <Parts parts={parts} />
              </>
            )}
          </WithDetail>
        </TabPanel>
        {isSlab && (
          <TabPanel id="bars" className="scroll">
            <FixedBars {...props} />
          </TabPanel>
        )}
        <TabPanel id="properties" className="scroll">
          <FoundationEditor {...props} />
        </TabPanel>
      </Tabs>
    </>
  );
}
