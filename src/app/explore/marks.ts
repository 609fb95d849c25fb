import { allowedBays, type Bay } from '../../explore/bays.ts';
import { tidyPoint, type Edit } from '../../model/edits/edit.ts';
import { setBayMarks } from '../../model/edits/search.ts';
import { middleOf } from '../../model/geometry.ts';
import type { Building } from '../../model/schema/building.ts';
import { DEFAULTS } from '../../model/settings.ts';

/** Only the bays that differ from the others keep a mark. */
export function toggleBay(building: Building, bays: Bay[], index: number): Edit {
  const others = building.search?.otherBays ?? DEFAULTS.search.otherBays;
  const allowed = allowedBays(building, bays).map((wall, i) => (i === index ? !wall : wall));
  return setBayMarks(
    bays.flatMap((bay, i) => (allowed[i] === others ? [] : { at: tidyPoint(middleOf(bay)), wall: allowed[i] })),
  );
}
