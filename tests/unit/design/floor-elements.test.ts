import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeFor } from '../../../src/codes/index.ts';
import { Rib } from '../../../src/design/floors/rib.ts';
import { designSingleBeam, noBeamLoads } from '../../../src/design/single-beam.ts';
import { flangeMoment, steelFor } from '../../../src/mechanics/flexure.ts';
import { CheckList } from '../../../src/model/check.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { expectAllFinite, expectNear, stepValue } from '../../support/expect.ts';
import { detailFor, project, resultsFor, RPA2024, RPA99 } from '../../support/projects.ts';
import { decimal, SEEDED } from '../../support/random.ts';

// "Thesis" is the eight-storey building of an Algerian final-year project, recomputed by hand (fc 25, fe 400).
// B2 to B7 are published BAEL cases of the benayfacile project (fc 25, fe 500).
const alone = (element, { fy = 400, code = RPA99, selfWeight = true } = {}) =>
  project(undefined, {
    code,
    materials: { fc: 25, fy },
    analysis: { selfWeight },
    elements: [{ id: 'E', ...element }],
  });
const designed = (element, options) => resultsFor(alone(element, options)).elements.E;
const detail = (element, options) => detailFor(alone(element, options), { kind: 'element', id: 'E' });
const TYPED = { selfWeight: false };
const FE500 = { fy: 500, selfWeight: false };
const SYRIA = { id: 'syria-2012', zone: '2C', soil: 'SB' };
const expectValues = ({ values }, expected, share = 0.005) => {
  for (const [name, value] of Object.entries(expected)) expectNear(values[name], value, share);
};
const methodOf = (element, options) => {
  const { method, why } = detail(element, options).parts[0].schedule[0].params;
  return [method, why].map(({ key }) => key.split('.').at(-1));
};
const ULTIMATE = { name: 'ULS', situation: 'persistent', seismic: false };
const bael = codeFor(RPA99).floors;

