import { cloneOf } from '../../../model/edits/edit.ts';
import type {
  BalconyElement,
  JoistElement,
  ParapetElement,
  SlabElement,
  StairElement,
} from '../../../model/schema/floors.ts';
import { deferred } from '../../results/deferred.tsx';
import { figuresOf, type ElementKind } from '../kind.ts';
import { BALCONIES, JOISTS, PARAPETS, SLABS, STAIRS } from './blanks.ts';

type BlankName = keyof (typeof JOISTS & typeof SLABS & typeof BALCONIES & typeof PARAPETS & typeof STAIRS);

const View = deferred(() => import('./FloorView.tsx'));
const Editor = deferred(() => import('./FloorEditor.tsx'));

const common = <
  Kind extends 'joist' | 'slab' | 'balcony' | 'parapet' | 'stair',
  Name extends BlankName,
  Value extends object,
>(
  kind: Kind,
  blanks: Record<Name, Value>,
) => ({
  View,
  Editor,
  wide: true,
  listsParts: true,
  name: `alone.kind.${kind}` as const,
  scope: `alone.scope.${kind}` as const,
  blanks: (Object.keys(blanks) as Name[]).map((name) => ({
    name: `alone.blank.${name}` as const,
    make: (id: string) => ({ id, ...cloneOf(blanks[name]) }),
  })),
});

export const joist: ElementKind<JoistElement> = {
  ...common('joist', JOISTS),
  figures: figuresOf('alone.joist', {
    load: 'lineLoad',
    momentSpan: 'moment',
    momentSupport: 'moment',
    shear: 'force',
    steelSpan: 'steelArea',
    steelSupport: 'steelArea',
    meshAcross: 'steelPerLength',
    meshAlong: 'steelPerLength',
  }),
};

export const slab: ElementKind<SlabElement> = {
  ...common('slab', SLABS),
  figures: figuresOf('alone.slab', {
    load: 'pressure',
    muX: 'number',
    muY: 'number',
    freeMomentX: 'moment',
    freeMomentY: 'moment',
    momentSpan: 'moment',
    momentAcross: 'moment',
    momentSupport: 'moment',
    shear: 'force',
    steelSpan: 'steelPerLength',
  }),
};

export const balcony: ElementKind<BalconyElement> = {
  ...common('balcony', BALCONIES),
  figures: figuresOf('alone.balcony', {
    moment: 'moment',
    serviceMoment: 'moment',
    shear: 'force',
    steel: 'steelPerLength',
    serviceSteel: 'steelPerLength',
  }),
};

export const parapet: ElementKind<ParapetElement> = {
  ...common('parapet', PARAPETS),
  figures: figuresOf('alone.parapet', {
    weight: 'lineLoad',
    seismicForce: 'lineLoad',
    normalForce: 'lineLoad',
    moment: 'moment',
    steel: 'steelPerLength',
    concreteStress: 'stress',
    steelStress: 'stress',
  }),
};

export const stair: ElementKind<StairElement> = {
  ...common('stair', STAIRS),
  figures: figuresOf('alone.stair', {
    riser: 'length',
    tread: 'length',
    pace: 'length',
    flightDead: 'pressure',
    landingDead: 'pressure',
    reactionNear: 'lineLoad',
    reactionFar: 'lineLoad',
    moment: 'moment',
    serviceMoment: 'moment',
    steel: 'steelPerLength',
    treadMoment: 'moment',
    treadSteel: 'steelArea',
    beamMoment: 'moment',
    beamTorque: 'moment',
  }),
};
