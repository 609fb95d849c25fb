import { inTurn, onBuilding, plain, tidy, write, type Edit } from '../../model/edits/edit.ts';
import { everyMember, LISTS, PREFIXES, type Listed } from '../../model/edits/members.ts';
import {
  changeNamed,
  choicesFor,
  linkOfNamed,
  linkTo,
  namedIn,
  removeNamed,
  renameNamed,
  usersOf,
  type NamedField,
  type NamedList,
} from '../../model/edits/named.ts';
import { addStorey, freeStoreyId, removeStoreys, renameStorey } from '../../model/edits/storeys.ts';
import { lengthOf } from '../../model/geometry.ts';
import { levelsOf, storeySpan, type MemberKind } from '../../model/members.ts';
import type { Quantity } from '../../model/message.ts';
import { LINKS, type Link } from '../../model/named.ts';
import { valueAt, type Path } from '../../model/problem.ts';
import type { Building } from '../../model/schema/building.ts';
import type { SheetTab } from '../drawer/tabs.ts';
import { t, term } from '../words.ts';
import { makeColumns } from './make-columns.ts';
import type { Sheet, SheetColumn, Value } from './sheet.ts';

type List = Sheet['list'];
type Figure = Extract<NamedField, 'thickness' | 'width' | 'depth' | 'diameter' | 'dead' | 'live'>;

const itemAt = (building: Building, list: List, row: number): { id: string } => building[list]![row];

function stored(list: List, field: Path, label: string, more: Partial<SheetColumn> = {}): SheetColumn {
  return {
    key: field.join(' '),
    label,
    field,
    read: (building, row) => valueAt(building, [list, row, ...field]) as Value,
    write: (row, value) => onBuilding((building) => write(itemAt(building, list, row), field, value)),
    ...more,
  };
}

const optional = (quantity?: Quantity): Partial<SheetColumn> => ({ quantity, optional: true });

/** `rename` also mends whatever refers to the old name. */
function nameColumn(list: List, rename?: (id: string, name: string) => Edit): SheetColumn {
  const column = stored(list, ['id'], t('edit.id'));
  if (!rename) return column;
  return {
    ...column,
    write: (row, name) => (draft) => rename(itemAt(draft.building!, list, row).id, String(name))(draft),
  };
}

/** Bare rows, which validation refuses until the paste has given them all that they need. */
function growing(
  list: List,
  prefix: string,
  taken: (building: Building) => { id: string }[],
  blank: () => object = () => ({}),
): Sheet['grow'] {
  return (count) =>
    onBuilding((building) => {
      const ids = new Set(taken(plain(building)).map(({ id }) => id));
      const rows: object[] = (building[list] ??= []);
      for (let number = 1, added = 0; added < count; number++) {
        if (ids.has(`${prefix}${number}`)) continue;
        rows.push({ id: `${prefix}${number}`, ...blank() });
        added++;
      }
    });
}

function storeySheet(): Sheet {
  const weight = stored('storeys', ['mass', 'weight'], t('sheet.typedWeight'), optional('force'));
  return {
    list: 'storeys',
    kind: 'storey',
    columns: [
      nameColumn('storeys', renameStorey),
      stored('storeys', ['height'], t('edit.height'), { quantity: 'length' }),
      {
        ...weight,
        write: (row, value) =>
          value === undefined ? onBuilding(({ storeys }) => delete storeys[row].mass) : weight.write!(row, value),
      },
      {
        key: 'level',
        label: t('drawer.level'),
        quantity: 'length',
        read: (building, row) => tidy(levelsOf(building)[row + 1]),
      },
    ],
    grow: (count) => (draft) => {
      const building = draft.building!;
      for (let i = 0; i < count; i++) addStorey(freeStoreyId(building), building.storeys.at(-1)!.id)(draft);
    },
    remove: removeStoreys,
  };
}

const onMember = (link: Link, row: number, change: (member: Listed, building: Building) => void): Edit =>
  onBuilding((building) => change(building[link.list]![row], building));

function rangeColumn(link: Link & { list: List }, end: 0 | 1): SheetColumn {
  const name = end === 0 ? 'from' : 'to';
  const spanOf = (building: Building, { storeys }: Listed): string[] =>
    storeySpan(building, storeys).map((i) => building.storeys[i].id);
  return stored(link.list, ['storeys', name], t(`edit.${name}Storey`), {
    choices: ({ storeys }) => storeys.map(({ id }) => id),
    read: (building, row) => spanOf(building, building[link.list]![row])[end],
    write: (row, value) =>
      onMember(link, row, (member, building) => {
        const [from, to] = spanOf(building, member).with(end, String(value));
        if (from === building.storeys[0].id && to === building.storeys.at(-1)!.id) delete member.storeys;
        else member.storeys = { from, to };
      }),
  });
}

/** A column is round or rectangular, so a size of one shape takes those of the other away. */
function reshaped(held: object, field: NamedField, value: Value): Record<string, Value> {
  const diameter = valueAt(held, ['diameter']) as Value;
  if (value === undefined) return { [field]: value };
  if (field === 'diameter') return { width: undefined, depth: undefined, diameter: value };
  return { ...(diameter !== undefined && { width: diameter, depth: diameter, diameter: undefined }), [field]: value };
}

