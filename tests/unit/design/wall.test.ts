import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ordinaryShear, specialShear } from '../../../src/codes/ubc97/walls.ts';
import { detailOf } from '../../../src/engine/detail.ts';
import { run } from '../../../src/engine/run.ts';
import { contains } from '../../../src/model/polygon.ts';
import { expectNear } from '../../support/expect.ts';
import { detailFor, example, resultsFor } from '../../support/projects.ts';
import { SEEDED, wallBuilding } from '../../support/random.ts';

const target = { kind: 'member', id: 'A', storey: 'S1' };

function fourWalls(change, code = {}) {
  const document = example('four-walls');
  Object.assign(document.building.walls[0], change);
  Object.assign(document.code, code);
  return document;
}

test('a published wall in shear, with the coefficient 0.17 of ACI 318-14 (NSCP test suite)', () => {
  const web = { length: 4, thickness: 0.25, fc: 28, fy: 420 };
  expectNear(ordinaryShear(web, 0, 0, undefined, 0.17), 719.64, 1e-5);
  expectNear(ordinaryShear(web, 0, 0.05), 3513.6, 1e-4);
});

test('special walls: αc falls from 0.25 to 0.166, and the strength is capped', () => {
  const web = { length: 4, thickness: 0.25, fc: 25, fy: 400 };
  expectNear(specialShear(web, 6, 0.0025), 1250 + 1000, 1e-9);
  expectNear(specialShear(web, 8, 0.0025), 830 + 1000, 1e-9);
  expectNear(specialShear(web, 8, 0.02), 3300, 1e-9);
});

test('an overloaded wall fails, and a rule of size colours it only when broken', () => {
  expect(resultsFor(fourWalls({ load: { dead: 220 } })).members.A.S1.status).toBe('fail');
  const { ratio, checks } = resultsFor(fourWalls({})).members.A.S4;
  expect(checks.thickness.ratio).toBeCloseTo(0.75);
  expect(ratio).toBeLessThan(0.3);
  expectNear(resultsFor(fourWalls({ thickness: 0.14 })).members.A.S4.checks.thickness.ratio, 0.15 / 0.14, 1e-9);
});

test('in zone 3 a loaded wall gets confined boundary zones of at least 0.15 of its length', () => {
  const { fixed, checks } = detailFor(fourWalls({ thickness: 0.25 }, { id: 'ubc-97', zone: '3' }), target);
  const [bars] = fixed.bars;
  expect(bars.ends.length).toBeGreaterThanOrEqual(1.8);
  expect(bars.ends.ties.spacing).toBeLessThanOrEqual(0.006 * bars.ends.diameter);
  expect(checks.confinement.status).toBe('pass');
});

test('automatic bars lie in the concrete, hold the load points, and pass once they are fixed', () => {
  let passing = 0;
  fc.assert(
    fc.property(wallBuilding, (document) => {
      const first = run(document);
      const passes = [];
      for (const member of document.building.walls) {
        const { status, ratio, fixed, parts } = detailOf(first, { ...target, id: member.id });
        expect(ratio).toBe(
          first.building.members[first.building.layout.segments.findIndex((it) => it.member.id === member.id)].ratio,
        );
        if (status !== 'pass') continue;
        const { drawing, interaction } = parts[0];
        expect(drawing.bars.every(({ at }) => contains(drawing.concrete[0], at))).toBe(true);
        expect(interaction.loads.every(({ M, N }) => contains(interaction.curves[0].points, [0.99 * M, N]))).toBe(true);
        passes.push({ ...member, bars: fixed.bars });
      }
      const walls = document.building.walls.map((it) => passes.find(({ id }) => id === it.id) ?? it);
      const { members } = resultsFor({ ...document, building: { ...document.building, walls } });
      for (const { id } of passes) expect(members[id].S1.status).toBe('pass');
      passing += passes.length;
    }),
    SEEDED,
  );
  expect(passing).toBeGreaterThan(40);
});
