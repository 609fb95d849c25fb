import type { FloorSummary, Summary } from '../../engine/summary-types.ts';
import { rankOf } from '../../model/check.ts';
import { Ratio } from '../results/Grade.tsx';
import { Table } from '../results/Table.tsx';
import { selectTarget } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { t, term } from '../words.ts';
import { loadsOf, makeName } from './make-words.ts';
import { floorTitle, loadFigure } from './names.ts';

/** Every designed slab and every parapet, the worst first. */
export function FloorsTab({ summary: { floors, storeys } }: { summary: Summary }) {
  const project = useApp(({ outcome }) => outcome?.project);
  const slabs = project?.building?.slabs ?? [];
  const slabOf = ({ kind, id }: FloorSummary) => (kind === 'slab' ? slabs.find((slab) => slab.id === id) : undefined);
  const storeyId = (index: number): string => project?.building?.storeys[index]?.id ?? storeys[index].id;
  const undesigned = slabs.filter(({ system }) => !system).map(({ id }) => id);
  const loadColumn = (load: 'dead' | 'live') => ({
    label: load === 'dead' ? 'G' : 'Q',
    quantity: 'pressure' as const,
    value(row: FloorSummary) {
      const slab = slabOf(row);
      // A stair's flights weigh more than its landings, so it has no one dead load.
      const known = project && slab && (load === 'live' || slab.system !== 'stair');
      return known ? loadFigure(loadsOf(slab, project)[load]) : null;
    },
  });
  return (
    <div className="section floors-table">
      {floors.length > 0 && (
        <Table<FloorSummary>
          label={t('flooring.title')}
          rows={floors.toSorted((a, b) => rankOf(b) - rankOf(a))}
          columns={[
            {
              label: t('table.column.member'),
              value: ({ kind, id, storeys: [first] }) => (
                <button onClick={() => selectTarget({ kind, id, storey: storeyId(first) })}>
                  {floorTitle(project?.building, { kind, id })}
                </button>
              ),
            },
            {
              label: t('outline.storeys'),
              value: ({ storeys: [first, last] }) =>
                first === last ? storeyId(first) : t('flooring.range', { from: storeyId(first), to: storeyId(last) }),
            },
            { label: t('flooring.system.label'), value: (row) => (slabOf(row) ? makeName(slabOf(row)!) : null) },
            loadColumn('dead'),
            loadColumn('live'),
            { label: t('table.column.ratio'), value: (row) => <Ratio grade={row} /> },
            {
              label: t('table.column.governing'),
              value: ({ governing }) => (governing ? term('check', governing) : null),
            },
          ]}
        />
      )}
      {undesigned.length > 0 && <p className="muted">{t('flooring.undesigned', { ids: undesigned.join(', ') })}</p>}
      {floors.length + undesigned.length === 0 && <p className="empty">{t('results.none')}</p>}
    </div>
  );
}
