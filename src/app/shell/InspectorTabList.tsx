import { Tab, TabList } from 'react-aria-components';
import { t } from '../words.ts';

export function InspectorTabList({ title, hasBars = true }: { title: string; hasBars?: boolean }) {
  return (
    <header className="tabs">
      <TabList aria-label={title}>
        <Tab id="results">{t('inspector.results')}</Tab>
        {hasBars && <Tab id="bars">{t('inspector.bars')}</Tab>}
        <Tab id="properties">{t('inspector.properties')}</Tab>
      </TabList>
    </header>
  );
}
