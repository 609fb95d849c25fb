import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/engine/run.ts';
import { summaryOf } from '../../../src/engine/snapshot.ts';
import { imposedOn, structureWeight } from '../../../src/model/floors/weights.ts';
import { signedArea } from '../../../src/model/polygon.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { expectAllFinite, expectNear, stepValue } from '../../support/expect.ts';
import {
  analysed,
  beam,
  column,
  detailFor,
  example,
  frame,
  mirrored,
  noticeKeys,
  project,
  rectangle,
  resultsFor,
  RPA99,
  sideWalls,
  storeys,
  turned,
  wall,
} from '../../support/projects.ts';
import { decimal, SEEDED } from '../../support/random.ts';

const SOLID = { system: 'solid', thickness: 0.16, dead: 2, live: 2 };
const JOISTS = { system: 'hollow-block', dead: 2.22, live: 1.5 };
const BALCONY = { id: 'B', system: 'balcony', thickness: 0.16, dead: 1, live: 3.5 };
const under = (building, more = {}) => JSON.parse(JSON.stringify(project(building, { code: RPA99, ...more })));
const withSlabs = (building, ...slabs) => ({ ...building, slabs: [...building.slabs, ...slabs] });
const slabDetail = (building, id = 'F', more = {}) =>
  detailFor(under(building, more), { kind: 'slab', id, storey: 'S1' });
const reasonsOf = ({ checks }) =>
  Object.values(checks).flatMap(({ status, reason }) => (status === 'not-checked' ? reason.key.split('.').at(-1) : []));
const floorsOf = (document) => summaryOf(run(validateProject(document))).floors;
const weightOf = (building) => analysed(under(building)).cases.dead.reaction.N;

describe('build-ups', () => {
  test("the apartments' floors weigh what their thesis finds, in kPa", () => {
    const { floorTypes, library } = example('apartments').building;
    const loads = (type) => {
      const { dead, live } = imposedOn(type, library);
      return [Number((dead + structureWeight(type, { selfWeight: true, unitWeight: 25 })).toFixed(3)), live];
    };
    const [floor, roof, stair, balcony] = floorTypes;
    const solid = { ...floor, system: 'solid', thickness: 0.16 };
    expect([floor, roof, solid, balcony].map(loads)).toEqual([
      [5.02, 1.5],
      [6.73, 1],
      [6.22, 1.5],
      [5.06, 3.5],
    ]);
    expect(loads(stair)[1]).toBe(2.5);
  });

  test('a wall of the library loads its beam, and a name that is not there is refused', () => {
    const building = { ...frame([0, 4], [0, 5], 1), library: { walls: [{ id: 'Brick', weight: 2.74 }] } };
    const before = weightOf(building);
    building.beams[0].load = { wall: { type: 'Brick', height: 2.5 } };
    expectNear(weightOf(building) - before, 2.74 * 2.5 * 4, 1e-9);
    building.beams[0].load.wall.type = 'Stone';
    expect(() => weightOf(building)).toThrow('beams[0].load.wall.type: input.notInLibrary');
  });

  test.each([
    [{ layers: [{ material: 'Tiles' }] }, 'layers[0].material: input.notInLibrary'],
    [{ system: 'solid' }, 'thickness: input.missing'],
    [{ system: 'hollow-block', thickness: 0.2 }, 'thickness: input.notForJoists'],
    [{ stair: {} }, 'stair: input.onlyForSystem'],
    [
      {
        system: 'stair',
        thickness: 0.15,
        outline: [
          [0, 0],
          [4, 0],
          [3, 5],
          [0, 5],
        ],
      },
      'outline: input.wellNotRectangle',
    ],
  ])('a slab that cannot be meant is refused %#', (slab, message) => {
    expect(() => validateProject(under(frame([0, 4], [0, 5], 1, slab)))).toThrow(message);
  });
});

test('the apartments have their floors, stair, balconies and parapet, and all of them pass', () => {
  const { status, slabs, parapets } = resultsFor(example('apartments'));
  expect(Object.keys(slabs)).toEqual(expect.arrayContaining(['Floors', 'Roof', 'Stair', 'Balcony W', 'Balcony S']));
  const all = [slabs, parapets].flatMap(Object.values).flatMap(Object.values);
  expect([status, parapets.Roof['6'].status, ...new Set(all.map((it) => it.status))]).toEqual(['pass', 'pass', 'pass']);
});

