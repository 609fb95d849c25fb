import { Trash2 } from 'lucide-react';
import { freeId, type Edit } from '../../model/edits/edit.ts';
import { entriesOn, removeEntry, renameEntry, SHELVES, stock, usersOfEntry } from '../../model/edits/library.ts';
import type { LibraryEntry, Shelf } from '../../model/edits/library.ts';
import { changeFloorType } from '../../model/edits/make.ts';
import { addNamed, removeNamed, renameNamed } from '../../model/edits/named.ts';
import type { Path } from '../../model/problem.ts';
import type { Building } from '../../model/schema/building.ts';
import { withoutMarks } from '../../locale/direction.ts';
import { sizesOf } from '../editors/named-words.ts';
import { Disclosure } from '../fields/Disclosure.tsx';
import { ChoiceField, NameField, NumberField, Section } from '../fields/fields.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { t, translator } from '../words.ts';
import { Adder } from './Adder.tsx';
import { BUILD_UP_NAMES, offeredOn, toBuildUp, type BuildUpName } from './catalogue.ts';
import { useLibraryPanel } from './commands.ts';
import { BuildUpFields, StructureFields, type MakeProps } from './MakeEditor.tsx';
import { loadFigure } from './names.ts';

const freeName = (wanted: string, taken: { id: string }[]): string => {
  const name = withoutMarks(wanted);
  return taken.some(({ id }) => id === name) ? freeId(`${name} `, taken, 2) : name;
};

function Summary({ name, figures }: { name: string; figures: string }) {
  return (
    <>
      <bdi className="clipped spacer">{name}</bdi>
      <bdi className="muted">{figures}</bdi>
    </>
  );
}

function Remove({ id, users, edit }: { id: string; users: string[]; edit: Edit }) {
  return (
    <div className="group-head">
      <small className="muted clipped">
        {users.length > 0 ? t('flooring.library.usedBy', { ids: users.join(', ') }) : t('flooring.library.unused')}
      </small>
      <IconButton icon={Trash2} label={t('flooring.library.remove', { id })} onPress={() => commitOrAnnounce(edit)} />
    </div>
  );
}

function FloorTypes({ building: { floorTypes = [], slabs = [] } }: { building: Building }) {
  const wanted = useLibraryPanel(({ type }) => type);
  const add =
    (name: BuildUpName): Edit =>
    (draft) => {
      const id = freeName(t(`flooring.buildUp.${name}`), floorTypes);
      addNamed({ id })(draft);
      changeFloorType(id, toBuildUp(name))(draft);
    };
  return (
    <Section title={t('sheet.name.floorSheet')}>
      {floorTypes.map((make, i) => {
        const { id } = make;
        const props: MakeProps = {
          make,
          path: ['building', 'floorTypes', i],
          change: (how) => changeFloorType(id, how),
        };
        const users = slabs.filter(({ floorType }) => floorType === id).map((slab) => slab.id);
        return (
          <Disclosure
            key={`${i} ${wanted}`}
            startsOpen={id === wanted}
            summary={<Summary name={id} figures={sizesOf(make)} />}
          >
            <fieldset className="field-group" aria-label={id}>
              <NameField
                label={t('edit.id')}
                path={[...props.path, 'id']}
                edit={(name) => renameNamed('floorTypes', id, name)}
              />
              <StructureFields {...props} />
              <BuildUpFields {...props} />
              <Remove id={id} users={users} edit={removeNamed('floorTypes', id)} />
            </fieldset>
          </Disclosure>
        );
      })}
      <Adder
        label={t('flooring.library.add.floorTypes')}
        options={BUILD_UP_NAMES.map((value) => ({ value, label: t(`flooring.buildUp.${value}`) }))}
        edit={add}
      />
    </Section>
  );
}

function figuresOf(entry: LibraryEntry): string {
  const { unitWeight, weight, live }: { id: string; unitWeight?: number; weight?: number; live?: number } = entry;
  if (unitWeight !== undefined) return translator.quantity(unitWeight, 'unitWeight');
  return translator.isolated(`${loadFigure(weight ?? live ?? 0)} ${translator.unit('pressure')}`);
}

function EntryFields({ entry, path }: { entry: LibraryEntry; path: Path }) {
  if ('unitWeight' in entry)
    return <NumberField label={t('edit.unitWeight')} path={[...path, 'unitWeight']} quantity="unitWeight" />;
  if (!('live' in entry))
    return <NumberField label={t('edit.weight')} path={[...path, 'weight']} quantity="pressure" />;
  return (
    <>
      <NumberField label={t('edit.live')} path={[...path, 'live']} quantity="pressure" />
      <ChoiceField
        label={t('flooring.library.reducible')}
        path={[...path, 'reducible']}
        fallback={false}
        options={[false, true].map((value) => ({ value, label: t(`answer.${value}`) }))}
      />
    </>
  );
}

const BLANKS = {
  materials: [
    ['byVolume', { unitWeight: 20 }],
    ['byArea', { weight: 0.5 }],
  ],
  walls: [['wall', { weight: 2 }]],
  uses: [['use', { live: 2.5 }]],
} as const;

function Entries({ building, shelf }: { building: Building; shelf: Shelf }) {
  const entries = entriesOn(building.library, shelf);
  const blanks = BLANKS[shelf].map(([name, values]) => ({
    id: freeName(t(`flooring.library.blank.${name}`), entries),
    ...values,
  }));
  const offered = offeredOn(building.library, shelf);
  const options = [
    ...blanks.map((value) => ({ value, label: value.id })),
    ...offered.map((value) => ({ value, label: `${value.id} · ${figuresOf(value)}` })),
  ];
  return (
    <Section title={t(`flooring.library.${shelf}`)}>
      {entries.map((entry, i) => {
        const { id } = entry;
        const path = ['building', 'library', shelf, i];
        return (
          <Disclosure key={i} summary={<Summary name={id} figures={figuresOf(entry)} />}>
            <fieldset className="field-group" aria-label={id}>
              <NameField label={t('edit.id')} path={[...path, 'id']} edit={(name) => renameEntry(shelf, id, name)} />
              <EntryFields entry={entry} path={path} />
              <Remove id={id} users={usersOfEntry(building, shelf, id)} edit={removeEntry(shelf, id)} />
            </fieldset>
          </Disclosure>
        );
      })}
      <Adder<LibraryEntry>
        label={t(`flooring.library.add.${shelf}`)}
        options={options}
        edit={(entry) => stock({ [shelf]: [entry] })}
      />
    </Section>
  );
}

/** The project's floor types, and the materials, walls and uses that floors and beams name. */
export default function LibraryPanel({ building }: { building: Building }) {
  return (
    <div className="scroll library">
      <FloorTypes building={building} />
      {SHELVES.map((shelf) => (
        <Entries key={shelf} building={building} shelf={shelf} />
      ))}
      <div className="section">
        <p className="muted">{t('flooring.library.note')}</p>
      </div>
    </div>
  );
}