describe('joists', () => {
  const roof = { kind: 'joist', spans: [3.2, 3.25, 3.3, 3.3, 3.25, 3.2], dead: 3.93, live: 1, endFixity: 0.2 };

  test('thesis, roof joists: the forfaitaire moments, the shear and the mesh', () => {
    const found = designed(roof);
    expectValues(
      found,
      { load: 6.351, momentSupport: 4.193, momentSpan: 5.627, shear: 10.96, meshAcross: 0.6, meshAlong: 0.3 },
      0.001,
    );
    const { at, most, least, supports } = detail(roof).parts[0].diagram;
    const near = (x) => at.findIndex((it) => Math.abs(it - x) < 1e-6);
    [1.626, 4.193, 3.458, 3.458].forEach((M, i) => expectNear(-least[near(supports[i])], M, 0.001));
    [5.627, 4.979, 5.62].forEach((M, i) => expectNear(most[near((supports[i] + supports[i + 1]) / 2)], M, 0.001));
    expect([found.status, ...methodOf(roof)]).toEqual(['pass', 'forfaitaire', 'allHold']);
  });

  test('thesis, joist sections: 1.52 cm² on the flange, 1.46 on the rib, and its one Ø12 fails', () => {
    const context = { code: bael, fc: 25, fy: 400, axis: 0.02, settings: { cover: 0.02, diameters: [8, 10, 12, 14] } };
    const rib = new Rib(context, 0.12, 0.2, { width: 0.6, thickness: 0.04 }, { top: { count: 1, diameter: 12 } });
    expectNear(rib.steelFor('bottom', { value: 9.378, combination: ULTIMATE }), 1.52);
    const hogging = { value: 8.386, combination: ULTIMATE };
    expectNear(rib.steelFor('top', hogging), 1.46);
    const list = new CheckList(false);
    rib.face('top', { strength: [hogging], service: [] }, list);
    expect(list.checks.bending.status).toBe('fail');
  });

  test('B2 and B3: two spans of 4 m, and their T section', () => {
    const joist = { kind: 'joist', spans: [4, 4], dead: 5, live: 1.5, cover: 0.032 };
    expectValues(designed(joist, FE500), {
      load: 5.4,
      momentSupport: 6.48,
      momentSpan: 8.31,
      shear: 12.42,
      steelSpan: 1.16,
      steelSupport: 0.96,
    });
    const { checks, parts } = detail(joist, FE500);
    expectNear(checks.shear.demand, 0.616);
    expect(parts[0].schedule[1].params.spacing).toBe(0.15);
    const law = bael.indoors.section.block({ fc: 25, fy: 500 }, 'persistent');
    expectNear(flangeMoment({ b: 0.12, d: 0.168, flange: { width: 0.6, thickness: 0.04 } }, law), 50.32);
  });

  test('B4: spans of 3 and 4.5 m take the reduced Caquot method', () => {
    // 0.6 · (2/3 · 1.35 · 5 + 1.5 · 1.5) = 4.05 kN/m.
    const joist = { kind: 'joist', spans: [3, 4.5], dead: 5, live: 1.5 };
    expectValues(designed(joist, FE500), { momentSupport: 7.504 }, 0.001);
    expect(methodOf(joist, FE500)).toEqual(['reducedCaquot', 'spans']);
  });

  test.each([
    [{ live: 12 }, RPA99, ['caquot', 'heavyLive']],
    [{}, { ...RPA99, cracking: 'harmful' }, ['reducedCaquot', 'cracking']],
    [{ overhangs: { end: 1 } }, RPA99, ['reducedCaquot', 'cantilever']],
    [{ spans: [4, 5] }, RPA99, ['forfaitaire', 'allHold']],
    [{ spans: [4, 5.01] }, RPA99, ['reducedCaquot', 'spans']],
    [{ spans: [4] }, RPA99, ['simple', 'oneSpan']],
    [{ method: 'elastic' }, RPA99, ['elastic', 'chosen']],
    [{}, SYRIA, ['elastic', 'noOther']],
  ])('the method is chosen by its conditions, and says why %#', (more, code, expected) => {
    expect(methodOf({ kind: 'joist', spans: [4, 4], dead: 2, live: 1.5, ...more }, { code })).toEqual(expected);
  });

  test('elastic analysis gives the tabulated moments of three equal spans with the live load in patterns', () => {
    // Winkler's table: supports 0.100 g + 0.1167 q; shear 0.600 g + 0.6167 q; end span 0.080 g and 0.1013 q.
    const three = { kind: 'joist', spans: [4, 4, 4], spacing: 0.5 };
    const options = { code: SYRIA, ...TYPED };
    expectValues(
      designed({ ...three, dead: 2 / 1.4 }, options),
      { momentSupport: 1.6, momentSpan: 1.28, shear: 2.4 },
      0.001,
    );
    expectValues(
      designed({ ...three, live: 2 / 1.7 }, options),
      { momentSupport: 1.8667, momentSpan: 1.62, shear: 2.4667 },
      0.001,
    );
  });

  test('the deflection is excused up to a span of 22.5 depths, and then worked out in full', () => {
    const joist = (span) => ({ kind: 'joist', spans: [span, span, span], dead: 0.5, live: 0.5 });
    expect(detail(joist(3.2)).checks.deflection.reason.key).toBe('reason.stiffEnough');
    expect(detail(joist(4.6)).checks.deflection.reason).toBeUndefined();
    // Worked apart from B.6.5,2: 3 Ø12 at d = 0.18 give I0 = 2.116e-4 and λi = 2.571. Mj, Mg, Mp = 5.625, 9.375, 12.19;
    // σs = 100.7, 167.8, 218.2; μ = 0.564, 0.709, 0.768; fgv, fji, fpi, fgi = 16.10, 4.60, 12.10, 8.84 mm.
    const bars = { bottom: { count: 3, diameter: 12 } };
    const { deflection } = designed({ kind: 'joist', spans: [5], dead: 5, live: 1.5, cover: 0.02, bars }, TYPED).checks;
    expectNear(deflection.demand, 0.014754, 0.001);
    expect([deflection.capacity, deflection.status]).toEqual([0.01, 'fail']);
  });
});

