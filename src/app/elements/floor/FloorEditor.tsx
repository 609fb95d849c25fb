import type { BalconyElement, FloorElement, ParapetElement, SlabElement } from '../../../model/schema/floors.ts';
import { DEFAULTS } from '../../../model/settings.ts';
import { ChoiceField, Section } from '../../fields/fields.tsx';
import { t } from '../../words.ts';
import { Lengths } from '../foundation/design-fields.tsx';
import type { ElementEditorProps } from '../kind.ts';
import { BarsEditor } from './BarsEditor.tsx';
import { Design, Loads, Numbers } from './fields.tsx';
import { JoistEditor } from './JoistEditor.tsx';
import { StairEditor } from './StairEditor.tsx';

const AXES = ['x', 'y'] as const;

function PanelEditor({ element: { oneWay }, path }: ElementEditorProps<SlabElement>) {
  return (
    <>
      <Section title={t('base.sizes')}>
        <Lengths path={path} labels={{ length: 'alone.alongX', width: 'alone.alongY', thickness: 'edit.thickness' }} />
        <p className="muted">{t('alone.clear')}</p>
      </Section>
      <Section title={t('alone.edges')}>
        <ChoiceField
          label={t('alone.heldOn')}
          path={[...path, 'oneWay']}
          options={[undefined, ...AXES].map((value) => ({ value, label: t(`alone.held.${value ?? 'all'}`) }))}
        />
        {AXES.filter((axis) => (oneWay ?? axis) === axis).map((axis) => (
          <ChoiceField
            key={axis}
            label={t('alone.continuous', { axis: axis.toUpperCase() })}
            path={[...path, 'continuous', axis]}
            fallback={0}
            options={(['none', 'one', 'both'] as const).map((name, value) => ({
              value,
              label: t(`alone.over.${name}`),
            }))}
          />
        ))}
      </Section>
      <Loads path={path} />
      <Design path={path} />
    </>
  );
}

function BalconyEditor({ path }: ElementEditorProps<BalconyElement>) {
  return (
    <>
      <Section title={t('base.sizes')}>
        <Lengths path={path} labels={{ projection: 'alone.projection', thickness: 'edit.thickness' }} />
      </Section>
      <Loads path={path}>
        <Numbers
          path={[...path, 'tip']}
          fields={{ dead: ['alone.tipDead', 'lineLoad', 0], live: ['alone.tipLive', 'lineLoad', 0] }}
        />
      </Loads>
      <Design path={path} />
    </>
  );
}

function ParapetEditor({ path }: ElementEditorProps<ParapetElement>) {
  return (
    <>
      <Section title={t('base.sizes')}>
        <Lengths path={path} labels={{ height: 'edit.height', thickness: 'edit.thickness' }} />
      </Section>
      <Section title={t('edit.loads')}>
        <Numbers
          path={path}
          fields={{
            coping: ['alone.coping', 'lineLoad', 0],
            handrail: ['alone.handrail', 'lineLoad', DEFAULTS.parapet.handrail],
            seismicCoefficient: ['alone.seismicCoefficient', 'number', t('edit.computed')],
          }}
        />
      </Section>
      <Design path={path} />
    </>
  );
}

function OwnFields({ element, path }: ElementEditorProps<FloorElement>) {
  switch (element.kind) {
    case 'joist':
      return <JoistEditor element={element} path={path} />;
    case 'slab':
      return <PanelEditor element={element} path={path} />;
    case 'balcony':
      return <BalconyEditor element={element} path={path} />;
    case 'parapet':
      return <ParapetEditor element={element} path={path} />;
    case 'stair':
      return <StairEditor element={element} path={path} />;
  }
}

export default function FloorEditor(props: ElementEditorProps<FloorElement>) {
  return (
    <>
      <OwnFields {...props} />
      <BarsEditor {...props} />
    </>
  );
}
