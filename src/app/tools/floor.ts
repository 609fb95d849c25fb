import { setField, tidyPoint } from '../../model/edits/edit.ts';
import { addStair, usualSpan } from '../../model/edits/floor-parts.ts';
import { freeMemberId } from '../../model/edits/members.ts';
import { cutHole, drawSlab, makePanel, slabsUnder } from '../../model/edits/panels.ts';
import { distance, type Ring } from '../../model/geometry.ts';
import { anticlockwise } from '../../model/polygon.ts';
import type { Building } from '../../model/schema/building.ts';
import { cellAt, rectangleBetween } from './bay.ts';
import { aiming, CANCELLED, placeCue, selectingAdded, sidesCue, sizeCue } from './cues.ts';
import { pointOf } from './snap.ts';
import { twoPointTool } from './two-points.ts';
import { IDLE, type FloorTool, type Machine, type ToolContext, type ToolOptions, type Transition } from './types.ts';

type Finish = (ring: Ring, context: ToolContext) => Omit<Transition, 'interaction'>;

const FINISHES: Record<FloorTool, Finish> = {
  slab: (ring, context) => ({
    effect: { type: 'commit', edit: drawSlab(anticlockwise(ring), context.lastUsed.slab, context.scope.span) },
    group: selectingAdded(context),
  }),
  hole: (ring, { scope, storey }) => ({ effect: { type: 'commit', edit: cutHole(ring, scope, storey) } }),
  panel: (ring, { scope, storey, lastUsed }) => ({
    effect: { type: 'commit', edit: makePanel(anticlockwise(ring), scope, storey, lastUsed.slab) },
    group: (after: Building) => slabsUnder(after, ring, { ...scope, stacks: false }, storey).map(({ id }) => id),
  }),
  stair: (ring, { building, options, scope, storey, lastUsed }) => {
    const id = freeMemberId(building, 'ST');
    const edit = addStair(id, ring, options.flights, usualSpan(building, 'stair', scope, storey), lastUsed.slab);
    return { effect: { type: 'commit', edit }, select: { kind: 'slab', id } };
  },
  site: (ring) => ({
    effect: { type: 'commit', edit: setField(['building', 'site'], anticlockwise(ring).map(tidyPoint)) },
    tool: 'select',
  }),
};

/** Closed by a click on the first or the last corner, or by Enter. */
function byCorners(finish: Finish): Machine {
  return (interaction, gesture, context) => {
    const points = interaction.kind === 'draw' ? interaction.points : [];
    const closed = (): Transition =>
      points.length < 3 ? { interaction } : { ...finish(points, context), interaction: IDLE };
    if (gesture.type === 'finish') return closed();
    if (gesture.type === 'back' && points.length > 1) {
      const kept = points.slice(0, -1);
      return { interaction: { kind: 'draw', points: kept, cue: { at: kept[kept.length - 1], trail: kept } } };
    }
    if (gesture.type === 'cancel' || gesture.type === 'back') return CANCELLED;
    if (gesture.type !== 'click' && gesture.type !== 'move') return { interaction };

    const last = points.at(-1);
    const near = gesture.type === 'click' && gesture.typed ? 1e-3 : Math.max(context.reach, 1e-3);
    const closing = points.length > 2 && distance(gesture.at, points[0]) <= near;
    const point = closing ? { at: points[0], snap: 'end' as const } : pointOf(gesture, context, { from: last });
    const cue = last ? { ...sizeCue(last, point), trail: [...points, point.at] } : placeCue(point);
    if (gesture.type === 'move') return last ? { interaction: { kind: 'draw', points, cue } } : aiming(cue);
    if (closing || (last && distance(last, point.at) <= near / 2)) return closed();
    return { interaction: { kind: 'draw', points: [...points, point.at], cue } };
  };
}

function byBay(finish: Finish): Machine {
  return (_, gesture, context) => {
    if (gesture.type !== 'click' && gesture.type !== 'move') return { interaction: IDLE };
    const cell = cellAt(context.building, gesture.at);
    if (!cell) return { interaction: IDLE };
    if (gesture.type === 'click') return { ...finish(cell, context), interaction: IDLE };
    return aiming({ ...sidesCue(cell[0], { at: cell[2] }), at: gesture.at, ghost: { rings: [cell] } });
  };
}

/** Draws a slab, a panel of one, a hole in one, a stair or the property lines, in the way that the options say. */
export function floorTool(tool: FloorTool): Machine {
  const finish = FINISHES[tool];
  const ways: Record<ToolOptions[FloorTool], Machine> = {
    corners: byCorners(finish),
    bay: byBay(finish),
    rectangle: twoPointTool({
      corners: true,
      cue: (first, second) => ({ ...sidesCue(first, second), ghost: { rings: [rectangleBetween(first, second.at)] } }),
      finish: (first, second, context) => finish(rectangleBetween(first, second), context),
    }),
  };
  return (interaction, gesture, context) => ways[context.options[tool]](interaction, gesture, context);
}
