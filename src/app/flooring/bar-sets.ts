import type { Part } from '../../model/detail.ts';
import type { Path } from '../../model/problem.ts';
import type { BarGroup, SpacedBars } from '../../model/schema/bars.ts';
import type { Slab } from '../../model/schema/building.ts';
import type { FloorTarget } from '../engine/outcome.ts';

type Bars = SpacedBars | BarGroup;

/** Bars of a slab or a parapet that are fixed together. */
export interface BarSet {
  name: 'bottom' | 'across' | 'top' | 'joistBottom' | 'joistTop' | 'beamBottom' | 'beamTop' | 'upright';
  field: Path;
  /** What fixing it starts from while the design shows none. */
  usual: Bars;
  /** The lines of a schedule that give it, and their parameters for its diameter and for its spacing or number. */
  lines: string[];
  params: [diameter: string, amount: string];
}

const spaced = (name: BarSet['name'], field: Path, ...lines: string[]): BarSet => ({
  name,
  field,
  usual: { diameter: 10, spacing: 0.2 },
  lines: lines.map((line) => `bars.floor.${line}`),
  params: ['diameter', 'spacing'],
});

const STRIP = [
  spaced('bottom', ['stripBars', 'bottom'], 'bottom', 'lifted'),
  spaced('across', ['stripBars', 'across'], 'across', 'spread'),
  spaced('top', ['stripBars', 'top'], 'top', 'cantilever'),
];

const FACES = [
  ['bottom', 'Bottom'],
  ['top', 'Top'],
] as const;

const JOIST = FACES.map(([face, name]): BarSet => ({
  name: `joist${name}`,
  field: ['joistBars', face],
  usual: { count: 2, diameter: 12 },
  lines: ['bars.floor.rib', 'bars.floor.ribThrough'],
  params: [`${face}Diameter`, face],
}));

const BEAM = FACES.map(([face, name]): BarSet => ({
  name: `beam${name}`,
  field: ['stair', 'beam', 'bars', face],
  usual: { count: 3, diameter: 14 },
  lines: [`bars.${face}`],
  params: ['diameter', 'count'],
}));

export function barSetsOf({ system, stair }: Pick<Slab, 'system' | 'stair'>, kind: FloorTarget['kind']): BarSet[] {
  if (kind === 'parapet') return [spaced('upright', ['parapet', 'bars'], 'upright')];
  if (system === 'hollow-block') return JOIST;
  if (system === 'balcony') return STRIP.toReversed();
  return stair?.beam ? [...STRIP, ...BEAM] : STRIP;
}

const steelOf = (bars: Bars): number => bars.diameter ** 2 * ('count' in bars ? bars.count : 1 / bars.spacing);

/** The heaviest that the design chose for this set, so that fixing it weakens no panel or span. */
export function heaviestIn(parts: Part[], { usual, lines, params: names }: BarSet): Bars | undefined {
  const chosen = parts
    .flatMap(({ schedule }) => schedule)
    .filter(({ key }) => lines.includes(key))
    .flatMap(({ params }): Bars[] => {
      const [diameter, amount] = names.map((name) => params?.[name]);
      if (typeof diameter !== 'number' || typeof amount !== 'number' || amount === 0) return [];
      return ['count' in usual ? { count: amount, diameter } : { diameter, spacing: amount }];
    });
  return chosen.sort((a, b) => steelOf(b) - steelOf(a))[0];
}
