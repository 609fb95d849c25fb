import { clamp } from '../../model/geometry.ts';
import { gravityCombination } from '../combination.ts';
import type { FloorCode, FloorMethod, PartRules, RibRules } from '../floor-rules.ts';
import { UbcBeams } from './beams.ts';
import { ubcStrips } from './foundations.ts';
import { LETTERS } from './seismic.ts';
import { sectionRules } from './strength.ts';
import { isHighZone, type UbcSettings } from './tables.ts';

/** §1907.12, in cm²/m. */
const shrinkageSteel = (thickness: number): number => 20 * thickness;

const rib: RibRules = {
  clause: 'UBC 97 §1908.11, §1910.5, §1911.5',
  leastSteel: ({ b, d, fc, fy }) => (1e4 * b * d * Math.max(1.38, 0.25 * Math.sqrt(fc))) / fy,
  stirrupSpacing: ({ d }) => Math.min(d / 2, 0.6),
  leastStirrups: ({ b, fy }) => (3500 * b) / fy,
  checkSizes({ topping, spacing, width, depth }, list) {
    const rule = { clause: 'UBC 97 §1908.11', quantity: 'length', detailing: true } as const;
    list.limit({ ...rule, name: 'topping' }, Math.max(0.038, (spacing - width) / 12), topping);
    list.limit({ ...rule, name: 'ribSpacing' }, spacing - width, 0.76);
    list.limit({ ...rule, name: 'size' }, Math.max(0.1, depth / 3.5), width);
  },
  mesh({ topping }) {
    const each = { steel: shrinkageSteel(topping), spacing: Math.min(5 * topping, 0.45) };
    return { across: each, along: each };
  },
};

/** §1632.2, with ap = 2.5 and Rp = 3 of table 16-O; and §1630.11. */
function partRules(zone: UbcSettings['zone'], CaI: number | undefined): PartRules {
  const parapet: PartRules['parapet'] = (level, working) => {
    const value = CaI! * clamp((2.5 * (1 + 3 * level)) / 3, 0.7, 4);
    const formula = 'a_g * min(4, max(0.7, a_p * (1 + 3 * z_H) / R_p))';
    working?.step('C', value, 'number', formula, { a_g: CaI!, a_p: 2.5, R_p: 3, z_H: level });
    return value;
  };
  return {
    clause: 'UBC 97 §1630.11, §1632.2',
    parapet: CaI === undefined ? undefined : parapet,
    combination: { name: '0.9D + 1.1E', dead: 0.9, force: 1.1 },
    vertical: () => (CaI && isHighZone(zone) ? { up: 0.7 * CaI, down: 0 } : undefined),
  };
}

/** `CaI` is absent when the site is not given. */
export function ubcFloors({ zone }: Pick<UbcSettings, 'zone'>, CaI: number | undefined): FloorCode {
  const method: FloorMethod = { strip: ubcStrips, section: sectionRules, beam: new UbcBeams('ordinary') };
  return {
    ultimate: gravityCombination(LETTERS, 1.4, 1.7, 'persistent'),
    service: gravityCombination(LETTERS, 1, 1, 'service'),
    lightest: gravityCombination(LETTERS, 0.9, 1.7, 'persistent'),
    indoors: method,
    outdoors: method,
    clearSpans: false,
    continuous: { elastic: 'UBC 97 §1908.3, §1908.9' },
    rib,
    slab: {
      clauses: { moments: 'UBC 97 §1913.5.1', steel: 'UBC 97 §1907.12, §1913.3' },
      leastSpread: ({ h }) => shrinkageSteel(h),
      widestSpread: ({ h }) => Math.min(2 * h, 0.45),
      redistributes: false,
    },
    // Table 19-C-1 is for floors that carry no partitions.
    excuses: () => undefined,
    parts: partRules(zone, CaI),
  };
}
