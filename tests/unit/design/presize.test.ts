import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstCapacity } from '../../../src/codes/first-sizes.ts';
import { codeFor } from '../../../src/codes/index.ts';
import { presize, USUAL_OPTIONS } from '../../../src/design/presize/index.ts';
import { surveyOf } from '../../../src/design/presize/survey.ts';
import { totalOf } from '../../../src/design/takedown/takedown.ts';
import { segmentsOf, shapeOf } from '../../../src/model/members.ts';
import { validateProject } from '../../../src/model/validate.ts';
import {
  analysed,
  beam,
  column,
  example,
  frame,
  mirrored,
  project,
  range,
  rectangle,
  resultsFor,
  RPA99,
  storeys,
} from '../../support/projects.ts';
import { framedBuilding, SEEDED, wallBuilding } from '../../support/random.ts';

const sized = (document, options = {}) =>
  validateProject({ ...document, building: presize(document, { ...USUAL_OPTIONS, ...options }).building });
const named = (members, id) => members.find((it) => it.id === id);
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The bays round the most loaded column of the published eight-storey example, which is C11. */
function published(slab = { system: 'hollow-block', dead: 2.22 }) {
  const building = frame([0, 3.6, 7.2], [0, 6.1, 10.6], 8, { live: 1.5, ...slab });
  building.storeys = storeys(8, 3.06);
  building.walls = [
    { id: 'W', start: [0, 0], end: [7.2, 0], thickness: 0.3 },
    { id: 'V', start: [0, 0], end: [0, 10.6], thickness: 0.3 },
  ];
  return project(building, { code: { ...RPA99, zone: 'I' } });
}

test('the published rules: beams L/15 to L/10, hollow blocks 16+4 on 3.30 m, walls he/20', () => {
  const { building, rows } = presize(published());
  const [main, second] = ['Y10', 'X01'].map((id) => named(building.beams, id));
  expect(main.depth).toBeGreaterThanOrEqual(6.1 / 15);
  expect(main.depth).toBeLessThanOrEqual(6.1 / 10);
  expect([main.width, second.width, second.depth]).toEqual([0.3, 0.3, 0.3]);
  const floor = rows.find(({ kind }) => kind === 'floor');
  expect(floor.after).toEqual({ block: 0.16, topping: 0.04 });
  // From the face of a 15 cm wall to that of a 30 cm beam.
  expect(floor.span).toBeCloseTo(3.375, 6);
  expect(named(building.walls, 'V').thickness).toBe(0.15);
  const tall = published();
  tall.building.storeys[0].height = 4.6;
  expect(named(sized(tall).building.walls, 'V').thickness).toBe(0.25);
});

test('the published solid slab: sound asks 16 cm where the span asks 8', () => {
  const row = presize(published({ system: 'solid', thickness: 0.25 })).rows.find(({ kind }) => kind === 'floor');
  expect([row.rule.key, row.after]).toEqual(['sound', { thickness: 0.16 }]);
});

test('the published column: Br = 0.642 cm² for each kN, on 19.08 m² and 15% more for continuity', () => {
  const facts = { fc: 25, fy: 400, area: 0.4 * 0.5, planes: [{ depth: 0.5, width: 0.4 }] };
  expect((38 * 48) / firstCapacity(codeFor(RPA99).concrete, facts)).toBeCloseTo(0.642, 3);
  const { rows } = presize(published(), { kinds: ['column'], storeys: 1, alike: false });
  const roof = rows.find(({ ids, storeys }) => ids.includes('C11') && storeys[0] === 7);
  // Floor, beams of 30 × 45 and the column of 30 × 30 itself.
  const dead = 19.08 * 5.02 + (5.3 + 3.6) * 0.3 * 0.45 * 25 + 0.09 * 3.06 * 25;
  expect(roof.load).toBeCloseTo(1.15 * (1.35 * dead + 1.5 * 1.5 * 19.08), 6);
});

test('joists deepen with their span, and a balcony and a stair follow theirs', () => {
  const building = frame([0, 5.5], [0, 6], 1, { system: 'hollow-block', joists: { weight: 2.9 } });
  building.slabs.push(
    { id: 'Out', system: 'balcony', thickness: 0.3, outline: rectangle(0, -1.75, 5.5, 0) },
    { id: 'Stair', system: 'stair', thickness: 0.3, outline: rectangle(0, 6, 2.6, 10) },
    { id: 'Plain', thickness: 0.33, outline: rectangle(5.5, 0, 6, 6) },
  );
  const { slabs } = sized(project(building, { code: RPA99 })).building;
  // 5.20 / 22.5 is 23 cm; 1.60 / 10; 4.00 / 25.
  expect(slabs.map(({ joists, thickness }) => joists ?? thickness)).toEqual([{ block: 0.2 }, 0.16, 0.16, 0.33]);
});

