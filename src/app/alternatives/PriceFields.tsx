import { LANGUAGES } from '../../locale/languages.ts';
import { setField } from '../../model/edits/edit.ts';
import { DEFAULTS } from '../../model/settings.ts';
import { commitField } from '../fields/binding.ts';
import { Entry } from '../fields/Entry.tsx';
import { NameField, Section } from '../fields/fields.tsx';
import { parseNumber } from '../fields/parse-number.ts';
import { useApp } from '../state/store.ts';
import { t, translator } from '../words.ts';

const UNITS = { concrete: 'm³', steel: 'kg', formwork: 'm²' };

function PriceField({ name }: { name: keyof typeof UNITS }) {
  const price = useApp(({ history }) => history.present.prices?.[name]);
  const [label, path] = [t(`comparison.row.${name}`), ['prices', name]];
  const enter = (text: string): string | undefined => {
    if (text === '') return commitField(setField(path, undefined), path, label);
    // In dinars or pounds a price runs into thousands, and 12,000 must not be taken for 12.
    if (LANGUAGES[translator.language].decimal !== ',' && /^[1-9]\d{0,2},\d{3}$/.test(text))
      return t('field.ambiguous');
    const parsed = parseNumber(text, 'number');
    return 'fault' in parsed ? t(`field.${parsed.fault}`) : commitField(setField(path, parsed.value), path, label);
  };
  return (
    <Entry
      numeric
      label={label}
      text={price === undefined ? '' : translator.plain(price)}
      placeholder={translator.plain(DEFAULTS.prices[name])}
      unit={`/ ${UNITS[name]}`}
      onEnter={enter}
    />
  );
}

/** The project's prices, which every alternative shares. */
export function PriceFields() {
  return (
    <Section title={t('comparison.prices')}>
      <NameField label={t('comparison.currency')} path={['prices', 'currency']} />
      {(['concrete', 'steel', 'formwork'] as const).map((name) => (
        <PriceField key={name} name={name} />
      ))}
      <p className="muted">{t('comparison.pricesNote')}</p>
    </Section>
  );
}
