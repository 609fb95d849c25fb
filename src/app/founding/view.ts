import { create } from 'zustand';
import { showInspector } from '../explore/state.ts';
import { closeLibrary } from '../flooring/commands.ts';
import { goToStorey, isFounding, select } from '../state/selection.ts';
import { show, useApp } from '../state/store.ts';
import { chooseTool } from '../tools/dispatch.ts';

const refit = (): void => useApp.setState({ view: { from: 'here' } });

/** Shapes and diagrams belong to the storeys, which this view leaves out. */
export function showFoundations(): void {
  if (isFounding(useApp.getState())) return;
  if (useApp.getState().selection?.kind === 'element') select(null);
  goToStorey(0);
  show({ foundations: true, colour: 'ratio', diagram: 'none', shape: null });
  refit();
}

export function hideFoundations(): void {
  show({ foundations: false });
  refit();
}

// Going up a storey, or asking for a mode's shape, leaves the view for good.
useApp.subscribe((state) => {
  if (state.display.foundations && (!isFounding(state) || state.display.shape !== null)) hideFoundations();
});

/** True from the request until the soil's fields have taken the focus. */
export const useSoilWanted = create<boolean>(() => false);

export function showSoil(): void {
  chooseTool('select');
  select(null);
  closeLibrary();
  showInspector();
  useSoilWanted.setState(true, true);
}
