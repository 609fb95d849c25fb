import { beforeEach, describe, expect, test } from 'vitest';
import { explorer } from '../../../src/app/explore/jobs.ts';
import { toggleBay } from '../../../src/app/explore/marks.ts';
import { parseList } from '../../../src/app/explore/parse-list.ts';
import { explore, useExploring } from '../../../src/app/explore/state.ts';
import { scaleOf } from '../../../src/app/explore/tint-scale.ts';
import { apply, preview } from '../../../src/app/explore/trying.ts';
import { bayName, changeText, costText } from '../../../src/app/explore/words.ts';
import { commit, replaceProject, travel } from '../../../src/app/state/editing.ts';
import { undone } from '../../../src/app/state/history.ts';
import { selectMember } from '../../../src/app/state/selection.ts';
import { useApp } from '../../../src/app/state/store.ts';
import { allowedBays, baysOf } from '../../../src/explore/bays.ts';
import type { Change } from '../../../src/explore/change.ts';
import { unmeasured, type Measures } from '../../../src/explore/measures.ts';
import type { Tint } from '../../../src/explore/tint.ts';
import type { Job } from '../../../src/explore/trial.ts';
import { keepDesign } from '../../../src/model/edits/alternatives.ts';
import { applyEdit, inTurn, setField, type Edit } from '../../../src/model/edits/edit.ts';
import { removeMember, setMembersField } from '../../../src/model/edits/members.ts';
import { scoped } from '../../../src/model/edits/scope.ts';
import { allowEveryBay, setLocked } from '../../../src/model/edits/search.ts';
import type { Project } from '../../../src/model/schema/project.ts';
import { sample } from './sample.ts';

/** The sample, on lines P, Q and R at 0, 6 and 12 m, and lines 1 and 2 at 0 and 5 m, with a footing under wall A. */
function gridded(): Project {
  const project = sample();
  Object.assign(project.building!, {
    grids: [
      ...['P', 'Q', 'R'].map((id, i) => ({ id, axis: 'x', at: 6 * i })),
      ...['1', '2'].map((id, i) => ({ id, axis: 'y', at: 5 * i })),
    ],
    foundations: [{ id: 'F9', kind: 'footing', under: ['A'], thickness: 0.5 }],
  });
  return project;
}

const present = (): Project => useApp.getState().history.present;
const thicken = (to: number): Edit => setMembersField(['A'], ['thickness'], to);

describe('words', () => {
  const project = gridded();
  const building = project.building!;

  test.each([
    [[6, 5], [12, 5], 'line 2, Q to R'],
    [[6, 0], [6, 5], 'line Q, 1 to 2'],
    [[0, 0], [6, 5], 'P/1 to Q/2'],
    [[0, 0], [3, 0], 'P/1 to (3.00; 0.00)'],
  ] as [[number, number], [number, number], string][])('the bay from %j to %j is %s', (start, end, name) => {
    expect(bayName(building, { start, end })).toBe(name);
  });

  const footing = { ...building.foundations![0], thickness: 0.7 };
  test.each<[Change, string]>([
    [{ kind: 'sizes', ids: ['A'], sizes: { thickness: 0.3 } }, 'Wall A: thickness from 0.20 m to 0.30 m'],
    [{ kind: 'sizes', ids: ['A', 'B'], sizes: { thickness: 0.3 } }, 'A, B: thickness 0.30 m'],
    [{ kind: 'wallLength', id: 'A', length: 7, end: 'end' }, 'Wall A: length from 6.00 m to 7.00 m, by its end at Q/1'],
    [{ kind: 'foundations', foundations: [footing] }, 'Footing F9: thickness from 0.50 m to 0.70 m'],
    [
      { kind: 'foundations', foundations: [{ ...footing, id: 'F8' }] },
      'New foundations, proposed for this building (1)',
    ],
  ])('%j', (change, text) => {
    expect(changeText(project, change)).toBe(text);
  });

  test('an extra cost has its sign and the currency', () => {
    const priced = { ...project, prices: { currency: 'DA' } };
    expect([1234.4, -50, 0.2].map((cost) => costText(cost, priced, true))).toEqual(['+1,234 DA', '-50 DA', '0 DA']);
  });
});

test('a list takes decimal commas and units, and refuses what is no number', () => {
  expect(parseList('0,15 0.2, 25cm; 0.2', 'length')).toEqual([0.15, 0.2, 0.25]);
  expect(parseList('100 75', 'share')).toEqual([1, 0.75]);
  expect(parseList('0.2 thick', 'length')).toBeUndefined();
});

