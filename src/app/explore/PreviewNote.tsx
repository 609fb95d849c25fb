import { Eye } from 'lucide-react';
import { t } from '../words.ts';
import { leavePreview, useExploring } from './state.ts';

/** Says that the model and the verdict on show are not the project's. */
export default function PreviewNote() {
  const trying = useExploring((state) => state.trying);
  if (!trying) return null;
  return (
    <div className="card actions previewing">
      <Eye size={15} aria-hidden />
      <output>{t('exploring.previewing')}</output>
      <button className="chip apply" onClick={trying.apply}>
        {t('exploring.apply')}
      </button>
      <button className="chip" onClick={leavePreview}>
        {t('exploring.leave')}
      </button>
    </div>
  );
}
