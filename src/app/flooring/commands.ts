import { createLucideIcon, Library, PaintBucket } from 'lucide-react';
import { create } from 'zustand';
import { addParapets } from '../../model/edits/floor-parts.ts';
import { membersNamed, setMembersField } from '../../model/edits/members.ts';
import { hasBuilding, toolCommand, type Command } from '../commands/command.ts';
import { displayToggle } from '../commands/drawing-commands.ts';
import { showInspector } from '../explore/state.ts';
import { commitOrAnnounce } from '../state/editing.ts';
import { inScope, scopeOf } from '../state/scope.ts';
import { select, selectedIds } from '../state/selection.ts';
import { useApp, type AppState } from '../state/store.ts';
import { chooseTool } from '../tools/dispatch.ts';

const iconOf = (name: string, d: string) => createLucideIcon(name, [['path', { d, key: name }]]);
const StairIcon = iconOf('stair', 'M3 20h5v-5h4v-5h4V5h5');
const BalconyIcon = iconOf('balcony', 'M4 3v18M4 17h17V9H4M10 9v8M15.5 9v8');
const ParapetIcon = iconOf('parapet', 'M2 20h18V5h-7v3h2v7H2');

/** The library takes the project's place in the inspector, until something is selected. `type` is shown unfolded. */
export const useLibraryPanel = create<{ open: boolean; type?: string }>(() => ({ open: false }));

export const closeLibrary = (): void => useLibraryPanel.setState({ open: false, type: undefined });

useApp.subscribe((state, before) => {
  if ((state.selection && state.selection !== before.selection) || state.opening !== before.opening) closeLibrary();
});

export function showLibrary(type?: string): void {
  chooseTool('select');
  select(null);
  showInspector();
  useLibraryPanel.setState({ open: true, type });
}

function addParapet(state: AppState): void {
  const slabs = membersNamed(state.history.present.building!, selectedIds(state)).filter((it) => 'outline' in it);
  const ids = slabs.map(({ id }) => id);
  if (commitOrAnnounce(addParapets(ids, scopeOf(state))) && ids.length === 1)
    select({ kind: 'slab', id: ids[0], parapet: true });
}

export function removeParapet(id: string): void {
  if (commitOrAnnounce(inScope([id], (ids) => setMembersField(ids, ['parapet'], undefined))))
    select({ kind: 'slab', id });
}

/** Their labels are the texts `flooring.command.NAME`. */
export const FLOORING_COMMANDS = {
  stair: toolCommand('stair', StairIcon, 'L'),
  balcony: toolCommand('balcony', BalconyIcon, 'Shift+B'),
  parapet: {
    icon: ParapetIcon,
    enabled: (state) => state.selection?.kind === 'slab' && selectedIds(state).length > 0,
    run: addParapet,
  },
  library: { icon: Library, keys: ['Shift+L'], enabled: hasBuilding, run: () => showLibrary() },
  floorColours: displayToggle('floorColours', PaintBucket, 'Shift+F'),
} satisfies Record<string, Command>;
