import type { WeightItems } from '../analysis/mass.ts';
import type { COMPONENTS } from '../analysis/structure.ts';
import type { Assessment, Checks, Step, Verdict } from '../model/check.ts';
import type { Part, SurfaceMap } from '../model/detail.ts';
import type { Point, Ring } from '../model/geometry.ts';
import type { Message, Notice } from '../model/message.ts';
import type { FixedBars } from '../model/schema/bars.ts';
import type { SlabBars } from '../model/schema/foundations.ts';

/** What the user can click and ask about. */
export type Target =
  | { kind: 'member'; id: string; storey: string }
  | { kind: 'slab'; id: string; storey: string }
  /** The `id` is that of its slab. */
  | { kind: 'parapet'; id: string; storey: string }
  | { kind: 'foundation'; id: string };

/** An element is asked about in the same way. */
export type Subject = Target | { kind: 'element'; id: string };

export type { WeightItems };

export interface StoreyAction {
  /** The equivalent static force on the floor. */
  force: number;
  /** For design: from the method in use, scaled. */
  shear: number;
  overturning: number;
  /** Design drift, at the worst point of the floor, as a share of the storey's height. */
  drift: number;
  driftLimit: number;
  /** θ of P-Δ. */
  stability: number;
  /** Largest drift over the mean of the two edges. */
  torsionRatio: number;
  /** Ax. */
  torsionAmplifier: number;
}

export interface StoreySummary {
  id: string;
  /** Of the floor on top. */
  elevation: number;
  weight: number;
  items: WeightItems;
  centreOfMass: Point;
  /** These four are null when the building could not be analysed. */
  centreOfRigidity: Point | null;
  /** Centre of mass less centre of rigidity. */
  eccentricity: Point | null;
  x: StoreyAction | null;
  y: StoreyAction | null;
}

export interface DirectionSummary {
  period: number;
  staticBaseShear: number;
  dynamicBaseShear: number | null;
  scaleFactor: number;
  /** ρ. */
  redundancy: number;
  /** The mode, counted from 1, that moves the most mass this way. */
  dominantMode: number;
  /** The walls' part of the base shear, with the columns in them. */
  wallShare: number;
  /** The design spectrum as [period, acceleration in g]; empty when the code has none. */
  spectrum: Point[];
  /** From the site's coefficients to the base shear. */
  working: Step[];
}

/** What is left when the members' forces are set against the loads, as shares of the load; the worst storey's. */
export interface Equilibrium {
  gravity: number;
  shear: number;
  torque: number;
  overturning: number;
}

export interface ModeSummary {
  period: number;
  massRatio: { x: number; y: number; rz: number };
}

export interface SeismicSummary {
  weight: number;
  /** What lies at or under the seismic base, and is not shaken. */
  weightAtBase: number;
  x: DirectionSummary;
  y: DirectionSummary;
  irregularities: Message[];
  combinations: string[];
  /** The modal base shear is scaled up to this share of the static one. */
  leastDynamicShare: number;
  /** The walls' part of the vertical load at the seismic base. */
  wallGravityShare: number;
  /** Least gap to a neighbour that moves as much; null where the code gives none. */
  jointWidth: number | null;
  equilibrium: Equilibrium;
}

/** A slab that has a floor system, or a slab's parapet, in a run of storeys that give it the same result. */
export interface FloorSummary {
  kind: 'slab' | 'parapet';
  id: string;
  /** Indices of the first and last of those storeys. */
  storeys: [first: number, last: number];
  ratio: number | null;
  status: Verdict;
  /** The name of the check that governs. */
  governing: string;
  /** A slab's panels, or the spans of its joists, as convex pieces in plan. Empty for a stair or a parapet. */
  cells: { outline: Ring; ratio: number | null; status: Verdict }[];
}

