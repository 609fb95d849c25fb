import type { ConcreteCode } from './concrete.ts';
import type { FloorCode } from './floor-rules.ts';
import type { FoundationCode } from './foundation-rules.ts';
import type { SeismicCode } from './seismic.ts';

/** One edition: its seismic provisions and the concrete rules that go with them. */
export interface Code {
  seismic: SeismicCode;
  /** Of concrete, in MPa. */
  modulus(fc: number): number;
  concrete: ConcreteCode;
  foundations: FoundationCode;
  floors: FloorCode;
}
