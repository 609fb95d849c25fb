import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detailOf } from '../../../src/engine/detail.ts';
import { memberTableOf } from '../../../src/engine/member-table.ts';
import { run } from '../../../src/engine/run.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { expectAllFinite, expectNear, stepValue } from '../../support/expect.ts';
import * as make from '../../support/projects.ts';
import { framedBuilding, SEEDED } from '../../support/random.ts';

const {
  beam,
  column,
  detailFor,
  example,
  frame,
  range,
  rectangle,
  resultsFor,
  RPA2024,
  RPA99,
  sideWalls,
  storeys,
  wall,
} = make;
const project = (building, code = RPA99, analysis = {}) => make.project(building, { code, analysis });
const member = (id, storey = 'S1') => ({ kind: 'member', id, storey });
const group = (count, diameter) => ({ count, diameter });
const STIRRUPS = { diameter: 8, legs: 4, spacing: 0.15, endSpacing: 0.075 };

/** A pinned beam, over a blade that holds nothing against turning, beside walls that take the earthquake. */
function onProps(spans, more, code = RPA99) {
  const stations = spans.reduce((list, span) => [...list, list.at(-1) + span], [2]);
  const columns = stations.map((x, i) =>
    column(`P${i}`, [x, 8], i % spans.length === 0 ? {} : { width: 10, depth: 0.02 }),
  );
  const beams = [beam('B', [2, 8], [stations.at(-1), 8], { pinned: 'both', ...more })];
  const building = {
    storeys: storeys(1, 3, { weight: 500 }),
    slabs: [{ id: 'F', outline: rectangle(0, 0, 20, 16) }],
    walls: sideWalls(20, 16),
    columns,
    beams,
  };
  return project(building, code, { selfWeight: false });
}

describe('beams', () => {
  const load = { dead: 20, live: 10 };

  test('a simple span: wl²/8 at the ultimate state, and the shear at the face', () => {
    const { checks } = detailFor(onProps([6], { load }), member('B'));
    expectNear(checks.bending.demand, (42 * 36) / 8, 1e-6);
    expectNear(stepValue(checks.shear.working, 'tau_V'), (42 * 2.8) / (1000 * 0.3 * 0.405), 1e-6);
  });

  test('live load is patterned: two spans sag most with one of them loaded', () => {
    // From the tables of continuous beams, 0.0703 for the load on both spans and 0.0957 on one; they peak near 0.41 l.
    const bars = [{ top: group(4, 25), bottom: group(3, 14), stirrups: STIRRUPS }];
    const { demand, where } = detailFor(onProps([6, 6], { load, bars }), member('B')).checks.bending;
    const reaction = 6 * (0.375 * 27 + 0.4375 * 15);
    expectNear(demand, reaction ** 2 / (2 * 42), 0.02);
    expect(demand).toBeGreaterThan(0.0703 * 42 * 36 * 1.08);
    expect(JSON.stringify(where)).toMatch(/part.span.*part.sagging/);
  });

  test("the thesis's stair beam fails with the 9.24 cm² that it was given, and passes with automatic bars", () => {
    const stair = { width: 0.35, depth: 0.4, load: { dead: (108.3 * 8) / 9 / 1.35 } };
    const bars = [{ top: group(3, 12), bottom: group(6, 14), stirrups: STIRRUPS }];
    expect(detailFor(onProps([3], { ...stair, bars }), member('B')).checks.bending.status).toBe('fail');
    expect(detailFor(onProps([3], stair), member('B')).status).toBe('pass');
  });

  test('harmful cracking calls for more steel, a flange for less', () => {
    const steel = (more, code) =>
      resultsFor(onProps([4], { load: { dead: 45 }, depth: 0.55, ...more }, code)).members.B.S1;
    expect(steel({}, { ...RPA99, cracking: 'very-harmful' }).steelRatio).toBeGreaterThan(1.2 * steel({}).steelRatio);
    expect(steel({ flange: { width: 1, thickness: 0.15 } }).checks.bending.capacity).toBeGreaterThan(
      steel({}).checks.bending.capacity,
    );
  });

  test('a shallow beam fails in deflection, also when it is drawn in two lengths', () => {
    const whole = onProps([7], { depth: 0.3, load: { dead: 9, live: 4 } });
    const halves = structuredClone(whole);
    halves.building.beams = [
      { ...whole.building.beams[0], end: [5.5, 8], pinned: 'start' },
      { ...whole.building.beams[0], id: 'B2', start: [5.5, 8], pinned: 'end' },
    ];
    const [one, two] = [whole, halves].map((it) => resultsFor(it).members.B.S1.checks.deflection);
    expect(one.status).toBe('fail');
    expectNear(two.ratio, one.ratio, 0.02);
  });

  test('a cantilever is designed in hogging at its root, and twists the beam that it springs from', () => {
    const building = frame([0, 6], [0, 4], 1);
    building.beams.push(beam('Out', [3, 0], [3, -1.5], { load: { dead: 20 } }));
    const document = project(building);
    expectNear(detailFor(document, member('Out')).checks.bending.demand, (1.35 * (20 + 3.375) * 1.5 ** 2) / 2, 1e-6);
    expect(stepValue(detailFor(document, member('X00')).checks.shear.working, 'tau_T')).toBeGreaterThan(1.5);
  });

  test('bars that are too many for the width, or too thick for the support, fail', () => {
    const building = frame([0, 5], [0, 4], 1);
    building.beams[0].bars = [{ top: group(3, 32), bottom: group(14, 12), stirrups: STIRRUPS }];
    const { checks } = resultsFor(project(building)).members.X00.S1;
    expect([checks.layers.status, checks.anchorage.status]).toEqual(['fail', 'fail']);
  });
});