describe('joists are found from the frame', () => {
  const spansOf = ({ parts }) =>
    parts.map(({ diagram: { supports } }) => supports.slice(1).map((x, i) => Number((x - supports[i]).toFixed(3))));

  test('between the faces of the beams, along the span, and on from one slab to the next', () => {
    const building = frame([0, 3.5, 7.05], [0, 4, 9], 1, JOISTS);
    expect(spansOf(slabDetail(building))).toEqual([[3.2, 3.25]]);
    expect(spansOf(slabDetail(frame([0, 3.5, 7.05], [0, 4, 9], 1, { ...JOISTS, span: 90 })))).toEqual([[3.7, 4.7]]);
    building.slabs = [0, 3.5].map((x, i) => ({ id: 'FG'[i], ...JOISTS, outline: rectangle(x, 0, [3.5, 7.05][i], 9) }));
    expect(spansOf(slabDetail(building))).toEqual([[3.2, 3.25]]);
  });

  test('a missing beam doubles the span, which fails there alone', () => {
    const building = frame([0, 4, 8], [0, 4, 8], 1, JOISTS);
    building.beams = building.beams.filter(({ id }) => id !== 'Y10');
    const [{ status, cells }] = floorsOf(under(building));
    expect(status).toBe('fail');
    const failing = cells.filter((cell) => cell.status === 'fail');
    expectNear(
      failing.reduce((area, { outline }) => area + signedArea(outline), 0),
      32,
      1e-9,
    );
  });

  test('an opening with no lintel holds none', () => {
    const statusWith = (height) => {
      const building = {
        ...frame([0, 4, 8], [0, 6], 1, JOISTS),
        walls: [wall('W', [4, 0], [4, 6], { openings: [{ offset: 1.5, width: 3, height }] })],
      };
      return slabDetail({ ...building, beams: building.beams.filter(({ id }) => id !== 'Y10') }).status;
    };
    expect([2.2, 3].map(statusWith)).toEqual(['pass', 'fail']);
  });

  test.each([JOISTS, SOLID])(
    'slabs drawn to the faces of flat beams are the floor that is drawn to their axes %#',
    (slab) => {
      const whole = frame([0, 5, 10], [0, 5], 1, { ...slab, parapet: { height: 1, thickness: 0.1 } });
      whole.beams = whole.beams.map((it) => ({ ...it, width: 0.6 }));
      const slabs = [0, 5].map((x, i) => ({
        ...whole.slabs[0],
        id: 'FG'[i],
        outline: rectangle(x + 0.3, 0.3, x + 4.7, 4.7),
      }));
      expectNear(weightOf({ ...whole, slabs }), weightOf(whole), 1e-9);
      expectNear(slabDetail({ ...whole, slabs }).ratio, slabDetail(whole).ratio, 1e-6);
    },
  );

  test('joists that meet no bearer are not checked', () => {
    const building = frame([0, 4], [0, 5], 1, { ...JOISTS, outline: rectangle(0, 0, 4, 5.5) });
    expect(reasonsOf(slabDetail(building))).toEqual(['noBearer']);
  });

  test('a balcony in front of them hogs their end', () => {
    const building = withSlabs(frame([0, 4, 8], [0, 5], 1, JOISTS), { ...BALCONY, outline: rectangle(-1.65, 0, 0, 5) });
    // 0.6 · (1.35 · 5 + 1.5 · 3.5) · 1.5²/2
    expectNear(-slabDetail(building).parts[0].diagram.least[0], 8.1, 1e-6);
  });
});

