import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { proposeFoundations } from '../../../src/design/foundation/propose/index.ts';
import { UnderBuilding } from '../../../src/design/foundation/under-building.ts';
import { run } from '../../../src/engine/run.ts';
import { resultsOf } from '../../../src/engine/results.ts';
import { Session } from '../../../src/engine/session.ts';
import { parseProject } from '../../../src/index.ts';
import { planOutlineOf } from '../../../src/model/foundations/base.ts';
import { placeBases } from '../../../src/model/foundations/plan.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { toEnd } from '../../../src/numeric/steps.ts';
import { expectAllFinite, expectNear } from '../../support/expect.ts';
import * as make from '../../support/projects.ts';
import { framedBuilding, SEEDED } from '../../support/random.ts';

const { detailFor, example, frame, rectangle, resultsFor, RPA2024, RPA99, sideWalls, storeys, wall } = make;
const SOIL = { allowable: 250, friction: 30 };
const RAFT = { id: 'R', kind: 'raft', thickness: 0.6 };
const founded = (building, foundations, code = RPA99, soil = SOIL) =>
  make.project({ ...building, foundations, soil }, { code });
const walled = (walls, count = 6) => ({
  storeys: storeys(count),
  slabs: [{ id: 'F', outline: rectangle(0, 0, 12, 12), dead: 6, live: 1.5 }],
  walls,
});

function studiesOf(document) {
  const done = run(validateProject(document), { design: false });
  const under = new UnderBuilding(done.building.solved.context);
  const studies = placeBases(document.building).map(({ foundation, shape }) =>
    under.studyOf(under.loaded(foundation, shape)),
  );
  return { results: resultsOf(done), studies };
}

describe('loads', () => {
  test('on a raft they balance the weight and the overturning moment, each way and with each sign', () => {
    const { results, studies } = studiesOf(founded(walled(sideWalls(12, 12)), [RAFT]));
    const [{ sets, region }] = studies;
    const { x, y } = results.storeys.S1;
    const weight = results.cases.dead.reaction.N + 0.6 * 25 * region.area;
    const least = sets.soil.filter(({ combination }) => combination.name.startsWith('0.8G'));
    for (const { total } of least) expectNear(total.N, 0.8 * weight, 1e-9);
    for (const sign of [1, -1]) {
      // The raft's own axes are those of the wall W, along Y.
      const peak = (force) => Math.max(...least.map(({ total }) => sign * total[force]));
      expectNear(peak('My'), y.overturning + 0.6 * y.shear, 0.003);
      expectNear(peak('Mx'), x.overturning + 0.6 * x.shear, 0.003);
    }
  });

  test('coupled walls show their uplift, with the moment that goes with it', () => {
    const document = make.referenceCase('coupled-walls');
    const [coupled] = document.building.walls;
    document.building.foundations = [
      { id: 'F', kind: 'footing', under: [coupled.id], overhang: 1, width: 2, thickness: 1 },
    ];
    const [{ sets }] = studiesOf(document).studies;
    const pulled = sets.soil.reduce((a, b) => (b.forces[0].N < a.forces[0].N ? b : a));
    expect(pulled.forces[0].N).toBeLessThan(0);
    // What one pier loses the other gains, and both bend the same way.
    const [still] = sets.soil;
    expect(pulled.forces[1].N - 0.8 * still.forces[1].N).toBeGreaterThan(-0.9 * pulled.forces[0].N);
    expect(pulled.forces[0].My * pulled.forces[1].My).toBeGreaterThan(0);
  });

  test('the whole load of any building reaches its raft, and a mirrored one gets the same ratios', () => {
    fc.assert(
      fc.property(framedBuilding, (document) => {
        Object.assign(document.building, { soil: SOIL, foundations: [{ ...RAFT, ribs: { width: 0.4, depth: 1 } }] });
        const { results, studies } = studiesOf(document);
        const [{ forces, spread, total }] = studies[0].sets.soil;
        const carried = results.cases.dead.reaction.N + results.cases.live.reaction.N;
        expectNear(
          forces.reduce((sum, { N }) => sum + N, 0),
          carried,
          1e-9,
        );
        expectNear(total.N, carried + spread * studies[0].region.area, 1e-9);
        const [own, other] = [document, make.mirrored(document)].map((it) => resultsFor(it).foundations.R);
        expectAllFinite(own);
        for (const [name, { ratio }] of Object.entries(own.checks))
          expectNear(other.checks[name].ratio, ratio, 0.02, 0.005);
      }),
      { ...SEEDED, numRuns: 4, endOnFailure: true },
    );
  });

  test('RPA 2024 puts R/QF on the earthquake under one member, and 1.4 under several', () => {
    const names = (foundation) =>
      studiesOf(founded(walled(sideWalls(12, 12)), [foundation], RPA2024)).studies[0].sets.soil.map(
        ({ combination }) => combination.name,
      );
    expect(names({ id: 'F', kind: 'footing', under: ['W'], thickness: 1 })).toContain('G + 0.3Q − 4.5Ey');
    expect(names(RAFT)).toContain('G + 0.3Q − 1.4Ey');
  });
});

