import { perAxis, type BuildingFacts, type Pair, type StoreyFacts } from '../../analysis/facts.ts';
import type { FloorLoads } from '../../analysis/gravity/floor-loads.ts';
import { perStorey, type Layout } from '../../analysis/layout.ts';
import { massesOf } from '../../analysis/mass.ts';
import { planFactsOf } from '../../analysis/plan-facts.ts';
import { floorForces, type Conclusions, type Findings, type SeismicCode } from '../../codes/seismic.ts';
import { CheckList } from '../../model/check.ts';
import type { Settings } from '../../model/settings.ts';
import { sum } from '../../numeric/dense.ts';

/** What can be said of the earthquake before any analysis. */
export interface Earthquake extends Pick<Conclusions, 'combinations' | 'framesDissipate'> {
  /** By storey, at its foot. A basement has those of the seismic base. */
  actions: Pair<{ V: number; M: number }[]>;
}

/** The plan and the weights are the building's own; it is taken to be of even stiffness, and not to twist. */
function factsBeforeAnalysis(layout: Layout, weights: number[]): BuildingFacts {
  const { levels, firstShaken } = layout;
  const plans = perStorey(layout, planFactsOf);
  const shaken = layout.storeys.slice(firstShaken);
  const storeys = shaken.map(({ id, index, height }): StoreyFacts => ({
    ...plans[index],
    id,
    index,
    height,
    elevation: levels[index + 1] - levels[firstShaken],
    weight: weights[index],
    radiusOfGyration: 1,
    eccentricity: [0, 0],
    torsionalRadius: [2, 2],
    stiffness: [1, 1],
    torsionRatio: [1, 1],
    interrupted: false,
  }));
  return {
    layout,
    method: 'spectrum',
    storeys,
    height: storeys[storeys.length - 1].elevation,
    weight: sum(weights.slice(firstShaken)),
    hasWalls: shaken[0].walls.length > 0,
    hasFrames: shaken.some(({ columns }) => columns.length > 0),
  };
}

/** Where there are walls, they take it all. */
function findingsBeforeAnalysis({ storeys, hasWalls, weight }: BuildingFacts): Findings {
  const wallShare = Number(hasWalls);
  return {
    storeys: perAxis(() => storeys.map((facts) => ({ facts, shear: 1, drift: 0, walls: [], columns: [], wallShare }))),
    wallGravityShare: wallShare,
    overturning: perAxis(() => ({ resisting: 1, acting: 0 })),
    weight,
    beams: {},
    roofDisplacement: 0,
  };
}

/** The code's static forces at its empirical period, and its combinations. */
export function earthquakeOf(layout: Layout, settings: Settings, floors: FloorLoads[], code: SeismicCode): Earthquake {
  const weights = massesOf(layout, settings, floors, code.liveShare).floors.map(({ weight }) => weight);
  const facts = factsBeforeAnalysis(layout, weights);
  const rules = code.rulesFor(facts);
  const { combinations, framesDissipate } = rules.conclude(findingsBeforeAnalysis(facts), new CheckList(false));
  const actions = perAxis((axis) => {
    const { baseShear, topForce } = rules.staticAction(axis);
    const forces = facts.weight > 0 ? floorForces(facts.storeys, baseShear, topForce) : [];
    return layout.storeys.map(({ index }) => {
      const first = Math.max(0, index - layout.firstShaken);
      const foot = facts.storeys[first].elevation - facts.storeys[first].height;
      const above = forces.slice(first);
      return { V: sum(above), M: sum(above.map((force, i) => force * (facts.storeys[first + i].elevation - foot))) };
    });
  });
  return { combinations, framesDissipate, actions };
}
