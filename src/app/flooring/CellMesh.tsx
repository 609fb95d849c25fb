import { useMemo } from 'react';
import { paintedGeometry, useDisposal } from '../scene/geometry.ts';
import { useMemberMaterial } from '../scene/materials.ts';
import { gradePaint } from '../scene/palette.ts';
import { SLAB_DROP } from '../scene/solids.ts';
import type { Stage } from '../scene/stage.ts';
import { useCells } from './cells.ts';

/** In m, over a solid slab. */
const LIFT = 0.04;
/** How much of its colour a see-through floor keeps. */
const STRENGTH = { passing: 0.6, failing: 0.8 };

/**
 * The floors' colours. While slabs are seen through they lie behind every member, and only the active storey has them,
 * with whatever fails elsewhere.
 */
export function CellMesh({ stage }: { stage: Stage }) {
  const { levels, active, origin, solidSlabs } = stage;
  const floors = useCells(stage);
  const geometry = useMemo(() => {
    const patches = floors.flatMap(({ storey, cells }) =>
      cells
        .filter(({ status }) => solidSlabs || storey === active || status === 'fail')
        .map((cell) => ({
          ring: cell.outline,
          z: levels[storey + 1] + (solidSlabs ? LIFT - SLAB_DROP : 0),
          paint: gradePaint(cell),
        })),
    );
    return paintedGeometry(patches, origin);
  }, [floors, levels, active, origin, solidSlabs]);
  useDisposal(geometry);
  const solid = useMemberMaterial('inPlace', 1);
  const veil = useMemberMaterial('inPlace', STRENGTH.passing, STRENGTH.failing, true);
  return <mesh geometry={geometry} material={solidSlabs ? solid : veil} renderOrder={-0.5} />;
}
