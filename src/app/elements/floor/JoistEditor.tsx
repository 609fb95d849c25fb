import { Minus, Plus } from 'lucide-react';
import { setField } from '../../../model/edits/edit.ts';
import { joistsWeight } from '../../../model/floors/weights.ts';
import type { JoistElement } from '../../../model/schema/floors.ts';
import { DEFAULTS, settingsOf } from '../../../model/settings.ts';
import { ChoiceField, NumberField, Section } from '../../fields/fields.tsx';
import { IconButton } from '../../fields/IconButton.tsx';
import { commitOrAnnounce } from '../../state/editing.ts';
import { shownProject, useApp } from '../../state/store.ts';
import { t } from '../../words.ts';
import type { ElementEditorProps } from '../kind.ts';
import { Design, Loads, Numbers } from './fields.tsx';

function Spans({ element: { spans }, path }: ElementEditorProps<JoistElement>) {
  const replace = (list: number[]): boolean => commitOrAnnounce(setField([...path, 'spans'], list));
  const add = <IconButton icon={Plus} label={t('alone.addSpan')} onPress={() => replace([...spans, spans.at(-1)!])} />;
  return (
    <Section title={t('alone.spans')} action={add}>
      {spans.map((_, i) => {
        const name = t('alone.span', { number: i + 1 });
        return (
          <div key={i} className="removable">
            <NumberField label={name} path={[...path, 'spans', i]} quantity="length" />
            <IconButton
              icon={Minus}
              label={t('field.remove', { name })}
              disabled={spans.length === 1}
              onPress={() => replace(spans.toSpliced(i, 1))}
            />
          </div>
        );
      })}
      <Numbers
        path={[...path, 'overhangs']}
        fields={{
          start: ['alone.overhangStart', 'length', t('edit.none')],
          end: ['alone.overhangEnd', 'length', t('edit.none')],
        }}
      />
      <p className="muted">{t('alone.clear')}</p>
    </Section>
  );
}

export function JoistEditor({ element, path }: ElementEditorProps<JoistElement>) {
  const { spacing, width, block, topping } = DEFAULTS.joists;
  const weight = joistsWeight({ ...element, weight: undefined }, settingsOf(useApp(shownProject)));
  return (
    <>
      <Spans element={element} path={path} />
      <Section title={t('edit.section')}>
        <Numbers
          path={path}
          fields={{
            spacing: ['alone.ribSpacing', 'length', spacing],
            width: ['alone.ribWidth', 'length', width],
            block: ['alone.block', 'length', block],
            topping: ['alone.topping', 'length', topping],
            weight: ['alone.floorWeight', 'pressure', Number(weight.toFixed(2))],
          }}
        />
      </Section>
      <Loads path={path} />
      <Design path={path}>
        <ChoiceField
          label={t('base.method')}
          path={[...path, 'method']}
          options={([undefined, 'caquot', 'elastic'] as const).map((value) => ({
            value,
            label: t(`alone.method.${value ?? 'automatic'}`),
          }))}
        />
        <Numbers path={path} fields={{ endFixity: ['alone.endFixity', 'share', 0] }} />
      </Design>
    </>
  );
}
