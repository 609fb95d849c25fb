import type { cures } from '../../locale/en/app/cures.ts';
import { t } from '../words.ts';

type Cure = keyof typeof cures;

/** The checks that each cure serves. A name with a kind before it holds for that kind of member only. */
const SERVES: Record<Exclude<Cure, 'general'>, string[]> = {
  structure: ['structure'],
  drift: ['driftX', 'driftY'],
  stability: ['stabilityX', 'stabilityY'],
  modalMass: ['modalMass'],
  staticMethod: ['staticMethod'],
  system: ['system'],
  systemHeight: ['systemHeight'],
  frameShare: ['frameShare'],
  redundancy: ['redundancy'],
  overturning: ['overturningX', 'overturningY'],
  baseSliding: ['baseSliding'],
  wallGravity: ['wallGravity'],
  wallShear: ['wallShear'],
  timeHistory: ['timeHistory'],
  verticalAction: ['verticalAction'],
  design: ['design'],
  floorContact: ['floorContact'],
  bending: ['bending'],
  wallBending: ['wall bending'],
  beamBending: ['beam bending'],
  axial: ['axial', 'seismicAxial'],
  shear: ['shear'],
  shearInWall: ['wall shear'],
  footingDepth: ['foundation shear', 'foundation bending', 'punching', 'raftThickness'],
  jointSliding: ['jointSliding'],
  slender: ['buckling', 'secondOrder'],
  thickness: ['thickness'],
  size: ['size', 'proportions'],
  leastSteel: [
    'verticalSteel',
    'horizontalSteel',
    'endSteel',
    'leastSteel',
    'tensionZoneSteel',
    'lintelSteel',
    'basementSteel',
  ],
  crowded: ['mostSteel', 'barsFit', 'layers', 'lap'],
  barSpacing: ['barSpacing'],
  barDiameter: ['barDiameter'],
  ends: ['endLength', 'confinedLength'],
  ties: ['tieSpacing', 'confinement', 'ties', 'leastTies', 'stirrups', 'lintelStirrups'],
  materials: ['materials'],
  warping: ['warping'],
  bendingAcross: ['bendingAcross'],
  strongColumn: ['strongColumn'],
  jointShear: ['jointShear'],
  concreteStress: ['concreteStress'],
  steelStress: ['steelStress'],
  deflection: ['deflection'],
  anchorage: ['anchorage'],
  ductility: ['ductility'],
  lintel: ['lintelShear', 'lintelBending', 'lintelDiagonals'],
  soilPressure: ['soilPressure', 'springPressure'],
  footingOverturning: ['overturning'],
  sliding: ['sliding'],
  lifted: ['lifted'],
  flotation: ['flotation'],
  settlement: ['settlement'],
  bond: ['bond', 'barAnchorage'],
  rigidity: ['rigidity'],
  groundBeam: ['ribDepth', 'beamBending', 'beamShear', 'tieForce'],
  tied: ['tied'],
  placing: ['placing'],
  foundations: ['foundations'],
  floorDepth: ['bending', 'shear', 'deflection', 'concreteStress', 'steelStress', 'barsFit', 'punching'].map(
    (name) => `slab ${name}`,
  ),
  floorSupport: ['floorSupport', 'punchingNearHole', 'slab design'],
  joists: ['topping', 'ribSpacing'],
  pace: ['pace'],
  stairFits: ['stairFits'],
  parapet: [
    'partEarthquake',
    ...['bending', 'shear', 'secondOrder', 'concreteStress', 'steelStress'].map((name) => `parapet ${name}`),
  ],
  earth: ['earthBending', 'earthShear'],
};

const CURES = new Map(Object.entries(SERVES).flatMap(([cure, names]) => names.map((name) => [name, cure as Cure])));

/** What usually cures a check that does not pass. */
export function cureFor(check: string, kind?: string): string {
  return t(`cure.${CURES.get(`${kind} ${check}`) ?? CURES.get(check) ?? 'general'}`);
}
