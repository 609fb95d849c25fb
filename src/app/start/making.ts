import { presize, USUAL_OPTIONS } from '../../design/presize/index.ts';
import { blankProject } from '../../model/edits/blank.ts';
import type { Make } from '../../model/edits/make.ts';
import type { Brief, Stock } from '../../model/edits/new-building/brief.ts';
import { framedProject } from '../../model/edits/new-building/framed.ts';
import type { Project } from '../../model/schema/project.ts';
import { toBuildUp } from '../flooring/catalogue.ts';
import { t } from '../words.ts';

/** The catalogue's floor and roof, in the language of the moment. */
function stockOf({ code }: Brief): Stock {
  const holder: Project = { ...blankProject(), code, building: { storeys: [] } };
  const [floor, roof] = (['floor', 'roof'] as const).map((name) => {
    const make: Make = {};
    toBuildUp(name)(make, holder);
    return make;
  });
  const name = (word: keyof Stock['names']): string => t(`start.names.${word}`);
  const names = { ground: name('ground'), basement: name('basement'), floor: name('floor'), roof: name('roof') };
  return { names, library: holder.building!.library!, floor, roof };
}

/** With its members in place, and not yet sized. */
export const frameFrom = (brief: Brief): Project => framedProject(brief, stockOf(brief));

export const sized = (frame: Project): Project => ({ ...frame, building: presize(frame, USUAL_OPTIONS).building });
