import type { Building } from '../../model/schema/building.ts';
import type { FloorTarget } from '../engine/outcome.ts';
import { t, term, translator } from '../words.ts';

/** "Stair ST1", "Parapet of Roof". */
export function floorTitle(building: Building | undefined, { kind, id }: Pick<FloorTarget, 'kind' | 'id'>): string {
  if (kind === 'parapet') return t('flooring.parapetOf', { id });
  const system = building?.slabs?.find((slab) => slab.id === id)?.system;
  const name = system === 'stair' || system === 'balcony' ? t(`flooring.named.${system}`) : term('kind', 'slab');
  return id.startsWith(name) ? id : t('inspector.title', { kind: name, id });
}

export const floorTitleIn = (building: Building | undefined, target: FloorTarget): string =>
  t('inspector.inStorey', { title: floorTitle(building, target), storey: target.storey });

/** A floor's load with no unit. In kPa it keeps two decimals, which is what a thin layer weighs. */
export const loadFigure = (load: number): string =>
  translator.number(translator.converted(load, 'pressure'), translator.converted(1, 'pressure') === 1 ? 2 : 0);
