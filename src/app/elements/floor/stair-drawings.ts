import { stairShapeOf, type Flight } from '../../../model/floors/stair.ts';
import type { Point } from '../../../model/geometry.ts';
import type { StairElement } from '../../../model/schema/floors.ts';
import { t } from '../../words.ts';
import { box, dimension, type Drawing, type Shape } from './drawing.ts';

/** In m: of a support whose own size is not typed. */
const SUPPORT = 0.25;

/** Where each riser of a flight stands, as it climbs from `start` in the direction of `sign`. */
const risersOf = ({ risers, going }: Flight, start: number, sign: number): number[] =>
  Array.from({ length: risers }, (_, i) => start + (sign * going * i) / Math.max(1, risers - 1));

/** X runs from the floor's side to the far one, and the flights meet the far landing at `turn`. */
function layoutOf(element: StairElement) {
  const shape = stairShapeOf(element, element.height, element);
  const { flights, landing, riser } = shape;
  const turn = element.length - landing;
  const [first, last] = [flights[0], flights.length > 1 ? flights.at(-1) : undefined];
  return {
    ...shape,
    first,
    last,
    middle: flights.length === 3 ? flights[1] : undefined,
    turn,
    foot: turn - first.going,
    /** Of the landing that the first flight reaches, and of the one that the last leaves. */
    levels: [first.risers * riser, element.height - (last?.risers ?? 0) * riser],
  };
}

function steps(places: number[], level: number, riser: number): Point[] {
  return places.flatMap((x, i): Point[] => [
    [x, level + i * riser],
    [x, level + (i + 1) * riser],
  ]);
}

/** A flight between two landings, which reach to `from` and `to`. */
function flightProfile(places: number[], level: number, riser: number, waist: number, [from, to]: Point): Point[] {
  const [start, end, top] = [places[0], places.at(-1)!, level + places.length * riser];
  const tread = places.length > 1 ? places[1] - start : Math.sign(to - from) * riser;
  // The soffit runs a waist below the steps' inner corners.
  const knee = (tread * waist * (Math.hypot(tread, riser) / Math.abs(tread) - 1)) / riser;
  const within = (x: number): number =>
    Math.min(Math.max(x, Math.min(from, to, start, end)), Math.max(from, to, start, end));
  return [
    [from, level],
    ...steps(places, level, riser),
    [to, top],
    [to, top - waist],
    [within(end + tread + knee), top - waist],
    [within(start + knee), level - waist],
    [from, level - waist],
  ];
}

export function stairSection(element: StairElement): Drawing {
  const { length, height, thickness, beam } = element;
  const { first, last, turn, foot, levels, riser, tread } = layoutOf(element);
  const [far, low] = [length + (beam?.width ?? SUPPORT), -thickness - SUPPORT];
  const back: Shape[] = last
    ? [
        box('support', [-SUPPORT, height + low], [0, height]),
        {
          look: 'behind',
          points: flightProfile(risersOf(last, turn, -1), levels[1], riser, thickness, [
            length,
            Math.min(0, turn - last.going),
          ]),
        },
      ]
    : [];
  const stops = [0, foot, turn, length].sort((a, b) => a - b);
  return {
    caption: t('alone.view.flights', { risers: Math.round(height / riser), riser, tread }),
    shapes: [
      ...back,
      box('support', [-SUPPORT, low], [0, 0]),
      box(beam ? 'concrete' : 'support', [length, levels[0] - (beam?.depth ?? -low)], [far, levels[0]]),
      {
        look: 'concrete',
        points: flightProfile(risersOf(first, foot, 1), 0, riser, thickness, [Math.min(0, foot), length]),
      },
    ],
    dimensions: [
      ...stops.slice(1).flatMap((x, i) => (x - stops[i] > 0.005 ? dimension('below', [stops[i], low], [x, low]) : [])),
      dimension('before', [Math.min(foot, -SUPPORT), 0], [-SUPPORT, height]),
      ...(last ? [dimension('after', [far, 0], [far, levels[0]])] : []),
    ],
  };
}

export function stairPlan(element: StairElement): Drawing {
  const { length, width, beam } = element;
  const { first, middle, last, turn, foot, flightWidth } = layoutOf(element);
  const [other, far] = [width - flightWidth, length + (beam?.width ?? SUPPORT)];
  const line = (...points: Point[]): Shape => ({ look: 'line', points });
  const [lane, walk] = [flightWidth / 2, (turn + length) / 2];
  const way: Point[] = last
    ? [
        [walk, lane],
        [walk, width - lane],
        [turn - last.going, width - lane],
      ]
    : [[turn, lane]];
  return {
    caption: t('alone.view.plan'),
    shapes: [
      box('support', [-SUPPORT, 0], [0, width]),
      box(beam ? 'concrete' : 'support', [length, 0], [far, width]),
      box('concrete', [Math.min(0, foot), 0], [turn, flightWidth]),
      ...(last ? [box('concrete', [Math.min(0, turn - last.going), other], [turn, width])] : []),
      box('concrete', [turn, 0], [length, last ? width : flightWidth]),
      ...risersOf(first, foot, 1).map((x) => line([x, 0], [x, flightWidth])),
      ...(middle ? risersOf(middle, (width - middle.going) / 2, 1) : []).map((y) => line([turn, y], [length, y])),
      ...(last ? risersOf(last, turn, -1) : []).map((x) => line([x, other], [x, width])),
    ],
    dimensions: [
      dimension('below', [0, 0], [length, 0]),
      dimension('after', [far, 0], [far, width]),
      dimension('before', [Math.min(foot, -SUPPORT), 0], [-SUPPORT, flightWidth]),
    ],
    arrows: [{ points: [[foot, lane], ...way] }],
  };
}

/** The beam under three flights, with the treads that it carries. */
export function crankedBeam(element: StairElement): Drawing | undefined {
  const { width, beam } = element;
  const { middle, levels, riser } = layoutOf(element);
  if (!beam || !middle) return undefined;
  const places = risersOf(middle, (width - middle.going) / 2, 1);
  const [start, low] = [places[0], levels[0] - beam.depth];
  const profile = flightProfile(places, levels[0], riser, beam.depth, [0, width]);
  const crest: Point = [
    Math.min(width, start + (middle.going * middle.risers) / Math.max(1, middle.risers - 1)),
    levels[1],
  ];
  return {
    caption: t('alone.view.cranked', { width: beam.width, depth: beam.depth }),
    shapes: [
      ...[-SUPPORT, width].map((x) => box('support', [x, low], [x + SUPPORT, levels[1]])),
      { look: 'behind', points: [...steps(places, levels[0], riser), crest] },
      { look: 'concrete', points: [[0, levels[0]], [start, levels[0]], crest, ...profile.slice(-5)] },
    ],
    dimensions: [
      dimension('below', [0, low], [width, low]),
      dimension('after', [width + SUPPORT, levels[0]], [width + SUPPORT, levels[1]]),
    ],
  };
}
