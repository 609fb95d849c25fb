import { moduliOf } from '../analysis/elasticity.ts';
import { RigidityModel } from '../analysis/hand/rigidity.ts';
import { Unanalysable, V2 } from '../analysis/structure.ts';
import type { Run } from './pipeline.ts';
import type { HandCheck } from './summary-types.ts';

/** Each wall's shear under the run's own static forces: as the run found it, and as the hand method shares it. */
export function handCheckOf({ code, building }: Run): HandCheck | null {
  if (!building?.solved) return null;
  const { layout, floors, solved } = building;
  const { settings, actions } = solved.context;
  const { directions, site } = solved.study;
  try {
    const byHand = new RigidityModel(layout, settings, moduliOf(settings, code.modulus), floors, site.motion.centres);
    const { forces } = byHand.solve(directions.map(({ loads }) => loads.static));
    const walls = layout.storeys.flatMap(({ id: storey, walls: own }) =>
      own.map(({ member: { id }, index }) => {
        const [x, y] = actions.directions.map(({ cases }, axis) => ({
          model: actions.table.values[actions.table.at(index, V2) + cases.static],
          hand: forces.values[forces.at(index, V2) + byHand.gravityCases + axis],
        }));
        return { id, storey, x, y };
      }),
    );
    return { walls, reason: null };
  } catch (error) {
    if (!(error instanceof Unanalysable)) throw error;
    return { walls: [], reason: error.notices[0].message };
  }
}