describe('solid slabs', () => {
  test('thesis: 3.3 × 5.5 m by plate theory', () => {
    const found = designed({ kind: 'slab', length: 5.5, width: 3.3, thickness: 0.16, dead: 2.22, live: 2.5 });
    expectValues(found, {
      load: 12.147,
      muX: 0.082,
      muY: 0.295,
      freeMomentX: 10.85,
      freeMomentY: 3.21,
      momentSpan: 10.85,
    });
  });

  test('B5: an edge panel of 4 × 5 m', () => {
    const slab = {
      kind: 'slab',
      length: 4,
      width: 5,
      thickness: 0.16,
      cover: 0.03,
      dead: 5.5,
      live: 1.5,
      continuous: { x: 1, y: 1 },
    };
    const found = designed(slab, FE500);
    // The source's μy of 0.6042 is a closed form; the code's table, which we follow, has 0.5959.
    expectValues(found, {
      load: 9.675,
      muX: 0.0561,
      muY: 0.5959,
      freeMomentX: 8.68,
      momentSpan: 7.38,
      momentSupport: 4.34,
      steelSpan: 1.33,
      shear: 13.82,
    });
    expectNear(found.values.freeMomentY, (5.25 * 0.5959) / 0.6042);
    // One way, its least steel is the 1.26 cm²/m of the non-fragility rule; two ways, 0.0006 · (3 − 0.8)/2 of its area.
    const least = (more) =>
      designed({ ...slab, ...more, bars: { bottom: { diameter: 4, spacing: 0.3 } } }, FE500).checks.leastSteel.demand;
    expectNear(least({ oneWay: 'x' }), 1.26);
    expectNear(least({}), 1.056);
  });

  test('B7: service stresses of a cracked section', () => {
    const rules = bael.outdoors;
    const list = new CheckList(false);
    // 6 Ø12 are 6.79 cm²; the cover puts them at d = 0.45.
    const beam = { name: { key: 'part.section' }, width: 0.25, depth: 0.5, fc: 25, fy: 500 };
    const context = {
      code: { ...bael, indoors: rules },
      ...beam,
      axis: 0.05,
      settings: { cover: 0.03, diameters: [12] },
    };
    const service = [{ value: 80, combination: { ...ULTIMATE, situation: 'service' } }];
    new Rib(context, 0.25, 0.5, undefined, { bottom: { count: 6, diameter: 12 } }).face(
      'bottom',
      { strength: [], service },
      list,
    );
    expectNear(list.checks.concreteStress.demand, 10.36);
    expectNear(list.checks.steelStress.demand, 296);
    expect(list.checks.steelStress.status).toBe('fail');
  });

  test('the Syrian method takes the elastic moment on a continuous side', () => {
    // Timoshenko, table 32: a square plate with one side built in has 0.084 p a² there.
    const square = { kind: 'slab', length: 5, width: 5, thickness: 0.18, dead: 5, continuous: { x: 1 } };
    expectValues(designed(square, { code: SYRIA, ...TYPED }), { momentSupport: 0.084 * 7 * 25, muX: 0.0442 });
  });

  test('a panel longer than 2.5 times its width spans one way', () => {
    expectValues(designed({ kind: 'slab', length: 2, width: 5.1, thickness: 0.12, dead: 4 }, TYPED), {
      momentSpan: (5.4 * 4) / 8,
    });
  });
});

