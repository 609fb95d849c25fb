import { Lock, LockOpen } from 'lucide-react';
import type { Part } from '../../model/detail.ts';
import { valueAt } from '../../model/problem.ts';
import type { Slab } from '../../model/schema/building.ts';
import { MemberNumber, setInScope } from '../editors/member-fields.tsx';
import type { FloorTarget } from '../engine/outcome.ts';
import { useDetail } from '../engine/useReply.ts';
import { Section } from '../fields/fields.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import { Parts } from '../results/Parts.tsx';
import { WithDetail } from '../results/WithDetail.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { t } from '../words.ts';
import { barSetsOf, heaviestIn, type BarSet } from './bar-sets.ts';

function SetFields({ slab, set, parts = [] }: { slab: Slab; set: BarSet; parts?: Part[] }) {
  const { name: key, field, usual } = set;
  const name = t(`flooring.bars.${key}`);
  const fixed = valueAt(slab, field) !== undefined;
  const start = heaviestIn(parts, set) ?? usual;
  const sizes = 'count' in usual ? (['count', 'diameter'] as const) : (['diameter', 'spacing'] as const);
  return (
    <fieldset className="field-group" aria-label={name}>
      <div className="group-head">
        <span>
          {name}
          {!fixed && <small className="muted">{t('layers.automatic')}</small>}
        </span>
        <IconButton
          icon={fixed ? Lock : LockOpen}
          label={t(fixed ? 'layers.release' : 'layers.fix', { name })}
          onPress={() => commitOrAnnounce(setInScope([slab.id], field, fixed ? undefined : start))}
        />
      </div>
      {fixed && (
        <div className="sizes pair">
          {sizes.map((size) => (
            <MemberNumber
              key={size}
              members={[slab]}
              label={t(`fixed.field.${size}`)}
              field={[...field, size]}
              quantity={size === 'spacing' ? 'length' : size}
            />
          ))}
        </div>
      )}
    </fieldset>
  );
}

/** The bars that were chosen, and the way to fix each layer of them. */
export function FloorBars({ slab, target }: { slab: Slab; target: FloorTarget }) {
  const detail = useDetail(target)?.reply;
  return (
    <>
      <Section title={t('flooring.bars.title')}>
        {barSetsOf(slab, target.kind).map((set) => (
          <SetFields key={set.name} {...{ slab, set }} parts={detail?.parts} />
        ))}
        <p className="muted">{t('flooring.bars.note')}</p>
      </Section>
      <WithDetail subject={target}>{({ parts }) => <Parts parts={parts} />}</WithDetail>
    </>
  );
}
