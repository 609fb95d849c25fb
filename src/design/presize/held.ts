import type { Layout } from '../../analysis/layout.ts';
import { JOIN_TOLERANCE } from '../../analysis/plan-lines.ts';
import { gapBetween, type Line } from '../../model/geometry.ts';
import { touch, traceOf, type Member } from '../takedown/contact.ts';

const axisOf = (member: Member): Line => ('at' in member ? { start: member.at, end: member.at } : member);

/**
 * A member that another meets off its axis would lose it by shrinking. This gives the width that holds the other's
 * axis, for each such member.
 */
export function widthsThatHold({ storeys }: Layout): Map<Member, number> {
  const widths = new Map<Member, number>();
  for (const { index, like, walls, columns, beams } of storeys) {
    const above = storeys[index + 1];
    const isRepeated = like !== index && (!above || above.like === like);
    if (isRepeated) continue;
    const segments = [...walls, ...columns, ...beams, ...(above?.walls ?? []), ...(above?.columns ?? [])];
    const members = [...new Set(segments.map(({ member }) => member))];
    const traces = members.map(traceOf);
    members.forEach((member, i) => {
      for (let k = 0; k < i; k++) {
        const gap = touch(traces[i], traces[k]) ? gapBetween(axisOf(member), axisOf(members[k])) : 0;
        if (gap <= JOIN_TOLERANCE) continue;
        for (const own of [member, members[k]]) widths.set(own, Math.max(widths.get(own) ?? 0, 2 * gap));
      }
    });
  }
  return widths;
}
