import type { Results } from '../engine/results.ts';
import { resultMeasure } from '../locale/quantities.ts';
import type { Translator } from '../locale/translator.ts';
import { governingCheck, rankOf, type Assessment, type Check } from '../model/check.ts';
import type { Message } from '../model/message.ts';
import type { Project } from '../model/schema/project.ts';

const MOST_LINES = 30;

/** Users' names must not steer the terminal. */
export const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ');

/** The results in a few lines: the verdict, the earthquake, and what fails or was not checked. */
export function summarise(project: Project, results: Results, words: Translator): string {
  const say = (key: string, params?: Message['params']): string => words.message({ key, params });
  const checkLine = (name: string, check: Check): string => {
    const { demand, capacity, ratio, where, reason, combination, clause } = check;
    const quantity = resultMeasure(check.quantity);
    const numbers =
      demand === null || capacity === null || ratio === null
        ? ''
        : `: ${words.quantity(demand, quantity)} / ${words.quantity(capacity, quantity)} = ${words.ratio(ratio)}`;
    const notes = [
      where && words.message(where),
      combination && words.combination(combination),
      words.clause(clause),
      reason && words.message(reason),
    ];
    return [say(`check.${name}`) + numbers, ...notes.filter(Boolean)].join('; ');
  };
  const worstCheck = ({ checks }: Assessment): string =>
    checkLine(governingCheck(checks), checks[governingCheck(checks)]);

  const lines = [
    `${project.name ?? ''} (${say(`code.${project.code.id}`)})`.trim(),
    say(`status.${results.status}`).toUpperCase(),
  ];
  if (results.seismic) {
    lines.push('', say('cli.weight', { weight: results.seismic.weight }));
    for (const axis of ['x', 'y'] as const) {
      const { period, staticBaseShear: shear } = results.seismic[axis];
      lines.push(say('cli.direction', { axis: axis.toUpperCase(), period, shear }));
    }
  }
  const building = Object.entries(results.checks).map(
    ([name, check]) => `  ${say(`status.${check.status}`)}. ${checkLine(name, check)}`,
  );
  if (building.length > 0) lines.push('', say('cli.building'), ...building);

  const atWorst = (byId: Record<string, Record<string, Assessment>>, kind?: string): [string, Assessment][] =>
    Object.entries(byId).map(([id, storeys]) => {
      const [storey, worst] = Object.entries(storeys).reduce((a, b) => (rankOf(b[1]) > rankOf(a[1]) ? b : a));
      return [`${kind ? `${say(`kind.${kind}`)} ` : ''}${id}, ${storey}`, worst];
    });
  const items: [string, Assessment][] = [
    ...atWorst(results.members),
    ...atWorst(results.slabs, 'slab'),
    ...atWorst(results.parapets, 'parapet'),
    ...Object.entries(results.foundations).map(([id, it]): [string, Assessment] => [
      `${say('kind.foundation')} ${id}`,
      it,
    ]),
    ...Object.entries(results.elements),
  ].sort((a, b) => rankOf(b[1]) - rankOf(a[1]));
  if (items.length > 0) lines.push('', say('cli.members'));
  for (const [name, item] of items.slice(0, MOST_LINES))
    lines.push(`  ${name}: ${say(`status.${item.status}`)}. ${worstCheck(item)}`);
  if (items.length > MOST_LINES) lines.push(`  ${say('cli.more', { more: items.length - MOST_LINES })}`);
  if (results.notices.length > 0)
    lines.push(
      '',
      ...results.notices.map(({ severity, message }) => `${say(`severity.${severity}`)}: ${words.message(message)}`),
    );
  return lines.map(printable).join('\n');
}
