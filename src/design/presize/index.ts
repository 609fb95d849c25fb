import { keyOfSizes, placeOf, resized, sizesIn, type Resizing, type Sizes } from '../../model/edits/presize.ts';
import { segmentsOf } from '../../model/members.ts';
import type { Building } from '../../model/schema/building.ts';
import type { Project } from '../../model/schema/project.ts';
import { remember } from '../../numeric/cache.ts';
import { sizeBeams } from './beams.ts';
import { sizeColumns, type ColumnOptions } from './columns.ts';
import { sizeFloors } from './floors.ts';
import { widthsThatHold } from './held.ts';
import { SIZED_KINDS, type Proposal, type Reason, type SizedKind } from './proposal.ts';
import { surveyOf } from './survey.ts';
import { sizeWalls } from './walls.ts';

export interface PresizeOptions extends ColumnOptions {
  kinds: readonly SizedKind[];
}

export const USUAL_OPTIONS: PresizeOptions = { kinds: SIZED_KINDS, storeys: 2, alike: true };

/** Members of one kind that get the same sizes by the same rule. The span and the load are the largest of theirs. */
export interface SizeRow extends Reason {
  kind: SizedKind;
  ids: string[];
  storeys: [first: number, last: number];
  before: Sizes[];
  after: Sizes;
}

/** Sizes change weights and clear spans, so they are found again until they stay. Three or four passes do. */
const MOST_PASSES = 12;

type Found = (Proposal & { kind: SizedKind })[];

function propose(project: Project, options: PresizeOptions): Found {
  const survey = surveyOf(project);
  const holding = widthsThatHold(survey.layout);
  const sizers = {
    beam: () => sizeBeams(survey, holding),
    floor: () => sizeFloors(survey),
    wall: () => sizeWalls(survey, holding),
    column: () => sizeColumns(survey, holding, options),
  };
  return SIZED_KINDS.flatMap((kind) =>
    options.kinds.includes(kind) ? sizers[kind]().map((it) => ({ ...it, kind })) : [],
  );
}

/** The sizes that a building has, and the ids that go with them. */
function heldIn(building: Building): (proposal: Found[number]) => { id: string; sizes: Sizes } {
  const { slabs = [], walls = [], beams = [] } = building;
  const others = new Map([...slabs, ...walls, ...beams].map((member) => [member.id, member]));
  const columns = new Map(
    segmentsOf(building).flatMap((it) =>
      it.kind === 'column' ? [[placeOf(it.member, it.storey), it.member] as const] : [],
    ),
  );
  return ({ kind, key }) => {
    const member = (kind === 'column' ? columns : others).get(key)!;
    return { id: member.id, sizes: sizesIn(member) };
  };
}

function rowsOf(found: Found, original: Building): SizeRow[] {
  const held = heldIn(original);
  const groups = new Map<string, Found>();
  for (const it of found) {
    const key = [it.kind, it.kind === 'column' && it.storeys, keyOfSizes(it.sizes), it.rule.key, it.rule.params?.ratio];
    remember(groups, key.join(' '), () => []).push(it);
  }
  const measure = ({ span = 0, load = 0 }: Reason): number => span + load;
  const rows = [...groups.values()].map((group): SizeRow => {
    const { kind, rule, span, load, sizes } = group.reduce((most, it) => (measure(it) > measure(most) ? it : most));
    const members = group.map(held);
    const storeys = group.flatMap((it) => it.storeys).sort((a, b) => a - b);
    return {
      kind,
      rule,
      span,
      load,
      ids: [...new Set(members.map(({ id }) => id))],
      storeys: [storeys[0], storeys[storeys.length - 1]],
      before: [...new Map(members.map((it) => [keyOfSizes(it.sizes), it.sizes])).values()],
      after: sizes,
    };
  });
  const order = ({ kind, storeys }: SizeRow): number =>
    1000 * SIZED_KINDS.indexOf(kind) - (kind === 'column' ? storeys[0] : 0);
  return rows.sort((a, b) => order(a) - order(b) || measure(b) - measure(a));
}

/** First sizes for a project's building, and the table that explains them. It needs no analysis. */
export function presize(project: Project, options = USUAL_OPTIONS): { building: Building; rows: SizeRow[] } {
  const original = project.building!;
  let building = original;
  let found: Found = [];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    found = propose({ ...project, building }, options);
    const held = heldIn(building);
    if (pass > 0 && found.every((it) => keyOfSizes(it.sizes) === keyOfSizes(held(it).sizes))) break;
    const resizing: Resizing = { columns: new Map(), others: new Map() };
    for (const { kind, key, sizes } of found) resizing[kind === 'column' ? 'columns' : 'others'].set(key, sizes);
    building = resized(original, resizing);
  }
  return { building, rows: rowsOf(found, original) };
}
