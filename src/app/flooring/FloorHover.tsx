import type { Point } from '../../model/geometry.ts';
import { contains } from '../../model/polygon.ts';
import { floorResultOf, UNGRADED, type FloorTarget } from '../engine/outcome.ts';
import { Ratio } from '../results/Grade.tsx';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { cellsOf } from './cells.ts';
import { floorTitleIn } from './names.ts';

/** The worst of a slab, and the grade of the panel at a point of it. */
export function FloorHover({ target, at }: { target: FloorTarget; at: Point }) {
  const outcome = useApp((state) => state.outcome);
  const building = useApp(({ history }) => history.present.building);
  const slab = building?.slabs?.find(({ id }) => id === target.id);
  const result = floorResultOf(outcome, target);
  const cells = slab && result && result.cells.length > 1 ? cellsOf(slab, result) : [];
  const cell = cells.find(({ outline }) => contains(outline, at));
  return (
    <>
      <bdi>{floorTitleIn(building, target)}</bdi>
      {target.kind === 'slab' && !slab?.system ? (
        <span className="muted">{t('flooring.system.none')}</span>
      ) : (
        <Ratio worded grade={result ?? UNGRADED} />
      )}
      {cell && (
        <>
          <span className="muted">{t('flooring.here')}</span>
          <Ratio grade={cell} />
        </>
      )}
    </>
  );
}
