import { inTurn, tidy } from '../../model/edits/edit.ts';
import { setColumnRound } from '../../model/edits/frames.ts';
import { moveMembers } from '../../model/edits/transform.ts';
import { minus } from '../../model/geometry.ts';
import type { Path } from '../../model/problem.ts';
import type { Beam } from '../../model/schema/building.ts';
import { ChoiceField, Section } from '../fields/fields.tsx';
import { inScope, placedInScope } from '../state/scope.ts';
import { LineLoads } from '../flooring/GroupFields.tsx';
import { t } from '../words.ts';
import { AngleField, BarGroupField, MemberGrade, LengthField, LinePlace } from './member-fields.tsx';
import { MemberNumber, NamedField, PlaceFields, setInScope } from './member-fields.tsx';
import { IdentityFields, PointHeadings, type EditorProps } from './shared.tsx';

export function ColumnSizes({ building, index }: EditorProps) {
  const members = [building.columns![index]];
  const round = members[0].diameter !== undefined;
  return (
    <div className="sizes" data-single={round || undefined}>
      {(round ? (['diameter'] as const) : (['width', 'depth'] as const)).map((size) => (
        <MemberNumber key={size} members={members} label={t(`edit.${size}`)} field={[size]} quantity="length" />
      ))}
      {!round && (
        <MemberNumber members={members} label={t('edit.angle')} field={['angle']} quantity="angle" fallback={0} />
      )}
    </div>
  );
}

export function ColumnEditor({ building, index }: EditorProps) {
  const column = building.columns![index];
  const path = ['building', 'columns', index];
  const round = column.diameter !== undefined;
  return (
    <>
      <Section title={t('edit.place')}>
        <IdentityFields kind="column" member={column} building={building} path={path} />
        <PointHeadings />
        <PlaceFields
          label={t('edit.centre')}
          path={[...path, 'at']}
          at={column.at}
          edit={(to) => placedInScope([column.id], (ids) => moveMembers(ids, minus(to, column.at)))}
        />
      </Section>
      <Section title={t('edit.section')}>
        <NamedField member={column} />
        <ChoiceField<boolean>
          label={t('edit.shape')}
          path={[...path, 'diameter']}
          value={round}
          options={[false, true].map((value) => ({ value, label: t(`edit.round.${value}`) }))}
          edit={(value) => inScope([column.id], (ids) => inTurn(ids.map((id) => setColumnRound(id, value))))}
        />
        <MemberGrade members={[column]} />
        {!round && <p className="muted">{t('edit.columnAngle')}</p>}
      </Section>
      <BarGroupField id={column.id} path={path} />
    </>
  );
}

export function BeamSizes({ building, index }: EditorProps) {
  const beam = building.beams![index];
  const path = ['building', 'beams', index];
  return (
    <div className="sizes">
      <LengthField line={beam} path={path} />
      <MemberNumber members={[beam]} label={t('edit.width')} field={['width']} quantity="length" />
      <MemberNumber members={[beam]} label={t('edit.depth')} field={['depth']} quantity="length" />
    </div>
  );
}

function Flange({ beam, path }: { beam: Beam; path: Path }) {
  const { id, width, depth, flange } = beam;
  const start = { width: tidy(2 * width), thickness: tidy(Math.min(0.12, depth / 2)) };
  return (
    <Section title={t('edit.section')}>
      <ChoiceField<boolean>
        label={t('edit.shape')}
        path={path}
        value={flange !== undefined}
        options={[false, true].map((value) => ({ value, label: t(`edit.flanged.${value}`) }))}
        edit={(flanged) => setInScope([id], ['flange'], flanged ? start : undefined)}
      />
      {flange && (
        <>
          <MemberNumber members={[beam]} label={t('edit.flangeWidth')} field={['flange', 'width']} quantity="length" />
          <MemberNumber
            members={[beam]}
            label={t('edit.flangeThickness')}
            field={['flange', 'thickness']}
            quantity="length"
          />
          <p className="muted">{t('edit.flangeNote')}</p>
        </>
      )}
    </Section>
  );
}

export function BeamEditor({ building, index }: EditorProps) {
  const beam = building.beams![index];
  const path = ['building', 'beams', index];
  return (
    <>
      <Section title={t('edit.place')}>
        <IdentityFields kind="beam" member={beam} building={building} path={path} />
        <LinePlace line={beam} path={path} />
        <AngleField line={beam} path={path} />
      </Section>
      <Section title={t('edit.concrete')}>
        <NamedField member={beam} />
        <MemberGrade members={[beam]} />
        <ChoiceField<Beam['pinned']>
          label={t('edit.pinnedEnds')}
          path={[...path, 'pinned']}
          edit={(pinned) => setInScope([beam.id], ['pinned'], pinned)}
          options={([undefined, 'start', 'end', 'both'] as const).map((value) => ({
            value,
            label: t(`edit.${value ?? 'none'}`),
          }))}
        />
      </Section>
      <Flange beam={beam} path={[...path, 'flange']} />
      <BarGroupField id={beam.id} path={path} />
      <LineLoads member={beam} />
    </>
  );
}
