import type { CodeSettings } from '../../schema/code.ts';
import type { Library } from '../../schema/floors.ts';
import type { Make } from '../make.ts';

export const FLOOR_KINDS = ['hollow-block', 'solid'] as const;
export const WALL_LAYOUTS = ['corners', 'sides', 'core', 'none'] as const;
export type FloorKind = (typeof FLOOR_KINDS)[number];
export type WallLayout = (typeof WALL_LAYOUTS)[number];

/** What a regular framed building is made from. */
export interface Brief {
  name?: string;
  code: CodeSettings;
  /** Spacings of the grid lines along X and along Y, in m. */
  bays: { x: number[]; y: number[] };
  /** Above ground, the ground floor among them. */
  storeys: number;
  basements: number;
  height: number;
  floor: FloorKind;
  /** On the floors, in kPa. */
  live: number;
  walls: WallLayout;
  /** Of the soil that the basement's walls hold back, in degrees. */
  friction?: number;
}

/** What comes into the project in the user's words: its names, and its floors with all that they name. */
export interface Stock {
  names: Record<'ground' | 'basement' | 'floor' | 'roof', string>;
  library: Library;
  floor: Make;
  roof: Make;
}
