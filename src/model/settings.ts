import type { Project } from './schema/project.ts';

export const DEFAULTS = {
  materials: { poisson: 0.2, unitWeight: 25, cover: 0.025, diameters: [8, 10, 12, 14, 16, 20, 25, 32] },
  analysis: {
    model: 'finite-element',
    wallRigidity: 'inertia',
    rigidEnds: 0,
    selfWeight: true,
    supports: 'fixed',
    meshSize: 1.1,
  },
  stiffness: { walls: 1, columns: 1, beams: 1 },
  joists: { spacing: 0.6, width: 0.12, block: 0.16, topping: 0.04 },
  stair: { flights: 2, riser: 0.17, soffit: 0, treadWaist: 0.1 },
  parapet: { handrail: 1 },
  prices: { concrete: 130, steel: 1.2, formwork: 25 },
  search: { otherBays: true, thicknesses: [0.15, 0.2, 0.25, 0.3], lengths: [1, 0.75, 0.5], columns: true },
  footing: { cover: 0.07, backfill: 0, overhang: 0.5, liftLimit: 0.25 },
  soil: { unitWeight: 18, cohesion: 0, bearing: 'meyerhof', safetyFactor: 3, poisson: 0.3 },
} as const;

export interface Settings {
  fc: number;
  fy: number;
  /** Absent: the code's formula for each grade of concrete. */
  E?: number;
  poisson: number;
  unitWeight: number;
  cover: number;
  /** From the smallest up. */
  diameters: number[];
  model: 'finite-element' | 'rigidity';
  wallRigidity: 'inertia' | 'flexure-shear';
  method: 'static' | 'spectrum';
  modes?: number;
  rigidEnds: number;
  stiffness: { walls: number; columns: number; beams: number };
  selfWeight: boolean;
  supports: 'fixed' | 'pinned';
  meshSize: number;
}

/** Spreading must not let an explicit `undefined` wipe out a default. */
export function given<T extends object>(values: T | undefined): Partial<T> {
  return Object.fromEntries(Object.entries(values ?? {}).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** The project's materials and analysis settings with every default filled in. */
export function settingsOf({ code, materials, analysis }: Project): Settings {
  const model = analysis?.model ?? DEFAULTS.analysis.model;
  return {
    ...DEFAULTS.materials,
    ...DEFAULTS.analysis,
    method: model === 'rigidity' || (code.id === 'custom' && !code.spectrum) ? 'static' : 'spectrum',
    ...given(materials),
    ...given(analysis),
    fc: materials.fc,
    fy: materials.fy,
    diameters: [...new Set(materials.diameters ?? DEFAULTS.materials.diameters)].sort((a, b) => a - b),
    stiffness: { ...DEFAULTS.stiffness, ...given(analysis?.stiffness) },
  };
}
