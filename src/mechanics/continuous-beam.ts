/** A span with its uniform loads, in kN/m and already factored. */
export interface LoadedSpan {
  length: number;
  dead: number;
  live: number;
}

/** The hogging moment that what juts out may put on each end. It is never counted on to relieve a span. */
export type EndMoments = [start: number, end: number];

/** Magnitudes. */
export interface SpanEnvelope {
  /** As if it were simply supported. */
  free: number;
  sagging: number;
  /** The dead load's share of the loads. */
  deadShare: number;
  hogging: [start: number, end: number];
  shear: number;
  /** The largest and the least moment at a share of its length, sagging positive. */
  range(share: number): [most: number, least: number];
}

/** The hogging moment on each support, linear in the spans' loads and the end moments. */
type SupportMoments = (loads: number[], ends: EndMoments) => number[];

const STATIONS = 60;

export const freeMoment = ({ length, dead, live }: LoadedSpan): number => ((dead + live) * length * length) / 8;
const deadShareOf = ({ dead, live }: LoadedSpan): number => dead / (dead + live || 1);

/** By the equation of three moments, for a constant stiffness. */
export function threeMoments(lengths: number[]): SupportMoments {
  return (loads, ends) => {
    const last = lengths.length;
    const moments = [ends[0]];
    const carried = [0];
    for (let i = 1; i < last; i++) {
      const [west, east] = [lengths[i - 1], lengths[i]];
      const pivot = 2 * (west + east) - west * carried[i - 1];
      carried.push(east / pivot);
      moments.push(((loads[i - 1] * west ** 3 + loads[i] * east ** 3) / 4 - west * moments[i - 1]) / pivot);
    }
    moments.push(ends[1]);
    for (let i = last - 1; i > 0; i--) moments[i] -= carried[i] * moments[i + 1];
    return moments;
  };
}

/** An inner span counts for 0.8 of its length. */
export const caquotLengths = (lengths: number[]): number[] =>
  lengths.map((length, i) => (i === 0 || i === lengths.length - 1 ? length : 0.8 * length));

/** Caquot's method: each support feels its two spans alone. */
export function caquotMoments(lengths: number[]): SupportMoments {
  const reduced = caquotLengths(lengths);
  const last = lengths.length;
  return (loads, ends) => [
    ends[0],
    ...reduced.slice(1).map((east, i) => {
      const west = reduced[i];
      const fromEnds = (i === 0 ? ends[0] * west : 0) + (i === last - 2 ? ends[1] * east : 0);
      return (loads[i] * west ** 3 + loads[i + 1] * east ** 3 - 4 * fromEnds) / (8.5 * (west + east));
    }),
    ends[1],
  ];
}

/** With the live load on whichever spans make each moment worse. `deadOnSupports` is the share that hogs them. */
export function patternedEnvelopes(
  spans: LoadedSpan[],
  ends: EndMoments,
  momentsOf: SupportMoments,
  deadOnSupports = 1,
): SpanEnvelope[] {
  const none = spans.map(() => 0);
  const always = momentsOf(
    spans.map(({ dead }) => deadOnSupports * dead),
    [0, 0],
  );
  const cases = [
    ...spans.map(({ live }, loaded) => momentsOf(none.with(loaded, live), [0, 0])),
    momentsOf(none, [ends[0], 0]),
    momentsOf(none, [0, ends[1]]),
  ];
  return spans.map((span, i) => {
    const { length, dead, live } = span;
    const extremes = (effect: (start: number, end: number, load: number) => number): [number, number] => {
      const base = effect(always[i], always[i + 1], dead);
      let [most, least] = [base, base];
      cases.forEach((moments, k) => {
        const part = effect(moments[i], moments[i + 1], k === i ? live : 0);
        if (part > 0) most += part;
        else least += part;
      });
      return [most, least];
    };
    const range = (t: number): [number, number] =>
      extremes((start, end, load) => (load * length * length * t * (1 - t)) / 2 - start * (1 - t) - end * t);
    const shears = [1, -1].flatMap((sense) =>
      extremes((start, end, load) => (load * length) / 2 + (sense * (start - end)) / length),
    );
    const along = Array.from({ length: STATIONS + 1 }, (_, k) => range(k / STATIONS)[0]);
    // What a parabola can rise between two stations.
    const between = freeMoment(span) / STATIONS ** 2;
    const peak = Math.max(...along);
    const hogging = (t: number): number => Math.max(0, -range(t)[1]);
    return {
      free: freeMoment(span),
      sagging: Math.max(0, peak === along[STATIONS / 2] ? peak : peak + between),
      deadShare: deadShareOf(span),
      hogging: [hogging(0), hogging(1)],
      shear: Math.max(...shears.map(Math.abs)),
      range,
    };
  });
}

/** The share of the larger free moment of its two spans that a support takes, for supports counted from 0. */
export function forfaitaireShare(support: number, spans: number, endFixity: number): number {
  if (support === 0 || support === spans) return endFixity;
  return spans === 2 ? 0.6 : support === 1 || support === spans - 1 ? 0.5 : 0.4;
}

/** The forfaitaire method. `liveShares` are Q/(G + Q), unfactored. The shears follow from its moments. */
export function forfaitaireEnvelopes(spans: LoadedSpan[], liveShares: number[], endFixity: number): SpanEnvelope[] {
  const free = spans.map(freeMoment);
  const onSupport = (i: number): number =>
    forfaitaireShare(i, spans.length, endFixity) * Math.max(free[i - 1] ?? 0, free[i] ?? 0);
  return spans.map((span, i) => {
    const [M0, alpha, start, end] = [free[i], liveShares[i], onSupport(i), onSupport(i + 1)];
    const atEnd = i === 0 || i === spans.length - 1;
    const sagging = Math.max(
      Math.max(1.05, 1 + 0.3 * alpha) * M0 - (start + end) / 2,
      (((atEnd ? 1.2 : 1) + 0.3 * alpha) * M0) / 2,
    );
    return {
      free: M0,
      sagging,
      deadShare: deadShareOf(span),
      hogging: [start, end],
      shear: (4 * M0 + Math.abs(start - end)) / span.length,
      range(t) {
        const [arch, line] = [4 * t * (1 - t), start * (1 - t) + end * t];
        return [Math.min(sagging, arch * (sagging + (start + end) / 2) - line), Math.min(sagging, arch * M0 - line)];
      },
    };
  });
}