describe('columns', () => {
  const sized = (depth, width, more = {}, code = RPA99, count = 2) => {
    const building = frame([0, 4], [0, 4], count);
    for (const each of building.columns) Object.assign(each, { depth, width, ...more });
    return project(building, code);
  };

  test.each([
    [0.55, 0.45, 19.8],
    [0.5, 0.4, 16],
    [0.45, 0.35, 12.6],
    [0.4, 0.3, 9.6],
    [0.35, 0.25, 7],
  ])("the thesis's least steel for %f × %f", (depth, width, steel) => {
    const { demand, status } = resultsFor(sized(depth, width)).members.C00.S1.checks.leastSteel;
    expectNear(demand, steel, 1e-9);
    expect(status).toBe('pass');
  });

  test('its 12.32 cm² in a 45 × 35 column fails', () => {
    const bars = [{ diameter: 14, alongDepth: 3, alongWidth: 3, ties: { diameter: 8, spacing: 0.1 } }];
    const { status, checks } = resultsFor(sized(0.45, 0.35, { bars })).members.C00.S1;
    expectNear(checks.leastSteel.capacity, 12.32, 0.001);
    expect([status, checks.leastSteel.status]).toEqual(['fail', 'fail']);
  });

  test('the moments carry the imperfection and the second order, and the least side goes by the zone', () => {
    const { working } = detailFor(sized(0.25, 0.25), member('C00')).checks.bending;
    const { inputs, value } = working.find(({ symbol }) => symbol === 'M_d');
    expect(value - inputs.M).toBeGreaterThan(0.03 * inputs.N);
    const statuses = ['IIa', 'III'].map(
      (zone) => resultsFor(sized(0.25, 0.25, {}, { ...RPA99, zone })).members.C00.S1.checks.size.status,
    );
    expect(statuses).toEqual(['pass', 'fail']);
  });

  test('deep beams on thin columns break the strong-column rule, except at the top', () => {
    const document = sized(0.3, 0.3, {}, RPA2024, 3);
    for (const each of document.building.beams)
      Object.assign(each, { depth: 0.8, bars: [{ top: group(4, 20), bottom: group(4, 20), stirrups: STIRRUPS }] });
    const { S1, S3 } = resultsFor(document).members.C00;
    expect(S1.checks.strongColumn.status).toBe('fail');
    expect(S3.checks.strongColumn.where.key).toBe('part.foot');
    expect(resultsFor(sized(0.45, 0.45, {}, RPA2024, 3)).members.C00.S1.checks.strongColumn.status).toBe('pass');
  });

  test('a special frame is designed for the shear of its yielding beams', () => {
    const { checks, fixed } = detailFor(sized(0.5, 0.5, {}, { id: 'ubc-97', zone: '3' }), member('X00'));
    const elastic = detailFor(
      sized(0.5, 0.5, {}, { id: 'ubc-97', zone: '1', Ca: 0.36, Cv: 0.54, R: 3.5 }),
      member('X00'),
    ).checks;
    expect(fixed.bars[0].stirrups.endSpacing).toBeLessThanOrEqual(0.1);
    expect(checks.stirrups.demand).toBeGreaterThan(elastic.stirrups.demand);
    expect(resultsFor(sized(0.5, 0.5, {}, { id: 'ubc-97', zone: '3' })).members.C00.S1.checks.jointShear.status).toBe(
      'pass',
    );
  });

  test('a column too slender for the method is not green', () => {
    const document = sized(0.3, 0.3);
    document.building.storeys[0].height = 7;
    expect(resultsFor(document).members.C00.S1.checks.secondOrder.status).toBe('not-checked');
  });
});

