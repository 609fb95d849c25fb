import { ChartSpline, Columns2, GitBranch, GitBranchPlus } from 'lucide-react';
import { branchAs, freeAlternativeName, presentName, switchTo } from '../../model/edits/alternatives.ts';
import { hasBuilding, type Command } from '../commands/command.ts';
import { commitOrAnnounce } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { openWindow } from '../windows/state.ts';
import { t } from '../words.ts';
import { compareWithPresent } from './open.ts';

export const ALTERNATIVE_COMMANDS = {
  branch: {
    icon: GitBranchPlus,
    run: ({ history }) => commitOrAnnounce(branchAs(freeAlternativeName(history.present))),
  },
  compare: {
    icon: Columns2,
    run: ({ history: { present } }) => compareWithPresent(presentName(present), !!present.alternatives?.length),
  },
  sweep: { icon: ChartSpline, enabled: hasBuilding, run: () => openWindow('sweep') },
} satisfies Record<string, Command>;

/** The commands, and a way to each stored alternative. */
export function alternativeActions(): (Command & { name: string; label: string })[] {
  const { alternatives = [] } = useApp.getState().history.present;
  return [
    ...(['branch', 'compare', 'sweep'] as const).map((name) => ({
      ...ALTERNATIVE_COMMANDS[name],
      name,
      label: t(`alternative.${name}`),
    })),
    ...alternatives.map(({ name }) => ({
      name: `alternative ${name}`,
      label: t('alternative.switch', { name }),
      icon: GitBranch,
      run: () => commitOrAnnounce(switchTo(name)),
    })),
  ];
}
