import { LayoutGrid, Lightbulb, Wrench } from 'lucide-react';
import { hasBuilding, type Command } from '../commands/command.ts';
import { gradeOf, worstStoreyOf } from '../engine/outcome.ts';
import type { AppState } from '../state/store.ts';
import { t } from '../words.ts';
import { explore, type FixTarget } from './state.ts';

/** The selected member, slab or foundation, if it fails in any storey. */
export function failingSelection({ selection, outcome }: AppState): FixTarget | undefined {
  if (!selection || !outcome) return undefined;
  const { kind, id } = selection;
  if (kind === 'foundation') return gradeOf(outcome, { kind, id }).status === 'fail' ? { kind, id } : undefined;
  if (kind === 'wall' || kind === 'column' || kind === 'beam')
    return worstStoreyOf(outcome, id).grade.status === 'fail' ? { kind, id } : undefined;
  if (kind !== 'slab') return undefined;
  const failing = outcome.summary.floors.filter((it) => it.id === id && it.status === 'fail');
  const shown = failing.find((it) => it.kind === (selection.parapet ? 'parapet' : 'slab'));
  const floor = shown ?? failing.at(0);
  return floor && { kind: floor.kind, id };
}

const COMMANDS = {
  tint: { icon: Lightbulb, enabled: hasBuilding, run: () => explore({ name: 'tint' }) },
  search: { icon: LayoutGrid, enabled: hasBuilding, run: () => explore({ name: 'search' }) },
  advice: {
    icon: Wrench,
    enabled: (state) => !state.preview && failingSelection(state) !== undefined,
    run: (state) => explore({ name: 'advice', target: failingSelection(state)! }),
  },
} satisfies Record<string, Command>;

export const exploringActions = (): (Command & { name: string; label: string })[] =>
  (Object.keys(COMMANDS) as (keyof typeof COMMANDS)[]).map((name) => ({
    ...COMMANDS[name],
    name: `explore ${name}`,
    label: t(`explore.${name}`),
  }));