describe('walls', () => {
  const building = (walls, count = 6, weight = 2500) => ({
    storeys: storeys(count, 3, { weight }),
    slabs: [{ id: 'F', outline: rectangle(0, 0, 16, 16) }],
    walls,
  });

  test("the thesis's long wall is governed by its 21 cm² of least steel, with the stress diagram beside it", () => {
    const { parts, fixed } = detailFor(
      project(
        building(
          sideWalls(16, 16, 5.6).map((it) => ({ ...it, thickness: 0.25 })),
          2,
          600,
        ),
      ),
      member('S'),
    );
    expectNear(stepValue(parts[1].working, 'A_min'), 21, 1e-9);
    expect(fixed.bars[0].vertical).toEqual({ diameter: 8, spacing: 0.25 });
  });

  test('a wall of 0.98 m fails under the moment of a long one', () => {
    const short = sideWalls(16, 16, 0.98).map((it) => ({ ...it, thickness: 0.25 }));
    expect(resultsFor(project(building(short))).members.S.S1.checks.bending.status).toBe('fail');
  });

  test('a wall and its end columns are one section, with one ratio in bending', () => {
    const { members } = resultsFor(example('apartments'));
    expect(members['A1/G'].G.checks.bending).toEqual(members.X1.G.checks.bending);
    expect(detailFor(example('apartments'), member('X1', 'G')).parts[0].drawing.concrete).toHaveLength(1);
  });

  test("an open core's warping is seen although its resultants hide it", () => {
    const core = [wall('A', [6, 6], [6, 10]), wall('B', [6, 10], [10, 10]), wall('C', [10, 10], [10, 6])];
    const { warping, bending } = resultsFor(project(building(core, 4, 800))).members.A.S1.checks;
    expect(warping.ratio).toBeGreaterThan(1.5 * bending.ratio);
  });

  test('RPA 2024 lifts the upper storeys to its envelope, and confines the lowest', () => {
    const document = project(
      building(
        sideWalls(16, 16, 5).map((it) => ({ ...it, thickness: 0.25 })),
        8,
        2000,
      ),
      RPA2024,
    );
    const { S1, S5 } = resultsFor(document).members.S;
    expectNear(S5.checks.bending.demand / S1.checks.bending.demand, 1 - (12 - 5) / 24, 0.01);
    expect([S1.checks.ductility.status, S5.checks.ductility]).toEqual(['pass', undefined]);
  });

  test('lintels get diagonals where their shear calls for them, and fail without', () => {
    const document = make.referenceCase('coupled-walls');
    const [{ diagonals, ...straight }] = detailFor(document, member('A', 'S3')).fixed.lintelBars;
    expect(diagonals.count).toBe(4);
    document.building.walls[0].lintelBars = [straight];
    expect(resultsFor(document).members.A.S3.checks.lintelDiagonals.status).toBe('fail');
  });
});