describe('solid panels', () => {
  const lines = ({ parts }) =>
    parts.map(({ schedule: [{ key, params }] }) => [key.split('.').at(-1), params.lx ?? params.projection]);
  const pu = 1.35 * 6 + 1.5 * 2;

  test('an inner panel is relieved more than a corner one', () => {
    const bars = { stripBars: { top: { diameter: 12, spacing: 0.1 }, bottom: { diameter: 8, spacing: 0.2 } } };
    const momentIn = (xs) => slabDetail(frame(xs, xs, 1, { ...SOLID, ...bars })).checks.bending.demand;
    // The code's table gives μx = 0.0368 for a square.
    expectNear(momentIn([0, 4.3]), 0.0368 * pu * 16);
    expectNear(momentIn([0, 4.3, 8.6]), 0.85 * 0.0368 * pu * 16);
    expectNear(momentIn([0, 2.6, 6.9, 9.5]), 0.75 * 0.0368 * pu * 16);
  });

  test('a typed span, or two free sides, make it span one way', () => {
    expect(lines(slabDetail(frame([0, 4.3], [0, 5.3], 1, { ...SOLID, span: 90 })))).toEqual([['oneWay', 5]]);
    const building = frame([0, 4.3], [0, 5.3], 1, SOLID);
    building.beams = building.beams.filter(({ id }) => id.startsWith('X'));
    expect(lines(slabDetail(building))).toEqual([['oneWay', 5]]);
  });

  test('an edge that lies at the face of its beam, or just past it, changes nothing', () => {
    for (const by of [-0.15, 0, 0.15, 0.2]) {
      const outline = rectangle(-by, -by, 4.3 + by, 5.3 + by);
      expect(lines(slabDetail(frame([0, 4.3], [0, 5.3], 1, { ...SOLID, outline })))).toEqual([['twoWay', 4]]);
    }
  });

  test('an overhang all round is designed for its corners', () => {
    const { parts, status } = slabDetail(
      frame([0, 4.3], [0, 5.3], 1, { ...SOLID, outline: rectangle(-1, -1, 5.3, 6.3) }),
    );
    const { projection } = parts.map(({ schedule }) => schedule[0].params).find((it) => it.projection);
    expectNear(projection, Math.SQRT2 - 0.15, 1e-3);
    expect(status).toBe('pass');
  });

  test('a large hole, or a wall that ends inside, leaves the panel not checked; a duct does not', () => {
    const reasons = (slab, walls = []) =>
      reasonsOf(slabDetail({ ...frame([0, 6], [0, 6], 1, { ...SOLID, ...slab }), walls }));
    expect(reasons({ holes: [rectangle(2, 2, 4, 4)] })).toEqual(['irregular']);
    expect(reasons({}, [wall('W', [0, 3], [2, 3])])).toEqual(['irregular']);
    expect(reasons({ holes: [rectangle(2, 2, 2.4, 2.4)] })).toEqual([]);
  });

  test('a bay that is drawn as two slabs is not taken for two cantilevers', () => {
    const slabs = [0, 2].map((y, i) => ({ id: 'FG'[i], ...SOLID, outline: rectangle(0, y, 6, y + 2) }));
    const building = { ...frame([0, 6], [0, 4], 1), slabs };
    expect([reasonsOf(slabDetail(building)), resultsFor(under(building)).members.X00.S1.status]).toEqual([
      ['split'],
      'pass',
    ]);
  });

  test('a corridor between two large panels has top bars right across', () => {
    const { parts } = slabDetail(frame([0, 6, 8, 14], [0, 7], 1, { ...SOLID, thickness: 0.2 }));
    expect(parts.map(({ schedule }) => schedule[3].key).sort()).toEqual(['bars.floor.top', 'bars.floor.topThrough']);
  });

  test('a slab on columns gets its punching, and is not passed', () => {
    const building = {
      ...frame([0, 6, 12], [0, 6, 12], 1, { ...SOLID, thickness: 0.2 }),
      beams: [],
      walls: sideWalls(12, 12, 2),
    };
    const { checks, status } = slabDetail({ ...building, slabs: [{ ...building.slabs[0], thickness: 0.5 }] });
    expect([status, checks.bending.reason.key]).toEqual(['incomplete', 'reason.floor.flat']);
    building.walls = [];
    building.columns = building.columns.map((it) =>
      it.id === 'C11' ? { ...it, width: 0.2, depth: 0.2 } : { ...it, width: 1, depth: 1 },
    );
    const { punching } = slabDetail(building).checks;
    // BAEL A.5.2,4: 36 m² on a perimeter of 4 · (0.2 + 0.2), and 15% more for the moment.
    expectNear(punching.demand, (1.15 * 36 * (1.35 * 7 + 3)) / (1.6 * 0.2), 0.01);
    expect([punching.capacity, punching.status]).toEqual([750, 'fail']);
  });
});

