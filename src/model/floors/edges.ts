import { cross, directionOf, lengthOf, pointAlong, sideOf, stationOn, type Line } from '../geometry.ts';
import { edgesOf, ringsOf, withoutRepeats } from '../polygon.ts';
import type { Slab } from '../schema/building.ts';

/** A line that covers whatever runs along it within `reach`. */
export interface Band extends Line {
  reach: number;
}

const PARALLEL = 0.1;
const SHORTEST = 0.05;
const SAME_EDGE = 0.02;

/** The stretch of a line, measured from its start, that runs along a band. */
export function stretchAlong(line: Line, band: Band): [from: number, to: number] | undefined {
  if (Math.abs(cross(directionOf(line), directionOf(band))) > PARALLEL) return undefined;
  const stations = [stationOn(line, band.start), stationOn(line, band.end)];
  const [from, to] = [Math.max(0, Math.min(...stations)), Math.min(lengthOf(line), Math.max(...stations))];
  const isNear = (at: number): boolean => Math.abs(sideOf(band, pointAlong(line, at))) <= band.reach + 1e-9;
  return to > from + 1e-9 && isNear(from) && isNear(to) ? [from, to] : undefined;
}

/** The parts of a line that run along none of the bands, and are longer than `shortest`. */
export function partsOff(line: Line, bands: Band[], shortest = SHORTEST): Line[] {
  const covered = bands.map((band) => stretchAlong(line, band)).filter((it) => it !== undefined);
  const parts: Line[] = [];
  let reached = 0;
  for (const [from, to] of [...covered.sort((a, b) => a[0] - b[0]), [lengthOf(line), lengthOf(line)]]) {
    if (from - reached > shortest + 1e-9) parts.push({ start: pointAlong(line, reached), end: pointAlong(line, from) });
    reached = Math.max(reached, to);
  }
  return parts;
}

/** The edges of a slab's outline that it shares with no other slab of its floor. The slab lies to their left. */
export function outerEdgesOf(slab: Slab, floor: Slab[]): Line[] {
  const shared = floor
    .filter((other) => other.id !== slab.id)
    .flatMap((other) => ringsOf(other).flatMap((ring) => edgesOf(withoutRepeats(ring))))
    .map((edge): Band => ({ ...edge, reach: SAME_EDGE }));
  return edgesOf(withoutRepeats(ringsOf(slab)[0])).flatMap((edge) => partsOff(edge, shared));
}

/** Where a slab's parapet stands: on its outer edges, less a balcony's along one of these walls. */
export function parapetLinesOf(slab: Slab, floor: Slab[], walls: Band[]): Line[] {
  if (!slab.parapet) return [];
  const edges = outerEdgesOf(slab, floor);
  return slab.system === 'balcony' ? edges.flatMap((edge) => partsOff(edge, walls)) : edges;
}
