import { presentName, switchTo } from '../../model/edits/alternatives.ts';
import { commitOrAnnounce } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { openWindow } from '../windows/state.ts';
import { t } from '../words.ts';

/** Leaves the comparison for this alternative. */
export function WorkOn({ name }: { name: string }) {
  const isPresent = useApp(({ history }) => presentName(history.present) === name);
  const go = (): void => {
    commitOrAnnounce(switchTo(name));
    openWindow(null);
  };
  if (isPresent) return <span className="work-on">{t('comparison.present')}</span>;
  return (
    <button className="work-on" title={t('alternative.switch', { name })} onClick={go}>
      {t('comparison.workOn')}
    </button>
  );
}