describe('cantilevers load the frame', () => {
  const jutting = { ...BALCONY, outline: rectangle(0, -1.5, 4, 0), tip: { dead: 2 } };
  const forces = (building, id, more) => analysed(under(building, more)).cases.dead.members[id].S1;

  test('with no span behind, the moment twists the edge beam', () => {
    const torque = (building) => forces(building, 'X00').start.T - forces(building, 'X00').end.T;
    const bare = { ...BALCONY, outline: jutting.outline };
    // 5 kPa over the 1.35 m past the face, whose middle is 0.825 m from the axis, along 4 m.
    expectNear(Math.abs(torque(withSlabs(frame([0, 4], [0, 5], 1, JOISTS), bare))), 5 * 1.35 * 0.825 * 4, 1e-6);
    expectNear(torque(withSlabs(frame([0, 4], [0, 5], 1, SOLID), bare)), 0, 0, 1e-9);
    const { checks } = detailFor(under(withSlabs(frame([0, 4], [0, 5], 1, JOISTS), bare)), {
      kind: 'member',
      id: 'X00',
      storey: 'S1',
    });
    expect(stepValue(checks.shear.working, 'tau_T')).toBeGreaterThan(1.5);
  });

  test.each([
    ['a twisted beam', JOISTS, []],
    ['a span behind', SOLID, []],
    ['a wall', JOISTS, [wall('W', [4, 0], [0, 0])]],
  ])('its moment reaches the ground through %s', (_, slab, walls) => {
    const plain = { ...frame([0, 4], [0, 5], 1, slab), walls };
    // About the X axis, from the forces at the feet.
    const moment = (building) => {
      const { members } = analysed(under(building)).cases.dead;
      const ofColumns = building.columns.map(({ id, at }) => members[id].S1.start.N * at[1] - members[id].S1.start.M2);
      return [...ofColumns, ...walls.map(() => members.W.S1.start.M2)].reduce((a, b) => a + b);
    };
    // The load past the face: 5 kPa along 4 m.
    const face = walls.length > 0 ? 0.1 : 0.15;
    expectNear(
      moment(withSlabs(plain, { ...BALCONY, outline: jutting.outline })) - moment(plain),
      -10 * (1.5 ** 2 - face ** 2),
      1e-6,
    );
  });

  test('a wall that alone holds one is checked for its moment, and a lintel is not passed', () => {
    const on = (more) => {
      const building = {
        ...frame([0, 4], [0, 5], 1, JOISTS),
        walls: [wall('W', [0, 0], [4, 0], { thickness: 0.12, ...more })],
      };
      building.beams = building.beams.filter(({ id }) => id !== 'X00');
      return slabDetail(withSlabs(building, { ...BALCONY, thickness: 0.28, outline: rectangle(0, -2.5, 4, 0) }), 'B');
    };
    const { bending } = on({}).checks;
    expectNear(bending.demand, ((1.35 * 8 + 1.5 * 3.5) * (2.5 ** 2 - 0.06 ** 2)) / 2, 1e-6);
    expect(bending.status).toBe('fail');
    expect(reasonsOf(on({ openings: [{ offset: 1, width: 1.5, height: 2.2 }] }))).toEqual(['twistedLintel']);
  });

  test('its beam takes the reaction of statics, under the live load too', () => {
    const building = withSlabs(frame([0, 3], [0, 4], 1, { ...JOISTS, live: 0 }), {
      ...BALCONY,
      outline: rectangle(3, 0, 5, 4),
    });
    const { start, end } = analysed(under(building)).cases.live.members.Y10.S1;
    expectNear(end.V2 - start.V2, 3.5 * 4 * 2 * (1 + 1 / 3), 0.005);
  });

  test('the span behind an overhang of joists is hogged by it, however the two are drawn', () => {
    const out = { id: 'G', ...JOISTS, live: 3.5, outline: rectangle(4.15, 0, 5.65, 4) };
    const moment = (1.35 * 5.02 + 1.5 * 3.5) * 1.125;
    expectNear(
      -slabDetail(withSlabs(frame([0, 4], [0, 4], 1, JOISTS), out)).parts[0].diagram.least[16],
      0.6 * moment,
      1e-3,
    );
    const thin = { ...SOLID, stripBars: { top: { diameter: 8, spacing: 0.3 } } };
    expectNear(slabDetail(withSlabs(frame([0, 4], [0, 4], 1, thin), out)).checks.bending.demand, moment, 1e-3);
  });

  test("a loggia's parapet weighs on its edge beams", () => {
    const loggia = (more) => ({
      ...frame([0, 4, 5.5], [0, 4], 1),
      slabs: [
        { id: 'F', ...JOISTS, outline: rectangle(0, 0, 4, 4) },
        { ...BALCONY, outline: rectangle(4, 0, 5.5, 4), ...more },
      ],
    });
    expectNear(
      weightOf(loggia({ parapet: { height: 1, thickness: 0.12 }, tip: { dead: 3 } })) - weightOf(loggia({})),
      6 * 7,
      1e-9,
    );
  });

  test('a tip load and a parapet stand on the free edges, and add to the seismic weight', () => {
    const base = frame([0, 4], [0, 5], 1, JOISTS);
    const parapet = { height: 1, thickness: 0.1 };
    const added = (building) => [
      weightOf(building) - weightOf(base),
      analysed(under(building)).seismic.weight - analysed(under(base)).seismic.weight,
    ];
    const [dead, seismic] = added(withSlabs(base, { ...jutting, parapet }));
    expectNear(dead, 5 * 6 + (2 + 2.5) * 7, 1e-9);
    expectNear(seismic, dead + 0.2 * 3.5 * 6, 1e-9);
    for (const weight of added(frame([0, 4], [0, 5], 1, { ...JOISTS, parapet }))) expectNear(weight, 2.5 * 18, 1e-9);
  });
});

