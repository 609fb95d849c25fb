import { useApp } from '../state/store.ts';

export const RESULT_TABS = [
  'problems',
  'checks',
  'members',
  'floors',
  'seismic',
  'charts',
  'modes',
  'spectrum',
  'storeys',
  'weights',
  'hand',
] as const;
export const SHEET_TABS = [
  'storeySheet',
  'wallSheet',
  'columnSheet',
  'beamSheet',
  'sectionSheet',
  'floorSheet',
] as const;

export type ResultTab = (typeof RESULT_TABS)[number];
export type SheetTab = (typeof SHEET_TABS)[number];

export const isSheetTab = (tab: string | null): tab is SheetTab => SHEET_TABS.some((name) => name === tab);

export const openDrawer = (drawer: ResultTab | SheetTab | null): void => useApp.setState({ drawer });
