import { concreteWeight, type OwnWeight } from '../../../model/floors/weights.ts';
import type { Point } from '../../../model/geometry.ts';
import type { BalconyElement, ParapetElement, SlabElement } from '../../../model/schema/floors.ts';
import { DEFAULTS } from '../../../model/settings.ts';
import { t } from '../../words.ts';
import { box, dimension, loadText, type Drawing, type Force, type Shape } from './drawing.ts';

const AXES = ['x', 'y'] as const;
/** In m: of a support, whose own size is not typed. */
const SUPPORT = 0.25;

function spreadLoad(
  { dead = 0, live, thickness }: SlabElement | BalconyElement,
  until: number,
  settings: OwnWeight,
): Force {
  const text = loadText({ dead: dead + thickness * concreteWeight(settings), live }, 'pressure');
  return { at: [0, thickness], until, from: 'above', text };
}

/** The two supports of the span along an axis, as stretches of it; and the start of the next panel where it runs on. */
function edgesAlong({ length, width, continuous, oneWay }: SlabElement, axis: 'x' | 'y') {
  const span = axis === 'x' ? length : width;
  const beyond = SUPPORT + 0.12 * Math.min(length, width);
  const held = oneWay === undefined || oneWay === axis;
  const ends = (reach: number): Point[] =>
    held
      ? [
          [-reach, 0],
          [span, span + reach],
        ]
      : [];
  return { span, supports: ends(SUPPORT), neighbours: ends(beyond).slice(0, continuous?.[axis] ?? 0) };
}

export function panelPlan(element: SlabElement): Drawing {
  const { length, width, oneWay } = element;
  const [x, y] = AXES.map((axis) => edgesAlong(element, axis));
  const strips = (look: Shape['look'], list: 'supports' | 'neighbours', past: number): Shape[] => [
    ...x[list].map(([from, to]) => box(look, [from, -past], [to, width + past])),
    ...y[list].map(([from, to]) => box(look, [-past, from], [length + past, to])),
  ];
  const [low, side] = [y, x].map(({ supports, neighbours }) => Math.min(0, ...supports.flat(), ...neighbours.flat()));
  const reach = 0.2 * Math.min(length, width);
  const way = (dx: number, dy: number) => ({
    points: [-1, 1].map((sign): Point => [length / 2 + sign * dx, width / 2 + sign * dy]),
    bothWays: true,
  });
  return {
    caption: t(x.neighbours.length + y.neighbours.length > 0 ? 'alone.view.panel' : 'alone.view.plan'),
    shapes: [
      ...strips('neighbour', 'neighbours', 0),
      ...strips('support', 'supports', oneWay ? 0 : SUPPORT),
      box('concrete', [0, 0], [length, width]),
    ],
    dimensions: [dimension('below', [0, low], [length, low]), dimension('before', [side, 0], [side, width])],
    arrows: [...(oneWay === 'y' ? [] : [way(reach, 0)]), ...(oneWay === 'x' ? [] : [way(0, reach)])],
  };
}

/** Along the way that it spans, or the shorter one. */
export function panelSection(element: SlabElement, settings: OwnWeight): Drawing {
  const { thickness, oneWay, length, width } = element;
  const axis = oneWay ?? (length <= width ? 'x' : 'y');
  const { span, supports, neighbours } = edgesAlong(element, axis);
  const end = Math.max(...supports.flat(), ...neighbours.flat());
  return {
    caption: t('alone.view.sectionAlong', { axis: axis.toUpperCase() }),
    shapes: [
      ...neighbours.map(([from, to]) => box('neighbour', [from, 0], [to, thickness])),
      ...supports.map(([from, to]) => box('support', [from, -SUPPORT], [to, thickness])),
      box('concrete', [0, 0], [span, thickness]),
    ],
    dimensions: [dimension('below', [0, -SUPPORT], [span, -SUPPORT]), dimension('after', [end, 0], [end, thickness])],
    forces: [spreadLoad(element, span, settings)],
  };
}

export function balconySection(element: BalconyElement, settings: OwnWeight): Drawing {
  const { projection, thickness, tip } = element;
  const end: Point = [projection, thickness];
  return {
    caption: t('alone.view.section'),
    shapes: [
      box('neighbour', [-SUPPORT - 0.3 * projection, 0], [0, thickness]),
      box('support', [-SUPPORT, -SUPPORT], [0, thickness]),
      box('concrete', [0, 0], end),
    ],
    dimensions: [dimension('below', [0, 0], [projection, 0]), dimension('after', [projection, 0], end)],
    forces: [
      spreadLoad(element, projection, settings),
      ...(tip?.dead || tip?.live ? [{ at: end, from: 'above', text: loadText(tip, 'lineLoad') } as const] : []),
    ],
  };
}

export function parapetSection({
  height,
  thickness,
  coping,
  handrail = DEFAULTS.parapet.handrail,
}: ParapetElement): Drawing {
  const top: Point = [thickness, height];
  const forces: Force[] = [{ at: [0, height], from: 'before', text: loadText({ live: handrail }, 'lineLoad') }];
  if (coping) forces.push({ at: [thickness / 2, height], from: 'above', text: loadText({ dead: coping }, 'lineLoad') });
  return {
    caption: t('alone.view.section'),
    shapes: [box('neighbour', [-0.8 * height, -0.16], [thickness, 0]), box('concrete', [0, 0], top)],
    dimensions: [dimension('after', [thickness, 0], top), dimension('below', [0, -0.16], [thickness, -0.16])],
    forces,
  };
}
