import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { retaining } from '../../../locale/en/app/retaining.ts';
import { setField } from '../../../model/edits/edit.ts';
import type { Quantity } from '../../../model/message.ts';
import type { Path } from '../../../model/problem.ts';
import { ChoiceField, NumberField } from '../../fields/fields.tsx';
import { IconButton } from '../../fields/IconButton.tsx';
import { commitOrAnnounce } from '../../state/editing.ts';
import { t } from '../../words.ts';

type Texts = typeof retaining.retaining;

/** Makers of the fields under one place in the document; `at` is a dotted path from there. */
export function fieldsAt(path: Path) {
  const pathOf = (at: string): Path => [...path, ...at.split('.')];
  return {
    number: (name: keyof Texts['field'], at: string, fallback?: number | string, quantity: Quantity = 'length') => (
      <NumberField label={t(`retaining.field.${name}`)} path={pathOf(at)} quantity={quantity} fallback={fallback} />
    ),
    choice: <Value extends keyof Texts['choice']>(
      name: keyof Texts['field'],
      at: string,
      values: readonly Value[],
      fallback: Value,
    ) => (
      <ChoiceField
        label={t(`retaining.field.${name}`)}
        path={pathOf(at)}
        fallback={fallback}
        options={values.map((value: keyof Texts['choice']) => ({ value, label: t(`retaining.choice.${value}`) }))}
      />
    ),
  };
}

export const replace = (path: Path, value: unknown): void => void commitOrAnnounce(setField(path, value));

export function AddButton({ label, disabled, onPress }: { label: string; disabled: boolean; onPress(): void }) {
  return (
    <div className="wall-actions">
      <IconButton labelled icon={Plus} label={label} disabled={disabled} onPress={onPress} />
    </div>
  );
}

export function RemoveButton({ name, onPress }: { name: string; onPress?(): void }) {
  return <IconButton icon={Minus} label={t('field.remove', { name })} disabled={!onPress} onPress={onPress} />;
}

/** One of a list's entries. */
export function Item({ name, onRemove, children }: { name: string; onRemove?(): void; children: ReactNode }) {
  return (
    <fieldset className="field-group" aria-label={name}>
      <div className="group-head">
        <b>{name}</b>
        {onRemove && <RemoveButton name={name} onPress={onRemove} />}
      </div>
      {children}
    </fieldset>
  );
}
