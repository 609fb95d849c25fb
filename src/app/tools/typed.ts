import { angleOf } from '../../model/edits/lines.ts';
import { distance, offsetFrom, unitAt, type Point } from '../../model/geometry.ts';
import { drawsFloors, type Interaction, type Tool, type ToolOptions } from './types.ts';

/** What two typed numbers mean: X and Y, a length and an angle from the last point, or the sides of a rectangle. */
export type Typing = 'place' | 'size' | 'sides';

const UNTYPED: Tool[] = ['select', 'grid', 'bay', 'door', 'window', 'split', 'balcony'];

export function typingOf(tool: Tool, options: ToolOptions, { kind }: Interaction): Typing | undefined {
  const outline = drawsFloors(tool) ? options[tool] : undefined;
  if (UNTYPED.includes(tool) || outline === 'bay') return undefined;
  if (kind !== 'draw') return 'place';
  return tool === 'core' || outline === 'rectangle' ? 'sides' : 'size';
}

/** The point that is meant. A missing angle is that of the pointer; any other missing number gives no point. */
export function typedPoint(typing: Typing, interaction: Interaction, a?: number, b?: number): Point | undefined {
  if (a === undefined) return undefined;
  const from = interaction.kind === 'draw' ? interaction.points[interaction.points.length - 1] : undefined;
  if (!from) return b === undefined ? undefined : [a, b];
  if (typing === 'sides') return b === undefined ? undefined : [from[0] + a, from[1] + b];
  const pointer = interaction.cue?.at ?? from;
  return offsetFrom(from, unitAt(b ?? (distance(from, pointer) > 0 ? angleOf({ start: from, end: pointer }) : 0)), a);
}