function sizeColumn(link: Link & { list: List }, field: Figure): SheetColumn {
  return stored(link.list, [field], t(`edit.${field}`), {
    quantity: 'length',
    optional: true,
    write: (row, value) =>
      onMember(link, row, (member) => {
        for (const [name, size] of Object.entries(reshaped(member, field, value))) write(member, [name], size);
        linkTo(member, link, undefined);
      }),
  });
}

function pointColumns(list: List, point: 'start' | 'end' | 'at'): SheetColumn[] {
  return (['x', 'y'] as const).map((axis, i) => {
    const label = point === 'at' ? axis.toUpperCase() : t(`edit.coordinate.${axis}`, { label: t(`edit.${point}`) });
    return stored(list, [point, i], label, {
      key: point === 'at' ? axis : `${axis}${point === 'start' ? 1 : 2}`,
      quantity: 'length',
    });
  });
}

function memberSheet(kind: MemberKind): Sheet {
  const list = LISTS[kind];
  const link = LINKS.find((other): other is Link & { list: typeof list } => other.list === list)!;
  const points = kind === 'column' ? (['at'] as const) : (['start', 'end'] as const);
  const section = stored(list, ['section'], t('edit.section'), {
    optional: true,
    choices: (building) => choicesFor(building, link).map(({ id }) => id),
    write: (row, name) =>
      onMember(link, row, (member, building) =>
        linkTo(
          member,
          link,
          choicesFor(building, link).find(({ id }) => id === name),
        ),
      ),
  });
  const ofLines = (lines: 'walls' | 'beams'): SheetColumn[] => [
    ...(['dead', 'live'] as const).map((load) =>
      stored(lines, ['load', load], t(`edit.${load}`), { key: load, ...optional('lineLoad') }),
    ),
    {
      key: 'length',
      label: t('edit.length'),
      quantity: 'length',
      read: (building, row) => Math.round(lengthOf(building[lines]![row]) * 1000) / 1000,
    },
  ];
  return {
    list,
    kind,
    columns: [
      nameColumn(list),
      ...points.flatMap((point) => pointColumns(list, point)),
      ...link.fields.map((field) => sizeColumn(link, field)),
      section,
      ...(list === 'columns' ? [stored(list, ['angle'], t('edit.angle'), optional('angle'))] : []),
      rangeColumn(link, 0),
      rangeColumn(link, 1),
      stored(list, ['fc'], 'fc', optional('stress')),
      ...(list === 'columns' ? [] : ofLines(list)),
    ],
    grow: growing(list, PREFIXES[kind], everyMember, () =>
      Object.fromEntries(points.map((point) => [point, [undefined, undefined]])),
    ),
    remove: (ids) =>
      onBuilding((building) => {
        const gone = new Set(ids);
        const members: Listed[] = plain(building[list]) ?? [];
        write(
          building,
          [list],
          members.filter(({ id }) => !gone.has(id)),
        );
      }),
  };
}

const SECTION_KINDS = ['wall', 'column', 'beam'] as const;

/** It can be given to a new row only: members of one kind cannot name a section of another. */
const kindColumn = (): SheetColumn =>
  stored('sections', ['kind'], t('table.kind'), {
    choices: () => SECTION_KINDS.map((kind) => term('kind', kind)),
    read: ({ sections = [] }, row) => sections[row].kind && term('kind', sections[row].kind),
    write: (row, label) =>
      onBuilding(({ sections = [] }) => {
        if (sections[row].kind === undefined)
          write(
            sections[row],
            ['kind'],
            SECTION_KINDS.find((kind) => term('kind', kind) === label),
          );
      }),
  });

function namedSheet(list: NamedList): Sheet {
  const at = (building: Building, row: number) => namedIn(building, list)[row];
  const value = (field: Figure): SheetColumn =>
    stored(list, [field], t(`edit.${field}`), {
      // A load is never emptied into a silent zero.
      ...(field === 'dead' || field === 'live' ? { quantity: 'pressure' } : optional('length')),
      appliesTo: (building, row) => linkOfNamed(at(building, row)).fields.some((name) => name === field),
      write: (row, given) => (draft) => {
        const named = at(draft.building!, row);
        changeNamed(list, named.id, reshaped(named, field, given))(draft);
      },
    });
  const fields: Figure[] =
    list === 'sections' ? ['thickness', 'width', 'depth', 'diameter'] : ['dead', 'live', 'thickness'];
  return {
    list,
    columns: [
      nameColumn(list, (id, name) => renameNamed(list, id, name)),
      ...(list === 'sections' ? [kindColumn()] : []),
      ...fields.map(value),
      ...(list === 'floorTypes' ? makeColumns() : []),
      {
        key: 'users',
        label: t('named.users'),
        quantity: 'count',
        read: (building, row) => usersOf(building, at(building, row)).length,
      },
    ],
    grow: growing(list, list === 'sections' ? 'T' : 'TF', (building) => namedIn(building, list)),
    remove: (ids) => inTurn(ids.map((id) => removeNamed(list, id))),
  };
}

/** Made when asked for, so that they are worded in the language of the moment. */
export const SHEETS: Record<SheetTab, () => Sheet> = {
  storeySheet,
  wallSheet: () => memberSheet('wall'),
  columnSheet: () => memberSheet('column'),
  beamSheet: () => memberSheet('beam'),
  sectionSheet: () => namedSheet('sections'),
  floorSheet: () => namedSheet('floorTypes'),
};
