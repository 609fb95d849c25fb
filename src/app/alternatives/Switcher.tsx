import { GitBranch } from 'lucide-react';
import { memo } from 'react';
import { presentName } from '../../model/edits/alternatives.ts';
import { PopoverButton } from '../fields/PopoverButton.tsx';
import { soon } from '../results/deferred.tsx';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';

const AlternativesMenu = soon(async () => (await import('./AlternativesMenu.tsx')).AlternativesMenu);

/** Says which alternative is being worked on, and opens the list of them. */
export const Switcher = memo(function Switcher() {
  const name = useApp(({ history: { present } }) =>
    present.alternative || present.alternatives?.length ? presentName(present) : undefined,
  );
  const label = name ? t('alternative.present', { name }) : t('alternative.title');
  return (
    <div className="switcher" data-named={name && true} title={name}>
      <PopoverButton icon={GitBranch} labelled label={label} Popup={AlternativesMenu} />
    </div>
  );
});
