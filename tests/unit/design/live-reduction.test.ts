import { expect, test } from 'vitest';
import { run } from '../../../src/engine/run.ts';
import { validateProject } from '../../../src/model/validate.ts';
import {
  detailFor,
  frame,
  noticeKeys,
  project,
  range,
  rectangle,
  resultsFor,
  RPA99,
  wall,
} from '../../support/projects.ts';

const library = {
  uses: [
    { id: 'Housing', live: 1.5, reducible: true },
    { id: 'Store', live: 4 },
  ],
};

/** The floors of the published eight-storey example: 1.5 kPa under a roof of 1.0. C11 carries 16 m². */
function housing(floor = { use: 'Housing' }, code = RPA99) {
  const building = { ...frame([0, 4, 8], [0, 4, 8], 8), library, liveReduction: true };
  const outline = rectangle(0, 0, 8, 8);
  building.slabs = [
    { id: 'F', outline, dead: 5.02, live: 1.5, ...floor, ...range(1, 7) },
    { id: 'R', outline, dead: 6.73, live: 1, ...range(8) },
  ];
  return project(building, { code });
}

function factorsOf(document, id) {
  const { layout, solved } = run(validateProject(document), { design: false }).building;
  const own = layout.segments.filter(({ member }) => member.id === id);
  return own.map((segment) => solved.context.reduction?.factorOf([segment]) ?? 1).reverse();
}
const close = (values) => values.map((value) => expect.closeTo(value, 9));
const switchedOff = (document) => ({ ...document, building: { ...document.building, liveReduction: false } });

test.each([RPA99, { id: 'syria-2012', zone: '2C' }])('the published cumulative live loads, under %j', (code) => {
  const reduced = factorsOf(housing(undefined, code), 'C11').map((factor, n) => factor * (1 + 1.5 * n));
  expect(reduced).toEqual(close([1, 2.5, 3.85, 5.05, 6.1, 7, 7.75, 8.5]));
});

test('a column under a podium counts its own floors, the highest of them as its roof', () => {
  const document = housing();
  const { building } = document;
  const wing = frame([8, 12, 16], [0, 4, 8], 4);
  const lower = (member) => ({ ...member, id: `P${member.id}`, ...range(1, 4) });
  building.columns.push(...wing.columns.filter(({ at }) => at[0] > 8).map(lower));
  building.beams.push(...wing.beams.filter(({ end }) => end[0] > 8).map(lower));
  building.slabs.push(lower({ ...wing.slabs[0], live: 1.5, use: 'Housing' }));
  // By hand: 1, 1 + 1, 1 + 0.95 × 2 and 1 + 0.9 × 3 floors.
  expect(factorsOf(document, 'PC11')).toEqual(close([1, 1, 2.9 / 3, 3.7 / 4]));
  // Between the two: 8 m² of tower, and 8 m² of podium whose roof stays whole. c(7) = 5/7.
  expect(factorsOf(document, 'C21').at(-1)).toBeCloseTo((1 + 1.5 + (5 / 7) * 15) / 17.5, 9);
});

test('a store between the dwellings counts in full, and not as one of the n floors', () => {
  const document = housing({ use: 'Housing', ...range(1, 7) });
  const [floor] = document.building.slabs;
  document.building.slabs.push({ ...floor, id: 'S', use: 'Store', live: 4, ...range(1, 2) });
  Object.assign(floor, range(3, 7));
  expect(factorsOf(document, 'C11').at(-1)).toBeCloseTo((1 + 0.8 * 7.5 + 8) / 16.5, 9);
});

test.each([
  ['a typed load with no use', housing({}), 'nothingReducible'],
  ['a heavy load typed over a reducible use', housing({ use: 'Housing', live: 5 }), 'nothingReducible'],
  ['UBC 97', housing(undefined, { id: 'ubc-97', zone: '3' }), 'reductionByArea'],
])('nothing is reduced for %s, and a notice says so', (_, document, key) => {
  expect(new Set(factorsOf(document, 'C11'))).toEqual(new Set([1]));
  expect(noticeKeys(resultsFor(document, { design: false }))).toContain(key);
});

test('it lowers the axial force of columns and walls under gravity, shows its factor, and changes nothing else', () => {
  const document = housing();
  document.building.walls = [wall('W', [0, 0], [4, 0]), wall('V', [8, 4], [8, 8])];
  document.building.foundations = [{ id: 'Pad', kind: 'footing', under: ['C11'], thickness: 0.6, overhang: 1 }];
  document.building.soil = { allowable: 250 };
  const [on, off] = [document, switchedOff(document)].map((it) => resultsFor(it));
  for (const id of ['C11', 'W']) {
    const [reduced, whole] = [document, switchedOff(document)].map(
      (it) => detailFor(it, { kind: 'member', id, storey: 'S1' }).checks,
    );
    expect(reduced.buckling.demand).toBeLessThan(whole.buckling.demand - 10);
    expect(reduced.buckling.working.slice(0, 4).map(({ symbol }) => symbol)).toEqual(['Q_0', 'Q_r', 'c', 'k_Q']);
    expect(reduced.buckling.working[3].value).toBeCloseTo(8.5 / 11.5, 9);
    expect(reduced.seismicAxial).toEqual(whole.seismicAxial);
    expect(reduced.jointSliding).toEqual(whole.jointSliding);
  }
  const relief = off.members.C11.S1.checks.buckling.demand - on.members.C11.S1.checks.buckling.demand;
  expect(relief).toBeCloseTo((1.5 * off.cases.live.members.C11.S1.start.N * 3) / 11.5, 6);
  expect(on.cases).toEqual(off.cases);
  expect(on.foundations.Pad.checks).toEqual(off.foundations.Pad.checks);
});