describe('in a building', () => {
  const building = frame([0, 5], [0, 4], 2);
  const pads = (more) =>
    building.columns.map(({ id }) => ({
      id: `F${id}`,
      kind: 'footing',
      under: [id],
      length: 2.6,
      width: 2.6,
      thickness: 0.65,
      ...more,
    }));
  const tie = (a, b) => ({ id: a + b, kind: 'tie-beam', between: [a, b], width: 0.25, depth: 0.3 });
  const ties = [tie('C00', 'C10'), tie('C10', 'C11'), tie('C11', 'C01')];

  test('a footing follows its wall', () => {
    const outline = (end) => {
      const [{ shape }] = placeBases({
        ...walled([wall('A', [0, 0], end)]),
        foundations: [{ id: 'F', kind: 'footing', under: ['A'], overhang: 1, width: 2, thickness: 1 }],
      });
      return planOutlineOf(shape).map((point) => point.map((it) => Number(it.toFixed(9)) + 0));
    };
    expect(outline([4, 0])).toEqual(rectangle(-1, -1, 5, 1));
    expect(outline([0, 6])).toEqual([
      [1, -1],
      [1, 7],
      [-1, 7],
      [-1, -1],
    ]);
  });

  test('pads pass once they are tied, and a member with none leaves the building incomplete', () => {
    expect(resultsFor(founded(building, [...pads(), ...ties])).status).toBe('pass');
    expect(resultsFor(founded(building, pads())).foundations.FC00.checks.tied.status).toBe('not-checked');
    const { status, checks } = resultsFor(founded(building, pads().slice(0, 1)));
    expect([status, checks.foundations.reason.params.total]).toEqual(['incomplete', 3]);
  });

  test('footings that overlap, cross the property line or miss their column fail, and say so', () => {
    const reason = (more, site) =>
      resultsFor(founded({ ...building, site }, pads(more))).foundations.FC00.checks.placing.reason.key;
    expect(reason({ width: 4.2 })).toBe('reason.footingOverlaps');
    expect(reason({}, rectangle(-0.2, -9, 20, 20))).toBe('reason.offSite');
    expect(reason({ offset: [1.3, 0] })).toBe('reason.overhangs');
  });

  test("a strap's load is taken from the footing at its far end", () => {
    const gravity = (strap) => {
      const [first, ...others] = pads();
      const foundations = [
        { ...first, offset: [-1.1, 0] },
        ...others,
        { ...ties[0], depth: 0.7, width: 0.4, strap },
        ...ties.slice(1),
      ];
      const document = founded(building, foundations, { ...RPA99, A: 0.001 });
      return ['FC00', 'FC10'].map(
        (id) => detailFor(document, { kind: 'foundation', id }).checks.soilPressure.working[0].value,
      );
    };
    const [[own, far], [held, relieved]] = [false, true].map(gravity);
    expect(held).toBeGreaterThan(1.1 * own);
    expectNear(held + relieved, own + far, 1e-9);
  });

  test('a raft on springs presses harder under its walls than the rigid check sees', () => {
    const { checks } = resultsFor(founded(walled(sideWalls(12, 12)), [{ ...RAFT, thickness: 0.3, rigid: false }]))
      .foundations.R;
    expect(checks.springPressure.demand).toBeGreaterThan(3 * checks.soilPressure.demand);
  });

  test('basement walls on the edge are bent by the earth, and are not green without its friction', () => {
    const document = example('apartments');
    const { members } = resultsFor(document);
    expect([
      members.P1.B.checks.earthBending.status,
      members.X5.B.checks.earthBending,
      members.X1.G.checks.earthBending,
    ]).toEqual(['pass', undefined, undefined]);
    delete document.building.soil.friction;
    expect(resultsFor(document).members.P1.B.status).toBe('incomplete');
  });

  test('a wall that is said to hold earth above the seismic base is not green', () => {
    const document = founded(walled(sideWalls(12, 12), 2), undefined);
    const [first] = document.building.walls;
    first.retains = true;
    expect(resultsFor(document).members[first.id].S1.checks.earthBending.status).toBe('not-checked');
  });

  test('a raft finishes after the superstructure, and is not green meanwhile', () => {
    const session = new Session();
    const { summary } = session.run(example('apartments'), 1);
    expect([summary.status, summary.foundations[0].pending]).toEqual(['incomplete', true]);
    let later = 'busy';
    while (later === 'busy') later = session.advance(1);
    expect([later.status, later.foundations[0].status, session.advance(0)]).toEqual(['pass', 'pass', null]);
  });

  test.each([
    [{ id: 'F', kind: 'footing', under: ['Z'], thickness: 1 }, /Foundation "F", under\[0\]: .*"Z"/],
    [{ ...RAFT, ribs: { width: 0.3, depth: 0.5 } }, /Foundation "R", ribs.depth/],
    [tie('C00', 'C00'), /between/],
  ])('bad input is refused by name %#', (foundation, message) => {
    expect(() => parseProject(JSON.stringify(founded(building, [foundation])))).toThrow(message);
  });
});