describe('balconies', () => {
  const balcony = (projection, dead, tip, d) => ({
    kind: 'balcony',
    projection,
    dead,
    live: 3.5,
    tip: { dead: tip },
    thickness: d + 0.025,
    cover: 0.025,
  });

  test('thesis: 1.15 m and 0.65 m, with harmful cracking', () => {
    expectValues(designed(balcony(1.15, 5.06, 2.76, 0.125), TYPED), {
      moment: 12.28,
      serviceMoment: 8.84,
      shear: 17.62,
      steel: 2.91,
      serviceSteel: 3.84,
    });
    expectValues(designed(balcony(0.65, 4.31, 2.84, 0.095), TYPED), {
      moment: 4.83,
      serviceMoment: 3.5,
      shear: 11.03,
      steel: 1.49,
      serviceSteel: 1.97,
    });
    // Ø8 at 0.14 are the source's 3.59 cm²/m.
    const short = designed(
      { ...balcony(1.15, 5.06, 2.76, 0.125), bars: { top: { diameter: 8, spacing: 0.14 } } },
      TYPED,
    );
    expect([short.checks.bending.status, short.checks.steelStress.status]).toEqual(['pass', 'fail']);
  });

  test('B6: 1.5 m', () => {
    const element = balcony(1.5, 6, 1, 0.145);
    expectValues(designed(element, FE500), { moment: 17.04, serviceMoment: 12.19, shear: 21.38, steel: 2.79 });
    const { schedule } = detail({ ...element, bars: { top: { diameter: 10, spacing: 0.15 } } }, FE500).parts[0];
    expectNear(schedule.at(-1).params.anchorage, 0.441);
  });

  test('the vertical earthquake lifts one of over 1.5 m in zone III', () => {
    const lifted = (projection, zone) => {
      const element = { ...balcony(projection, 6, 0, 0.175), bars: { bottom: { diameter: 4, spacing: 1 } } };
      return designed(element, { code: { ...RPA99, zone }, ...TYPED }).checks.bending;
    };
    // Fv = 0.5 · 0.25 · Wp.
    expectNear(lifted(2, 'III').demand, (0.125 * 6 * 4) / 2);
    expect([lifted(2, 'III'), lifted(1.5, 'III'), lifted(2, 'IIa')].map((it) => it.combination)).toEqual([
      'Ez',
      '1.35G + 1.5Q',
      '1.35G + 1.5Q',
    ]);
  });
});

describe('parapets', () => {
  const parapet = { kind: 'parapet', height: 0.6, thickness: 0.1, coping: 0.2, cover: 0.02 };

  test('thesis: with A = 0.15 the handrail governs, and with its A = 0.20 the earthquake', () => {
    expectValues(designed(parapet), { weight: 1.7, seismicForce: 0.816, moment: 0.9 });
    const found = designed({ ...parapet, bars: { diameter: 10, spacing: 0.2 } }, { code: { ...RPA99, A: 0.2 } });
    expectValues(found, { seismicForce: 1.088, normalForce: 2.295, moment: 0.979 });
    // Printed to two and three figures.
    expectValues(found, { steel: 0.31, concreteStress: 0.73, steelStress: 20.9 }, 0.01);
    expect(found.status).toBe('pass');
  });

  test('UBC 97 §1632.2 on a roof: 2.5 · Ca · (1 + 3)/3', () => {
    expectValues(designed(parapet, { code: SYRIA }), { seismicForce: (10 / 3) * 0.25 * 1.7 });
  });

  test('with no site, or when it is slender, it is not passed', () => {
    expect(designed(parapet, { code: { id: 'rpa99-2003' } }).status).toBe('incomplete');
    expect(designed({ ...parapet, seismicCoefficient: 0.5 }, { code: { id: 'rpa99-2003' } }).status).toBe('pass');
    expect(designed({ ...parapet, height: 1.6 }).checks.secondOrder.status).toBe('not-checked');
  });
});

