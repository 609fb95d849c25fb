import { Plus, Trash2 } from 'lucide-react';
import { inTurn } from '../../model/edits/edit.ts';
import {
  addOpening,
  kindOfOpening,
  openingSizeFor,
  removeOpening,
  roomiestOffset,
  type OpeningKind,
} from '../../model/edits/openings.ts';
import { ChoiceField, Section } from '../fields/fields.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import { LineLoads } from '../flooring/GroupFields.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { inScope } from '../state/scope.ts';
import { t } from '../words.ts';
import { aloneInScope, AngleField, BarGroupField, MemberGrade, LengthField } from './member-fields.tsx';
import { LinePlace, MemberNumber, NamedField, setInScope } from './member-fields.tsx';
import { IdentityFields, type EditorProps } from './shared.tsx';

/** The sizes that are tried most often, kept in sight above the results. */
export function WallSizes({ building, index }: EditorProps) {
  const wall = building.walls![index];
  const path = ['building', 'walls', index];
  return (
    <div className="sizes">
      <LengthField line={wall} path={path} />
      <MemberNumber members={[wall]} label={t('edit.thickness')} field={['thickness']} quantity="length" />
      <AngleField line={wall} path={path} />
    </div>
  );
}

function Openings({ building, index }: EditorProps) {
  const wall = building.walls![index];
  const add = (kind: OpeningKind): void => {
    const size = openingSizeFor(building, wall, kind, wall.id);
    const offset = roomiestOffset(wall, size.width);
    commitOrAnnounce(inScope([wall.id], (ids) => inTurn(ids.map((id) => addOpening(id, { offset, ...size })))));
  };
  const buttons = (['door', 'window'] as const).map((kind) => (
    <IconButton key={kind} icon={Plus} labelled label={t(`opening.add.${kind}`)} onPress={() => add(kind)} />
  ));
  return (
    <Section
      title={t('opening.title')}
      action={
        <>
          <span className="spacer" />
          {buttons}
        </>
      }
    >
      {wall.openings?.map((opening, i) => {
        const name = t(`opening.${kindOfOpening(opening)}`, { number: i + 1 });
        return (
          <fieldset key={i} className="opening" aria-label={name}>
            <span>{name}</span>
            <IconButton
              icon={Trash2}
              label={t('opening.remove', { name })}
              onPress={() => commitOrAnnounce(aloneInScope(wall.id, removeOpening(wall.id, i)))}
            />
            <div className="sizes">
              {(['offset', 'width', 'sill', 'height'] as const).map((size) => (
                <MemberNumber
                  members={[wall]}
                  key={size}
                  label={t(`edit.${size}`)}
                  field={['openings', i, size]}
                  quantity="length"
                  fallback={size === 'sill' ? 0 : undefined}
                />
              ))}
            </div>
          </fieldset>
        );
      })}
      <p className="muted">{t('opening.note')}</p>
    </Section>
  );
}

export function WallEditor({ building, index }: EditorProps) {
  const wall = building.walls![index];
  const path = ['building', 'walls', index];
  return (
    <>
      <Section title={t('edit.place')}>
        <IdentityFields kind="wall" member={wall} building={building} path={path} />
        <LinePlace line={wall} path={path} />
      </Section>
      <Openings building={building} index={index} />
      <Section title={t('edit.concrete')}>
        <NamedField member={wall} />
        <MemberGrade members={[wall]} />
        <MemberNumber
          members={[wall]}
          label={t('edit.stiffnessFactor')}
          field={['stiffnessFactor']}
          quantity="number"
          fallback={1}
        />
      </Section>
      <BarGroupField id={wall.id} path={path} />
      <LineLoads member={wall} />
      <Section title={t('founding.earth.title')}>
        <ChoiceField<boolean | undefined>
          label={t('founding.earth.retains')}
          path={[...path, 'retains']}
          options={[undefined, true, false].map((value) => ({
            value,
            label: t(`founding.earth.${value ?? 'onEdge'}`),
          }))}
          edit={(value) => setInScope([wall.id], ['retains'], value)}
        />
        <p className="muted">{t('founding.earth.note')}</p>
      </Section>
    </>
  );
}
