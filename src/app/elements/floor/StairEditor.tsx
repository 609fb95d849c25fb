import { tidy } from '../../../model/edits/edit.ts';
import { stairShapeOf } from '../../../model/floors/stair.ts';
import type { StairElement } from '../../../model/schema/floors.ts';
import { DEFAULTS } from '../../../model/settings.ts';
import { ChoiceField, Section } from '../../fields/fields.tsx';
import { t, translator } from '../../words.ts';
import { OptionalGroup } from '../foundation/OptionalGroup.tsx';
import type { ElementEditorProps } from '../kind.ts';
import { Design, Loads, Numbers } from './fields.tsx';

const USUAL_BEAM = { width: 0.3, depth: 0.4 };

export function StairEditor({ element, path }: ElementEditorProps<StairElement>) {
  const { flights, riser, soffit, treadWaist } = DEFAULTS.stair;
  const without = (field: keyof StairElement) =>
    stairShapeOf({ ...element, [field]: undefined }, element.height, element);
  const beam = [...path, 'beam'];
  return (
    <>
      <Section title={t('base.sizes')}>
        <ChoiceField
          label={t('alone.flights')}
          path={[...path, 'flights']}
          fallback={flights}
          options={[1, 2, 3].map((value) => ({ value, label: translator.plain(value) }))}
        />
        <Numbers
          path={path}
          fields={{
            height: ['alone.climb', 'length'],
            length: ['alone.wellLength', 'length'],
            width: ['alone.wellWidth', 'length'],
            thickness: ['alone.waist', 'length'],
            ...(element.flights === 3 && { treadWaist: ['alone.treadWaist', 'length', treadWaist] }),
            riser: ['alone.riser', 'length', riser],
            tread: ['alone.stair.tread', 'length', tidy(without('tread').tread)],
            flightWidth: ['alone.flightWidth', 'length', tidy(without('flightWidth').flightWidth)],
            landing: ['alone.landing', 'length', tidy(without('landing').landing)],
            going: ['alone.going', 'length', tidy(without('going').flights[0].going)],
          }}
        />
      </Section>
      <Loads path={path}>
        <Numbers path={path} fields={{ soffit: ['alone.soffit', 'pressure', soffit] }} />
      </Loads>
      <Design path={path} />
      <div className="section">
        <OptionalGroup name={t('alone.beam')} path={beam} start={USUAL_BEAM}>
          <Numbers
            path={beam}
            fields={{
              width: ['edit.width', 'length'],
              depth: ['edit.depth', 'length'],
              load: ['alone.beamLoad', 'lineLoad', 0],
            }}
          />
        </OptionalGroup>
      </div>
    </>
  );
}
