import { describe, expect, test } from 'vitest';
import { run } from '../../../src/engine/run.ts';
import { quantitiesOf } from '../../../src/engine/quantities.ts';
import { advise } from '../../../src/explore/advice/advise.ts';
import { remediesFor } from '../../../src/explore/advice/remedies.ts';
import { allowedBays, baysOf, freeBaysOf } from '../../../src/explore/bays.ts';
import { editFor } from '../../../src/explore/change.ts';
import { evaluateTrial } from '../../../src/explore/evaluate.ts';
import { costOf } from '../../../src/explore/measures.ts';
import { Pool } from '../../../src/explore/pool.ts';
import { presentValue, sweep, usualRange, valuesBetween, zonesOf } from '../../../src/explore/sweep.ts';
import { tintBays } from '../../../src/explore/tint.ts';
import { fullWall } from '../../../src/explore/walling.ts';
import { applyEdit } from '../../../src/model/edits/edit.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { expectNear } from '../../support/expect.ts';
import { here } from '../../support/exploring.ts';
import {
  example,
  frame,
  project,
  range,
  rectangle,
  resultsFor,
  RPA99,
  sideWalls,
  storeys,
  turned,
  wall,
} from '../../support/projects.ts';

const under = (building, more = {}) =>
  validateProject(JSON.parse(JSON.stringify(project(building, { code: RPA99, ...more }))));
const job = { evaluate: here };
const walled = (count = 3) => ({
  ...frame([0, 4, 8], [0, 5, 10], count),
  walls: [wall('W', [0, 0], [0, 5]), wall('S', [0, 0], [4, 0])],
});

describe('quantities', () => {
  test('concrete and formwork are those of the sizes, and steel that of the bars', () => {
    const building = frame([0, 4], [0, 5], 1, { system: 'solid', thickness: 0.2 });
    building.walls = [wall('W', [0, 0], [0, 5], { openings: [{ offset: 2, width: 1, height: 2 }] })];
    const bars = [{ diameter: 16, alongDepth: 2, alongWidth: 2, ties: { diameter: 8, spacing: 0.15 } }];
    building.columns = building.columns.map((it) => ({ ...it, bars }));
    const found = quantitiesOf(run(under(building)));
    const expected = {
      wall: [13 * 0.2, 26],
      column: [4 * 0.16 * 3, 4 * 1.6 * 3],
      beam: [18 * 0.135, 18 * 1.2],
      floor: [4, 20],
    };
    for (const [kind, [concrete, formwork]] of Object.entries(expected)) {
      expectNear(found[kind].concrete, concrete, 1e-9);
      expectNear(found[kind].formwork, formwork, 1e-9);
    }
    // Ø16 weighs 1.578 kg/m and Ø8 0.395. Four bars with 10% for laps; 20 ties of 1.4 m and their hooks.
    expectNear(found.column.steel, 4 * (4 * 1.578 * 3 * 1.1 + 20 * 1.55 * 0.395));
  });

  test('the apartments hold the usual steel for each cubic metre', () => {
    // The ranges that quantity surveyors' handbooks give, in kg/m³.
    const usual = { wall: [40, 120], column: [100, 250], beam: [80, 220], floor: [40, 110], foundation: [60, 220] };
    for (const [kind, { steel, concrete }] of Object.entries(quantitiesOf(run(example('apartments'))))) {
      expect(steel / concrete, kind).toBeGreaterThan(usual[kind][0]);
      expect(steel / concrete, kind).toBeLessThan(usual[kind][1]);
    }
  });

  test("cost follows the user's prices and the grade", () => {
    const [quantities, prices] = [
      { concrete: 10, steel: 1000, formwork: 50 },
      { concrete: 100, steel: 2, formwork: 10 },
    ];
    expect(costOf(quantities, { prices })).toBe(3500);
    expectNear(costOf({ ...quantities, grade: 35 }, { prices }), 3650, 1e-9);
    const walls = sideWalls(8, 8).map((it, i) => (i < 2 ? { ...it, fc: 45 } : it));
    const document = under({
      storeys: storeys(1),
      walls,
      slabs: [{ id: 'F', outline: rectangle(0, 0, 8, 8), dead: 5 }],
    });
    expectNear(evaluateTrial({ project: document, depth: 'analysis' }).quantities.grade, 35, 1e-9);
  });
});

