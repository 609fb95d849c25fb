import type { ColumnRules, ColumnShear } from '../../codes/frame-rules.ts';
import { barArea } from '../../mechanics/section/section.ts';
import type { CheckList } from '../../model/check.ts';
import type { Quantity } from '../../model/message.ts';
import type { ColumnBars } from '../../model/schema/bars.ts';
import { diametersWithin, leastPitch, tieSpacingFor, TIGHTEST_TIES } from '../bars.ts';
import { barMass, tieMass } from '../steel.ts';
import type { Cage } from './cages.ts';
import type { ColumnStudy } from './study.ts';

export type Ties = Required<ColumnBars['ties']>;

/** A column with the shears that it is designed for. */
export interface Sheared {
  study: ColumnStudy;
  shears: ColumnShear[];
}

/** In cm², for the legs in one plane. */
const legsArea = ({ legs }: Cage, plane: number, diameter: number): number => 1e4 * legs[plane] * barArea(diameter);

const thinnestOf = ({ layout: { diameter, cornerDiameter = diameter } }: Cage): number =>
  Math.min(diameter, cornerDiameter);
const tieSizes = (diameters: number[]): number[] => diametersWithin(diameters, 6, 12);

/** The thinnest ties that need not be crowded; `enough` is false when even the heaviest fall short. */
export function chooseTies(
  columns: Sheared[],
  cage: Cage,
  rules: ColumnRules,
  diameters: number[],
): { ties: Ties; enough: boolean } {
  const [widest, reach] = [
    [Infinity, Infinity],
    [Infinity, Infinity],
  ];
  for (const {
    study: { facts, limits },
    shears,
  } of columns) {
    for (let zone = 0; zone < 2; zone++) {
      widest[zone] = Math.min(widest[zone], limits.spacing(zone === 0, thinnestOf(cage)));
      facts.planes.forEach((plane, i) => {
        let needed = limits.leastTies(plane, zone === 0);
        for (const load of shears) if (load.plane === plane) needed = Math.max(needed, rules.tiesFor(facts, load));
        reach[zone] = Math.min(reach[zone], legsArea(cage, i, 1) / needed);
      });
    }
  }
  const sizes = tieSizes(diameters).filter(
    (diameter, i, all) => diameter >= cage.layout.diameter / 3.2 || i === all.length - 1,
  );
  const diameter = sizes.find((size) => reach[0] * size * size >= Math.min(0.1, widest[0])) ?? sizes[sizes.length - 1];
  const [endSpacing, spacing] = [0, 1].map((zone) => tieSpacingFor(reach[zone] * diameter * diameter, widest[zone]));
  return {
    ties: { diameter, spacing, endSpacing: Math.min(endSpacing, spacing) },
    enough: reach[0] * diameter * diameter >= endSpacing,
  };
}

/** Shear, and the rules of detailing: the same for a column on its own and for one in a wall. */
export function checkTiesAndBars(
  { study, shears }: Sheared,
  cage: Cage,
  ties: Ties,
  rules: ColumnRules,
  diameters: number[],
  list: CheckList,
): void {
  const { facts, limits, fixed, most } = study;
  const sizes = tieSizes(diameters);
  list.worstOf({ name: 'shear', clause: rules.clauses.web, quantity: 'stress' }, shears, (load, working) =>
    rules.web(facts, load, working),
  );
  list.worstOf({ name: 'ties', clause: rules.clauses.ties, quantity: 'steelPerLength' }, shears, (load, working) => {
    const plane = facts.planes.indexOf(load.plane);
    const demand = rules.tiesFor(facts, load, working);
    const capacity = fixed
      ? legsArea(cage, plane, ties.diameter) / Math.max(ties.spacing, ties.endSpacing)
      : legsArea(most, plane, sizes[sizes.length - 1]) / TIGHTEST_TIES;
    working?.given('A_prov', capacity, 'steelPerLength', fixed ? 'fixedSteel' : 'mostSteel');
    return { demand, capacity, combination: load.combination.name };
  });

  const limit = (name: string, quantity: Quantity, demand: number, capacity: number): void =>
    list.limit({ name, clause: limits.clause, quantity, detailing: true }, demand, capacity);
  const steel = 1e4 * cage.capacity.section.steelArea;
  const thickest = Math.max(cage.layout.diameter, cage.layout.cornerDiameter ?? 0);
  limit('leastSteel', 'steelArea', 1e4 * limits.ratio[0] * facts.area, steel);
  limit('mostSteel', 'steelArea', steel, 1e4 * limits.ratio[1] * facts.area);
  limit('barDiameter', 'diameter', limits.leastDiameter, thinnestOf(cage));
  limit('barSpacing', 'length', cage.pitch[0], limits.pitch);
  limit('barsFit', 'length', leastPitch(thickest), cage.pitch[1]);
  limit('lap', 'length', (limits.lap * thickest) / 1000, facts.height);
  for (const atEnd of [true, false]) {
    const spacing = atEnd ? ties.endSpacing : ties.spacing;
    limit('tieSpacing', 'length', spacing, limits.spacing(atEnd, thinnestOf(cage)));
    for (let i = 0; i < 2; i++)
      limit(
        'leastTies',
        'steelPerLength',
        limits.leastTies(facts.planes[i], atEnd),
        legsArea(cage, i, ties.diameter) / spacing,
      );
  }
}

export function fixedTies({ ties: { diameter, spacing, endSpacing = spacing } }: ColumnBars): Ties {
  return { diameter, spacing, endSpacing };
}

/** Of a column's bars and ties in one storey, in kg. */
export function cageMass({ facts, limits }: ColumnStudy, { capacity, legs }: Cage, ties: Ties): number {
  const [depth, width] = facts.planes.map((plane) => plane.depth - 2 * facts.cover);
  const girth = facts.round ? Math.PI * depth : legs[0] * depth + legs[1] * width;
  return barMass(1e4 * capacity.section.steelArea, facts.height) + tieMass(ties, girth, facts.height, limits.endZone);
}
