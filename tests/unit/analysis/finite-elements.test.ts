// Expected values come from statics, from beam theory, or from a second model of the same structure.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/engine/run.ts';
import { Session } from '../../../src/engine/session.ts';
import { FIELD_SAMPLES } from '../../../src/engine/summary-types.ts';
import { segmentsOf } from '../../../src/model/members.ts';
import { expectAllFinite, expectNear } from '../../support/expect.ts';
import * as make from '../../support/projects.ts';
import { framedBuilding, SEEDED } from '../../support/random.ts';

const { analysed, beam, column, frame, noticeKeys, range, rectangle, RPA99, sideWalls, storeys, wall } = make;
const E = 3e7;
const project = (building, analysis = {}) =>
  make.project(building, { code: RPA99, materials: { fc: 25, fy: 400, E: 30_000 }, analysis });
const period = (building, analysis) => analysed(project(building, analysis)).modes[0].period;
const floors = (count, walls, more = {}) => ({
  storeys: storeys(count, 3, { weight: 2000 }),
  slabs: [{ id: 'F', outline: rectangle(0, 0, 16, 16) }],
  walls,
  ...more,
});
const sway = (results, storey) => results.cases.Ex.storeys[storey].ux / results.seismic.x.staticBaseShear;

describe('members', () => {
  const posts = (shape) =>
    floors(1, [], { columns: rectangle(0, 0, 16, 16).map((at, i) => ({ id: `C${i}`, at, ...shape })) });
  const cantilever = (inertia, shearArea, modulus = E) =>
    (27 / (3 * modulus * inertia) + 3 / ((modulus / 2.4) * shearArea)) / 4;

  test('rectangular, turned and circular columns sway as cantilevers, each with its own concrete', () => {
    const [strong, weak] = [(0.3 * 0.6 ** 3) / 12, (0.6 * 0.3 ** 3) / 12];
    expectNear(sway(analysed(project(posts({ width: 0.3, depth: 0.6 }))), 'S1'), cantilever(strong, 0.15), 1e-9);
    expectNear(
      sway(analysed(project(posts({ width: 0.3, depth: 0.6, angle: 90 }))), 'S1'),
      cantilever(weak, 0.15),
      1e-9,
    );
    const round = cantilever((Math.PI * 0.5 ** 4) / 64, 0.9 * Math.PI * 0.0625, E * Math.cbrt(40 / 25));
    expectNear(sway(analysed(project(posts({ diameter: 0.5, fc: 40 }))), 'S1'), round, 1e-9);
  });

  test('cracking factors soften, rigid ends stiffen, and pinned feet take no moment', () => {
    const building = frame([0, 5, 10], [0, 4], 2);
    expectNear(period(building, { stiffness: { columns: 0.5, beams: 0.5 } }), Math.SQRT2 * period(building), 1e-9);
    expect(period(building, { rigidEnds: 1 })).toBeLessThan(period(building, { rigidEnds: 0.5 }));
    expect(period(building, { rigidEnds: 0.5 })).toBeLessThan(0.97 * period(building));
    const { start, end } = analysed(project(building, { supports: 'pinned' })).cases.Ex.members.C00.S1;
    expectNear(start.M3, 0, 0, 1e-6);
    expectNear(end.M3, -3 * end.V2, 1e-6);
  });

  test('a tall closed core bends as one box', () => {
    const corners = rectangle(6, 6, 10, 10);
    const building = floors(
      20,
      corners.map((start, i) => wall(`K${i}`, start, corners[(i + 1) % 4])),
    );
    const results = analysed(project(building));
    const inertia = 2 * ((0.2 * 4 ** 3) / 12 + 0.8 * 4);
    const tip = Object.values(results.storeys).reduce(
      (total, { elevation: a, x: { force } }) =>
        total + force * ((a * a * (180 - a)) / (6 * E * inertia) + (1.2 * a) / ((E / 2.4) * 1.6)),
      0,
    );
    expectNear(results.cases.Ex.storeys.S20.ux, tip, 0.025);
  });

  test('a lintel makes two walls stiffer than two cantilevers and softer than one wall, the more so the deeper it is', () => {
    const others = sideWalls(16, 16).slice(0, 2);
    const flexibility = (walls) => sway(analysed(project(floors(8, [...others, ...walls]))), 'S8');
    const whole = (openings) => [wall('A', [4.25, 8], [11.75, 8], { openings })];
    const steps = [
      flexibility([wall('A', [4.25, 8], [7.25, 8]), wall('B', [8.75, 8], [11.75, 8])]),
      ...[2.7, 2.4, 2].map((height) => flexibility(whole([{ offset: 3, width: 1.5, height }]))),
      flexibility(whole([])),
    ];
    expect(steps).toEqual(steps.toSorted((a, b) => b - a));
    expect(steps[0] / steps[1]).toBeGreaterThan(1.5);
  });

  test("a lintel's shear is the step in its piers' axial force, and its moments balance it", () => {
    const walls = [
      ...sideWalls(16, 16).slice(0, 2),
      wall('A', [4, 8], [12, 8], { openings: [{ offset: 3, width: 1.5, sill: 0.9, height: 1.4 }] }),
    ];
    const { structure, actions } = run(project(floors(4, walls)), { design: false }).building.solved.context;
    const force = (slot, which) =>
      actions.table.values[actions.table.at(slot, which) + actions.directions[0].cases.static];
    const [lower, upper] = [1, 2].map(
      (storey) => structure.sections.find((it) => it.storey === storey && it.piers[0].to === 3).piers[0].slot,
    );
    const lintel = structure.lintels.find(({ segment }) => segment.storey === 1);
    const total = (which) => lintel.slots.reduce((sum, slot) => sum + force(slot, which), 0);
    expectNear(lintel.depth, 1.6, 1e-9);
    expectNear(total(1), force(upper, 0) - force(lower, 0), 1e-8);
    expectNear(total(5) - total(11), 1.5 * total(1), 1e-8);
  });

  test("a beam's fixity in a wall's plane does not depend on the mesh", () => {
    const walls = [...sideWalls(16, 16).slice(0, 2), wall('A', [3, 8], [6.5, 8]), wall('B', [9.5, 8], [13, 8])];
    const building = floors(4, walls, { beams: [beam('L', [6.5, 8], [9.5, 8])] });
    const [coarse, fine] = [1.1, 0.3].map(
      (meshSize) => analysed(project(building, { meshSize })).cases.Ex.members.L.S3.start.M3,
    );
    expectNear(coarse, fine, 0.03);
  });
});

