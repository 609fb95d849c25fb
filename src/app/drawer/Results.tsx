import { createElement, useMemo, type ComponentType } from 'react';
import type { Summary } from '../../engine/summary-types.ts';
import { FloorsTab } from '../flooring/FloorsTab.tsx';
import { ProblemsTab } from '../problems/ProblemsTab.tsx';
import { isCurrent, useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { ChartsTab } from './ChartsTab.tsx';
import { ChecksTab } from './ChecksTab.tsx';
import { HandCheckTab } from './HandCheckTab.tsx';
import { MembersTab } from './MembersTab.tsx';
import { ModesTab, SpectrumTab } from './ModesTab.tsx';
import { SeismicTab } from './SeismicTab.tsx';
import { StoreysTab } from './StoreysTab.tsx';
import type { ResultTab } from './tabs.ts';
import { WeightsTab } from './WeightsTab.tsx';

const TABS: Record<ResultTab, ComponentType<{ summary: Summary }>> = {
  problems: ProblemsTab,
  checks: ChecksTab,
  members: MembersTab,
  floors: FloorsTab,
  seismic: SeismicTab,
  charts: ChartsTab,
  modes: ModesTab,
  spectrum: SpectrumTab,
  storeys: StoreysTab,
  weights: WeightsTab,
  hand: HandCheckTab,
};

export default function Results({ tab }: { tab: ResultTab }) {
  const summary = useApp(({ outcome }) => outcome?.summary);
  const current = useApp(isCurrent);
  // Kept, so that the tab is not drawn again each time a drag outruns the analysis.
  const content = useMemo(() => summary && createElement(TABS[tab], { summary }), [tab, summary]);
  return (
    <div className="results" aria-busy={!current}>
      {content ?? <p className="empty">{t('results.none')}</p>}
    </div>
  );
}