describe('bars', () => {
  const barsOf = (done, id, storey) => detailOf(done, member(id, storey)).fixed.bars;

  test("come from the user's diameters", () => {
    const document = example('core');
    document.materials.diameters = [10, 18];
    const done = run(document);
    const used = ['K1', 'B2', 'A1-B1'].flatMap((id) =>
      JSON.stringify(detailOf(done, member(id)).fixed).match(/(?<="diameter":)\d+/g),
    );
    expect([...new Set(used)].sort()).toEqual(['10', '18']);
  });

  test('are uniform over a band of storeys and over a group, at the heaviest', () => {
    const document = example('torsion');
    const own = run(document);
    expect(barsOf(own, 'H1', 'S1')).not.toEqual(barsOf(own, 'C1', 'S3'));
    document.building.barStoreys = 3;
    for (const each of [...document.building.columns, ...document.building.beams]) each.barGroup = 'all';
    const shared = run(document);
    expect(barsOf(shared, 'C1', 'S3')).toEqual(barsOf(shared, 'H1', 'S1'));
    expect(barsOf(shared, 'C1-D1', 'S1')).toEqual(barsOf(shared, 'H1-H2', 'S2'));
    expect(barsOf(shared, 'Y1', 'S3')).toEqual(barsOf(shared, 'Y1', 'S1'));
    const [before, after] = [own, shared].map((it) => memberTableOf(it).steelRatios);
    expect(before.filter((ratio, i) => after[i] < 0.97 * ratio)).toHaveLength(0);
  });

  test('that were found automatically pass again once they are fixed', () => {
    let passed = 0;
    fc.assert(
      fc.property(framedBuilding, (document) => {
        const done = run(validateProject(document));
        const copy = structuredClone(document);
        const { walls, columns, beams } = copy.building;
        const passing = done.building.layout.segments.flatMap(({ member: { id }, storey, index }) => {
          const detail = detailOf(done, member(id, `S${storey + 1}`));
          expect(detail.ratio).toBe(done.building.members[index].ratio);
          const target = [...walls, ...columns, ...beams].find((it) => it.id === id);
          for (const [field, entries] of Object.entries(detail.fixed)) {
            for (const entry of entries) (target[field] ??= []).push({ ...entry, ...range(storey + 1) });
          }
          return detail.status === 'pass' ? [[id, `S${storey + 1}`]] : [];
        });
        const results = resultsFor(copy);
        expectAllFinite(results);
        const broken = passing.flatMap(([id, storey]) =>
          Object.entries(results.members[id][storey].checks).flatMap(([name, { status, ratio }]) =>
            status === 'pass' ? [] : [`${id} ${storey} ${name} ${ratio}`],
          ),
        );
        expect(broken).toEqual([]);
        passed += passing.length / done.building.members.length;
      }),
      { ...SEEDED, numRuns: 12, endOnFailure: true },
    );
    expect(passed).toBeGreaterThan(9);
  });
});

test('mirroring a framed building, and renaming and reordering its members, change no ratio', () => {
  fc.assert(
    fc.property(framedBuilding, (document) => {
      const { members } = resultsFor(document);
      const other = make.mirrored(document);
      for (const list of ['walls', 'columns', 'beams'])
        other.building[list] = other.building[list].toReversed().map((it) => ({ ...it, id: `${it.id}'` }));
      const found = resultsFor(other).members;
      for (const [id, own] of Object.entries(members)) {
        for (const [storey, { ratio }] of Object.entries(own))
          expect(Math.abs(found[`${id}'`][storey].ratio / ratio - 1), `${id} ${storey}`).toBeLessThan(0.005);
      }
    }),
    { ...SEEDED, numRuns: 8, endOnFailure: true },
  );
});

test.each([
  ['apartments', 'pass'],
  ['core', 'pass'],
  ['sections', 'pass'],
  ['footings', 'pass'],
  ['torsion', 'fail'],
])('the example %s: %s', (name, status) => {
  expect(resultsFor(example(name)).status).toBe(status);
});