describe('joints', () => {
  const base = () => frame([0, 5, 10], [0, 4, 8], 2);

  test('one long beam through its columns is the same as a beam for each bay', () => {
    const whole = base();
    whole.beams = [...whole.beams.filter(({ id }) => !/^X.1$/.test(id)), beam('Long', [10, 4], [0, 4])];
    expectNear(period(whole), period(base()), 1e-9);
  });

  test('walls that cross are the same as four that meet', () => {
    const arms = [
      [8, 5],
      [11, 8],
      [8, 11],
      [5, 8],
    ].map((end, i) => wall(`A${i}`, [8, 8], end));
    const crossing = [wall('A', [8, 5], [8, 11]), wall('B', [5, 8], [11, 8])];
    const [first, second] = [arms, crossing].map((walls) =>
      analysed(project(floors(6, [...sideWalls(16, 16, 2), ...walls]))),
    );
    expectNear(sway(first, 'S6'), sway(second, 'S6'), 1e-9);
  });

  test("a beam 5 mm short of a wall's face is joined; one 10 cm short is named", () => {
    const withEnd = (x) => {
      const building = base();
      building.walls.push(wall('W', [7, 1], [7, 3]));
      building.beams.push(beam('Z', [5, 2], [x, 2], { load: { dead: 20 } }));
      return analysed(project(building));
    };
    expect(withEnd(6.895).cases.dead.members.Z.S1.end.V2).toBeGreaterThan(10);
    expect(noticeKeys(withEnd(6.895))).not.toContain('nearMiss');
    expect(withEnd(6.8).notices.find(({ message }) => message.key === 'notice.nearMiss').members).toEqual(['Z']);
  });

  test('storeys of 3.06 m, and a wall that thins with one face flush, stay joined', () => {
    const walls = sideWalls(16, 16);
    const stepped = [
      ...walls.slice(1),
      { ...walls[0], ...range(1, 3), thickness: 0.3 },
      wall('W2', [-0.05, 6], [-0.05, 10], range(4, 7)),
    ];
    const results = analysed(project(floors(7, stepped, { storeys: storeys(7, 3.06, { weight: 2000 }) })));
    expectNear(results.cases.dead.members.W.S1.start.N, 25 * 4 * 3.06 * (3 * 0.3 + 4 * 0.2), 1e-6);
  });

  test.each([
    ['onNothing', 'P', (it) => it.columns.push(column('P', [2.5, 2], range(2)))],
    ['onNothing', 'P', (it) => it.walls.push(wall('P', [1, 2], [4, 2], range(2)))],
    ['loose', 'P', (it) => it.beams.push(beam('P', [1, 2], [4, 2]))],
    ['loose', 'P', (it) => it.beams.push(beam('P', [0, 0], [-2, 0], { pinned: 'start' }))],
    ['doubled', 'P', (it) => it.columns.push(column('P', [0, 0]))],
  ])('%s: the member is named, and nothing passes %#', (key, id, change) => {
    const building = base();
    change(building);
    const results = make.resultsFor(project(building));
    expect([noticeKeys(results)[0], results.status]).toEqual([key, 'fail']);
    expect(results.notices.flatMap(({ members }) => members ?? [])).toContain(id);
    expect(results.members.C11.S1.status).toBe('incomplete');
  });

  test("mechanisms are refused although the walls' weak axes would give a number", () => {
    const keyOf = (building, analysis) => noticeKeys(analysed(project(building, analysis)))[0];
    expect(keyOf(floors(2, sideWalls(16, 16).slice(0, 2)))).toBe('freeToSlide');
    expect(keyOf(floors(2, [wall('A', [8, 8], [12, 8]), wall('B', [8, 8], [8, 12])]))).toBe('freeToTurn');
    const pinned = base();
    for (const each of pinned.beams) each.pinned = 'both';
    expect(keyOf(pinned, { supports: 'pinned' })).toBe('floorFree');
  });

  test('a model past the limit is refused before it is meshed', () => {
    const long = floors(120, [wall('A', [0, 0], [900, 0]), wall('B', [0, 16], [900, 16]), wall('C', [0, 2], [0, 9])]);
    expect(noticeKeys(analysed(project(long)))[0]).toBe('tooLarge.shells');
  });
});

