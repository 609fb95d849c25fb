// A Syrian university exam solution in tonnes and metres, recomputed without its rounding.
import { describe, expect, test } from 'vitest';
import { sectionOf } from '../../src/mechanics/section/section.ts';
import { resultantOn, soilContact } from '../../src/mechanics/soil/contact.ts';
import { placeBases } from '../../src/model/foundations/plan.ts';
import { run } from '../../src/engine/run.ts';
import { UnderBuilding } from '../../src/design/foundation/under-building.ts';
import { steelFor } from '../../src/mechanics/flexure.ts';
import { sectionRules } from '../../src/codes/ubc97/strength.ts';
import { expectNear, stepValue } from '../support/expect.ts';
import { detailFor, example, rectangle, resultsFor, TONNE } from '../support/projects.ts';

const building = example('four-walls');
const results = resultsFor(building);
const wallA = { kind: 'member', id: 'A', storey: 'S1' };
const MOST_GRAVITY = '1.4575D + 0.55L + 1.1(Ey − Ty)';

function changed(change) {
  const copy = structuredClone(building);
  change(copy.building.walls[0], copy);
  return copy;
}

test('period, base shear with its limits, and storey forces', () => {
  const { period, staticBaseShear, working } = results.seismic.y;
  expectNear(period, 0.3607, 0.0005);
  expectNear(stepValue(working, 'V_T') / TONNE, 616, 0.0005);
  expectNear(stepValue(working, 'V_min') / TONNE, 110, 0.0005);
  expectNear(staticBaseShear / TONNE, 555.6, 0.0005);
  expect(stepValue(working, 'F_t')).toBe(0);
  [55.56, 111.11, 166.67, 222.22].forEach((force, i) =>
    expectNear(results.storeys[`S${i + 1}`].y.force / TONNE, force, 0.0005),
  );
});

test('wall A takes a direct share and torsion; torsion relieves wall B', () => {
  const V = results.seismic.y.staticBaseShear;
  const a = detailFor(building, wallA).shares.y;
  expectNear(a.direct / V, 0.3704, 0.001);
  expectNear((a.torsion + a.accidental) / V, 0.0744, 0.002);
  const b = detailFor(building, { ...wallA, id: 'B' }).shares.y;
  expect(b.torsion).toBeLessThan(0);
  expectNear((b.direct + b.torsion + b.accidental) / V, 0.5966, 0.001);
});

test('the design forces and strength reduction of wall A', () => {
  const { parts, checks } = detailFor(building, wallA);
  const load = parts[0].interaction.loads.find(({ combination }) => combination === MOST_GRAVITY);
  expectNear(load.N / TONNE, 752.9, 0.001);
  expectNear(Math.abs(load.M) / TONNE, 2935.5, 0.001);
  expectNear(checks.shear.demand / TONNE, 271.8, 0.001);
  const { concrete } = run(building).building.solved.context;
  expectNear(concrete.section.strengthFactor(load.N, 2.4, building.materials), 0.808, 0.001);
});

test('minimum steel is enough for wall A', () => {
  const { status, checks } = detailFor(building, wallA);
  expect(status).toBe('pass');
  const steel = detailFor(building, wallA).parts[0].drawing.bars.reduce(
    (area, bar) => area + (Math.PI * bar.diameter ** 2) / 4e6,
    0,
  );
  expect(steel / 2.4).toBeGreaterThanOrEqual(0.006);
  expect(steel / 2.4).toBeLessThan(0.007);
  expect(checks.bending.ratio).toBeLessThan(1);
});

test("the solution's own bars pass, and half of its web steel does not", () => {
  const bars = (diameter) => ({
    vertical: { diameter, spacing: 1 / 6 },
    horizontal: { diameter: 10, spacing: 1 / 6 },
    ends: { length: 0.6, count: 8, diameter: 14, ties: { diameter: 8, spacing: 0.2 } },
  });
  expect(resultsFor(changed((a) => (a.bars = [bars(12)]))).members.A.S1.status).toBe('pass');
  expect(resultsFor(changed((a) => (a.bars = [bars(8)]))).members.A.S1.checks.verticalSteel.status).toBe('fail');
});