export interface Summary {
  status: Verdict;
  /** Null when there is no building, or when it could not be analysed: the notices then say why. */
  seismic: SeismicSummary | null;
  storeys: StoreySummary[];
  /** Longest first. */
  modes: ModeSummary[];
  /** The unfactored cases: dead, live, Ex, Tx, Sx, Ey, Ty, Sy. */
  cases: string[];
  /** Of the building as a whole. */
  checks: Checks;
  notices: Notice[];
  worst: { target: Target; ratio: number } | null;
  /** One that is `pending` has no ratio yet, and counts as incomplete. `pressure` is the soil's, at its worst. */
  foundations: { id: string; ratio: number | null; status: Verdict; pending: boolean; pressure?: SurfaceMap }[];
  floors: FloorSummary[];
  elements: { id: string; ratio: number | null; status: Verdict; values: Record<string, number> }[];
}

/** Index in this list is the code in `Snapshot.verdicts`. */
export const VERDICTS: readonly Verdict[] = ['pass', 'fail', 'incomplete'];

/** A run as it goes back to the page. The arrays follow `segmentsOf(building)` and are transferred, not copied. */
export interface Snapshot {
  summary: Summary;
  /** NaN where there is no ratio. */
  ratios: Float32Array;
  verdicts: Uint8Array;
  /** ux, uy and rz of each floor at its centre of mass: for each mode, to any scale, and for Ex, Tx, Ey and Ty, elastic. */
  shapes: { modes: Float32Array[]; cases: Record<string, Float32Array> };
}

/** `loadCase` is one of `Summary.cases` or the name of a combination. With a `member`, the others are left out. */
export type FieldRequest =
  { kind: 'drift' } | { kind: 'force'; loadCase: string; component: (typeof COMPONENTS)[number]; member?: string };

export const FIELD_SAMPLES = 13;

/** The arrays follow `segmentsOf(building)`. */
export interface Field {
  /** Design drift over its limit, or the force's largest value along the member, with its sign. NaN where there is none. */
  values: Float32Array;
  /** Forces only: `FIELD_SAMPLES` for each segment, evenly spaced from its start to its end. */
  samples: Float32Array;
}

export interface HandCheck {
  /** In-plane shear under Ex and Ey. The hand method gives the columns none. */
  walls: { id: string; storey: string; x: { model: number; hand: number }; y: { model: number; hand: number } }[];
  /** Why the hand method cannot take this layout. */
  reason: Message | null;
}

/** A wall's share of a storey's static shear in one direction, along the wall from its start to its end. */
export interface ShearShare {
  direct: number;
  /** From the distance between the centres of mass and rigidity. */
  torsion: number;
  /** From the accidental eccentricity, Ax included; it acts with either sign. */
  accidental: number;
}

export interface PlaneForces {
  N: number;
  V: number;
  M: number;
}

export interface Detail extends Assessment {
  parts: Part[];
  /** The combination of the check that governs. */
  combination: string | null;
  /** The member's forces under that combination, storey by storey from the bottom. Empty for a floor or a foundation. */
  profile: { storey: string; from: number; to: number; start: PlaneForces; end: PlaneForces }[];
  /** The same for the worst seismic combination, when another kind governs. */
  seismic?: { combination: string; profile: Detail['profile'] };
  /** Walls only. */
  shares?: { x: ShearShare; y: ShearShare };
  /** The bars shown, as the entries that fix them in the project. */
  fixed: FixedBars;
  slabBars?: SlabBars;
}

export const CHECK_GROUPS = ['bending', 'axial', 'shear', 'service', 'detailing'] as const;
export type CheckGroup = (typeof CHECK_GROUPS)[number];

/** A row for each segment, in the order of `segmentsOf(building)`. */
export interface MemberTable {
  /** The name of the check that governs, and its combination. */
  governing: string[];
  combinations: (string | null)[];
  /** Longitudinal steel over concrete; NaN where there are no bars. */
  steelRatios: Float32Array;
  /** The worst ratio of each kind of check; NaN where there is none. Detailing shows only when it is broken. */
  groups: Record<CheckGroup, Float32Array>;
  /** Of each kind of check, coded as in `Snapshot.verdicts`. */
  verdicts: Record<CheckGroup, Uint8Array>;
}
