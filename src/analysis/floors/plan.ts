import { stretchAlong } from '../../model/floors/edges.ts';
import { directionOf, dot, lengthOf, pointAlong, type Line, type Point } from '../../model/geometry.ts';
import type { Slab } from '../../model/schema/building.ts';
import { Cache } from '../../numeric/cache.ts';
import type { Bearer } from './bearers.ts';
import { joistRunsOf, type JoistRun } from './joists.ts';
import { panelsOf, type Panel } from './panels.ts';

/** Where a cantilever leaves its support, which lies along this line with the cantilever on its left. */
export interface Root extends Line {
  slab: number;
  bearer: Bearer;
  /** From the support's face; and from its axis to that face. */
  projection: number;
  half: number;
  /** Absent for joists. */
  panel?: Panel;
  /** The length of the span behind, which takes its moment. With none, the moment twists the support. */
  back?: number;
}

/** How the designed slabs of a floor stand on its beams, walls and columns. It holds no loads. */
export interface FloorPlan {
  joists: JoistRun[];
  panels: Panel[];
  roots: Root[];
}

/** Cosine of the largest angle at which joists still take the moment of what juts out in front of them. */
const IN_LINE = 0.9;

export const isSolid = ({ system }: Slab): boolean => system === 'solid' || system === 'balcony';

/** The stretch of a seat that has this other seat across the support from it. */
export function facedBy(seat: Line & { bearer: Bearer }, other: Line): [from: number, to: number] | undefined {
  if (dot(directionOf(seat), directionOf(other)) > 0) return undefined;
  const stretch = stretchAlong(seat, { start: other.start, end: other.end, reach: 2 * seat.bearer.reach });
  return stretch && stretch[1] - stretch[0] > 0.01 ? stretch : undefined;
}

/** The seats of the spans that can hold a moment at their ends. */
function backSpansOf(joists: JoistRun[], panels: Panel[]): { seat: Line; length: number }[] {
  const ofJoists = joists.flatMap(({ direction: [dx, dy], spans }) =>
    spans.flatMap(({ seats: [start, end], centres }) =>
      (start && end ? [start, end] : [])
        .filter((seat) => Math.abs(dot(directionOf(seat), [-dy, dx])) > IN_LINE)
        .map((seat) => ({ seat, length: centres })),
    ),
  );
  const ofPanels = panels.flatMap((panel) =>
    ('ways' in panel ? panel.ways.slice(0, panel.kind === 'two-way' ? 2 : 1) : []).flatMap(({ sides, centres }) =>
      sides.flat().map((seat) => ({ seat, length: centres })),
    ),
  );
  return [...ofJoists, ...ofPanels];
}

/** Cut wherever the span behind changes. */
function withBacks(root: Root, backs: ReturnType<typeof backSpansOf>): Root[] {
  const behind = backs.flatMap(({ seat, length }) => {
    const stretch = facedBy(root, seat);
    return stretch ? [{ stretch, length }] : [];
  });
  const stops = [0, lengthOf(root), ...behind.flatMap(({ stretch }) => stretch)].sort((a, b) => a - b);
  return stops.slice(1).flatMap((to, i) => {
    const [from, middle] = [stops[i], (stops[i] + to) / 2];
    const back = behind.find(({ stretch }) => stretch[0] < middle && middle < stretch[1])?.length;
    return to - from < 1e-3 ? [] : [{ ...root, start: pointAlong(root, from), end: pointAlong(root, to), back }];
  });
}

function rootsOf(joists: JoistRun[], panels: Panel[]): Root[] {
  const ofJoists = joists.flatMap(({ spans }) =>
    spans.flatMap(({ seats: [start, end], clear, centres, cells }): Root[] =>
      !start === !end ? [] : [{ ...(start ?? end)!, slab: cells[0].slab, projection: clear, half: centres - clear }],
    ),
  );
  const ofPanels = panels.flatMap((panel) =>
    (panel.kind === 'cantilever' ? panel.roots : []).map(({ start, end, projection, bearer }): Root => ({
      start,
      end,
      slab: panel.slab,
      projection,
      bearer,
      half: bearer.half,
      panel,
    })),
  );
  const roots = [...ofJoists, ...ofPanels];
  const backs = roots.length > 0 ? backSpansOf(joists, panels) : [];
  return roots.flatMap((root) => withBacks(root, backs));
}

const NO_PLAN: FloorPlan = { joists: [], panels: [], roots: [] };
const plans = new Cache<FloorPlan>(20_000, ({ joists, panels }) => 1 + joists.length + panels.length);

/** The very same object for as long as the slabs and what holds them stay in place. `columns` stand alone. */
export function floorPlanOf(slabs: Slab[], bearers: Bearer[], columns: Point[]): FloorPlan {
  if (!slabs.some(({ system }) => system)) return NO_PLAN;
  const shapes = slabs.map(({ system, outline, holes, span }) => [system, outline, holes, span]);
  return plans.get(JSON.stringify([shapes, bearers, columns]), () => {
    const joists = joistRunsOf(slabs, bearers);
    const panels = slabs.flatMap((slab, i) => (isSolid(slab) ? panelsOf(slabs, i, bearers, columns) : []));
    return { joists, panels, roots: rootsOf(joists, panels) };
  });
}
