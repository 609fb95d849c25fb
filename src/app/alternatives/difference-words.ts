import { lengthOf, type Line } from '../../model/geometry.ts';
import { valueAt } from '../../model/problem.ts';
import type { Design } from '../../model/schema/project.ts';
import { NO_VALUE, t, term, translator } from '../words.ts';
import { settingsBetween, type Alteration, type Difference, type Setting } from './differences.ts';

/** Members that changed in the same way share a line. */
export interface DifferenceLine {
  sign: string;
  subject: string;
  text: string;
  differences: Difference[];
}

const MOST_NAMED = 3;

export const signOf = ({ before, after }: Difference): string => (before && after ? 'Δ' : after ? '+' : '−');

/** A wall's length and thickness, or a section's sides. Empty for what has no such sizes. */
function sizesOf(kind: Difference['kind'], item: object): string {
  const [diameter, ...sides] = ['diameter', 'length', 'width', 'depth', 'thickness'].map((it) => valueAt(item, [it]));
  const sizes = [kind === 'wall' && lengthOf(item as Line), diameter, ...sides].filter((it) => typeof it === 'number');
  if (sizes.length === 0 || kind === 'element') return '';
  const figures = sizes.map((size) => translator.figure(size, 'length')).join('×');
  return translator.isolated(`${diameter === undefined ? '' : 'Ø '}${figures} ${translator.unit('length')}`);
}

function wordsFor(alteration: Alteration, { kind, before, after }: Difference): string {
  const [from, to] = [before, after].map((item) => (item ? sizesOf(kind, item) : ''));
  if (alteration === 'resized' && from && to && from !== to) return t('comparison.fromTo', { from, to });
  const words = t(`comparison.alteration.${alteration}`);
  return (alteration === 'added' || alteration === 'removed') && from + to ? `${words} (${from + to})` : words;
}

function subjectOf(differences: Difference[]): string {
  const ids = differences.map(({ before, after }) => (after ?? before)!.id);
  const more = ids.length > MOST_NAMED ? ` (+${ids.length - MOST_NAMED})` : '';
  const id = ids.slice(0, MOST_NAMED).join(', ') + more;
  const { kind } = differences[0];
  return t('inspector.title', { kind: ids.length > 1 ? t(`comparison.many.${kind}`) : term('kind', kind), id });
}

function settingText(name: Setting, values: unknown[]): string {
  const word = {
    code: (value: unknown) => term('code', String(value)),
    fc: (value: unknown) => translator.quantity(Number(value), 'stress'),
    zone: String,
    storeyCount: String,
  }[name as string];
  if (!word) return t('comparison.alteration.setting');
  const [from, to] = values.map((value) => (value === undefined ? NO_VALUE : word(value)));
  return t('comparison.fromTo', { from, to });
}

export function linesOf(first: Design, second: Design, differences: Difference[]): DifferenceLine[] {
  const groups = new Map<string, { text: string; differences: Difference[] }>();
  for (const difference of differences) {
    const text = difference.alterations.map((it) => wordsFor(it, difference)).join(' · ');
    const key = `${difference.kind} ${text}`;
    if (!groups.has(key)) groups.set(key, { text, differences: [] });
    groups.get(key)!.differences.push(difference);
  }
  return [
    ...settingsBetween(first, second).map(({ name, values }) => ({
      sign: 'Δ',
      subject: t(`comparison.setting.${name}`),
      text: settingText(name, values),
      differences: [],
    })),
    ...[...groups.values()].map((it) => ({
      ...it,
      sign: signOf(it.differences[0]),
      subject: subjectOf(it.differences),
    })),
  ];
}
