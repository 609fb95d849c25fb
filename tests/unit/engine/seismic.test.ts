// The mistakes that such programs are known for.
import { expect, test } from 'vitest';
import { run } from '../../../src/engine/run.ts';
import { Session } from '../../../src/engine/session.ts';
import { cutActions, sectionLoads } from '../../../src/design/wall/loads.ts';
import { wallShapeOf } from '../../../src/design/wall/shape.ts';
import { expectNear, stepValue } from '../../support/expect.ts';
import * as make from '../../support/projects.ts';

const { analysed, frame, noticeKeys, range, rectangle, referenceCase, RPA99, sideWalls, storeys, wall } = make;
const building = (count, walls, more = {}) => ({
  storeys: storeys(count, 3, { weight: 2500 }),
  slabs: [{ id: 'F', outline: rectangle(0, 0, 16, 16) }],
  walls,
  ...more,
});
const project = (what, more = {}) => make.project(what, { code: RPA99, ...more });

test('when mode 1 twists, each direction takes and names its own mode, under the cap', () => {
  const core = [
    wall('A', [6, 6.5], [6, 9.5]),
    wall('B', [10, 6.5], [10, 9.5]),
    wall('C', [6.4, 6], [9.6, 6]),
    wall('D', [6.4, 10], [9.6, 10]),
  ];
  const results = analysed(project(building(6, core)));
  expect(results.modes[0].massRatio.rz).toBeGreaterThan(0.6);
  expect(noticeKeys(results)).toContain('twistingMode');
  const { x, y } = results.seismic;
  expect([y.dominantMode, x.dominantMode]).toEqual([2, 3]);
  expect(stepValue(x.working, 'T_model')).toBe(results.modes[2].period);
  expectNear(x.period, (1.3 * 0.09 * 18) / 4, 1e-9);
});

test('three modes on twelve storeys get a warning with the mass reached; left alone, enough are taken', () => {
  const tall = building(12, sideWalls(16, 16, 6));
  const few = analysed(project(tall, { analysis: { modes: 3 } }));
  expect(few.modes).toHaveLength(3);
  expect(few.notices.find(({ message }) => message.key === 'notice.fewModes').message.params.reached).toBeLessThan(0.7);
  expect(few.checks.modalMass.status).toBe('fail');
  const { modes, checks } = analysed(project(tall));
  for (const axis of ['x', 'y'])
    expect(modes.reduce((total, { massRatio }) => total + massRatio[axis], 0)).toBeGreaterThanOrEqual(0.9);
  expect(checks.modalMass.status).toBe('pass');
});

test('a square building has the same base shear when it is turned by 30°, and twin walls get equal forces', () => {
  const square = project(building(6, sideWalls(16, 16)), { code: { ...RPA99, quality: 1.2 } });
  const [straight, turned] = [square, make.turned(square, 30)].map(analysed);
  expectNear(turned.seismic.x.dynamicBaseShear, straight.seismic.x.dynamicBaseShear, 1e-6);
  expectNear(straight.cases.Sx.members.N.S1.start.M3, straight.cases.Sx.members.S.S1.start.M3, 1e-8);
});

test('one storey under the spectrum is a single oscillator', () => {
  const code = {
    id: 'custom',
    coefficient: 0.1,
    spectrum: [
      [0, 0.2],
      [1, 0.4],
    ],
  };
  const { modes, seismic, cases } = analysed(project(building(1, sideWalls(16, 16)), { code }));
  const stiffness = 250 / cases.Ex.storeys.S1.ux;
  const period = 2 * Math.PI * Math.sqrt(2500 / 9.80665 / stiffness);
  expectNear(modes[0].period, period, 1e-9);
  expectNear(seismic.x.dynamicBaseShear, 2500 * (0.2 + 0.2 * period), 1e-9);
  expectNear(cases.Sx.storeys.S1.drift, seismic.x.dynamicBaseShear / stiffness, 1e-9);
  expectNear(seismic.x.staticBaseShear, 250, 1e-12);
});

test('a custom code with no spectrum is static, and refuses the spectrum method', () => {
  const document = project(building(1, sideWalls(16, 16)), { code: { id: 'custom', coefficient: 0.1 } });
  expect(Object.keys(analysed(document).cases)).toEqual(['dead', 'live', 'Ex', 'Tx', 'Ey', 'Ty']);
  expect(() => analysed({ ...document, analysis: { method: 'spectrum' } })).toThrow(/code.spectrum/);
});

test('scaling to the static shear is redone at each edit', () => {
  const session = new Session();
  const [stiff, soft] = [9, 3].map(
    (length, revision) => session.run(project(building(6, sideWalls(16, 16, length))), revision).summary,
  );
  expect(stiff.seismic.x.scaleFactor).toBe(1);
  const { scaleFactor, dynamicBaseShear, staticBaseShear } = soft.seismic.x;
  expect(scaleFactor).toBeGreaterThan(1.1);
  expectNear(scaleFactor * dynamicBaseShear, 0.8 * staticBaseShear, 1e-9);
  expectNear(soft.storeys[0].x.shear, 0.8 * staticBaseShear, 1e-9);
});

test('coupled piers are designed for both signs of N with both signs of M', () => {
  const { structure, actions, ultimate } = run(referenceCase('coupled-walls'), { design: false }).building.solved
    .context;
  const section = structure.sections.find(({ piers }) => piers[0].segment.member.id === 'A');
  const loads = sectionLoads(
    cutActions(section, wallShapeOf(section), actions, 3),
    ultimate.filter(({ name }) => name === '0.8G ± Ey'),
  );
  expect(new Set(loads.map(({ N, My }) => `${Math.sign(N)} ${Math.sign(My)}`)).size).toBe(4);
});

test('the seismic base sets the height and the weight', () => {
  const corners = rectangle(0, 0, 16, 16);
  const basement = corners.map((start, i) => wall(`B${i}`, start, corners[(i + 1) % 4], range(1)));
  const above = sideWalls(16, 16).map((it) => ({ ...it, ...range(2, 6) }));
  const results = analysed(project(building(6, [...basement, ...above], { seismicBase: 'S1' })));
  expect(results.seismic.weight).toBe(5 * 2500);
  expectNear(stepValue(results.seismic.x.working, 'T_emp'), (0.09 * 15) / 4, 1e-9);
  expect(results.storeys.S1.x.force).toBe(0);
  expectNear(results.cases.Ex.storeys.S1.shear, results.seismic.x.staticBaseShear, 1e-8);
  expect(results.seismic.weightAtBase).toBeGreaterThan(2500);
});

test('a period far from the empirical one is flagged', () => {
  const results = analysed(project(building(4, sideWalls(16, 16)), { materials: { fc: 25, fy: 400, E: 30 } }));
  expect(noticeKeys(results)).toEqual(expect.arrayContaining(['oddPeriod', 'input.inField']));
});

test("the page can ask for drifts and for the hand method's shears", () => {
  const session = new Session();
  const { summary } = session.run(project({ ...frame([0, 8, 16], [0, 8, 16], 3), walls: sideWalls(16, 16) }), 1);
  const { values } = session.field({ kind: 'drift' }, 1);
  expectNear(Math.max(...values), Math.max(summary.checks.driftX.ratio, summary.checks.driftY.ratio), 1e-6);
  const { x } = session.handCheck(1).walls.find(({ id, storey }) => id === 'S' && storey === 'S1');
  expectNear(x.hand, summary.seismic.x.staticBaseShear / 2, 1e-9);
  expect(x.model / x.hand).toBeGreaterThan(0.5);
  expect(x.model / x.hand).toBeLessThan(1);
});
