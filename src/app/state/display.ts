import { CHECK_GROUPS, type CheckGroup, type FieldRequest } from '../../engine/summary-types.ts';
import type { MemberKind } from '../../model/members.ts';
import type { Quantity } from '../../model/message.ts';

export type Component = Extract<FieldRequest, { kind: 'force' }>['component'];

export const COMPONENT_QUANTITIES: Record<Component, Quantity> = {
  N: 'force',
  V2: 'force',
  M3: 'moment',
  V3: 'force',
  M2: 'moment',
  T: 'moment',
};

/** The spectrum's cases are magnitudes. */
export const isUnsigned = (loadCase: string): boolean => loadCase === 'Sx' || loadCase === 'Sy';

export const COLOURS = ['ratio', ...CHECK_GROUPS, 'steel', 'drift', 'force'] as const;
export type Colour = (typeof COLOURS)[number];

export const isCheckGroup = (name: string): name is CheckGroup => CHECK_GROUPS.some((group) => group === name);

/** Which results the scene shows. It is no part of the document, nor of undo. */
export interface Display {
  colour: Colour;
  /** Leaves only the outlines of the members that pass. */
  isolate: boolean;
  /** Shows the selected member's bars. */
  cage: boolean;
  diagram: 'none' | 'storey' | 'all';
  /** These three choose the force, for the colours and the diagrams alike. */
  loadCase: string;
  component: Component;
  members: MemberKind | 'all';
  /** A mode by its index, or a static case by its name. */
  shape: number | string | null;
  playing: boolean;
  /** On the size at which shapes and diagrams are drawn. */
  scale: number;
  wallsInFront: boolean;
  /** Leaves only the active storey in the scene. */
  soloStorey: boolean;
  ghostSlabs: boolean;
  /** The panels of the floors take the colour of their ratio. */
  floorColours: boolean;
  /** Leaves the foundations, and the feet of what stands on them; read it through `isFounding`. */
  foundations: boolean;
  /** What is drawn on them there: a number is one of the selected foundation's maps. */
  surface: 'none' | 'pressure' | number;
}

export const firstDisplay = (): Display => ({
  colour: 'ratio',
  isolate: false,
  cage: true,
  diagram: 'none',
  loadCase: 'Ex',
  component: 'M3',
  members: 'all',
  shape: null,
  playing: !globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches,
  scale: 1,
  wallsInFront: false,
  soloStorey: false,
  ghostSlabs: true,
  floorColours: true,
  foundations: false,
  surface: 'pressure',
});