describe('a stair', () => {
  const withStair = (stair, walls = []) => ({
    ...frame([0, 2.6], [0, 4.2], 1, {
      system: 'stair',
      thickness: 0.2,
      dead: 1.04,
      live: 2.5,
      stair: { soffit: 0.27, ...stair },
    }),
    storeys: storeys(1, 3.4),
    walls,
  });

  test('weighs its flights and landings', () => {
    const bare = withStair({});
    const empty = { ...bare, slabs: [{ id: 'F', outline: bare.slabs[0].outline }] };
    // Two flights of 2.7 m at 9.557 kPa, and landings at 6.31 kPa.
    expectNear(weightOf(bare) - weightOf(empty), 2.6 * (2.7 * 9.557 + 1.5 * 6.31), 1e-3);
  });

  test('is passed only where something holds its far side', () => {
    expect(reasonsOf(slabDetail(withStair({})))).toEqual(['stairFar']);
    expect(slabDetail(withStair({}, [wall('W', [0, 4.2], [2.6, 4.2])])).status).toBe('pass');
    const windowed = wall('W', [0, 4.2], [2.6, 4.2], { openings: [{ offset: 0.5, width: 1.6, sill: 1, height: 1.5 }] });
    expect(reasonsOf(slabDetail(withStair({}, [windowed])))).toEqual(['stairFar']);
    const onBeam = withStair({ beam: { width: 0.3, depth: 0.35 } });
    expect(slabDetail(onBeam).status).toBe('pass');
    expect(noticeKeys(analysed(under(onBeam)))).toContain('shortColumns');
  });

  test('follows the height of each storey', () => {
    const building = {
      ...withStair({}, [wall('W', [0, 4.2], [2.6, 4.2])]),
      storeys: [
        { id: 'S1', height: 3.4 },
        { id: 'S2', height: 4.5 },
      ],
    };
    expect(Object.values(resultsFor(under(building)).slabs.F).map(({ checks }) => checks.stairFits.status)).toEqual([
      'pass',
      'fail',
    ]);
  });
});

test('a slab with no system is a load, and says so; one that is not designed is not passed', () => {
  expect(noticeKeys(analysed(under(frame([0, 4], [0, 5], 1))))).toContain('loadAlone');
  expect(analysed(under(frame([0, 4], [0, 5], 1, SOLID))).slabs.F.S1.status).toBe('incomplete');
});

