import { kindOf, LISTS, membersNamed, type Listed, type ListedKind } from '../../model/edits/members.ts';
import { assignNamed } from '../../model/edits/named.ts';
import { LINKS, namedFor } from '../../model/named.ts';
import { valueAt } from '../../model/problem.ts';
import type { Building } from '../../model/schema/building.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { ChoiceField, Section } from '../fields/fields.tsx';
import { CarriedWallFields, SlabsFields } from '../flooring/GroupFields.tsx';
import { inScope } from '../state/scope.ts';
import { selectMembers } from '../state/selection.ts';
import { t } from '../words.ts';
import { MemberGrade, LoadFields, MemberNumber } from './member-fields.tsx';

type Size = 'thickness' | 'width' | 'depth' | 'diameter';

/** Each size, with the members that have it: a round column has no width. */
function sizesOf(kind: ListedKind, members: Listed[]): [Size, Listed[]][] {
  if (kind === 'slab') {
    const solid = members.filter((member) => valueAt(member, ['system']) !== 'hollow-block');
    return solid.length > 0 ? [['thickness', solid]] : [];
  }
  return (['thickness', 'width', 'depth', 'diameter'] as const)
    .map((size): [Size, Listed[]] => [size, members.filter((member) => size in member)])
    .filter(([, having]) => having.length > 0);
}

function NamedChoice({ building, kind, members }: { building: Building; kind: ListedKind; members: Listed[] }) {
  const link = LINKS.find(({ list }) => list === LISTS[kind])!;
  const named = namedFor(building, link);
  if (named.size === 0) return null;
  const [held, ...others] = new Set(members.map((member) => valueAt(member, [link.link]) ?? ''));
  const ids = members.map(({ id }) => id);
  return (
    <ChoiceField<unknown>
      label={t(kind === 'slab' ? 'named.floorType' : 'named.section')}
      path={['building', link.list]}
      value={others.length === 0 ? held : t('draw.group.mixed')}
      options={[
        { value: '', label: t(link.kind ? 'named.ownSizes' : 'named.ownLoads') },
        ...[...named.keys()].map((id) => ({ value: id, label: String(id) })),
      ]}
      edit={(name) => inScope(ids, (all) => assignNamed(all, name === '' ? undefined : String(name)))}
    />
  );
}

/** What the selected members of each kind have in common. A value that is typed goes to them all. */
export function GroupEditor({ building, ids }: { building: Building; ids: string[] }) {
  const selected = membersNamed(building, ids);
  const kinds = (['wall', 'column', 'beam', 'slab'] as const)
    .map((kind) => ({ kind, members: selected.filter((member) => kindOf(member) === kind) }))
    .filter(({ members }) => members.length > 0);
  return (
    <>
      <div className="group-actions">
        {(['move', 'copy', 'array', 'mirror', 'delete'] as const).map((name) => (
          <CommandButton key={name} name={name} labelled />
        ))}
      </div>
      {kinds.map(({ kind, members }) => (
        <Section
          key={kind}
          title={t('draw.group.counted', { name: t(`outline.${LISTS[kind]}`), number: members.length })}
          action={
            kinds.length > 1 && (
              <button className="chip" onClick={() => selectMembers(members.map(({ id }) => id))}>
                {t('draw.group.only')}
              </button>
            )
          }
        >
          <p className="muted clipped" dir="auto">
            {members.map(({ id }) => id).join(', ')}
          </p>
          <NamedChoice building={building} kind={kind} members={members} />
          {kind === 'slab' && <SlabsFields slabs={members.filter((it) => 'outline' in it)} />}
          {sizesOf(kind, members).map(([size, having]) => (
            <MemberNumber
              key={size}
              members={having}
              label={t(`edit.${size}`)}
              field={[size]}
              quantity="length"
              fallback={kind === 'slab' ? t('edit.none') : undefined}
            />
          ))}
          {kind === 'column' && (
            <MemberNumber members={members} label={t('edit.angle')} field={['angle']} quantity="angle" fallback={0} />
          )}
          {kind !== 'slab' && <MemberGrade members={members} />}
          {kind !== 'column' && <LoadFields members={members} />}
          {(kind === 'wall' || kind === 'beam') && (
            <CarriedWallFields members={members.filter((it) => 'start' in it)} />
          )}
        </Section>
      ))}
    </>
  );
}
