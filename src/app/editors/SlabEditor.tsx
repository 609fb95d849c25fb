import { Minus, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { inTurn, type Edit } from '../../model/edits/edit.ts';
import { rootOf, setProjection } from '../../model/edits/floor-parts.ts';
import { changeFloorType, changeSlabs } from '../../model/edits/make.ts';
import {
  addHole,
  insertCorner,
  isDeck,
  moveCorner,
  removeCorner,
  removeHole,
  type RingAddress,
} from '../../model/edits/slabs.ts';
import type { Ring } from '../../model/geometry.ts';
import type { Path } from '../../model/problem.ts';
import type { Slab } from '../../model/schema/building.ts';
import { ChoiceField, NumberField, Section } from '../fields/fields.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import { BuildUpFields, StructureFields, type MakeProps } from '../flooring/MakeEditor.tsx';
import { ParapetFields } from '../flooring/ParapetFields.tsx';
import { StairFields } from '../flooring/StairFields.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { inScope, placedInScope } from '../state/scope.ts';
import { selectedStorey } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { aloneInScope, MemberNumber, NamedField, PlaceFields, setInScope } from './member-fields.tsx';
import { IdentityFields, PointHeadings, type EditorProps } from './shared.tsx';

interface CornerProps {
  ring: Ring;
  address: RingAddress;
  path: Path;
  /** It keeps its four corners. */
  rectangle?: boolean;
}

function Corners({ ring, address, path, rectangle }: CornerProps) {
  const scoped = (editOf: (address: RingAddress) => Edit): Edit =>
    address.hole === undefined
      ? placedInScope([address.id], (ids) => inTurn(ids.map((id) => editOf({ id }))))
      : aloneInScope(address.id, editOf(address));
  return (
    <div className="corners">
      <PointHeadings />
      {ring.map((at, i) => (
        <div key={i} className="corner">
          <PlaceFields
            label={t('edit.corner', { number: i + 1 })}
            path={[...path, i]}
            at={at}
            edit={(to) => scoped((each) => moveCorner(each, i, to))}
          />
          <IconButton
            icon={Plus}
            label={t('edit.insertCorner', { number: i + 1 })}
            disabled={rectangle}
            onPress={() => commitOrAnnounce(scoped((each) => insertCorner(each, i)))}
          />
          <IconButton
            icon={Minus}
            label={t('edit.removeCorner', { number: i + 1 })}
            disabled={rectangle || ring.length <= 3}
            onPress={() => commitOrAnnounce(scoped((each) => removeCorner(each, i)))}
          />
        </div>
      ))}
    </div>
  );
}

function SpanFields({ slab, path }: { slab: Slab; path: Path }) {
  const joists = slab.system === 'hollow-block';
  return (
    <>
      {!joists && (
        <ChoiceField<boolean>
          label={t('edit.spans')}
          path={[...path, 'span']}
          value={slab.span !== undefined}
          options={[false, true].map((value) => ({ value, label: t(`edit.oneWay.${value}`) }))}
          edit={(oneWay) => setInScope([slab.id], ['span'], oneWay ? 0 : undefined)}
        />
      )}
      {(joists || slab.span !== undefined) && (
        <MemberNumber
          members={[slab]}
          label={t('edit.spanAngle')}
          field={['span']}
          quantity="angle"
          fallback={joists ? 0 : undefined}
        />
      )}
    </>
  );
}

export function SlabEditor({ building, index }: EditorProps) {
  const slab = building.slabs![index];
  const { id, floorType, system } = slab;
  const path = ['building', 'slabs', index];
  const typed = building.storeys.filter(({ mass }) => mass).map((storey) => storey.id);
  const storey = building.storeys[useApp(selectedStorey)];
  const projection = system === 'balcony' ? rootOf(building, slab)?.projection : undefined;
  const [onType, setOnType] = useState(false);
  const props: MakeProps = {
    make: slab,
    path,
    change: (how) =>
      onType && floorType !== undefined
        ? changeFloorType(floorType, how)
        : inScope([id], (ids) => changeSlabs(ids, how)),
  };
  return (
    <>
      <Section title={t('flooring.structure')}>
        <NamedField member={slab} />
        {floorType !== undefined && (
          <label className="on-type">
            <input type="checkbox" checked={onType} onChange={({ target }) => setOnType(target.checked)} />
            {t('flooring.onType')}
          </label>
        )}
        <StructureFields {...props} />
        {isDeck(slab) && <SpanFields slab={slab} path={path} />}
        {projection !== undefined && (
          <NumberField
            label={t('flooring.projection')}
            path={[...path, 'outline']}
            quantity="length"
            value={projection}
            edit={(value) => placedInScope([id], (ids) => setProjection(ids, value))}
          />
        )}
      </Section>
      {system === 'stair' && <StairFields {...{ slab, path, storey }} />}
      <Section title={t('edit.loads')}>
        <BuildUpFields {...props} />
        {typed.length > 0 && <p className="field-doubt">{t('edit.typedInstead', { storeys: typed.join(', ') })}</p>}
      </Section>
      {(system === 'balcony' || slab.tip) && (
        <Section title={t('flooring.tip.title')}>
          {(['dead', 'live'] as const).map((load) => (
            <MemberNumber
              key={load}
              members={[slab]}
              label={t(`flooring.tip.${load}`)}
              field={['tip', load]}
              quantity="lineLoad"
              fallback={0}
            />
          ))}
        </Section>
      )}
      {system !== 'stair' && <ParapetFields slab={slab} />}
      <Section title={t('edit.place')}>
        <IdentityFields kind="slab" member={slab} building={building} path={path} />
      </Section>
      <Section
        title={t('edit.outline')}
        action={
          system !== 'stair' && (
            <IconButton
              icon={Plus}
              labelled
              label={t('edit.addHole')}
              onPress={() => commitOrAnnounce(aloneInScope(id, addHole(id)))}
            />
          )
        }
      >
        <Corners ring={slab.outline} address={{ id }} path={[...path, 'outline']} rectangle={system === 'stair'} />
      </Section>
      {slab.holes?.map((ring, hole) => (
        <Section
          key={hole}
          title={t('edit.hole', { number: hole + 1 })}
          action={
            <IconButton
              icon={Trash2}
              label={t('edit.removeHole')}
              onPress={() => commitOrAnnounce(aloneInScope(id, removeHole(id, hole)))}
            />
          }
        >
          <Corners ring={ring} address={{ id, hole }} path={[...path, 'holes', hole]} />
        </Section>
      ))}
    </>
  );
}
