import { changeSlabs } from '../../model/edits/make.ts';
import { inTurn } from '../../model/edits/edit.ts';
import { standWall } from '../../model/edits/library.ts';
import { lineLoadOn } from '../../model/floors/weights.ts';
import type { Beam, Slab, Wall } from '../../model/schema/building.ts';
import { LoadFields, MemberNumber } from '../editors/member-fields.tsx';
import { ChoiceField, Section } from '../fields/fields.tsx';
import { inScope } from '../state/scope.ts';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { optionsOn, stockEntry } from './catalogue.ts';
import { ReadyBuildUps, SystemField, UseField, type MakeProps } from './MakeEditor.tsx';

export function SlabsFields({ slabs }: { slabs: Slab[] }) {
  const [make] = slabs;
  const ids = slabs.map(({ id }) => id);
  const props: MakeProps = {
    make,
    path: ['building', 'slabs'],
    change: (how) => inScope(ids, (all) => changeSlabs(all, how)),
  };
  const differ = (field: 'system' | 'use'): boolean => slabs.some((slab) => slab[field] !== make[field]);
  return (
    <>
      <SystemField {...props} mixed={differ('system')} />
      {!differ('system') && <ReadyBuildUps {...props} />}
      <UseField {...props} mixed={differ('use')} />
    </>
  );
}

/** A wall of the library that stands on these walls or beams. */
export function CarriedWallFields({ members }: { members: (Wall | Beam)[] }) {
  const library = useApp(({ history }) => history.present.building?.library);
  const [type, ...others] = new Set(members.map(({ load }) => load?.wall?.type ?? ''));
  const ids = members.map(({ id }) => id);
  return (
    <>
      <ChoiceField<string>
        label={t('flooring.carried.label')}
        path={['building', 'library', 'walls']}
        value={others.length > 0 ? t('draw.group.mixed') : type}
        options={[{ value: '', label: t('edit.none') }, ...optionsOn(library, 'walls')]}
        edit={(id) => inTurn([stockEntry('walls', id), inScope(ids, (all) => standWall(all, id || undefined))])}
      />
      {members.every(({ load }) => load?.wall) && (
        <MemberNumber
          members={members}
          label={t('flooring.carried.height')}
          field={['load', 'wall', 'height']}
          quantity="length"
        />
      )}
      {members.length === 1 && type && (
        <p className="muted">{t('flooring.carried.total', { dead: lineLoadOn(members[0], library).dead })}</p>
      )}
    </>
  );
}

export function LineLoads({ member }: { member: Wall | Beam }) {
  return (
    <Section title={t('edit.lineLoads')}>
      <LoadFields members={[member]} />
      <CarriedWallFields members={[member]} />
    </Section>
  );
}