test('a beam under a planted column is sized by its moment, and the columns at its ends carry that column', () => {
  const building = frame([0, 4, 8], [0, 4, 8], 6);
  Object.assign(named(building.columns, 'C11'), range(2, 6));
  const { rows } = presize(project(building, { code: RPA99 }), { ...USUAL_OPTIONS, alike: false });
  expect(rows.find(({ ids }) => ids.includes('X01')).rule.key).toBe('moment');
  const [lowest] = surveyOf(project(building)).takedowns;
  // By symmetry the four columns in the middle of the sides share all that the corners do not take: 4 m² a floor each.
  expect(totalOf(lowest.carried.get(named(building.columns, 'C10'))).live).toBeCloseTo((6 * 2 * (64 - 16)) / 4, 6);
});

test('fixed bars keep their section, a footing its column, and a beam the column whose face it meets', () => {
  const building = frame([0, 4], [0, 4], 4);
  const bars = [{ diameter: 20, alongDepth: 6, alongWidth: 6, ties: { diameter: 8, spacing: 0.1 } }];
  Object.assign(named(building.columns, 'C00'), { width: 0.7, depth: 0.7, bars });
  building.columns.push(column('Wide', [9, 0], { width: 0.8, depth: 0.8 }), { id: 'Round', at: [4, 9], diameter: 0.9 });
  building.beams.push(beam('ToFace', [4, 0], [8.6, 0]), beam('ToRound', [4, 4], [4, 9]));
  building.foundations = [{ id: 'Pad', kind: 'footing', under: ['C11'], thickness: 0.5 }];
  const after = sized(project(building, { code: RPA99 }), { alike: false, storeys: 1 }).building;
  expect(named(after.columns, 'C00')).toMatchObject({ width: 0.7, bars });
  expect(named(after.columns, 'Wide').width).toBe(0.8);
  expect(named(after.columns, 'Round').diameter).toBe(0.5);
  expect(after.foundations).toEqual(building.foundations);
});

test('kinds that are left out stay, and a building that cannot stand is still sized', () => {
  const document = published();
  const { columns, walls, beams } = sized(document, { kinds: ['beam'] }).building;
  expect([columns, walls]).toEqual([document.building.columns, document.building.walls]);
  expect(new Set(beams.map(({ section }) => section)).size).toBe(2);
  expect(presize(project({ storeys: storeys(2) })).rows).toEqual([]);
  const loose = sized(project({ storeys: storeys(2), beams: [beam('B', [0, 0], [6, 0])] }));
  expect(loose.building.beams[0].depth).toBe(0.6);
});

test('the apartments still pass once pre-sized, with their floors, stair and raft', () => {
  const once = sized(example('apartments'));
  expect(sized(once)).toEqual(once);
  expect(resultsFor(once).status).toBe('pass');
});

const buildings = fc.oneof(framedBuilding, wallBuilding);
const options = fc.record({ storeys: fc.integer({ min: 1, max: 3 }), alike: fc.boolean() });
const FEW = { ...SEEDED, numRuns: 10 };

test('the takedown brings to the ground all that the analysis does', () => {
  fc.assert(
    fc.property(buildings, (document) => {
      const loads = [...surveyOf(document).takedowns[0].carried.values()].map(totalOf);
      const { cases } = analysed(document);
      expect(sum(loads.map(({ live }) => live))).toBeCloseTo(cases.live.reaction.N, 4);
      expect(sum(loads.map(({ dead }) => dead)) / cases.dead.reaction.N).toBeCloseTo(1, 6);
    }),
    FEW,
  );
});

test('a second time changes nothing, a mirror changes no size, and no column is smaller than the one above it', () => {
  const sizesOf = ({ building }) =>
    segmentsOf(building).map(({ member: { id, width, depth, diameter, thickness } }) => [
      id,
      width,
      depth,
      diameter,
      thickness,
    ]);
  fc.assert(
    fc.property(buildings, options, (document, chosen) => {
      const once = sized(document, chosen);
      expect(sized(once, chosen)).toEqual(once);
      expect(sizesOf(sized(mirrored(document), chosen))).toEqual(sizesOf(once));
      const columns = segmentsOf(once.building).filter(({ kind }) => kind === 'column');
      for (const { member, storey } of columns) {
        const above = columns.find((it) => it.storey === storey + 1 && `${it.member.at}` === `${member.at}`);
        expect(shapeOf(member).area).toBeGreaterThanOrEqual(above ? shapeOf(above.member).area : 0);
      }
    }),
    FEW,
  );
});

test('the sizes meet the least that each code allows', () => {
  fc.assert(
    fc.property(framedBuilding, options, (document, chosen) => {
      const members = Object.values(resultsFor(sized(document, chosen)).members).flatMap(Object.values);
      const limits = members.flatMap(({ checks }) => [checks.size, checks.thickness]).filter(Boolean);
      expect(limits.length).toBeGreaterThan(0);
      expect(limits.filter(({ status }) => status !== 'pass')).toEqual([]);
    }),
    { ...SEEDED, numRuns: 6 },
  );
});
