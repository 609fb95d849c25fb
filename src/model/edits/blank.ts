import { rectangleAt } from '../geometry.ts';
import { FORMAT_VERSION, type Project } from '../schema/project.ts';

/** Floors with nothing under them yet. The zone is the most severe, so that forgetting to set it errs on the safe side. */
export function blankProject(): Project {
  return {
    format: 'jidar',
    version: FORMAT_VERSION,
    code: { id: 'syria-2012', zone: '4' },
    materials: { fc: 25, fy: 400 },
    building: {
      storeys: ['S1', 'S2', 'S3', 'S4'].map((id) => ({ id, height: 3.2 })),
      slabs: [{ id: 'F1', outline: rectangleAt([10, 7.5], [1, 0], 20, 15), thickness: 0.2, dead: 2, live: 2 }],
    },
  };
}