describe('a proposal', () => {
  function proposed(
    count,
    soil,
    more,
    [xs, ys] = [
      [0, 5, 10, 15],
      [0, 4.5, 9],
    ],
    zone = 'IIa',
  ) {
    const document = founded({ ...frame(xs, ys, count), ...more }, undefined, { ...RPA99, zone }, soil);
    const { foundations, message } = toEnd(proposeFoundations(run(document).building.solved.context));
    document.building.foundations = foundations;
    return { document, foundations, kind: message.key.replace('notice.proposed.', ''), results: resultsFor(document) };
  }
  const allPass = ({ foundations, checks }) =>
    [...Object.values(foundations), checks.foundations ?? { status: 'pass' }].every(({ status }) => status === 'pass');

  test('gives the smallest pads that pass, in steps of 5 cm, and ties them', () => {
    const { document, foundations, kind, results } = proposed(3, SOIL);
    expect([kind, allPass(results)]).toEqual(['pads', true]);
    const pads = foundations.filter((it) => it.kind === 'footing');
    for (const pad of pads) {
      for (const size of ['length', 'width', 'thickness'])
        expect(Math.abs(20 * pad[size] - Math.round(20 * pad[size]))).toBeLessThan(1e-9);
      [pad.length, pad.width] = [pad.length - 0.1, pad.width - 0.1];
    }
    const smaller = resultsFor(document).foundations;
    expect(pads.filter(({ id }) => smaller[id].status === 'pass')).toEqual([]);
  });

  test('merges pads that would overlap', () => {
    const { foundations, results } = proposed(2, SOIL, {}, [
      [0, 6, 7, 13],
      [0, 4.5, 9],
    ]);
    expect(foundations.some(({ under }) => under?.includes('C11') && under.includes('C21'))).toBe(true);
    expect(allPass(results)).toBe(true);
  });

  test('keeps within the property lines, on straps', () => {
    const { foundations, results } = proposed(3, SOIL, { site: rectangle(-0.2, -0.2, 30, 30) });
    expect(foundations.filter(({ strap, between }) => strap && between[0] === 'C00')).toHaveLength(2);
    expect(allPass(results)).toBe(true);
  });

  test('goes on to strips, and then to a raft, as the building grows', () => {
    const found = [3, 5].map((count) =>
      proposed(
        count,
        SOIL,
        {},
        [
          [0, 3, 6, 9, 12],
          [0, 8, 16],
        ],
        'III',
      ),
    );
    expect(found.map(({ kind, results }) => [kind, allPass(results)])).toEqual([
      ['strips', true],
      ['raft', true],
    ]);
  });

  test('needs to know the soil', () => {
    expect(proposed(2, {})).toMatchObject({ foundations: [], kind: 'reason.noAllowable' });
  });
});
