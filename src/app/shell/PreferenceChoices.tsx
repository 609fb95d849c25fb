import { useEffect, useRef } from 'react';
import { Dialog, Label, Popover, Radio, RadioGroup } from 'react-aria-components';
import { LANGUAGES, type Language } from '../../locale/languages.ts';
import { UNIT_SYSTEMS, UNITS, type UnitSystem } from '../../locale/quantities.ts';
import type { PopoverState } from '../fields/PopoverButton.tsx';
import { useOffline } from '../offline/offline.ts';
import type { Preferences as Choices } from '../storage/preferences.ts';
import { usePreferences } from '../storage/usePreferences.ts';
import { t } from '../words.ts';

const SAMPLES = ['force', 'pressure', 'stress'] as const;

interface Props {
  /** The choice that takes the focus. */
  focused: keyof Choices;
  choose(name: keyof Choices, change: Partial<Choices>): void;
}

function Choices({ focused, choose }: Props) {
  const { language, units } = usePreferences();
  const offline = useOffline(({ ready }) => ready);
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    holder.current?.querySelector<HTMLElement>(`[name="${focused}"]:checked`)?.focus();
  }, [focused]);
  return (
    <div ref={holder}>
      <RadioGroup name="language" value={language} onChange={(id) => choose('language', { language: id as Language })}>
        <Label>{t('preferences.language')}</Label>
        {Object.entries(LANGUAGES).map(([id, { name }]) => (
          <Radio key={id} value={id}>
            <span lang={id}>{name}</span>
          </Radio>
        ))}
      </RadioGroup>
      <RadioGroup name="units" value={units} onChange={(id) => choose('units', { units: id as UnitSystem })}>
        <Label>{t('preferences.units')}</Label>
        {UNIT_SYSTEMS.map((system) => (
          <Radio key={system} value={system}>
            <span className="spacer">{t(`preferences.system.${system}`)}</span>
            <span className="muted" dir="ltr" aria-hidden>
              {SAMPLES.map((quantity) => UNITS[system][quantity].unit).join(' · ')}
            </span>
          </Radio>
        ))}
      </RadioGroup>
      <p className="muted">{t('preferences.note')}</p>
      {offline && <p className="muted">{t('preferences.offline')}</p>}
    </div>
  );
}

export function PreferenceChoices({ focused, choose, ...popover }: Props & PopoverState) {
  return (
    <Popover {...popover} className="card preferences" placement="bottom end">
      <Dialog aria-label={t('preferences.title')}>
        <Choices focused={focused} choose={choose} />
      </Dialog>
    </Popover>
  );
}
