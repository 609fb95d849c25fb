import { FlipHorizontal2, Minus, Plus, RotateCcw } from 'lucide-react';
import { flipStairs, STAIR_BEAM, turnStairs } from '../../model/edits/floor-parts.ts';
import { PACE, stairShapeOf, wellOf } from '../../model/floors/stair.ts';
import type { Quantity } from '../../model/message.ts';
import type { Path } from '../../model/problem.ts';
import type { Slab, Storey } from '../../model/schema/building.ts';
import { DEFAULTS } from '../../model/settings.ts';
import { MemberNumber, setInScope } from '../editors/member-fields.tsx';
import { ChoiceField, Section } from '../fields/fields.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { placedInScope } from '../state/scope.ts';
import { t } from '../words.ts';

const toMillimetre = (length: number): number => Math.round(length * 1000) / 1000;

function BeamFields({ slab }: { slab: Slab }) {
  const beam = slab.stair?.beam;
  const toggle = () => commitOrAnnounce(setInScope([slab.id], ['stair', 'beam'], beam ? undefined : STAIR_BEAM));
  const label = t(beam ? 'flooring.stair.removeBeam' : 'flooring.stair.addBeam');
  return (
    <Section
      title={t('flooring.stair.beam')}
      action={<IconButton icon={beam ? Minus : Plus} label={label} onPress={toggle} />}
    >
      {beam ? (
        <div className="sizes">
          {(['width', 'depth'] as const).map((size) => (
            <MemberNumber
              key={size}
              members={[slab]}
              label={t(`edit.${size}`)}
              field={['stair', 'beam', size]}
              quantity="length"
            />
          ))}
          <MemberNumber
            members={[slab]}
            label={t('flooring.stair.wallOnBeam')}
            field={['stair', 'beam', 'load']}
            quantity="lineLoad"
            fallback={0}
          />
        </div>
      ) : (
        <p className="muted">{t('flooring.stair.noBeam')}</p>
      )}
    </Section>
  );
}

/** The figures that are worked out are those of this storey. */
export function StairFields({ slab, path, storey }: { slab: Slab; path: Path; storey: Storey }) {
  const well = wellOf(slab)!;
  const { riser, tread, flights, flightWidth, landing, needs } = stairShapeOf(slab.stair, storey.height, well);
  const pace = tread + 2 * riser;
  const fits = needs.length <= well.length + 1e-3 && needs.width <= well.width + 1e-3;
  const easy = pace >= PACE.least - 1e-9 && pace <= PACE.most + 1e-9;
  const number = (
    field: 'riser' | 'tread' | 'flightWidth' | 'landing' | 'treadWaist' | 'soffit',
    fallback: number,
    quantity: Quantity = 'length',
  ) => (
    <MemberNumber
      members={[slab]}
      label={t(`flooring.stair.${field}`)}
      field={['stair', field]}
      quantity={quantity}
      fallback={toMillimetre(fallback)}
    />
  );
  const actions = (
    <span className="actions">
      <IconButton
        icon={RotateCcw}
        label={t('flooring.stair.turn')}
        onPress={() => commitOrAnnounce(placedInScope([slab.id], turnStairs))}
      />
      <IconButton
        icon={FlipHorizontal2}
        label={t('flooring.stair.flip')}
        onPress={() => commitOrAnnounce(placedInScope([slab.id], flipStairs))}
      />
    </span>
  );
  return (
    <>
      <Section title={t('flooring.stair.title')} action={actions}>
        <ChoiceField
          label={t('flooring.stair.flights')}
          path={[...path, 'stair', 'flights']}
          value={flights.length}
          options={[1, 2, 3].map((value) => ({ value, label: String(value) }))}
          edit={(count) => setInScope([slab.id], ['stair', 'flights'], count)}
        />
        {number('riser', DEFAULTS.stair.riser)}
        {number('tread', tread)}
        {number('flightWidth', flightWidth)}
        {number('landing', landing)}
        {flights.length === 3 && number('treadWaist', DEFAULTS.stair.treadWaist)}
        {number('soffit', DEFAULTS.stair.soffit, 'pressure')}
        <div className="worked-out">
          <p>
            {t('flooring.stair.steps', {
              storey: storey.id,
              risers: flights.map(({ risers }) => risers).join('+'),
              riser,
              tread,
            })}
          </p>
          <p className={easy ? undefined : 'field-doubt'}>
            {t('flooring.stair.pace', { pace, least: PACE.least, most: PACE.most })}
          </p>
          <p className={fits ? undefined : 'field-doubt'}>
            {t(fits ? 'flooring.stair.fits' : 'flooring.stair.tooSmall', {
              ...needs,
              long: well.length,
              wide: well.width,
            })}
          </p>
        </div>
      </Section>
      <BeamFields slab={slab} />
    </>
  );
}
