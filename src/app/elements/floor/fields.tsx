import type { ReactNode } from 'react';
import type { Quantity } from '../../../model/message.ts';
import type { Path } from '../../../model/problem.ts';
import { GradeField } from '../../editors/member-fields.tsx';
import { NumberField, Section } from '../../fields/fields.tsx';
import { t, type TextKey } from '../../words.ts';

/** A field with no fallback is required. */
type Field = [label: TextKey, quantity: Quantity, fallback?: number | string];

/** By their names in the file. */
export function Numbers({ path, fields }: { path: Path; fields: Record<string, Field> }) {
  return Object.entries(fields).map(([name, [label, quantity, fallback]]) => (
    <NumberField key={name} label={t(label)} path={[...path, name]} quantity={quantity} fallback={fallback} />
  ));
}

export function Loads({ path, children }: { path: Path; children?: ReactNode }) {
  return (
    <Section title={t('edit.loads')}>
      <Numbers path={path} fields={{ dead: ['edit.dead', 'pressure', 0], live: ['edit.live', 'pressure', 0] }} />
      <p className="muted">{t('alone.ownWeight')}</p>
      {children}
    </Section>
  );
}

export function Design({ path, children }: { path: Path; children?: ReactNode }) {
  return (
    <Section title={t('base.design')}>
      <GradeField path={path} />
      <Numbers path={path} fields={{ cover: ['alone.cover', 'length', t('edit.computed')] }} />
      {children}
    </Section>
  );
}
