import { useMemo, useState } from 'react';
import type { Project } from '../../model/schema/project.ts';
import { Section } from '../fields/fields.tsx';
import { Picker } from '../fields/Picker.tsx';
import { t } from '../words.ts';
import { linesOf, type DifferenceLine } from './difference-words.ts';
import { differencesBetween } from './differences.ts';
import { FigureTable } from './FigureTable.tsx';
import { useCompared } from './open.ts';
import { PairViews } from './PairViews.tsx';
import { WorkOn } from './WorkOn.tsx';

const MOST_LINES = 200;

export function SideBySide({ names, pair }: { names: string[]; pair: Project[] }) {
  const [first, second] = pair;
  const differences = useMemo(() => differencesBetween(first, second), [first, second]);
  const lines = useMemo(() => linesOf(first, second, differences), [first, second, differences]);
  const [picked, pick] = useState<DifferenceLine>();
  const alone = lines.find((line) => line === picked);
  const options = names.map((name) => ({ value: name, label: name }));
  const heads = (['first', 'second'] as const).map((side, i) => {
    const [name, other] = [pair[i].alternative!, pair[1 - i].alternative!];
    const choose = (value: string): void => {
      const rest = value === other ? name : other;
      useCompared.setState(i === 0 ? { first: value, second: rest } : { first: rest, second: value });
    };
    return <Picker key={side} label={t(`comparison.${side}`)} value={name} options={options} onChange={choose} />;
  });
  return (
    <>
      <PairViews pair={pair} differences={alone?.differences ?? differences} heads={heads} />
      <aside className="scroll">
        <div className="section">
          <FigureTable designs={pair} reference={0} under={(name) => <WorkOn name={name} />} />
        </div>
        <Section title={t('comparison.differences')}>
          {lines.length === 0 && <p className="muted">{t('comparison.same')}</p>}
          <ul className="differences">
            {lines.slice(0, MOST_LINES).map((line, i) => (
              <li key={i}>
                <button
                  aria-pressed={line === alone}
                  disabled={line.differences.length === 0}
                  onClick={() => pick(line === alone ? undefined : line)}
                >
                  <b aria-hidden>{line.sign}</b>
                  <span>{t('comparison.line', { subject: line.subject, text: line.text })}</span>
                </button>
              </li>
            ))}
          </ul>
          {lines.length > MOST_LINES && (
            <p className="muted">{t('comparison.more', { number: lines.length - MOST_LINES })}</p>
          )}
        </Section>
      </aside>
    </>
  );
}
