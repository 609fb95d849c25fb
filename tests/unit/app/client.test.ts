import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { EngineClient, MOST_TRIES, REST, type EngineLink, type RunResults } from '../../../src/app/engine/client.ts';
import type { Summary } from '../../../src/engine/summary-types.ts';
import { sample } from './sample.ts';

const PATIENCE = 1000;
const TARGET = { kind: 'foundation', id: 'A' } as const;
const settle = () => vi.advanceTimersByTimeAsync(0);

/** A client whose workers hold each solve open until the test ends it. Their details never come. */
function rig(pending = false) {
  const results = { summary: { foundations: [{ pending }] } } as RunResults;
  const slices: ((reply: Summary | 'busy') => void)[] = [];
  const solves: { name?: string; project: object; finish(): void; fail(error: Error): void; die(): void }[] = [];
  const events: string[] = [];
  const connect = (die: () => void): EngineLink => ({
    run: (project) =>
      new Promise((resolve, fail) =>
        solves.push({ name: project.name, project, finish: () => resolve(results), fail, die }),
      ),
    detail: () => new Promise(() => {}),
    field: () => new Promise(() => {}),
    handCheck: () => new Promise(() => {}),
    advance: () => new Promise((resolve) => slices.push(resolve)),
    propose: () => Promise.resolve('busy'),
    sizeWall: () => Promise.resolve(null),
    close: () => events.push('closed'),
  });
  const client = new EngineClient({
    connect,
    patience: PATIENCE,
    onAnswer: ({ project }) => events.push(`answer ${project.name}`),
    onFinished: (_, revision) => events.push(`finished ${revision}`),
    onFault: ({ kind }) => events.push(kind),
  });
  const submit = (name: string, midGesture = false): void => client.submit({ ...sample(), name }, midGesture);
  const end = (how: 'finish' | 'die') => {
    solves.at(-1)![how]();
    return settle();
  };
  return { client, solves, slices, events, submit, end };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a late answer is dropped, and only the newest document runs next', async () => {
  const { solves, events, submit, end } = rig();
  for (const name of ['first', 'second', 'third']) submit(name);
  expect(solves).toHaveLength(1);
  await end('finish');
  expect(events).toEqual([]);
  await end('finish');
  expect(events).toEqual(['answer third']);
  expect(solves.map(({ name }) => name)).toEqual(['first', 'third']);
});

test('during a drag each answer comes through, in order', async () => {
  const { events, submit, end } = rig();
  submit('first', true);
  submit('second', true);
  await end('finish');
  await end('finish');
  expect(events).toEqual(['answer first', 'answer second']);
});

test('a dead worker is replaced, and what it says afterwards is ignored', async () => {
  const { solves, events, submit, end } = rig();
  submit('first');
  await end('die');
  solves[0].finish();
  solves[0].die();
  await end('finish');
  expect(events).toEqual(['closed', 'restarting', 'answer first']);
});

test('a worker that hangs is tried a bounded number of times, and again for the next document', async () => {
  const { solves, events, submit, end } = rig();
  submit('first');
  await vi.advanceTimersByTimeAsync(10 * MOST_TRIES * PATIENCE);
  expect([solves.length, events.at(-1)]).toEqual([MOST_TRIES, 'stopped']);
  submit('second');
  await end('finish');
  expect(events.at(-1)).toBe('answer second');
});

test('a worker that hangs on every detail runs out of tries too', async () => {
  const { client, events, submit, end } = rig();
  submit('first');
  for (let i = 0; i < MOST_TRIES; i++) {
    await end('finish');
    const detail = client.about(1, (link) => link.detail(TARGET, 1));
    await vi.advanceTimersByTimeAsync(PATIENCE);
    expect(await detail).toBeUndefined();
  }
  expect(events.at(-1)).toBe('stopped');
});

test('an exception is reported once, without a restart', async () => {
  const { solves, events, submit } = rig();
  submit('first');
  solves[0].fail(new Error('singular'));
  await settle();
  expect([events, solves.length]).toEqual([['exception'], 1]);
});

test('no detail is asked of a superseded run', async () => {
  const { client, submit } = rig();
  submit('first');
  submit('second');
  expect(await client.about(1, (link) => link.detail(TARGET, 1))).toBeUndefined();
});

test('pending foundations are taken up once the document rests, slice by slice', async () => {
  const { slices, events, submit, end } = rig(true);
  submit('first', true);
  await end('finish');
  submit('second', true);
  await end('finish');
  expect(slices).toHaveLength(0);
  await vi.advanceTimersByTimeAsync(REST);
  expect(slices).toHaveLength(1);
  slices[0]('busy');
  await settle();
  slices[1]({} as Summary);
  await settle();
  expect(events).toEqual(['answer first', 'answer second', 'finished 2']);
});

test.each([false, true])('foundations that finish after a newer edit are dropped (in a drag: %s)', async (dragging) => {
  const { slices, events, submit, end } = rig(true);
  submit('first');
  await end('finish');
  await vi.advanceTimersByTimeAsync(REST);
  submit('second', dragging);
  await end('finish');
  await vi.advanceTimersByTimeAsync(REST);
  for (const slice of slices.toReversed()) slice({} as Summary);
  await settle();
  expect([slices.length, events]).toEqual([2, ['answer first', 'answer second', 'finished 2']]);
});

test('a proposal stops when it is no longer wanted', async () => {
  const { client, submit, end } = rig();
  submit('first');
  await end('finish');
  let steps = 0;
  const reply = await client.pursue(
    1,
    (link) => link.propose(1),
    () => ++steps < 3,
  );
  expect([reply, steps]).toEqual([undefined, 3]);
});

test('stored alternatives are not sent to the worker', () => {
  const { client, solves } = rig();
  const { code, materials } = sample();
  client.submit({ ...sample(), alternatives: [{ name: 'B', code, materials }] });
  expect(solves[0].project).toEqual(sample());
});
