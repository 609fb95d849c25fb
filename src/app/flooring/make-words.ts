import type { Make } from '../../model/edits/make.ts';
import { imposedOn, joistsOf, structureWeight, type GravityLoad } from '../../model/floors/weights.ts';
import type { Slab } from '../../model/schema/building.ts';
import type { Joists } from '../../model/schema/floors.ts';
import type { Project } from '../../model/schema/project.ts';
import { settingsOf } from '../../model/settings.ts';
import { t, translator } from '../words.ts';

/** G and Q, with the structure's own weight. A stair's are those of its landings. */
export function loadsOf(make: Make & Pick<Slab, 'stair'>, project: Project): GravityLoad {
  const { dead, live } = imposedOn(make, project.building?.library);
  return { dead: dead + structureWeight(make, settingsOf(project)) + (make.stair?.soffit ?? 0), live };
}

/** As the trade writes it, in cm: 16+4. */
export function joistsName(joists: Joists | undefined): string {
  const { block, topping } = joistsOf(joists);
  return translator.isolated([block, topping].map((size) => Math.round(size * 1000) / 10).join('+'));
}

export function makeName({ system, joists, thickness }: Make): string {
  const size = system === 'hollow-block' ? joistsName(joists) : thickness && translator.quantity(thickness, 'length');
  return [t(`flooring.system.${system ?? 'none'}`), size].filter(Boolean).join(' ');
}
