import { outerEdgesOf, parapetLinesOf, partsOff } from '../../model/floors/edges.ts';
import { stairShapeOf, wellOf } from '../../model/floors/stair.ts';
import { parapetWeight, structureWeight, type GravityLoad, type OwnWeight } from '../../model/floors/weights.ts';
import { directionOf, dot, lengthOf, offsetFrom, pointAlong, type Line } from '../../model/geometry.ts';
import type { Slab } from '../../model/schema/building.ts';
import { DEFAULTS } from '../../model/settings.ts';
import { sum } from '../../numeric/dense.ts';
import type { Bearer } from './bearers.ts';
import type { Panel } from './panels.ts';
import type { Root } from './plan.ts';
import { StairLoads } from './stair-loads.ts';

/** In kN/m along a line. */
export type EdgeLoad = Line & GravityLoad;

/** What a floor weighs besides its pressures, and the moments that leave its edges. */
export interface EdgeLoads {
  weights: EdgeLoad[];
  /** By which a span holds a cantilever; with the reliefs, they add up to nothing. */
  couples: EdgeLoad[];
  /** The live load's lift on the far support. It may be absent, so no beam is to count on it. */
  reliefs: EdgeLoad[];
  /** In kN·m/m: the load times its lever to the left of the line. */
  twists: EdgeLoad[];
}

/** On a slab's area, in kPa. A stair bears on two sides of its well instead. */
export function pressureOn(slab: Slab, settings: OwnWeight): GravityLoad {
  if (slab.system === 'stair') return { dead: 0, live: 0 };
  return { dead: (slab.dead ?? 0) + structureWeight(slab, settings), live: slab.live ?? 0 };
}

/** On a slab's free edges, in kN/m. */
export const tipLoadOf = ({ tip, parapet }: Slab, settings: OwnWeight): GravityLoad => ({
  dead: (tip?.dead ?? 0) + (parapet ? parapetWeight(parapet, settings) : 0),
  live: tip?.live ?? 0,
});

/** On a metre's width of a cantilever. `handrail` is the moment of a push on its parapet. */
export interface CantileverLoads {
  pressure: GravityLoad;
  tip: GravityLoad;
  handrail: number;
}

/** What stands on a panel's sides is spread over it. */
export function cantileverLoadsOf(slab: Slab, settings: OwnWeight, panel?: Panel): CantileverLoads {
  const [pressure, tip, { parapet }] = [pressureOn(slab, settings), tipLoadOf(slab, settings), slab];
  const handrail = parapet ? (parapet.handrail ?? DEFAULTS.parapet.handrail) * parapet.height : 0;
  if (panel?.kind !== 'cantilever') return { pressure, tip, handrail };
  const sides = Math.max(0, panel.freeLength - sum(panel.roots.map(lengthOf))) / panel.area;
  const spread = (load: keyof GravityLoad): number => panel.crowding * (pressure[load] + sides * tip[load]);
  return { pressure: { dead: spread('dead'), live: spread('live') }, tip, handrail };
}

/** About a line that lies `behind` the support's face. */
export function cantileverMoment(
  { pressure, tip, handrail }: CantileverLoads,
  length: number,
  behind = 0,
): GravityLoad {
  const of = (load: keyof GravityLoad): number =>
    pressure[load] * length * (length / 2 + behind) + tip[load] * (length + behind);
  return { dead: of('dead'), live: of('live') + handrail };
}

export function stairLoadsOf(slab: Slab, height: number, settings: OwnWeight): StairLoads {
  const { length, width } = wellOf(slab)!;
  const { stair, thickness = 0, dead = 0, live = 0 } = slab;
  const make = { ...stair, thickness, dead, live, length, width };
  return new StairLoads(make, stairShapeOf(stair, height, make), settings);
}

/** A stair's beam hands its load to its two ends, over this length. */
const BEAM_END = 0.02;

function addStair(slab: Slab, height: number, settings: OwnWeight, { weights, twists }: EdgeLoads): void {
  const well = wellOf(slab)!;
  const loads = stairLoadsOf(slab, height, settings);
  const [dead, live] = [loads.onSides({ dead: 1, live: 0 }), loads.onSides({ dead: 0, live: 1 })];
  const stretch = (side: Line, from: number, to: number): Line => ({
    start: pointAlong(side, from),
    end: pointAlong(side, to),
  });
  const along = (side: 'near' | 'far'): EdgeLoad[] =>
    dead[side].map(({ from, to, load }, i) => ({
      ...stretch(well[side], from, to),
      dead: load,
      live: live[side][i].load,
    }));
  weights.push(...along('near'));
  if (slab.stair?.beam) {
    const half = (load: keyof GravityLoad): number => sum(along('far').map((it) => it[load] * lengthOf(it))) / 2;
    const atEnd = { dead: (half('dead') + (loads.beam * well.width) / 2) / BEAM_END, live: half('live') / BEAM_END };
    for (const from of [0, well.width - BEAM_END])
      weights.push({ ...stretch(well.far, from, from + BEAM_END), ...atEnd });
    return;
  }
  weights.push(...along('far'));
  if (!dead.twist) return;
  const sense = -Math.sign(dot(offsetFrom([0, 0], directionOf(well.far), 0, 1), well.inwards));
  const { from, to, load } = dead.twist;
  twists.push({ ...stretch(well.far, from, to), dead: sense * load, live: sense * live.twist!.load });
}

function addRoot(root: Root, slab: Slab, settings: OwnWeight, { couples, reliefs, twists }: EdgeLoads): void {
  const { start, end, back, panel, projection, half } = root;
  const moment = cantileverMoment(cantileverLoadsOf(slab, settings, panel), projection, half);
  if (back === undefined) return void twists.push({ start, end, ...moment });
  const [farStart, farEnd] = [start, end].map((point) => offsetFrom(point, directionOf(root), 0, -back));
  couples.push(
    { start, end, dead: moment.dead / back, live: moment.live / back },
    { start: farStart, end: farEnd, dead: -moment.dead / back, live: 0 },
  );
  reliefs.push({ start: farStart, end: farEnd, dead: 0, live: -moment.live / back });
}

export function edgeLoadsOf(
  slabs: Slab[],
  bearers: Bearer[],
  roots: Root[],
  height: number,
  settings: OwnWeight,
): EdgeLoads {
  const loads: EdgeLoads = { weights: [], couples: [], reliefs: [], twists: [] };
  const walls = bearers.filter(({ wall }) => wall);
  for (const slab of slabs) {
    const { tip, parapet, system } = slab;
    if (system === 'stair') addStair(slab, height, settings, loads);
    for (const edge of tip ? outerEdgesOf(slab, slabs).flatMap((it) => partsOff(it, walls)) : [])
      loads.weights.push({ ...edge, dead: tip!.dead ?? 0, live: tip!.live ?? 0 });
    for (const edge of parapetLinesOf(slab, slabs, walls))
      loads.weights.push({ ...edge, dead: parapetWeight(parapet!, settings), live: 0 });
  }
  for (const root of roots) addRoot(root, slabs[root.slab], settings, loads);
  return { ...loads, weights: loads.weights.filter((it) => lengthOf(it) > 1e-6 && it.dead + it.live > 0) };
}
