import { X } from 'lucide-react';
import { IconButton } from '../fields/IconButton.tsx';
import { t } from '../words.ts';
import { AdvicePanel } from './AdvicePanel.tsx';
import { SearchPanel } from './SearchPanel.tsx';
import { showInspector, stopExploring, useExploring } from './state.ts';
import { TintPanel } from './TintPanel.tsx';

/** An exploration, and the switch between it and the inspector. It goes on running behind the inspector. */
export default function Panel() {
  const { mode, inFront } = useExploring();
  if (!mode) return null;
  const title = t(`explore.${mode.name}`);
  return (
    <>
      <header className="explore-switch">
        <button className="clipped" aria-pressed={inFront} onClick={() => useExploring.setState({ inFront: true })}>
          {title}
        </button>
        <button aria-pressed={!inFront} onClick={showInspector}>
          {t('inspector.name')}
        </button>
        <span className="spacer" />
        <IconButton icon={X} label={t('close')} onPress={stopExploring} />
      </header>
      {inFront && (
        <section className="scroll exploring" aria-label={title}>
          {mode.name === 'tint' && <TintPanel />}
          {mode.name === 'advice' && <AdvicePanel target={mode.target} />}
          {mode.name === 'search' && <SearchPanel />}
        </section>
      )}
    </>
  );
}
