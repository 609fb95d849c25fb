import { simpleSpan, type Patch } from '../../mechanics/span.ts';
import type { StairShape, Well } from '../../model/floors/stair.ts';
import { concreteWeight, type GravityLoad, type OwnWeight } from '../../model/floors/weights.ts';
import type { Stair } from '../../model/schema/floors.ts';
import { DEFAULTS } from '../../model/settings.ts';

/** `dead` is the finish, which covers the risers as well as the treads. */
export interface StairMake extends Stair, GravityLoad, Pick<Well, 'length' | 'width'> {
  thickness: number;
}

export interface Factors {
  dead: number;
  live: number;
}

/** Steps are plain concrete, in kN/m³. */
const STEPS = 22;

/** What a stair weighs, and how that reaches the two sides of its well. Pressures are on the plan. */
export class StairLoads {
  readonly flight: number;
  readonly landing: number;
  /** Of the cantilever treads, with their mean depth. */
  readonly treads: number;
  readonly treadDepth: number;
  /** Of the beam and of what stands on it, in kN/m. */
  readonly beam: number;
  readonly make: StairMake;
  readonly shape: StairShape;

  constructor(make: StairMake, shape: StairShape, settings: OwnWeight) {
    const { riser, tread, cosine } = shape;
    const { dead, thickness, beam, soffit = DEFAULTS.stair.soffit, treadWaist = DEFAULTS.stair.treadWaist } = make;
    const concrete = concreteWeight(settings);
    const finishes = dead * (1 + riser / tread) + soffit / cosine;
    this.make = make;
    this.shape = shape;
    this.flight = finishes + (settings.selfWeight ? (STEPS * riser) / 2 : 0) + (concrete * thickness) / cosine;
    this.landing = dead + soffit + concrete * thickness;
    this.treadDepth = treadWaist / cosine + riser / 2;
    this.treads = finishes + concrete * this.treadDepth;
    this.beam = beam ? concrete * beam.width * beam.depth + (beam.load ?? 0) : 0;
  }

  /** The flights that span from the floor's side to the far side. */
  get slabs(): StairShape['flights'] {
    const { flights } = this.shape;
    return flights.length === 3 ? [flights[0], flights[2]] : flights;
  }

  /** On a metre's width of such a flight, from the floor's side. It also carries its part of any landing beside it. */
  onFlight(going: number, { dead, live }: Factors): Patch[] {
    const { length, width } = this.make;
    const { flights, flightWidth, landing } = this.shape;
    const widened = Math.max(1, width / (this.slabs.length * flightWidth));
    const [level, sloping] = [this.landing, this.flight].map((own) => dead * own + live * this.make.live);
    const top = Math.max(length - landing, Math.min(going, length));
    const foot = Math.max(0, top - going);
    return [
      { from: 0, to: foot, load: widened * level },
      { from: foot, to: top, load: sloping },
      { from: top, to: length, load: flights.length === 3 ? level : widened * level },
    ];
  }

  /** Along the near side and along the far side, from the well's start; the beam's own weight apart. */
  onSides(factors: Factors): { near: Patch[]; far: Patch[]; twist?: Patch } {
    const { length, width } = this.make;
    const { flights, flightWidth } = this.shape;
    const count = this.slabs.length;
    // Which flight climbs on which side is not known, so the longer one stands on both.
    const going = Math.max(...this.slabs.map((it) => it.going));
    const [near, far] = simpleSpan(length, this.onFlight(going, factors)).reactions;
    const spread = (load: number): Patch[] => [{ from: 0, to: width, load: (load * count * flightWidth) / width }];
    if (flights.length < 3) return { near: spread(near), far: spread(far) };
    const treads = (factors.dead * this.treads + factors.live * this.make.live) * flightWidth;
    const [from, to] = [flightWidth, width - flightWidth];
    const atEnds = (load: number, between: number): Patch[] => [
      { from: 0, to: from, load },
      { from, to, load: between },
      { from: to, to: width, load },
    ];
    const lever = (flightWidth + (this.make.beam?.width ?? 0)) / 2;
    return { near: atEnds(near, 0), far: atEnds(far, treads), twist: { from, to, load: treads * lever } };
  }
}
