import {
  BetweenVerticalStart,
  BoxSelect,
  Boxes,
  ChevronDown,
  ChevronUp,
  Columns2,
  Columns3,
  CopyPlus,
  FlipHorizontal2,
  Ghost,
  Hash,
  FoldVertical,
  LayoutPanelLeft,
  Map as MapIcon,
  Move,
  PanelLeft,
  PanelTop,
  Pentagon,
  Rows3,
  Scissors,
  createLucideIcon,
  SquareX,
  WandSparkles,
  Box,
  type LucideIcon,
} from 'lucide-react';
import { makeGridsFromMembers } from '../../model/edits/grids.ts';
import { kindOf, membersNamed } from '../../model/edits/members.ts';
import { commitOrAnnounce } from '../state/editing.ts';
import { goToStorey, selectedIds, selectedStorey, selectMembers } from '../state/selection.ts';
import { show, shownLayout, useApp, type AppState, type Layout } from '../state/store.ts';
import { membersIn } from '../tools/cues.ts';
import { chooseTool } from '../tools/dispatch.ts';
import { isUnderWay } from '../tools/types.ts';
import { hasBuilding, toolCommand, type Command } from './command.ts';

const CoreIcon = createLucideIcon('core', [['path', { d: 'M3 4v16h18V4h-4v12H7V4z', key: 'walls' }]]);

const hasSelection = (state: AppState): boolean => selectedIds(state).length > 0;
const hasSolid = (state: AppState): boolean => hasBuilding(state) && state.webgl !== 'absent';

function layoutCommand(layout: Layout, icon: LucideIcon, keys?: string[]): Command {
  return {
    icon,
    keys,
    enabled: layout === 'plan' ? hasBuilding : hasSolid,
    pressed: (state) => shownLayout(state) === layout,
    run: () => useApp.setState({ layout }),
  };
}

/** A standard view of the 3D scene, which it brings into sight. */
export function viewCommand(from: AppState['view']['from'], icon: LucideIcon, key: string): Command {
  return {
    icon,
    keys: [key],
    enabled: hasSolid,
    // From above, the top storey would hide the colours of the one being worked on.
    run: ({ layout }) =>
      useApp.setState({ view: { from }, cutAway: from === 'above', layout: layout === 'plan' ? 'solid' : layout }),
  };
}

export function displayToggle(
  name: 'wallsInFront' | 'isolate' | 'cage' | 'soloStorey' | 'ghostSlabs' | 'floorColours',
  icon: LucideIcon,
  key: string,
): Command {
  return {
    icon,
    keys: [key],
    pressed: ({ display }) => display[name],
    run: ({ display }) => show({ [name]: !display[name] }),
  };
}

function storeyCommand(step: 1 | -1, icon: LucideIcon, key: string): Command {
  return {
    icon,
    keys: [key],
    enabled: (state) =>
      !isUnderWay(state.interaction) &&
      state.history.present.building?.storeys[selectedStorey(state) + step] !== undefined,
    run: (state) => goToStorey(selectedStorey(state) + step),
  };
}

/** With `alike`, only those of the kinds that are selected. */
function selectInStorey(state: AppState, alike: boolean): void {
  const building = state.history.present.building!;
  const storey = selectedStorey(state);
  const kinds = new Set(membersNamed(building, selectedIds(state)).map(kindOf));
  const members = membersIn(building, storey).filter((member) => !alike || kinds.has(kindOf(member)));
  chooseTool('select');
  selectMembers(
    members.map(({ id }) => id),
    building.storeys[storey].id,
  );
}

/** Their labels are the texts `draw.command.NAME`. */
export const DRAWING_COMMANDS = {
  grid: toolCommand('grid', Hash, 'G'),
  bay: toolCommand('bay', BetweenVerticalStart, 'A'),
  core: toolCommand('core', CoreIcon, 'U'),
  slab: toolCommand('slab', Pentagon, 'S'),
  panel: toolCommand('panel', LayoutPanelLeft, 'P'),
  hole: toolCommand('hole', SquareX, 'H'),
  move: toolCommand('move', Move, 'M', hasSelection),
  copy: toolCommand('copy', CopyPlus, 'Shift+C', hasSelection),
  array: toolCommand('array', Columns3, 'Shift+A', hasSelection),
  mirror: toolCommand('mirror', FlipHorizontal2, 'Shift+M', hasSelection),
  split: toolCommand('split', Scissors, 'Shift+S'),
  gridsFromMembers: {
    icon: WandSparkles,
    enabled: ({ history: { present } }) => {
      const { grids, walls, columns, beams } = present.building ?? {};
      return !grids?.length && [walls, columns, beams].some((members) => members?.length);
    },
    run: () => commitOrAnnounce(makeGridsFromMembers()),
  },
  selectAll: { icon: BoxSelect, keys: ['Shift+V'], enabled: hasBuilding, run: (state) => selectInStorey(state, false) },
  selectAlike: { icon: Boxes, keys: ['Shift+K'], enabled: hasSelection, run: (state) => selectInStorey(state, true) },
  thisStoreyOnly: {
    icon: Rows3,
    keys: ['E'],
    enabled: hasBuilding,
    pressed: ({ scope }) => scope === 'storey',
    run: ({ scope }) => useApp.setState({ scope: scope === 'storey' ? 'member' : 'storey' }),
  },
  storeyUp: storeyCommand(1, ChevronUp, 'PageUp'),
  storeyDown: storeyCommand(-1, ChevronDown, 'PageDown'),
  planOnly: layoutCommand('plan', MapIcon, ['1']),
  sideBySide: layoutCommand('both', Columns2, ['2']),
  solidOnly: layoutCommand('solid', Box, ['0']),
  frontView: viewCommand('front', PanelTop, '4'),
  sideView: viewCommand('side', PanelLeft, '5'),
  soloStorey: displayToggle('soloStorey', FoldVertical, 'Shift+I'),
  ghostSlabs: displayToggle('ghostSlabs', Ghost, 'Shift+G'),
} satisfies Record<string, Command>;
