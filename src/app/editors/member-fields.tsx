import { inTurn, type Edit } from '../../model/edits/edit.ts';
import { angleOf, moveLineEnd, setLineAngle, setLineLength } from '../../model/edits/lines.ts';
import { kindOf, listOf, LISTS, setMembersField, type Listed } from '../../model/edits/members.ts';
import { reached, scoped, sharedSpan, spanOf } from '../../model/edits/scope.ts';
import { lengthOf, type Point } from '../../model/geometry.ts';
import type { Quantity } from '../../model/message.ts';
import { valueAt, type Path } from '../../model/problem.ts';
import type { Beam, Wall } from '../../model/schema/building.ts';
import { commitField, useDoubt } from '../fields/binding.ts';
import { NameField, NumberField, Section } from '../fields/fields.tsx';
import { inScope, placedInScope, scopeOf } from '../state/scope.ts';
import { selectedIds, selectedStorey } from '../state/selection.ts';
import { shownBuilding, useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { LooseNumber } from './LooseNumber.tsx';
import { FloorTypePicker, SectionPicker } from './named-pickers.tsx';
import { PointHeadings } from './shared.tsx';

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

export const setInScope = (ids: string[], field: Path, value: unknown): Edit =>
  inScope(ids, (all) => setMembersField(all, field, value));

/** For an opening or a hole: another storey's member in the same place has its own. */
export const aloneInScope = (id: string, edit: Edit): Edit =>
  scoped([id], { ...scopeOf(useApp.getState()), stacks: false }, () => edit);

const eachPlaced = (id: string, editOf: (id: string) => Edit): Edit =>
  placedInScope([id], (ids) => inTurn(ids.map(editOf)));

function usePath(member: Listed): Path {
  const kind = kindOf(member);
  const index = useApp((state) => listOf(shownBuilding(state) ?? { storeys: [] }, kind).indexOf(member));
  return ['building', LISTS[kind], index];
}

interface MemberNumberProps {
  /** One, or several of a kind. */
  members: Listed[];
  label: string;
  field: Path;
  quantity: Quantity;
  /** What holds while the field is empty. Without it a value is required. */
  fallback?: number | string;
}

/** A number of the members, which is changed in the storeys of the scope. */
export function MemberNumber({ members, label, field, quantity, fallback }: MemberNumberProps) {
  const path = [...usePath(members[0]), ...field];
  const doubt = useDoubt(path);
  const ids = members.map(({ id }) => id);
  const [value, ...others] = new Set(members.map((member) => valueAt(member, field)));
  const set = (typed: number | undefined): string | undefined => {
    const edit =
      field[0] === 'openings'
        ? aloneInScope(ids[0], setMembersField(ids, field, typed))
        : setInScope(ids, field, typed);
    return commitField(edit, path, label, quantity);
  };
  return (
    <LooseNumber
      {...{ label, quantity, doubt }}
      value={others.length === 0 && typeof value === 'number' ? value : undefined}
      placeholder={others.length > 0 ? t('draw.group.mixed') : fallback}
      onValue={set}
      onClear={fallback === undefined ? undefined : () => set(undefined)}
    />
  );
}

export function LengthField({ line, path }: { line: Wall | Beam; path: Path }) {
  return (
    <NumberField
      label={t('edit.length')}
      path={[...path, 'end']}
      quantity="length"
      value={rounded(lengthOf(line))}
      edit={(length) => eachPlaced(line.id, (id) => setLineLength(id, length))}
    />
  );
}

export function AngleField({ line, path }: { line: Wall | Beam; path: Path }) {
  return (
    <NumberField
      label={t('edit.angle')}
      path={[...path, 'end']}
      quantity="angle"
      value={rounded(angleOf(line))}
      edit={(angle) => eachPlaced(line.id, (id) => setLineAngle(id, angle))}
    />
  );
}

/** The two coordinates of a member's point, which `edit` takes it to. */
export function PlaceFields({
  label,
  path,
  at,
  edit,
}: {
  label: string;
  path: Path;
  at: Point;
  edit(to: Point): Edit;
}) {
  return (
    <div className="point">
      <span>{label}</span>
      {(['x', 'y'] as const).map((axis, i) => (
        <NumberField
          key={axis}
          bare
          label={t(`edit.coordinate.${axis}`, { label })}
          path={[...path, i]}
          quantity="length"
          edit={(value) => edit(at.with(i, value) as Point)}
        />
      ))}
    </div>
  );
}

export function LinePlace({ line, path }: { line: Wall | Beam; path: Path }) {
  return (
    <>
      <PointHeadings />
      {(['start', 'end'] as const).map((end) => (
        <PlaceFields
          key={end}
          label={t(`edit.${end}`)}
          path={[...path, end]}
          at={line[end]}
          edit={(to) => eachPlaced(line.id, (id) => moveLineEnd(id, end, to))}
        />
      ))}
    </>
  );
}

export function NamedField({ member }: { member: Listed }) {
  const storey = useApp((state) => shownBuilding(state)?.storeys[selectedStorey(state)]?.id);
  const Picker = 'outline' in member ? FloorTypePicker : SectionPicker;
  return <Picker id={member.id} storey={storey} />;
}

/** For an element, which has no storeys. */
export function GradeField({ path }: { path: Path }) {
  const fc = useApp(({ history }) => history.present.materials.fc);
  return <NumberField label={t('edit.fc')} path={[...path, 'fc']} quantity="stress" fallback={fc} />;
}

export function MemberGrade({ members }: { members: Listed[] }) {
  const fc = useApp(({ history }) => history.present.materials.fc);
  return <MemberNumber members={members} label={t('edit.fc')} field={['fc']} quantity="stress" fallback={fc} />;
}

export function BarGroupField({ id, path }: { id: string; path: Path }) {
  return (
    <Section title={t('results.barsAutomatic')}>
      <NameField
        label={t('edit.barGroup')}
        path={[...path, 'barGroup']}
        placeholder={t('edit.none')}
        edit={(name) => setInScope([id], ['barGroup'], name || undefined)}
      />
      <p className="muted">{t('edit.barGroupNote')}</p>
    </Section>
  );
}

export function LoadFields({ members }: { members: Listed[] }) {
  const onFloor = 'outline' in members[0];
  return (['dead', 'live'] as const).map((load) => (
    <MemberNumber
      key={load}
      members={members}
      label={t(`edit.${load}`)}
      field={onFloor ? [load] : ['load', load]}
      quantity={onFloor ? 'pressure' : 'lineLoad'}
      fallback={load === 'live' && members.some((member) => 'use' in member) ? t('flooring.byUse') : 0}
    />
  ));
}

/** Says which storeys a typed change will reach, whenever that is not simply the member's own. */
export function ScopeNote() {
  const note = useApp((state) => {
    const { building } = state.history.present;
    const ids = selectedIds(state);
    if (!building || state.scope === 'member' || ids.length === 0) return undefined;
    const scope = scopeOf(state);
    const storeys = reached(building, ids, scope).flatMap((member) =>
      sharedSpan(spanOf(building, member), scope.span)!,
    );
    if (storeys.length === 0) return t('draw.refusal.outsideScope', { id: ids[0] });
    const [from, to] = [Math.min(...storeys), Math.max(...storeys)].map((index) => building.storeys[index].id);
    return t(from === to ? 'draw.scope.inOne' : 'draw.scope.inRange', { from, to });
  });
  return note && <p className="scope-note">{note}</p>;
}
