import { baelFloors } from '../bael/floors.ts';
import type { BaelSettings } from '../bael/materials.ts';
import type { FloorCode, PartRules } from '../floor-rules.ts';
import { plainBeams } from './beams.ts';

export const rpaFloors = (settings: BaelSettings, accidentalConcrete: number, parts: PartRules): FloorCode =>
  baelFloors(settings, accidentalConcrete, plainBeams, parts);
