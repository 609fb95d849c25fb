import { floorLoadsOf, type FloorLoads } from '../../analysis/gravity/floor-loads.ts';
import { columnWeightOf, wallWeightOf } from '../../analysis/gravity/own-weight.ts';
import { eachLoad } from '../../analysis/gravity/loads.ts';
import { layoutOf, type Layout } from '../../analysis/layout.ts';
import type { Code } from '../../codes/code.ts';
import type { Combination } from '../../codes/combination.ts';
import { codeFor } from '../../codes/index.ts';
import { withPlainLoads, type GravityLoad } from '../../model/floors/weights.ts';
import type { ColumnSegment, WallSegment } from '../../model/members.ts';
import type { Column, Wall } from '../../model/schema/building.ts';
import type { Project } from '../../model/schema/project.ts';
import { settingsOf, type Settings } from '../../model/settings.ts';
import { isReducing, LiveReduction } from '../live-reduction.ts';
import type { Framing } from '../takedown/framing.ts';
import { LoadPaths, totalOf, type FloorTakedown } from '../takedown/takedown.ts';
import { earthquakeOf, type Earthquake } from './earthquake.ts';

/** All that pre-sizing reads of a building, with the sizes that it has now. */
export interface Survey {
  layout: Layout;
  settings: Settings;
  code: Code;
  floors: FloorLoads[];
  framings: Framing[];
  takedowns: FloorTakedown[];
  earthquake: Earthquake;
  /** At its foot, from the weights alone. */
  axialOf(segment: WallSegment | ColumnSegment, combination: Combination): number;
}

export const factored = ({ dead, live }: GravityLoad, combination: Combination): number =>
  combination.dead * dead + combination.live * live;

export function surveyOf(project: Project): Survey {
  // The beams carry their floors even if the analysis will be by hand.
  const settings: Settings = { ...settingsOf(project), model: 'finite-element' };
  const code = codeFor(project.code);
  const layout = layoutOf(withPlainLoads(project.building!));
  const floors = floorLoadsOf(layout, settings);
  const paths = new LoadPaths(layout);
  const weightOf = (member: Wall | Column, storey: number): number => {
    const { height } = layout.storeys[storey];
    if ('at' in member) return columnWeightOf(member, height, settings);
    let weight = 0;
    for (const half of Object.values(wallWeightOf(member, height, settings)))
      eachLoad(half, -Infinity, Infinity, (_, dead) => (weight += dead));
    return weight;
  };
  const takedowns = paths.takeDown(floors, weightOf);
  const reduction = isReducing(project) ? new LiveReduction(layout, floors, settings, paths) : undefined;
  return {
    layout,
    settings,
    code,
    floors,
    framings: paths.framings,
    takedowns,
    earthquake: earthquakeOf(layout, settings, floors, code.seismic),
    axialOf(segment, combination) {
      const { dead, live } = totalOf(takedowns[segment.storey].carried.get(segment.member)!);
      const factor = combination.seismic ? 1 : (reduction?.factorOf([segment]) ?? 1);
      return factored({ dead, live: factor * live }, combination);
    },
  };
}