test('measures repeat the results of the same run', () => {
  const document = example('torsion');
  const [{ status, response, faults }, results] = [
    evaluateTrial({ project: document, depth: 'full' }),
    resultsFor(document),
  ];
  const failing = Object.keys(results.members).filter((id) =>
    Object.values(results.members[id]).some((it) => it.status === 'fail'),
  );
  expect([status, faults.map(({ id }) => id).sort()]).toEqual(['fail', [...failing, 'driftY'].sort()]);
  expectNear(response.drift, results.checks.driftY.demand / 3.06, 1e-9);
  expect([response.firstPeriod, response.baseShear[1]]).toEqual([results.modes[0].period, results.storeys.S1.y.shear]);
});

describe('bays', () => {
  test('are those of the grid under the floors, as high as their floors go', () => {
    const building = frame([0, 4, 8], [0, 5], 3);
    building.slabs = [
      { id: 'Low', outline: rectangle(0, 0, 8, 5), ...range(1) },
      { id: 'High', outline: rectangle(0, 0, 4, 5), ...range(2, 3) },
    ];
    expect(
      baysOf(building)
        .map(({ top }) => top)
        .sort(),
    ).toEqual([0, 0, 0, 2, 2, 2, 2]);
    expect(freeBaysOf({ ...building, walls: [wall('W', [0, 1], [0, 3])] })).toHaveLength(6);
    expect(freeBaysOf(example('apartments').building)).toHaveLength(7 * 6 + 5 * 8 - 9);
  });

  test('of a turned plan with no grid are those of its beams and walls', () => {
    expect(baysOf(turned(under(walled()), 30).building)).toHaveLength(12);
  });

  test('a new wall builds only what a basement wall leaves open, and is as cracked as the others', () => {
    const building = {
      ...frame([0, 4], [0, 4], 2),
      seismicBase: 'S1',
      walls: [wall('B', [0, 0], [0, 2.5], { ...range(1), stiffnessFactor: 0.5 })],
    };
    const bay = freeBaysOf(building).find(({ end }) => String(end) === '0,4');
    const { walls } = applyEdit(
      under(building),
      editFor([{ kind: 'addWall', wall: fullWall(building, bay) }]),
    ).building;
    expect(walls.slice(1)).toMatchObject([
      { start: [0, 2.5], ...range(1), stiffnessFactor: 0.5 },
      { start: [0, 0], ...range(2) },
    ]);
  });

  test('a mark outlasts a small move of its grid line', () => {
    const building = { ...frame([0, 4.4], [0, 5], 1), search: { bays: [{ at: [4, 2.5], wall: false }] } };
    const bays = baysOf(building);
    expect(bays.filter((_, i) => !allowedBays(building, bays)[i])).toMatchObject([{ start: [4.4, 0], end: [4.4, 5] }]);
  });

  test("a new wall takes its beam's place and load, and stands on the basement's wall", () => {
    const before = example('apartments');
    const bay = freeBaysOf(before.building).find(({ start, end }) => String([start, end]) === '3.5,0,7.05,0');
    const { building } = applyEdit(before, editFor([{ kind: 'addWall', wall: fullWall(before.building, bay) }]));
    expect(building.walls.at(-1)).toMatchObject({ storeys: { from: 'G', to: '6' }, section: 'TW1', load: { dead: 7 } });
    expect(before.building.beams.filter(({ id }) => !building.beams.some((it) => it.id === id))).toMatchObject([
      { id: 'B1-C1' },
    ]);
  });
});

