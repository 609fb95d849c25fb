import { Wrench } from 'lucide-react';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { explore, type FixTarget } from './state.ts';

export function FixButton({ target, className = 'chip' }: { target: FixTarget; className?: string }) {
  // The faults on screen are then the preview's, and not the project's.
  const previewing = useApp(({ preview }) => preview !== null);
  return (
    <button
      className={`${className} fix-this`}
      disabled={previewing}
      onClick={() => explore({ name: 'advice', target })}
    >
      <Wrench size={13} aria-hidden />
      {t('explore.advice')}
    </button>
  );
}