test('an edit that changes no floor designs none again', () => {
  const document = example('apartments');
  const assessments = (it) => run(it, { defer: true }).building.slabs.results.map(({ assessment }) => assessment);
  const before = assessments(document);
  const edited = structuredClone(document);
  for (const it of edited.building.columns) it.width += 0.05;
  for (const it of edited.building.beams) it.depth += 0.05;
  assessments(edited).forEach((assessment, i) => expect(assessment).toBe(before[i]));
  edited.building.slabs.find(({ id }) => id === 'Roof').dead = 1;
  const changed = assessments(edited).map((assessment, i) => assessment !== before[i]);
  expect([changed[0], changed.at(-2)]).toEqual([false, true]);
});

/** A frame with a skew side, a secondary beam, a missing beam, an overhang, a balcony, a parapet and a stair. */
const floored = fc
  .record({
    a: decimal(3, 6),
    b: decimal(2.5, 5),
    c: decimal(3, 6),
    skew: decimal(0, 1.5),
    out: fc.constantFrom(0, 0.15, 0.9),
    slab: fc.constantFrom(SOLID, { ...SOLID, span: 0 }, { ...JOISTS, span: 0 }, { ...JOISTS, span: 90 }),
    gone: fc.constantFrom('', 'Y10', 'X01', 'Y00'),
    flights: fc.integer({ min: 1, max: 3 }),
    code: fc.constantFrom(RPA99, { id: 'syria-2012', zone: '3' }),
  })
  .map(({ a, b, c, skew, out, slab, gone, flights, code }) => {
    const [right, top] = [a + b + 3, c + 4];
    const building = frame([0, a, a + b], [0, c, top], 2);
    building.columns.push(
      column('K0', [right, 0]),
      column('K1', [right + skew, top]),
      column('K2', [0, top + 4]),
      column('K3', [a, top + 4]),
    );
    building.beams = building.beams.filter(({ id }) => id !== gone);
    building.beams.push(
      beam('S', [right, 0], [right + skew, top]),
      beam('T', [a + b, 0], [right, 0]),
      beam('U', [a + b, top], [right + skew, top]),
      beam('V', [a / 2, c], [a / 2, top], { width: 0.2 }),
    );
    building.walls = [wall('W', [0, top + 4], [a, top + 4])];
    building.slabs = [
      {
        id: 'F',
        ...slab,
        outline: [
          [-out, 0],
          [right, 0],
          [right + skew, top],
          [-out, top],
        ],
        parapet: { height: 0.8, thickness: 0.1 },
      },
      { ...BALCONY, outline: rectangle(a, -1.2, a + b, 0), tip: { dead: 2, live: 0.5 } },
      {
        id: 'Stair',
        system: 'stair',
        thickness: 0.18,
        live: 2.5,
        outline: rectangle(0, top, a, top + 4),
        stair: { flights },
      },
    ];
    return under(building, { code });
  });

test('floors are covered, lose no load, and keep their results when mirrored or turned', () => {
  fc.assert(
    fc.property(floored, decimal(5, 175, 5), (document, angle) => {
      const results = resultsFor(document);
      expectAllFinite(results);
      expect(results.seismic.equilibrium.gravity).toBeLessThan(1e-9);
      const floors = floorsOf(document);
      const area = floors[0].cells.reduce((total, { outline }) => total + signedArea(outline), 0);
      // What lies on an edge beam is in no cell.
      expectNear(area, signedArea(document.building.slabs[0].outline), 0, 0.15 * 11);
      for (const other of [mirrored(document), turned(document, angle)]) {
        floorsOf(other).forEach(({ status, ratio }, i) => {
          expect(status).toBe(floors[i].status);
          expectNear(ratio ?? 0, floors[i].ratio ?? 0, 2e-3);
        });
      }
      const { members } = resultsFor(mirrored(document)).cases.dead;
      for (const { id } of document.building.columns)
        expectNear(members[id].S1.start.N, results.cases.dead.members[id].S1.start.N, 1e-3, 0.05);
    }),
    SEEDED,
  );
});
