import { useMemo } from 'react';
import { Tab, TabList, Tabs } from 'react-aria-components';
import { alternativeIn, alternativeNames, presentName } from '../../model/edits/alternatives.ts';
import { Picker } from '../fields/Picker.tsx';
import { TabPanel } from '../fields/TabPanel.tsx';
import { useApp } from '../state/store.ts';
import { openWindow } from '../windows/state.ts';
import { Window } from '../windows/Window.tsx';
import { t } from '../words.ts';
import { FigureTable } from './FigureTable.tsx';
import { useCompared } from './open.ts';
import { PriceFields } from './PriceFields.tsx';
import { SideBySide } from './SideBySide.tsx';
import { WorkOn } from './WorkOn.tsx';

export default function ComparisonWindow() {
  const project = useApp(({ history }) => history.present);
  const { tab, ...asked } = useCompared();
  const names = useMemo(() => alternativeNames(project), [project]);
  const designs = useMemo(
    () => names.map((name) => ({ ...alternativeIn(project, name)!, alternative: name })),
    [project, names],
  );
  // The names asked for may be those of alternatives that have since been renamed or deleted.
  const placeOf = (name: string | undefined, taken?: string): number =>
    names.indexOf([name, presentName(project), ...names].find((it) => it !== taken && names.includes(it!)) ?? names[0]);
  const first = placeOf(asked.first, asked.first === asked.second || !names.includes(asked.first!) ? asked.second : '');
  const second = placeOf(asked.second, names[first]);
  const pair = useMemo(() => [designs[first], designs[second]], [designs, first, second]);
  const refer = (name: string): void =>
    useCompared.setState({ first: name, second: names[name === names[second] ? first : second] });

  return (
    <Window look="comparison" title={t('comparison.title')} holdsWork onClose={() => openWindow(null)}>
      <Tabs selectedKey={tab} onSelectionChange={(key) => useCompared.setState({ tab: key as typeof tab })}>
        <div className="tabs">
          <TabList aria-label={t('comparison.title')}>
            <Tab id="pair">{t('comparison.pair')}</Tab>
            <Tab id="all">{t('comparison.all')}</Tab>
          </TabList>
        </div>
        <TabPanel id="pair">
          {names.length > 1 ? (
            <SideBySide names={names} pair={pair} />
          ) : (
            <p className="empty">{t('comparison.alone')}</p>
          )}
        </TabPanel>
        <TabPanel id="all">
          <div className="section every-figure">
            <FigureTable designs={designs} reference={first} under={(name) => <WorkOn name={name} />} />
          </div>
          <aside className="scroll">
            <div className="section">
              <div className="pickers">
                <Picker
                  label={t('comparison.first')}
                  value={names[first]}
                  options={names.map((name) => ({ value: name, label: name }))}
                  onChange={refer}
                />
              </div>
              <p className="muted">{t(names.length > 1 ? 'comparison.note' : 'comparison.alone')}</p>
            </div>
            <PriceFields />
          </aside>
        </TabPanel>
      </Tabs>
    </Window>
  );
}