describe('the tint’s scale', () => {
  const refused = unmeasured({ key: 'reason.notAnalysed' });
  const rated = (worstRatio: number): Measures => ({ ...refused, problem: undefined, worstRatio });
  const tintOf = (now: Measures | undefined, found: (Measures | undefined)[]) =>
    scaleOf({ now, bays: found.map((measures) => ({ measures })) } as Tint, 'worstRatio');

  test('a great harm does not wash out the help, and what has no run has no figure', () => {
    const { readings, helping, worst } = tintOf(rated(2), [...[1.5, 1, 2, 10, 4].map(rated), undefined, refused]);
    expect(readings.map(({ gain }) => gain)).toEqual([0.5, 1, 0, -1, -0.25, 0, 0]);
    expect(readings.slice(5).map(({ after }) => after)).toEqual([undefined, undefined]);
    expect(helping.map(({ index }) => index)).toEqual([1, 0]);
    expect(worst?.after).toBe(10);
    // A slight harm stays slight beside a great help.
    expect(tintOf(rated(2), [1, 2.25].map(rated)).readings.map(({ gain }) => gain)).toEqual([1, -0.25]);
  });

  test('in a building that does not stand, every wall with which it does is a help', () => {
    expect(tintOf(refused, [rated(3), refused, rated(1)]).helping.map(({ index }) => index)).toEqual([2, 0]);
    expect(tintOf(undefined, [rated(3)]).helping).toEqual([]);
  });
});

describe('marks and locks', () => {
  const edited = (...edits: Edit[]): Project => edits.reduce(applyEdit, gridded());
  const toggled = (project: Project, index: number): Project =>
    applyEdit(project, toggleBay(project.building!, baysOf(project.building!), index));
  const allowedIn = ({ building }: Project): boolean[] => allowedBays(building!, baysOf(building!));
  const locksAfter = (edit: Edit) => edited(setLocked(['A', 'B', 'F1'], true), edit).building!.search?.locked;

  test('a click changes one bay alone, and a second one leaves no trace', () => {
    const placesOf = (allowed: boolean, project: Project): number[] =>
      allowedIn(project).flatMap((it, i) => (it === allowed ? i : []));
    expect(placesOf(false, toggled(gridded(), 1))).toEqual([1]);
    expect(placesOf(true, toggled(edited(allowEveryBay(false)), 1))).toEqual([1]);
    expect(toggled(toggled(gridded(), 1), 1)).toEqual(gridded());
    expect(applyEdit(toggled(edited(allowEveryBay(false)), 1), allowEveryBay(true))).toEqual(gridded());
  });

  test('a lock follows a renamed, moved or split wall, and goes with a deleted one', () => {
    expect(locksAfter(setField(['building', 'walls', 0, 'id'], 'Z'))).toEqual(['B', 'Z']);
    expect(locksAfter(setMembersField(['A'], ['end'], [7, 0]))).toEqual(['A', 'B']);
    expect(locksAfter(scoped(['A'], { span: [0, 1], stacks: false }, () => thicken(0.3)))).toEqual(['A', 'B', 'A/S3']);
    expect(locksAfter(removeMember('A'))).toEqual(['B']);
    expect(locksAfter(inTurn(['A', 'B'].map(removeMember)))).toBeUndefined();
    expect(locksAfter(setLocked(['B'], false))).toEqual(['A']);
  });
});

describe('a result belongs to one design', () => {
  beforeEach(() => replaceProject(gridded()));

  /** A job that is held open until `finish`. */
  function held() {
    const runner = explorer<string>(() => Promise.resolve(unmeasured({ key: '' })));
    const opened = {} as { job: Job<string>; finish(found: string): void };
    const ended = runner.start((_, job) => new Promise((finish) => Object.assign(opened, { job, finish })));
    return { ...runner, ...opened, ended, state: () => runner.useJob.getState().job! };
  }

  test('an edit ends the job, which starts no more trials, and its late answer is dropped', async () => {
    const { job, finish, ended, state } = held();
    commit(thicken(0.3));
    expect(job.signal!.aborted).toBe(true);
    await expect(job.evaluate({ project: present(), depth: 'analysis' })).rejects.toThrow('No longer wanted');
    finish('late');
    await ended;
    expect([state().step, state().found]).toEqual(['overtaken', undefined]);
  });

  test('keeping an alternative does not end it, and cancelling keeps what it found', async () => {
    const { job, finish, ended, state, stop } = held();
    commit(keepDesign('Copy'));
    expect(job.signal!.aborted).toBe(false);
    stop();
    expect(job.signal!.aborted).toBe(true);
    finish('so far');
    await ended;
    expect([state().step, state().found]).toEqual(['stopped', 'so far']);
  });

  test('a proposal is neither shown nor applied after an edit, and is again after its undo', () => {
    const proposal = { key: '1', design: present(), edit: thicken(0.4) };
    commit(thicken(0.3));
    preview(proposal);
    apply(proposal);
    expect([useApp.getState().preview, present().building!.walls![0].thickness]).toEqual([null, 0.3]);
    travel(undone);
    apply(proposal);
    expect([useApp.getState().history.past.length, present().building!.walls![0].thickness]).toEqual([1, 0.4]);
  });

  test('the editors stay covered during a preview, and another project ends the exploration', () => {
    explore({ name: 'advice', target: { kind: 'wall', id: 'A' } });
    preview({ key: '1', design: present(), edit: thicken(0.4) });
    selectMember('A');
    expect(useExploring.getState().inFront).toBe(true);
    travel(undone);
    selectMember('B');
    expect(useExploring.getState()).toMatchObject({ inFront: false, trying: undefined });
    replaceProject(sample());
    expect(useExploring.getState().mode).toBeUndefined();
  });
});
