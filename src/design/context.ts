import type { FloorLoads } from '../analysis/gravity/floor-loads.ts';
import type { Layout } from '../analysis/layout.ts';
import type { Structure } from '../analysis/structure.ts';
import type { Combination } from '../codes/combination.ts';
import type { ConcreteCode } from '../codes/concrete.ts';
import type { FoundationCode } from '../codes/foundation-rules.ts';
import type { Grade } from '../codes/grade.ts';
import type { Conclusions } from '../codes/seismic.ts';
import { CheckList } from '../model/check.ts';
import type { Part } from '../model/detail.ts';
import type { Segment } from '../model/members.ts';
import type { FixedBars } from '../model/schema/bars.ts';
import type { Settings } from '../model/settings.ts';
import type { Actions } from './actions.ts';
import type { LiveReduction } from './live-reduction.ts';

/** All that the design of a member reads. */
export interface DesignContext {
  layout: Layout;
  settings: Settings;
  structure: Structure;
  floors: FloorLoads[];
  concrete: ConcreteCode;
  foundations: FoundationCode;
  /** Of concrete, in MPa. */
  modulus(fc: number): number;
  conclusions: Conclusions;
  actions: Actions;
  /** The same, with any further factor that the code puts on walls. */
  wallActions: Actions;
  /** For strength, and for service. */
  ultimate: Combination[];
  service: Combination[];
  /** Absent where the live loads count in full. */
  reduction?: LiveReduction;
}

export const gradeOf = ({ member }: Segment, { fc, fy }: Settings): Grade => ({ fc: member.fc ?? fc, fy });

/** A floor with no stated thickness is taken as this deep, in m, when a clear height is needed. */
const THINNEST_FLOOR = 0.15;

export function heightUnderFloor({ storeys }: Layout, storey: number): number {
  const { height, slabs } = storeys[storey];
  return height - (slabs.length > 0 ? Math.min(...slabs.map(({ thickness = THINNEST_FLOOR }) => thickness)) : 0);
}

/** What design finds for one member in one storey. Parts and bars are kept only when recording. */
export class Outcome {
  readonly list: CheckList;
  /** Longitudinal steel over concrete, where it is heaviest. */
  steelRatio = NaN;
  /** Of the bars that it gets, in kg. */
  steelMass = 0;
  readonly parts: Part[] = [];
  readonly fixed: FixedBars = { bars: [], lintelBars: [] };

  constructor(recording: boolean) {
    this.list = new CheckList(recording);
  }

  noteSteel(ratio: number): void {
    if (!(this.steelRatio >= ratio)) this.steelRatio = ratio;
  }
}

export interface ElementOutcome {
  outcome: Outcome;
  values: Record<string, number>;
}

/** An element gives only the values that it could find. */
export const knownValues = (values: Record<string, number | null | undefined>): Record<string, number> =>
  Object.fromEntries(Object.entries(values).filter((it): it is [string, number] => Number.isFinite(it[1])));

export class Outcomes {
  readonly recording: boolean;
  private readonly bySegment: (Outcome | undefined)[];

  constructor({ segments }: Layout, recording: boolean) {
    this.recording = recording;
    this.bySegment = segments.map(() => undefined);
  }

  of({ index }: Segment): Outcome {
    return (this.bySegment[index] ??= new Outcome(this.recording));
  }
}