test('the tint gives for each bay what the building gives with a wall built there', async () => {
  const document = under(walled());
  const seen = [];
  const { now, bays } = await tintBays(document, 'analysis', {
    ...job,
    onProgress: (done, total) => seen.push([done, total]),
  });
  expect([bays.length, seen.at(-1)]).toEqual([10, [11, 11]]);
  const best = bays.reduce((a, b) => (b.measures.response.firstPeriod < a.measures.response.firstPeriod ? b : a));
  // Both walls meet in one corner, so the building twists about it until a far side has a wall.
  expect([best.bay.start[0], best.bay.start[1]].some((at, i) => at === [8, 10][i])).toBe(true);
  expect(resultsFor(applyEdit(document, editFor([best.change]))).modes[0].period).toBe(
    best.measures.response.firstPeriod,
  );
  expect(best.measures.response.firstPeriod).toBeLessThan(now.response.firstPeriod);
});

describe('sweeps', () => {
  const box = under({
    storeys: storeys(3),
    walls: sideWalls(12, 12),
    slabs: [{ id: 'F', outline: rectangle(0, 0, 12, 12), dead: 6 }],
  });
  const figures = async (variable, values, read) =>
    (await sweep(box, variable, values, job)).map(({ measures }) => read(measures));

  test('of the zone follow table 4.1, and of the storeys their concrete', async () => {
    const shears = await figures({ kind: 'zone' }, zonesOf(box), ({ response }) => response.baseShear[0]);
    [0.1, 0.15, 0.2, 0.25].forEach((A, i) => expectNear(shears[i] / shears[0], A / 0.1, 1e-9));
    const volumes = await figures({ kind: 'storeys' }, [1, 3, 5], ({ quantities }) => quantities.concrete);
    [1, 3, 5].forEach((count, i) => expectNear(volumes[i], count * 16 * 0.2 * 3, 1e-9));
  });

  test("of a wall's length, thickness and place move the centre of rigidity", async () => {
    const offset = ({ response }) => Math.sign(Math.round(1e6 * response.offset[0])) + 0;
    expect(await figures({ kind: 'wallLength', id: 'W', end: 'end' }, [3, 4, 5], offset)).toEqual([-1, 0, 1]);
    expect(await figures({ kind: 'wallThickness', id: 'W' }, [0.15, 0.2, 0.3], offset)).toEqual([-1, 0, 1]);
    expect(await figures({ kind: 'wallShift', id: 'W', way: 'across' }, [-2, 0], offset)).toEqual([-1, 0]);
  });

  test("of the storeys keep the roof's typed mass on top", () => {
    const typed = {
      ...box,
      building: {
        ...box.building,
        storeys: [1000, 1000, 300].map((weight, i) => ({ id: `S${i + 1}`, height: 3, mass: { weight } })),
      },
    };
    const weights = (count) =>
      applyEdit(typed, editFor([{ kind: 'storeys', count }])).building.storeys.map(({ mass }) => mass.weight);
    expect([weights(5), weights(2)]).toEqual([
      [1000, 1000, 1000, 1000, 300],
      [1000, 300],
    ]);
  });

  test('a value that the project refuses says why', async () => {
    expect(
      await figures({ kind: 'wallLength', id: 'W', end: 'start' }, [0], ({ problem }) => problem.params.cause.key),
    ).toEqual(['input.noLength']);
  });

  test('the usual range holds the present value, and no range is endless', () => {
    const { from, to, step } = usualRange('wallLength', presentValue(box, { kind: 'wallLength', id: 'W', end: 'end' }));
    expect(valuesBetween(from, to, step)).toContain(4);
    expect([valuesBetween(0, 1e9, 1).length, valuesBetween(1, 0, 1).length, valuesBetween(0, 1, 0).length]).toEqual([
      40, 0, 40,
    ]);
  });
});

