import { write } from '../../model/edits/edit.ts';
import { changeFloorType, toSystem, toUse, type MakeChange } from '../../model/edits/make.ts';
import { joistsOf } from '../../model/floors/weights.ts';
import type { FloorType } from '../../model/schema/building.ts';
import { FLOOR_SYSTEMS, type FloorSystem } from '../../model/schema/floors.ts';
import { loadsOf } from '../flooring/make-words.ts';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import type { SheetColumn, Value } from './sheet.ts';

function column(
  field: string[],
  label: string,
  read: (type: FloorType) => Value,
  change?: (value: Value) => MakeChange,
): SheetColumn {
  return {
    key: field.join(' '),
    label,
    field,
    optional: true,
    read: ({ floorTypes }, row) => read(floorTypes![row]),
    write:
      change && ((row, value) => (draft) => changeFloorType(draft.building!.floorTypes![row].id, change(value))(draft)),
  };
}

const systemName = (system: FloorSystem): string => t(`flooring.system.${system}`);

/** With the own weight, the layers and the use, so that an empty typed load is not taken for no load. */
const totalColumn = (load: 'dead' | 'live'): SheetColumn => ({
  key: `total ${load}`,
  label: t('flooring.inAll', { symbol: load === 'dead' ? 'G' : 'Q' }),
  quantity: 'pressure',
  read: (building, row) =>
    Math.round(100 * loadsOf(building.floorTypes![row], { ...useApp.getState().history.present, building })[load]) /
    100,
});

/** What a floor type has besides its typed loads and its thickness. */
export const makeColumns = (): SheetColumn[] => [
  totalColumn('dead'),
  totalColumn('live'),
  {
    ...column(
      ['system'],
      t('flooring.system.label'),
      ({ system }) => system && systemName(system),
      (name) => toSystem(FLOOR_SYSTEMS.find((system) => systemName(system) === name)),
    ),
    choices: () => FLOOR_SYSTEMS.map(systemName),
  },
  ...(['block', 'topping', 'width', 'spacing'] as const).map((size): SheetColumn => ({
    ...column(
      ['joists', size],
      t(`flooring.joists.${size}`),
      ({ system, joists }) => (system === 'hollow-block' ? joistsOf(joists)[size] : undefined),
      (value) => (make) => write(make, ['joists', size], value),
    ),
    quantity: 'length',
  })),
  {
    ...column(
      ['use'],
      t('flooring.useLabel'),
      ({ use }) => use,
      (use) => toUse(use?.toString()),
    ),
    choices: ({ library }) => library?.uses?.map(({ id }) => id) ?? [],
  },
  { ...column(['layers'], t('flooring.layers'), ({ layers }) => layers?.length ?? 0), quantity: 'count' },
];
