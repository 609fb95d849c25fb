import { ChartSpline } from 'lucide-react';
import { memo } from 'react';
import { IconButton } from '../fields/IconButton.tsx';
import { openWindow } from '../windows/state.ts';
import { t } from '../words.ts';

export const SweepButton = memo(function SweepButton() {
  return (
    <span className="spacer">
      <IconButton icon={ChartSpline} label={t('alternative.sweep')} onPress={() => openWindow('sweep')} />
    </span>
  );
});
