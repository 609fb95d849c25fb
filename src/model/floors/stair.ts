import { directionOf, distance, dot, lengthOf, minus, offsetFrom, sideOf, type Line, type Point } from '../geometry.ts';
import type { Region } from '../polygon.ts';
import type { Stair } from '../schema/floors.ts';
import { DEFAULTS, given } from '../settings.ts';

/** Blondel's rule: a tread and two risers make a pace, in m. */
export const PACE = { least: 0.59, usual: 0.64, most: 0.66 };
const USUAL_FLIGHT = 1.2;
const SQUARE = 0.02;

/** A stair's place in plan. */
export interface Well {
  /** The floor's side, and the side opposite. Both run the same way. */
  near: Line;
  far: Line;
  /** From the near side to the far one. */
  inwards: Point;
  length: number;
  width: number;
}

/** Undefined when the outline is no rectangle. */
export function wellOf({ outline }: Region): Well | undefined {
  if (outline.length !== 4) return undefined;
  const [start, end, farEnd, farStart] = outline;
  const near = { start, end };
  const depth = sideOf(near, farStart);
  const along = directionOf(near);
  const isSquare =
    Math.abs(dot(minus(farStart, start), along)) <= SQUARE &&
    distance(farEnd, offsetFrom(end, along, 0, depth)) <= SQUARE;
  if (!isSquare) return undefined;
  const inwards = offsetFrom([0, 0], along, 0, Math.sign(depth));
  return { near, far: { start: farStart, end: farEnd }, inwards, length: Math.abs(depth), width: lengthOf(near) };
}

export interface Flight {
  risers: number;
  /** Its length in plan. */
  going: number;
}

export interface StairShape {
  riser: number;
  tread: number;
  /** Cosine of the flights' slope. */
  cosine: number;
  /** In the order of climbing. The middle one of three runs along the far side. */
  flights: Flight[];
  flightWidth: number;
  landing: number;
  /** The length and width of well that it needs. */
  needs: { length: number; width: number };
}

function risersOfFlights(risers: number, flights: number, treadsAcross: number): number[] {
  if (flights === 1) return [risers];
  const middle = flights === 3 ? Math.max(1, Math.min(treadsAcross + 1, risers - 2)) : 0;
  const [first, last] = [Math.ceil((risers - middle) / 2), Math.floor((risers - middle) / 2)];
  return flights === 3 ? [first, middle, last] : [first, last];
}

/** Risers and treads for a storey of that height, in a well of that size. */
export function stairShapeOf(
  stair: (Stair & { going?: number }) | undefined,
  height: number,
  { length, width }: Pick<Well, 'length' | 'width'>,
): StairShape {
  const typed = { ...DEFAULTS.stair, ...given(stair) };
  const risers = Math.max(typed.flights, Math.round(height / typed.riser));
  const riser = height / risers;
  const tread = typed.tread ?? Math.max(0.15, Math.round(100 * (PACE.usual - 2 * riser)) / 100);
  const flightWidth =
    typed.flightWidth ?? (typed.flights === 3 ? Math.min(USUAL_FLIGHT, width / 3) : width / typed.flights);
  const across = Math.floor((width - 2 * flightWidth) / tread + 1e-6);
  const flights = risersOfFlights(risers, typed.flights, across).map((count, i): Flight => ({
    risers: count,
    going: (i === 0 ? typed.going : undefined) ?? (count - 1) * tread,
  }));
  const longest = Math.max(flights[0].going, flights[flights.length - 1].going);
  const usual =
    typed.flights === 1
      ? Math.max(0, length - longest)
      : typed.flights === 2
        ? Math.min(flightWidth, USUAL_FLIGHT)
        : flightWidth;
  const landing = typed.landing ?? usual;
  return {
    riser,
    tread,
    cosine: tread / Math.hypot(tread, riser),
    flights,
    flightWidth,
    landing,
    needs: {
      length: longest + landing,
      width: Math.min(typed.flights, 2) * flightWidth + (typed.flights === 3 ? flights[1].going : 0),
    },
  };
}
