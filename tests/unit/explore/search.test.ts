import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluateTrial } from '../../../src/explore/evaluate.ts';
import { tapers } from '../../../src/explore/search/column-groups.ts';
import { Moves } from '../../../src/explore/search/moves.ts';
import { Random } from '../../../src/explore/search/random.ts';
import { searchLayouts } from '../../../src/explore/search/search.ts';
import { Space } from '../../../src/explore/search/space.ts';
import { parseProject, serialiseProject } from '../../../src/model/file.ts';
import { distanceTo, middleOf } from '../../../src/model/geometry.ts';
import { isInStorey } from '../../../src/model/members.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { expectNear } from '../../support/expect.ts';
import { everyLayout, here, ringProblem, wallsKey } from '../../support/exploring.ts';
import {
  analysed,
  example,
  frame,
  project as projectOf,
  range,
  rectangle,
  referenceCase,
  resultsFor,
  RPA99,
  sideWalls,
  storeys,
  wall,
} from '../../support/projects.ts';
import { SEEDED } from '../../support/random.ts';

const small = ringProblem([0, 3, 8], [0, 4.4, 7], 3);
const withSearch = (document, search) => ({ ...document, building: { ...document.building, search } });

test('on 256 layouts it finds the optimum in a quarter of them, whichever worker is the faster', async () => {
  const space = new Space(small);
  const table = new Map(
    everyLayout(space)
      .map((layout) => space.projectOf(layout))
      .map((project) => [wallsKey(project), evaluateTrial({ project, depth: 'design' })]),
  );
  const passing = [...table.values()].filter(({ status }) => status === 'pass');
  const optimum = Math.min(...passing.map(({ cost }) => cost));
  expect([table.size, [...table.values()].some(({ cost }) => cost < optimum)]).toEqual([256, true]);
  for (const seed of [1, 2, 3, 4, 5]) {
    let runs = 0;
    const lookUp = async ({ project }) => (runs++, table.get(wallsKey(project)));
    const found = await searchLayouts(small, { seed, evaluations: 64 }, { evaluate: lookUp });
    expectNear(found.offers[0].measures.cost, optimum, 0.02);
    expect([runs, found.evaluations]).toEqual([64, 64]);
    expect(new Set(found.offers.map(({ project }) => wallsKey(project))).size).toBe(found.offers.length);
    const delays = new Random(99);
    const late = (trial) => new Promise((resolve) => setTimeout(() => resolve(lookUp(trial)), 3 * delays.next()));
    expect(await searchLayouts(small, { seed, evaluations: 64 }, { evaluate: late })).toEqual(found);
  }
  const all = await searchLayouts(
    small,
    { evaluations: 5000 },
    { evaluate: async ({ project }) => table.get(wallsKey(project)) },
  );
  expect([all.evaluations <= 257, all.offers[0].measures.cost]).toEqual([true, optimum]);
});

test('any layout is a valid project that keeps its marks, its locks, its stair and its walls down to the base', () => {
  const search = { locked: ['Y1', 'A1/B'], bays: [{ at: [1.75, 0], wall: false }] };
  const original = withSearch(example('apartments'), search);
  const space = new Space(original);
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const layout = new Moves(space, new Random(seed)).any();
      const { building } = parseProject(serialiseProject(validateProject(space.projectOf(layout))));
      const at = (list, point, storey) =>
        building[list].filter((it) => distanceTo(it, point) < 0.01 && isInStorey(building, it.storeys, storey));
      for (const id of ['Y1', 'P1'])
        expect(building.walls).toContainEqual(original.building.walls.find((it) => it.id === id));
      expect(building.columns.find(({ id }) => id === 'A1/B')).toMatchObject({ width: 0.45, depth: 0.55 });
      expect([
        at('walls', [1.75, 0], 1).length,
        at('beams', [1.75, 0], 1).length,
        at('walls', [12, 13.65], 3).length,
      ]).toEqual([0, 1, 1]);
      for (const wall of building.walls) expect(at('walls', middleOf(wall), 0)).toHaveLength(1);
      for (const { bay } of space.sites)
        expect(at('walls', middleOf(bay), 4).length + at('beams', middleOf(bay), 4).length).toBeGreaterThan(0);
    }),
    { ...SEEDED, numRuns: 8 },
  );
  expect(
    [
      [0, 0, 0, 0, 0],
      [0, -1, 0, 0, 0],
      [0, -2, 0, 0, 0],
    ].map((steps) => tapers(space.groups, steps)),
  ).toEqual([true, true, false]);
});

test('with no layout that passes it gives the nearest, and what still fails', async () => {
  const { offers } = await searchLayouts(
    withSearch(example('torsion'), { otherBays: false, locked: ['Y1', 'Y2', 'X1', 'X2'] }),
    { evaluations: 8 },
    { evaluate: here },
  );
  expect([offers[0].measures.status, offers[0].measures.faults.map(({ id }) => id)]).toEqual([
    'fail',
    expect.arrayContaining(['driftY']),
  ]);
});

test('the project as it stands is no offer when its walls are in bays that may have none', async () => {
  const building = { ...frame([0, 4, 8, 12], [0, 4, 8, 12], 3), walls: sideWalls(12, 12) };
  const before = withSearch(projectOf(building, { code: RPA99 }), { otherBays: false, columns: false });
  const { offers } = await searchLayouts(validateProject(before), { evaluations: 8 }, { evaluate: here });
  expect(offers.map(({ project, unchanged }) => [unchanged, project.building.walls ?? []])).toEqual([[false, []]]);
});

test('cancelled, it gives the best so far', async () => {
  const signal = { aborted: false };
  const onProgress = (done) => (signal.aborted ||= done >= 6);
  const { evaluations, offers } = await searchLayouts(small, {}, { evaluate: here, signal, onProgress });
  expect(evaluations).toBeLessThan(12);
  expect(resultsFor(offers[0].project).status).toBe(offers[0].measures.status);
});

