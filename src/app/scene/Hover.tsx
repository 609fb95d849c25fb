import { gradeOf } from '../engine/outcome.ts';
import { FloorHover } from '../flooring/FloorHover.tsx';
import { Graded } from '../founding/Graded.tsx';
import { foundationTitle } from '../founding/names.ts';
import { useApp } from '../state/store.ts';
import { t, term } from '../words.ts';
import { useHovered } from './usePointer.ts';

/** The name and the worst ratio of the member under the pointer. */
export function Hover() {
  const hovered = useHovered((state) => state.hovered);
  const outcome = useApp((state) => state.outcome);
  const selecting = useApp(({ tool }) => tool === 'select');
  if (!hovered || !selecting) return null;
  const { kind, id, storey, parapet, client, at } = hovered;
  const title = t('inspector.title', { kind: term('kind', kind), id });
  return (
    <div className="hover" dir="ltr" style={{ insetInlineStart: client[0], insetBlockStart: client[1] }}>
      <p className="card" role="tooltip" dir={document.dir}>
        {kind === 'slab' && storey !== undefined ? (
          <FloorHover target={{ kind: parapet ? 'parapet' : 'slab', id, storey }} at={at} />
        ) : (
          <>
            <bdi>
              {storey === undefined
                ? foundationTitle(outcome?.project.building, id)
                : t('inspector.inStorey', { title, storey })}
            </bdi>
            <Graded
              worded
              grade={gradeOf(
                outcome,
                storey === undefined ? { kind: 'foundation', id } : { kind: 'member', id, storey },
              )}
            />
          </>
        )}
      </p>
    </div>
  );
}