describe('stairs', () => {
  const finishes = { kind: 'stair', thickness: 0.2, dead: 1.04, soffit: 0.27, live: 2.5 };
  const three = {
    ...finishes,
    flights: 3,
    height: 3.23,
    length: 3,
    width: 5.5,
    flightWidth: 1.15,
    beam: { width: 0.35, depth: 0.4 },
  };

  test('thesis: a flight of 3.2 m and a landing of 1.15 m', () => {
    const found = designed({ ...finishes, flights: 1, height: 2.04, length: 4.35, width: 1.15, going: 3.2 });
    expectValues(found, { riser: 0.17, tread: 0.3, pace: 0.64, flightDead: 9.557, landingDead: 6.31 }, 0.001);
    expectValues(found, { reactionNear: 35.55, reactionFar: 31.84, moment: 37.95, serviceMoment: 27.45 }, 0.001);
    expect(found.status).toBe('pass');
  });

  test('thesis: a cantilever tread, and the torque that the treads put on the cranked beam', () => {
    const found = designed({ ...three, cover: 0.02 });
    expectValues(found, { treadMoment: 2.6 });
    expectValues(found, { treadSteel: 0.41 }, 0.03);
    // 3.934 kN/m on each 0.30 m tread, 1.15 m long and 0.75 m from the beam's axis, over half of 3.2 m.
    expectValues(found, { beamTorque: (3.934 / 0.3) * 1.15 * 0.75 * 1.6 });
    expectNear(
      stepValue(detail(three).checks.beamShear.working, 'tau_T'),
      found.values.beamTorque / (2000 * 0.0997 * 0.0583),
    );
  });

  test('thesis: the cranked beam needs 9.54 cm² for 108.3 kN·m, so its 6 Ø14 fail', () => {
    expectNear(
      steelFor(108.3, { b: 0.35, d: 0.36 }, bael.indoors.section.block({ fc: 25, fy: 400 }, 'persistent')).tension,
      9.54,
    );
    const statusWith = (count) => {
      const [list, loads] = [new CheckList(false), noBeamLoads()];
      loads.bottom.strength.push({ value: 108.3, combination: ULTIMATE });
      const beam = { name: { key: 'part.section' }, width: 0.35, depth: 0.4, fc: 25, fy: 400, cover: 0.023 };
      designSingleBeam({ ...beam, bars: { bottom: { count, diameter: 14 } } }, loads, bael.indoors, [12, 14], list);
      return list.checks.beamBending.status;
    };
    expect([6, 8].map(statusWith)).toEqual(['fail', 'pass']);
  });

  test('risers divide the storey evenly, and the treads follow Blondel', () => {
    const stair = (more) => designed({ ...finishes, height: 3.4, length: 4.2, width: 2.6, ...more });
    expectValues(stair({}), { riser: 0.17, tread: 0.3 });
    expectValues(stair({ riser: 0.15 }), { riser: 3.4 / 23, tread: 0.34 });
    expect([stair({ tread: 0.24 }).checks.pace.status, stair({ length: 3.8 }).checks.stairFits.status]).toEqual([
      'fail',
      'fail',
    ]);
  });
});

test.each([
  [{ kind: 'joist', spans: [4], width: 0.6 }, 'width: input.ribTooWide'],
  [{ kind: 'balcony', projection: 1, thickness: 0.1, cover: 0.06 }, 'cover: input.coverTooDeep'],
  [
    { kind: 'stair', height: 3, length: 4, width: 2, thickness: 0.15, flightWidth: 1.1 },
    'flightWidth: input.flightsTooWide',
  ],
])('bad input names its field %#', (element, message) => {
  expect(() => validateProject(alone(element))).toThrow(message);
});

test('any sizes give finite results, and more live load never helps', () => {
  const [size, thickness] = [decimal(0.5, 9), decimal(0.05, 0.4, 0.01)];
  const kind = (name, fields) => fc.record({ kind: fc.constant(name), dead: decimal(0, 8), ...fields });
  const element = fc.oneof(
    kind('joist', {
      spans: fc.array(size, { minLength: 1, maxLength: 6 }),
      overhangs: fc.record({ end: size }, { requiredKeys: [] }),
      block: decimal(0.1, 0.3),
    }),
    kind('slab', { length: size, width: size, thickness, continuous: fc.record({ x: fc.nat(2), y: fc.nat(2) }) }),
    kind('balcony', { projection: size, thickness }),
    kind('stair', {
      flights: fc.integer({ min: 1, max: 3 }),
      height: decimal(0.5, 6),
      length: size,
      width: size,
      thickness,
      beam: fc.constant({ width: 0.3, depth: 0.35 }),
    }),
  );
  const code = fc.constantFrom(RPA99, { ...RPA2024, zone: 'VI' }, SYRIA, { id: 'ubc-97', zone: '4' });
  fc.assert(
    fc.property(element, code, decimal(0, 6), decimal(0.5, 8), (own, settings, live, more) => {
      const [light, heavy] = [live, live + more].map((it) => designed({ ...own, live: it }, { code: settings }));
      expectAllFinite([light, heavy]);
      expect(heavy.checks.bending.ratio).toBeGreaterThanOrEqual(light.checks.bending.ratio - 1e-9);
      expect([light.status, heavy.status]).not.toEqual(['fail', 'pass']);
    }),
    { ...SEEDED, numRuns: 200 },
  );
});
