import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { detailOf } from '../../../src/engine/detail.ts';
import { run } from '../../../src/engine/run.ts';
import { Session } from '../../../src/engine/session.ts';
import { summaryOf } from '../../../src/engine/snapshot.ts';
import { formulaTex } from '../../../src/locale/formula.ts';
import { Translator } from '../../../src/locale/translator.ts';
import { WALL_TYPES } from '../../../src/model/schema/retaining.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { expectNear, recalculate, walk } from '../../support/expect.ts';
import { example, frame, project, rectangle, referenceCase } from '../../support/projects.ts';

const words = new Translator();
const withCode = (name, code) => ({ ...example(name), code });
const documents = [
  ...['four-walls', 'apartments', 'core', 'torsion', 'sections', 'footings', 'floors'].map(example),
  withCode('four-walls', { id: 'ubc-97', zone: '4', period: { x: 0.9 } }),
  withCode('core', { id: 'syria-2012', zone: '3', system: 'dual-special' }),
  withCode('torsion', { id: 'custom', coefficient: 0.2, concrete: 'ubc' }),
  { ...referenceCase('frame'), code: { id: 'rpa-2024', zone: 'V', site: 'S3', cracking: 'harmful' } },
  referenceCase('coupled-walls'),
  ...WALL_TYPES.map(example),
  withCode('counterfort', { id: 'rpa-2024' }),
  withCode('footings', { id: 'rpa-2024', zone: 'IV', site: 'S3' }),
  withCode('footings', { id: 'ubc-97' }),
  withCode('floors', { id: 'syria-2012', zone: '4' }),
  withCode('floors', { id: 'rpa-2024', zone: 'VI', site: 'S3', cracking: 'harmful' }),
  validateProject(project({ ...frame([0, 5, 9], [0, 6, 10], 1, { system: 'solid', thickness: 0.2 }), beams: [] })),
  validateProject(
    project(
      frame([0, 5, 9], [0, 6, 10], 1, {
        system: 'solid',
        thickness: 0.2,
        parapet: { height: 1, thickness: 0.1 },
        outline: rectangle(-1, 0, 9, 10),
      }),
    ),
  ),
];

function everythingSaid(document) {
  const done = run(document);
  const { layout, foundations, slabs } = done.building ?? {};
  const members =
    layout?.segments.map(({ member, storey }) => ({
      kind: 'member',
      id: member.id,
      storey: layout.storeys[storey].id,
    })) ?? [];
  const stride = Math.ceil(members.length / 80);
  const targets = [
    ...members.filter((_, i) => i % stride === 0),
    ...(foundations?.ids ?? []).map((id) => ({ kind: 'foundation', id })),
    ...(slabs?.results ?? []).map(({ kind, id, storeys }) => ({ kind, id, storey: layout.storeys[storeys[0]].id })),
    ...[...done.elements.keys()].map((id) => ({ kind: 'element', id })),
  ];
  const details = targets.map((target) => detailOf(done, target));
  const parts = details.flatMap(({ parts: own }) =>
    own.map(({ name, schedule, working, piece, maps }) => [name, schedule, working, piece, maps?.map((it) => it.name)]),
  );
  return [...walk([summaryOf(done), parts, details.map(({ checks }) => ({ checks }))])];
}

test.each(documents)('every recorded formula gives its recorded value, and every message has words %#', (document) => {
  const said = everythingSaid(document);
  const steps = said.filter((node) => node?.formula);
  expect(steps.length).toBeGreaterThan(1);
  const wrong = steps.filter(
    (step) => !(Math.abs(recalculate(step) - step.value) <= 1e-9 * (1 + Math.abs(step.value))),
  );
  expect(wrong.slice(0, 3)).toEqual([]);
  for (const { formula, inputs } of steps) expect(formulaTex(formula, inputs).numbers).not.toMatch(/NaN|undefined/);
  const messages = said.filter((node) => typeof node?.key === 'string');
  const names = said.flatMap((node) =>
    node?.checks ? Object.keys(node.checks).map((name) => ({ key: `check.${name}` })) : [],
  );
  for (const message of [...messages, ...names]) {
    expect(words.i18n.exists(message.key), message.key).toBe(true);
    expect(words.message(message)).not.toMatch(/{{|NaN|undefined/);
  }
});

test('every key that the engine spells out has a text', () => {
  const sources = ['model', 'analysis', 'codes', 'design', 'engine', 'cli'].flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(`src/${folder}/${file}`, 'utf8')),
  );
  const keys = sources.flatMap((source) =>
    [...source.matchAll(/'((?:notice|reason|part|bars|cli|input)\.[\w.]+)'/g)].map((it) => it[1]),
  );
  expect(keys.length).toBeGreaterThan(40);
  expect(keys.filter((key) => !words.i18n.exists(key))).toEqual([]);
});

test('a session answers about its last run only', () => {
  const session = new Session();
  const { ratios } = session.run(example('four-walls'), 7);
  const target = { kind: 'member', id: 'A', storey: 'S1' };
  expectNear(session.detail(target, 7).ratio, ratios[0], 1e-6);
  expect([session.detail(target, 6), session.detail({ ...target, id: 'Z' }, 7)]).toEqual([null, null]);
});
