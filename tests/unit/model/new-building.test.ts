import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdit } from '../../../src/model/edits/edit.ts';
import { assignNamed, changeNamed, removeNamed, renameNamed, varyNamed } from '../../../src/model/edits/named.ts';
import { FLOOR_KINDS, WALL_LAYOUTS } from '../../../src/model/edits/new-building/brief.ts';
import { removeStoreys, repeatStoreys } from '../../../src/model/edits/storeys.ts';
import { parseProject, serialiseProject } from '../../../src/model/file.ts';
import { lengthOf } from '../../../src/model/geometry.ts';
import { isInStorey, segmentsOf } from '../../../src/model/members.ts';
import { loadsOf } from '../../../src/app/flooring/make-words.ts';
import { fromForm as made, unsized } from '../../support/new-building.ts';
import { resultsFor, RPA2024, RPA99 } from '../../support/projects.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);

const bays = fc.array(fc.constantFrom(2.9, 3.6, 4.1, 6), { minLength: 1, maxLength: 28 });
const briefs = fc.record({
  bays: fc.record({ x: bays, y: bays.map((all) => all.slice(0, 3)) }),
  storeys: fc.integer({ min: 1, max: 12 }),
  basements: fc.nat(2),
  floor: fc.constantFrom(...FLOOR_KINDS),
  walls: fc.constantFrom(...WALL_LAYOUTS),
});

test('every storey has one slab, one column at each crossing, and a wall or a beam along every line', () => {
  fc.assert(
    fc.property(briefs, (brief) => {
      const project = unsized(brief);
      expect(parseProject(serialiseProject(project))).toEqual(project);
      const { building } = project;
      const { x, y } = brief.bays;
      expect(building.storeys).toHaveLength(brief.storeys + brief.basements);
      building.storeys.forEach((_, storey) => {
        const here = (members) => members.filter(({ storeys }) => isInStorey(building, storeys, storey));
        expect(here(building.slabs)).toHaveLength(1);
        expect(here(building.columns)).toHaveLength((x.length + 1) * (y.length + 1));
        expect(sum(here([...building.walls, ...building.beams]).map(lengthOf))).toBeCloseTo(
          sum(x) * (y.length + 1) + sum(y) * (x.length + 1),
        );
      });
    }),
    { seed: 11, numRuns: 60 },
  );
});

test('hollow-block floors weigh what the published build-ups do, and span the short way', () => {
  const project = made({ bays: { x: [6], y: [4] } });
  expect(project.building.slabs).toMatchObject([
    { system: 'hollow-block', use: 'Dwellings', span: 90 },
    { system: 'hollow-block', span: 90, parapet: { height: 0.6 } },
  ]);
  expect(project.building.slabs.map((slab) => loadsOf(slab, project))).toEqual([
    { dead: expect.closeTo(5.02, 9), live: 1.5 },
    { dead: expect.closeTo(6.73, 9), live: 1 },
  ]);
});

test('a live load too heavy for a dwelling is given no use, and so is never reduced', () => {
  const [floor] = unsized({ live: 4 }).building.slabs;
  expect([floor.live, floor.use]).toEqual([4, undefined]);
});

test.each([
  [RPA99, { walls: 'corners' }],
  [RPA2024, { walls: 'core', basements: 1, friction: 30 }],
  [
    { id: 'syria-2012', zone: '2C', soil: 'SC' },
    { walls: 'corners', live: 2 },
  ],
])('an ordinary building of eight storeys passes under %j', (code, change) => {
  expect(resultsFor(made({ code, ...change })).status).toBe('pass');
});

const thicknesses = ({ building }) =>
  building.storeys.map((_, storey) => [
    ...new Set(building.walls.filter(({ storeys }) => isInStorey(building, storeys, storey)).map((it) => it.thickness)),
  ]);

test('a section is changed, split from a storey up, renamed and removed', () => {
  const edits = [
    changeNamed('sections', 'TW1', { thickness: 0.3 }),
    varyNamed('sections', 'TW1', '2', 'Upper'),
    renameNamed('sections', 'Upper', 'Thin'),
    changeNamed('sections', 'Thin', { thickness: 0.16 }),
    removeNamed('sections', 'TW1'),
  ];
  const project = edits.reduce(applyEdit, made({ storeys: 4 }));
  expect(thicknesses(project)).toEqual([[0.3], [0.3], [0.16], [0.16]]);
  expect(new Set(project.building.walls.map(({ section }) => section))).toEqual(new Set(['Thin', undefined]));
  expect(segmentsOf(project.building)).toHaveLength(segmentsOf(made({ storeys: 4 }).building).length);
});

test('a section is not given to a member of another kind', () => {
  expect(applyEdit(made(), assignNamed(['W1', 'F1'], 'TB1'))).toEqual(made());
});

test('however storeys are copied and deleted, each has one slab and all its columns, and the roof is on top', () => {
  const first = made({ bays: { x: [6, 6], y: [6] }, storeys: 5, basements: 1 });
  const step = fc.tuple(
    fc.constantFrom('above', 'under', 'remove'),
    fc.uniqueArray(fc.nat(20), { maxLength: 3 }),
    fc.integer({ min: 1, max: 2 }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 4 }), (steps) => {
      let project = first;
      for (const [what, picks, times] of steps) {
        const before = project.building.storeys;
        const ids = [...new Set(picks.map((pick) => before[pick % before.length].id))];
        if (what === 'remove' && before.length - ids.length < 2) continue;
        project = applyEdit(project, what === 'remove' ? removeStoreys(ids) : repeatStoreys(ids, times, what));
        expect(project.building.storeys).toHaveLength(before.length + ids.length * (what === 'remove' ? -1 : times));
      }
      const { building } = project;
      building.storeys.forEach((_, storey, all) => {
        const here = (members) => members.filter(({ storeys }) => isInStorey(building, storeys, storey));
        expect(here(building.slabs).map(({ floorType }) => floorType)).toEqual([
          storey === all.length - 1 ? 'Roof' : 'Floor',
        ]);
        expect(here(building.columns)).toHaveLength(6);
      });
    }),
    { seed: 12, numRuns: 200 },
  );
});

test('a storey inserted under the highest basement leaves the seismic base where it was', () => {
  const { building } = applyEdit(made({ basements: 1 }), repeatStoreys(['B1'], 1, 'under'));
  expect([building.storeys[1].id, building.seismicBase]).toEqual(['B1', 'B1']);
});
