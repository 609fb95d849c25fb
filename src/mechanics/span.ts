/** A uniform load between two distances from the span's start, in kN/m. */
export interface Patch {
  from: number;
  to: number;
  load: number;
}

export interface SimpleSpan {
  reactions: [start: number, end: number];
  /** The largest moment, and where it is. */
  peak: number;
  peakAt: number;
  momentAt(x: number): number;
}

/** A span on two simple supports. The patches follow one another from its start, and none lifts. */
export function simpleSpan(length: number, patches: Patch[]): SimpleSpan {
  const upTo = (x: number): number =>
    patches.reduce((total, { from, to, load }) => {
      const reached = Math.max(0, Math.min(x, to) - from);
      return total + load * reached * (x - from - reached / 2);
    }, 0);
  const start = upTo(length) / length;
  const momentAt = (x: number): number => start * x - upTo(x);
  let [shear, peakAt] = [start, 0];
  for (const { from, to, load } of patches) {
    if (shear > 0 && load > 0) peakAt = Math.min(to, from + shear / load);
    shear -= load * (to - from);
  }
  return { reactions: [start, -shear], peak: momentAt(peakAt), peakAt, momentAt };
}