describe('the footing of wall A', () => {
  const withFooting = (size, more = () => {}) =>
    changed((_, copy) => {
      Object.assign(copy.building.foundations[0], size);
      more(copy);
    });
  const LARGE = { overhang: 3, width: 3.5, thickness: 1.5 };

  function underMostGravity(width) {
    const document = withFooting({ width });
    const under = new UnderBuilding(run(document).building.solved.context);
    const [{ foundation, shape }] = placeBases(document.building);
    const { sets } = under.studyOf(under.loaded(foundation, shape));
    const { total, soil } = sets.strength.find(({ combination }) => combination.name === MOST_GRAVITY);
    return { ...total, soil };
  }

  test('2.2 m wide, it lifts and passes twice the allowable 30 t/m²', () => {
    const { N, My, soil } = underMostGravity(2.2);
    expectNear(N / TONNE, 881.2, 0.001);
    expectNear(My / TONNE, 3207.3, 0.001);
    expect(soil.contactShare).toBeLessThan(1);
    expectNear(soil.pressureMax / TONNE, 61.24, 0.001);
  });

  test('2.3 m wide, it holds under the one combination that the solution tries', () => {
    const { soil } = underMostGravity(2.3);
    expectNear(soil.pressureMax / TONNE, 58.64, 0.001);
    const beyond = resultantOn(rectangle(6, -1.15, 8, 1.15), soil.plane);
    const moment = beyond.My - 6 * beyond.N;
    expectNear(moment / TONNE, 256.1, 0.001);
    // The solution's "about 85 cm²" assumes a lever arm of 0.9 d; the stress block gives 0.955 d.
    const law = sectionRules.block(building.materials, 'accidental');
    expectNear(steelFor(moment, { b: 2.3, d: 0.93 }, law).tension, (85 * 0.9) / 0.955, 0.005);
  });

  test('it fails under least gravity', () => {
    const { status, checks } = results.foundations.FA;
    expect([status, results.status]).toEqual(['fail', 'fail']);
    expect(checks.soilPressure.combination).toBe('0.8525D + 1.1(Ey − Ty)');
    expectNear(checks.soilPressure.demand / TONNE, 95.6, 0.001);
    expectNear(checks.soilPressure.capacity / TONNE, 60, 0.001);
    const withoutEv = soilContact(sectionOf([rectangle(-8, -1.15, 8, 1.15)], []), {
      N: 0.99 * (486.4 + 92),
      Mx: 0,
      My: 3207.3,
    });
    expectNear(withoutEv.pressureMax, 69.2, 0.002);
  });

  test('its bending is net of its own weight', () => {
    // Under least gravity the pressure is a triangle of 95.6 t/m² at the end.
    const { checks } = detailFor(building, { kind: 'foundation', id: 'FA' });
    const reach = 3 * (8 - 3207.3 / (0.8525 * 578.4));
    const gross = 95.6 * 2 * (1 - 2 / (3 * reach));
    expectNear(checks.bending.demand / TONNE, gross - 0.8525 * 2.5 * 2, 0.002);
  });

  test('a larger footing passes', () => {
    expect(resultsFor(withFooting(LARGE)).foundations.FA.status).toBe('pass');
  });

  test('with no soil data it is not checked, and the project is incomplete', () => {
    const found = resultsFor(withFooting(LARGE, (copy) => delete copy.building.soil));
    expect(found.foundations.FA.checks.soilPressure.status).toBe('not-checked');
    expect(found.status).toBe('incomplete');
  });

  test('a resultant outside the base fails as overturning', () => {
    const { checks } = resultsFor(withFooting({ overhang: 0, width: 0.5, thickness: 0.5 })).foundations.FA;
    expect([checks.overturning.status, checks.soilPressure.reason.key]).toEqual(['fail', 'reason.resultantOutside']);
  });
});
