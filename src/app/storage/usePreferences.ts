import { create } from 'zustand';
import type { Language } from '../../locale/languages.ts';
import type { FirstTexts } from '../../locale/phrasebook.ts';
import { announce } from '../state/store.ts';
import { t, translator } from '../words.ts';
import { rememberPreferences, type Preferences } from './preferences.ts';

const FIRST: Record<Language, () => Promise<FirstTexts>> = {
  en: async () => (await import('../../locale/en/first.ts')).first,
  fr: async () => (await import('../../locale/fr/first.ts')).first,
  ar: async () => (await import('../../locale/ar/first.ts')).first,
};
const WHOLE: typeof FIRST = {
  en: async () => (await import('../../locale/en/index.ts')).en,
  fr: async () => (await import('../../locale/fr/index.ts')).fr,
  ar: async () => (await import('../../locale/ar/index.ts')).ar,
};

let wanted = FIRST;

/** From now on every language comes whole. */
export async function fetchLaterTexts(): Promise<void> {
  wanted = WHOLE;
  const { language } = translator;
  translator.loaded[language] = await WHOLE[language]();
}

export const usePreferences = create<Preferences>(() => ({ language: 'en', units: translator.units }));

/** Words, figures and direction change together, or, if the texts cannot be fetched, not at all. */
export async function applyPreferences(change: Partial<Preferences>): Promise<boolean> {
  const { language } = change;
  // A user who changes the language is past the first screen.
  if (translator.loaded[translator.language]) wanted = WHOLE;
  const texts = language && (await wanted[language]().catch(() => undefined));
  const failed = language && !texts;
  if (texts) translator.loaded[language] = texts;
  const next = { ...usePreferences.getState(), ...(!failed && change) };
  // When the first language cannot be fetched, English stands in.
  translator.loaded[next.language] ??= await wanted[next.language]();
  Object.assign(translator, next);
  Object.assign(document.documentElement, { lang: translator.language, dir: translator.direction });
  usePreferences.setState(next);
  if (failed) announce({ title: t('preferences.notFetched') });
  return !failed;
}

export async function prefer(change: Partial<Preferences>): Promise<void> {
  if (await applyPreferences(change)) rememberPreferences(change);
}
