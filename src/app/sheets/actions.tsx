import { useState } from 'react';
import { onBuilding, type Edit } from '../../model/edits/edit.ts';
import { append, freeMemberId, membersNamed, PREFIXES } from '../../model/edits/members.ts';
import {
  addNamed,
  assignNamed,
  freeName,
  linkOfNamed,
  namedIn,
  namedLike,
  usersOf,
  varyNamed,
  type NamedList,
} from '../../model/edits/named.ts';
import { NEW_SLAB_LOADS } from '../../model/edits/slabs.ts';
import { repeatStoreys } from '../../model/edits/storeys.ts';
import { copyMembers, shiftBy } from '../../model/edits/transform.ts';
import { storeySpan, type MemberKind } from '../../model/members.ts';
import { LINKS } from '../../model/named.ts';
import type { Building } from '../../model/schema/building.ts';
import { Picker } from '../fields/Picker.tsx';
import { showLibrary } from '../flooring/commands.ts';
import { selectedIds, selectMembers } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { between } from './paste.ts';

export interface ActionProps {
  building: Building;
  /** The names of the selected rows. */
  ids: string[];
  /** With `adds`, the cursor then goes to the last row. */
  run(edit: Edit, adds?: boolean): void;
}

export function Action({ label, onPress }: { label: string; onPress?: false | (() => void) }) {
  return (
    <button className="chip" disabled={!onPress} onClick={onPress || undefined}>
      {label}
    </button>
  );
}

const MOST_COPIES = 20;

export function StoreyActions({ ids, run }: ActionProps) {
  const [times, setTimes] = useState(1);
  const repeat = (side: 'above' | 'under') => ids.length > 0 && (() => run(repeatStoreys(ids, times, side)));
  return (
    <>
      <Picker
        label={t('sheet.copies')}
        value={times}
        options={between(1, MOST_COPIES).map((value) => ({ value, label: String(value) }))}
        onChange={setTimes}
      />
      <Action label={t('edit.copyAbove')} onPress={repeat('above')} />
      <Action label={t('sheet.insertUnder')} onPress={repeat('under')} />
    </>
  );
}

const FIRST_SIZES = {
  walls: { thickness: 0.2 },
  columns: { width: 0.4, depth: 0.4 },
  beams: { width: 0.3, depth: 0.45 },
  slabs: NEW_SLAB_LOADS,
};

function firstMember(kind: MemberKind): Edit {
  return onBuilding((building) => {
    const id = freeMemberId(building, PREFIXES[kind]);
    if (kind === 'column') append(building, { id, at: [0, 0], ...FIRST_SIZES.columns });
    else append(building, { id, start: [0, 0], end: [4, 0], ...FIRST_SIZES[`${kind}s`] });
  });
}

/** A new row is a copy of the selected one, set a metre aside so that it does not count twice. */
export function MemberActions({ building, ids, run, kind }: ActionProps & { kind: MemberKind }) {
  const everyStorey = { span: storeySpan(building, undefined), stacks: false };
  const add = ids.length > 0 ? copyMembers(ids.slice(0, 1), [shiftBy([1, 1])], everyStorey) : firstMember(kind);
  return <Action label={t('sheet.addRow')} onPress={() => run(add, true)} />;
}

export function NamedActions({ building, ids, run, list }: ActionProps & { list: NamedList }) {
  const selected = useApp(selectedIds);
  const [chosen, setFrom] = useState<string>();
  const from = building.storeys.slice(1).find(({ id }) => id === chosen)?.id;
  const named = ids.length === 1 ? namedIn(building, list).find(({ id }) => id === ids[0]) : undefined;
  const link = named && linkOfNamed(named);
  const users = named ? usersOf(building, named) : [];
  const ofKind = new Set(link && building[link.list]?.map(({ id }) => id));
  const level = building.storeys.findIndex(({ id }) => id === from);
  const reaches = ({ storeys }: (typeof users)[number]): boolean => storeySpan(building, storeys)[1] >= level;
  const takers = membersNamed(building, selected).filter((member) => ofKind.has(member.id) && reaches(member));
  return (
    <>
      {LINKS.filter((other) => other.from === list).map((other) => (
        <Action
          key={other.list}
          label={t(`named.add.${other.list}`)}
          onPress={() => run(addNamed(namedLike(FIRST_SIZES[other.list], other, freeName(building, other))), true)}
        />
      ))}
      {list === 'floorTypes' && (
        <Action label={t('flooring.editLayers')} onPress={named && (() => showLibrary(named.id))} />
      )}
      <Action
        label={t('named.selectUsers')}
        onPress={users.length > 0 && (() => selectMembers(users.map(({ id }) => id)))}
      />
      <Picker
        label={t('edit.fromStorey')}
        value={from}
        options={building.storeys.map(({ id }, i) => ({ value: i === 0 ? undefined : id, label: id }))}
        onChange={setFrom}
      />
      <Action
        label={t('named.assign')}
        onPress={
          named &&
          takers.length > 0 &&
          (() =>
            run(
              assignNamed(
                takers.map(({ id }) => id),
                named.id,
                from,
              ),
            ))
        }
      />
      <Action
        label={t('named.vary')}
        onPress={
          named &&
          link &&
          from !== undefined &&
          users.some(reaches) &&
          (() => run(varyNamed(list, named.id, from, freeName(building, link)), true))
        }
      />
    </>
  );
}
