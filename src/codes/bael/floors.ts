import { gravityCombination } from '../combination.ts';
import type { FloorCode, FloorMethod, PartRules, RibRules, SlabRules } from '../floor-rules.ts';
import type { BeamRules } from '../frame-rules.ts';
import { Bael, cite, tensileStrength, type BaelSettings } from './materials.ts';
import { baelStrips } from './strips.ts';

const LETTERS = ['G', 'Q'] as const;

const rib: RibRules = {
  clause: cite('A.4.2, A.5.1,22, B.6.8,423'),
  leastSteel: (facts, modulus) => (1e4 * modulus * tensileStrength(facts)) / (0.81 * facts.h * facts.fy),
  stirrupSpacing: ({ d }) => Math.min(0.9 * d, 0.4),
  leastStirrups: ({ b, fy }) => (4000 * b) / fy,
  checkSizes({ topping, spacing }, list) {
    const rule = { clause: cite('B.6.8,423'), quantity: 'length', detailing: true } as const;
    list.limit({ ...rule, name: 'topping' }, 0.04, topping);
    list.limit({ ...rule, name: 'ribSpacing' }, spacing, 0.8);
  },
  mesh({ spacing }, { fy }) {
    const steel = Math.max(200, 400 * spacing) / fy;
    return { across: { steel, spacing: 0.2 }, along: { steel: steel / 2, spacing: 0.33 } };
  },
};

function slabRules({ cracking }: Bael): SlabRules {
  return {
    clauses: { moments: cite('A.8.2,32, E.3'), steel: cite('A.8.2,4, B.7.4') },
    leastSpread: ({ h, fy }, ratio = 1) => (h * (fy >= 500 ? 6 : fy >= 400 ? 8 : 12) * (3 - ratio)) / 2,
    widestSpread: ({ h }) => (cracking === 'harmless' ? Math.min(4 * h, 0.45) : Math.min(2 * h, 0.25)),
    redistributes: true,
  };
}

/** B.6.8,424 and B.7.5. */
const excuses: FloorCode['excuses'] = (kind, { b, h, fy }, { length, cantilever, total, free, section, tension }) => {
  const [depth, steel, share] = [h / length, tension / (1e4 * b * section.d), total / (free || 1)];
  if (cantilever) return undefined;
  if (kind === 'slab') return depth >= share / 20 && steel <= 2 / fy ? cite('B.7.5') : undefined;
  return depth >= Math.max(1 / 22.5, share / 15) && steel <= 3.6 / fy ? cite('B.6.8,424') : undefined;
};

/** In the open air, cracking is harmful at the least. */
export function baelFloors(
  settings: BaelSettings,
  accidentalConcrete: number,
  beamsOf: (bael: Bael) => BeamRules,
  parts: PartRules,
): FloorCode {
  const inside = new Bael(settings, accidentalConcrete);
  const outside =
    inside.cracking === 'harmless' ? new Bael({ ...settings, cracking: 'harmful' }, accidentalConcrete) : inside;
  const methodOf = (bael: Bael): FloorMethod => ({
    strip: baelStrips(bael),
    section: bael.section,
    service: bael.service,
    beam: beamsOf(bael),
  });
  return {
    ultimate: gravityCombination(LETTERS, 1.35, 1.5, 'persistent'),
    service: gravityCombination(LETTERS, 1, 1, 'service'),
    lightest: gravityCombination(LETTERS, 1, 1.5, 'persistent'),
    indoors: methodOf(inside),
    outdoors: methodOf(outside),
    clearSpans: true,
    continuous: {
      elastic: cite('B.6.1'),
      simplified: {
        forfaitaire: cite('B.6.2,21, E.1'),
        caquot: cite('B.6.2,22, E.2'),
        crackingAllows: inside.cracking === 'harmless',
      },
    },
    rib,
    slab: slabRules(inside),
    excuses,
    parts,
  };
}