test('a building on pads gets foundations for its new walls', async () => {
  const foundations = small.building.columns.map(({ id }) => ({
    id: `P${id}`,
    kind: 'footing',
    under: [id],
    length: 2,
    width: 2,
    thickness: 0.5,
  }));
  const footed = { ...small, building: { ...small.building, foundations, soil: { allowable: 400, friction: 35 } } };
  const { offers } = await searchLayouts(footed, { evaluations: 19 }, { evaluate: here });
  const { status, foundations: found } = resultsFor(offers[0].project);
  expect([status, offers[0].measures.status]).toEqual(['pass', 'pass']);
  expect(Object.keys(found)).not.toEqual(foundations.map(({ id }) => id));
});

test.each(['four-walls', 'frame', 'open-core'])(
  '%s, which has no grid, is searched and comes out no worse',
  async (name) => {
    const document = referenceCase(name);
    const { offers, tried } = await searchLayouts(document, { evaluations: 20 }, { evaluate: here });
    const [before, after] = [evaluateTrial({ project: document, depth: 'full' }), offers[0].measures];
    expect(after.reach).toBeLessThanOrEqual(Math.max(4, before.reach) + 1e-6);
    expect(tried.length).toBeGreaterThan(5);
    expect(resultsFor(offers[0].project).status).toBe(after.status);
    expect(before.status !== 'pass' || (after.status === 'pass' && after.cost <= before.cost)).toBe(true);
  },
);

test('a basement left with no walls gets one all round, and the frame its missing beams', () => {
  const original = example('apartments');
  const space = new Space({ ...original, building: { ...original.building, walls: [] } }, true);
  const document = space.projectOf(space.present());
  const [ring, others] = [true, false].map((low) =>
    document.building.walls.filter(({ storeys }) => (storeys?.to === 'B') === low),
  );
  expect(ring.map(({ start, end }) => [start, end])).toEqual([
    [
      [0, 0],
      [24.7, 0],
    ],
    [
      [0, 21.75],
      [24.7, 21.75],
    ],
    [
      [0, 0],
      [0, 21.75],
    ],
    [
      [24.7, 0],
      [24.7, 21.75],
    ],
  ]);
  expect(others).toMatchObject([{ start: [10.65, 13.65], end: [14.25, 13.65] }]);
  expect(evaluateTrial({ project: document, depth: 'design' }).faults.filter(({ kind }) => kind === 'slab')).toEqual(
    [],
  );
});

describe('no layout loses what the building needs', () => {
  const framed = (walls, more = {}) => {
    const building = { ...frame([0, 4, 8], [0, 4, 8], 3), walls, ...more };
    building.beams = building.beams.filter((beam) => !walls.some((it) => distanceTo(it, middleOf(beam)) < 0.01));
    return building;
  };
  const valid = (building) => validateProject(projectOf(building, { code: RPA99, analysis: { selfWeight: false } }));
  const layoutsOf = (building) => {
    const space = new Space(valid(building));
    const bare = { ...space.present(), walls: space.sites.map(() => -1) };
    return [space.present(), bare, new Moves(space, new Random(3)).any()].map((layout) =>
      validateProject(space.projectOf(layout)),
    );
  };
  const load = { dead: 60, live: 20 };

  test.each([
    framed([wall('W', [0, 0], [0, 8], { load }), wall('S', [4, 0], [8, 0], { load })]),
    { ...frame([0, 4, 8], [0, 4, 8], 3), walls: [wall('W', [0, 0], [0, 3], { load })] },
  ])('the load on a wall %#', (building) => {
    const weight = analysed(valid(building)).cases.dead.reaction.N;
    for (const document of layoutsOf(building)) expectNear(analysed(document).cases.dead.reaction.N, weight, 1e-9);
  });

  test('the cracking and the grade of its walls', () => {
    const make = { stiffnessFactor: 0.1, fc: 30 };
    const building = framed([
      wall('W', [0, 0], [0, 4], make),
      wall('S', [4, 0], [8, 0], make),
      wall('Odd', [8, 4], [8, 8]),
    ]);
    for (const {
      building: { walls },
    } of layoutsOf(building)) {
      expect(walls.map(({ id }) => id)).toContain('Odd');
      for (const own of walls.filter(({ id }) => id !== 'Odd')) expect(own).toMatchObject(make);
    }
  });

  test('the wall under one that stays, and the basement of one that goes', () => {
    const walls = [
      wall('Lo', [4, 0], [4, 4], range(1, 2)),
      wall('Up', [4, 0], [4, 4], range(3)),
      wall('W', [0, 0], [0, 8]),
    ];
    const [, { building }] = layoutsOf(framed(walls, { seismicBase: 'S1', search: { locked: ['Up'] } }));
    expect(building.walls).toMatchObject([walls[0], walls[1], { ...walls[2], ...range(1) }]);
  });

  test('its foundations, when all their walls go', async () => {
    const walls = sideWalls(8, 8, 3);
    const foundations = walls.map(({ id }) => ({
      id: `P${id}`,
      kind: 'footing',
      under: [id],
      width: 3,
      overhang: 1.5,
      thickness: 0.8,
    }));
    const slabs = [{ id: 'F', outline: rectangle(0, 0, 8, 8), dead: 5 }];
    const document = valid({ storeys: storeys(2), walls, slabs, foundations, soil: { allowable: 300, friction: 35 } });
    const { offers } = await searchLayouts(document, { evaluations: 12 }, { evaluate: here });
    for (const { project } of offers) expect(project.building.foundations.length).toBeGreaterThan(0);
  });
});
