import type { FloorElement } from '../../../model/schema/floors.ts';
import { useDetail } from '../../engine/useReply.ts';
import { Section } from '../../fields/fields.tsx';
import { barSetsOf, heaviestIn, type BarSet } from '../../flooring/bar-sets.ts';
import { t } from '../../words.ts';
import { LockedBars } from '../foundation/SlabBarsEditor.tsx';
import type { ElementEditorProps } from '../kind.ts';

const SYSTEMS = {
  joist: 'hollow-block',
  slab: 'solid',
  balcony: 'balcony',
  stair: 'stair',
  parapet: undefined,
} as const;

/** Those of the same floor in a building. An element is itself the stair or the parapet, and has plain `bars`. */
function setsOf(element: FloorElement): BarSet[] {
  const floor = { system: SYSTEMS[element.kind], stair: element.kind === 'stair' ? element : undefined };
  return barSetsOf(floor, element.kind === 'parapet' ? 'parapet' : 'slab').map((set) => {
    const [first, ...rest] = set.field;
    return { ...set, field: first === element.kind ? rest : ['bars', ...rest] };
  });
}

export function BarsEditor({ element, path }: ElementEditorProps<FloorElement>) {
  const parts = useDetail({ kind: 'element', id: element.id })?.reply?.parts ?? [];
  return (
    <Section title={t('layers.title')}>
      {setsOf(element).map((set) => (
        <LockedBars
          key={set.name}
          name={t(`flooring.bars.${set.name}`)}
          path={[...path, ...set.field]}
          shown={heaviestIn(parts, set)}
          usual={set.usual}
        />
      ))}
    </Section>
  );
}