describe('gravity', () => {
  const panel = (slab) => {
    const building = frame([0, 6], [0, 4], 1, { dead: 0, live: 10, ...slab });
    for (const each of building.beams) each.pinned = 'both';
    return project(building, { selfWeight: false });
  };
  const midspan = (document, id) => {
    const session = new Session();
    session.run(document, 1);
    const { index } = segmentsOf(document.building).find(({ member }) => member.id === id);
    return session.field({ kind: 'force', loadCase: 'live', component: 'M3' }, 1).samples[
      (index + 0.5) * FIELD_SAMPLES - 0.5
    ];
  };

  test('a two-way panel bends its beams as a trapezoid and a triangle do', () => {
    expectNear(midspan(panel({}), 'X00'), (20 * (3 * 36 - 16)) / 24, 1e-6);
    expectNear(midspan(panel({}), 'Y00'), (20 * 16) / 12, 1e-6);
  });

  test('a one-way panel loads two of them evenly', () => {
    expectNear(midspan(panel({ span: 90 }), 'X00'), (20 * 36) / 8, 1e-6);
    expectNear(midspan(panel({ span: 90 }), 'Y00'), 0, 0, 1e-6);
  });

  test('a beam on beams, and a column planted on one, pass their load on', () => {
    const document = panel({ live: 0, dead: 1 });
    document.building.beams.push(beam('Z', [3, 0], [3, 4], { pinned: 'both', load: { live: 10 } }));
    expectNear(midspan(document, 'X00'), (20 * 6) / 4, 1e-6);

    const building = frame([0, 6], [0, 4], 2, { live: 0 });
    building.columns.push(column('P', [3, 0], range(2)));
    building.beams.find(({ id }) => id === 'X00').storeys = range(1).storeys;
    building.beams.push(beam('Top', [3, 0], [3, 4], { pinned: 'both', load: { live: 10 }, ...range(2) }));
    expectNear(analysed(project(building)).cases.live.members.P.S2.start.N, 20, 1e-6);
  });

  test('with no beams the floor rests on the nearest columns', () => {
    const results = analysed(project({ ...frame([0, 5, 10], [0, 4, 8], 1), beams: [] }));
    expectNear(results.cases.live.members.C11.S1.start.N, 2 * 20, 1e-5);
  });
});

describe('any framed building', () => {
  test('is in equilibrium, and its reactions equal its loads', () => {
    fc.assert(
      fc.property(framedBuilding, (document) => {
        const results = analysed(document);
        expectAllFinite(results);
        expect(Math.max(...Object.values(results.seismic.equilibrium))).toBeLessThan(1e-8);
        const { storeys: levels, slabs, walls, beams } = document.building;
        const [[x0, y0], , [x1, y1]] = slabs[0].outline;
        const lineLoads = levels.length * (1 * walls[1].end[0] + 3 * 1.2);
        expectNear(
          results.cases.live.reaction.N,
          levels.length * 2 * (x1 - x0) * (y1 - y0) + 3.5 * 1.2 * beams.at(-1).start[0] + lineLoads,
          1e-8,
        );
        expectNear(results.cases.Ex.reaction.N, 0, 0, 1e-6);
      }),
      { ...SEEDED, numRuns: 15 },
    );
  });

  test('keeps its periods when it is turned, and its forces when it is mirrored or moved far away', () => {
    fc.assert(
      fc.property(framedBuilding, (document) => {
        const own = analysed(document);
        analysed(make.turned(document, 37))
          .modes.slice(0, 3)
          .forEach((mode, i) => expectNear(mode.period, own.modes[i].period, 0.002));
        for (const other of [
          make.mirrored(document),
          make.transformed(document, ([x, y]) => [x + 500_000, y + 4e6]),
        ].map(analysed)) {
          for (const [id, { S2 }] of Object.entries(own.cases.Sy.members)) {
            if (S2) expectNear(other.cases.Sy.members[id].S2.start.M3, S2.start.M3, 0.002, 0.01);
            if (S2)
              expectNear(other.cases.dead.members[id].S2.start.N, own.cases.dead.members[id].S2.start.N, 0.002, 0.3);
          }
        }
      }),
      { ...SEEDED, numRuns: 6 },
    );
  });
});
