import { partsOff, stretchAlong, type Band } from '../../model/floors/edges.ts';
import {
  cross,
  directionOf,
  dot,
  lengthOf,
  middleOf,
  minus,
  offsetFrom,
  pointAlong,
  type Line,
  type Point,
  type Ring,
} from '../../model/geometry.ts';
import { edgesOf, regionContains, ringsOf, selfCrossing, signedArea, withoutRepeats } from '../../model/polygon.ts';
import type { Slab } from '../../model/schema/building.ts';
import { sum } from '../../numeric/dense.ts';
import { halfWidthOf, JOIN_TOLERANCE, type Straight } from '../plan-lines.ts';

/** The share of an edge that may run along no beam or wall, as it does across the columns. */
const UNHELD = 0.25;
const LEAST_SHIFT = 0.005;

/** How far an edge, with its slab on the left, is from the nearest axis on its right; 0 when it is not to move. */
function shiftOf(edge: Line, bands: Band[], others: Slab[]): number {
  const along = bands.filter((band) => stretchAlong(edge, band));
  if (along.length === 0 || sum(partsOff(edge, along).map(lengthOf)) > UNHELD * lengthOf(edge)) return 0;
  const outwards = offsetFrom([0, 0], directionOf(edge), 0, -1);
  const shift = Math.min(...along.map((band) => dot(minus(middleOf(band), edge.start), outwards)));
  const isTaken = (share: number): boolean =>
    others.some((other) =>
      regionContains(other, offsetFrom(pointAlong(edge, share * lengthOf(edge)), outwards, shift / 2)),
    );
  return shift < LEAST_SHIFT || [0.1, 0.5, 0.9].some(isTaken) ? 0 : shift;
}

function widened(ring: Ring, shifts: number[]): Ring {
  const directions = edgesOf(ring).map(directionOf);
  const corners = ring.flatMap((corner, i): Point[] => {
    const [before, after, from, to] = [directions.at(i - 1)!, directions[i], shifts.at(i - 1)!, shifts[i]];
    const [end, start] = [offsetFrom(corner, before, 0, -from), offsetFrom(corner, after, 0, -to)];
    const turn = cross(before, after);
    return Math.abs(turn) < 0.2 ? [end, start] : [offsetFrom(end, before, cross(minus(start, end), after) / turn)];
  });
  const wider = withoutRepeats(corners);
  return wider.length > 2 && signedArea(wider) * signedArea(ring) > 0 && !selfCrossing(wider) ? wider : ring;
}

/**
 * A designed slab that is drawn to the face of a beam or a wall is taken on to its axis, so that the floor over the
 * beam is loaded and the slab is continuous across it. A slab that needs none of that is returned as it is.
 */
export function reachingAxes(slabs: Slab[], members: Straight[]): Slab[] {
  const isDesigned = ({ system }: Slab): boolean => system !== undefined && system !== 'stair';
  if (!slabs.some(isDesigned)) return slabs;
  const bands = members.map((member): Band => ({
    start: member.start,
    end: member.end,
    reach: halfWidthOf(member) + JOIN_TOLERANCE,
  }));
  return slabs.map((slab) => {
    if (!isDesigned(slab)) return slab;
    const others = slabs.filter((other) => other !== slab);
    const rings = ringsOf(slab).map(withoutRepeats);
    const shifts = rings.map((ring) => edgesOf(ring).map((edge) => shiftOf(edge, bands, others)));
    if (shifts.flat().every((shift) => shift === 0)) return slab;
    const [outline, ...holes] = rings.map((ring, i) => widened(ring, shifts[i]));
    return { ...slab, outline, holes };
  });
}