describe('advice', () => {
  const holds = (document, { changes }, read) => read(resultsFor(applyEdit(document, editFor(changes))));

  test('takes the building that twists to a pass, and says what each fix breaks', async () => {
    const document = example('torsion');
    const { fixes } = await advise(document, { kind: 'building', id: 'driftY' }, job);
    expect(holds(document, fixes[0], ({ status }) => status)).toBe('pass');
    for (const fix of fixes) {
      const failing = holds(document, fix, ({ members, checks }) => [
        checks.driftY.status,
        ...fix.breaks.map(({ id }) => Object.values(members[id]).some(({ status }) => status === 'fail')),
      ]);
      expect(failing).toEqual(['pass', ...fix.breaks.map(() => true)]);
    }
  });

  test('gives a beam the least depth that cures it', async () => {
    const building = { ...walled(1), walls: sideWalls(8, 10, 3) };
    Object.assign(
      building.beams.find(({ id }) => id === 'Y10'),
      { depth: 0.3, load: { dead: 70 } },
    );
    const document = under(building);
    const { fixes } = await advise(document, { kind: 'beam', id: 'Y10' }, job);
    const { depth } = fixes.map(({ changes: [{ sizes }] }) => sizes).find((sizes) => sizes?.depth && !sizes.width);
    const statusAt = (it) =>
      holds(
        document,
        { changes: [{ kind: 'sizes', ids: ['Y10'], sizes: { depth: it } }] },
        ({ members }) => members.Y10.S1.status,
      );
    expect([depth, depth - 0.05].map(statusAt)).toEqual(['pass', 'fail']);
  });

  test('cures a floor and a footing, and has nothing to say of what passes', async () => {
    const floor = under({
      ...frame([0, 6.5], [0, 5], 1, { system: 'hollow-block', dead: 3 }),
      walls: sideWalls(6.5, 5, 2),
    });
    const [deeper] = (await advise(floor, { kind: 'slab', id: 'F' }, job)).fixes;
    expect(holds(floor, deeper, ({ slabs }) => slabs.F.S1.status)).toBe('pass');
    expect(await advise(floor, { kind: 'column', id: 'C00' }, job)).toEqual({ fault: undefined, fixes: [] });

    const building = frame([0, 4], [0, 4], 2);
    const foundations = building.columns.map(({ id }) => ({
      id: `P${id}`,
      kind: 'footing',
      under: [id],
      length: 1,
      width: 1,
      thickness: 0.4,
    }));
    const footed = under(
      { ...building, foundations, soil: { allowable: 150, friction: 30 } },
      { code: { ...RPA99, zone: 'I', site: 'S1' } },
    );
    const { fixes } = await advise(footed, { kind: 'foundation', id: 'PC00' }, job);
    expect(fixes.map((fix) => holds(footed, fix, (it) => it.foundations.PC00?.status ?? it.status))).toEqual(
      fixes.map(() => 'pass'),
    );
    expect(fixes.length).toBeGreaterThan(0);
  });

  test('lengthens no wall out of the building', () => {
    const document = under({
      storeys: storeys(2),
      walls: [wall('E', [10, 5], [10, 8])],
      slabs: [{ id: 'F', outline: rectangle(0, 0, 10, 8) }],
    });
    const changes = remediesFor(document, { kind: 'wall', id: 'E', check: 'bending' }).flat(2);
    expect([...new Set(changes.filter(({ kind }) => kind === 'wallLength').map(({ end }) => end))]).toEqual(['start']);
  });

  test('stands up a building that has no bracing one way', async () => {
    const building = {
      storeys: storeys(2),
      walls: sideWalls(8, 8).slice(0, 2),
      slabs: [{ id: 'F', outline: rectangle(0, 0, 8, 8), dead: 5 }],
    };
    const { fixes } = await advise(under(building), { kind: 'building', id: 'structure' }, job);
    expect(holds(under(building), fixes[0], ({ seismic }) => seismic)).not.toBeNull();
  });
});

test('a pool keeps to its size, outlives a runner that dies, and rejects what waits when it closes', async () => {
  let [started, busy, most] = [0, 0, 0];
  const pool = new Pool(() => {
    started++;
    return {
      async evaluate(trial) {
        most = Math.max(most, ++busy);
        await new Promise((resolve) => setTimeout(resolve));
        busy--;
        if (trial === 'dies') throw new Error('dead');
        return trial;
      },
      close() {},
    };
  }, 2);
  const settled = await Promise.allSettled([1, 'dies', 3, 4, 5].map(pool.evaluate));
  expect([settled.map(({ value }) => value), most, started]).toEqual([[1, undefined, 3, 4, 5], 2, 3]);
  const waiting = Promise.allSettled([1, 2, 3].map(pool.evaluate));
  pool.close();
  expect((await waiting).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected']);
  expect(await pool.evaluate(7)).toBe(7);
});
