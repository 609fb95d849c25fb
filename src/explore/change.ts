import { releaseBars } from '../model/edits/bars.ts';
import { cloneOf, inTurn, onBuilding, plain, setField, tidy, type Edit } from '../model/edits/edit.ts';
import { setFoundations } from '../model/edits/foundations.ts';
import { moveLineEnd, type LineEnd } from '../model/edits/lines.ts';
import { setMembersField } from '../model/edits/members.ts';
import { changeNamed } from '../model/edits/named.ts';
import { addStorey, freeStoreyId, removeStorey } from '../model/edits/storeys.ts';
import { moveMembers } from '../model/edits/transform.ts';
import { directionOf, lengthOf, offsetFrom, pointAlong, type Point } from '../model/geometry.ts';
import type { Path } from '../model/problem.ts';
import type { Storey } from '../model/schema/building.ts';
import type { Foundation } from '../model/schema/foundations.ts';
import { withWalls, type BayWall } from './walling.ts';

export type Sizes = Partial<Record<'thickness' | 'width' | 'depth' | 'diameter', number>>;

/** One thing to try. It is plain data, so that a worker runs what the page then words, previews and applies. */
export type Change =
  | { kind: 'addWall'; wall: BayWall }
  /** Of these members alone, which leave their named section; or of every member that names one. */
  | { kind: 'sizes'; ids: string[]; sizes: Sizes }
  | { kind: 'section'; id: string; sizes: Sizes }
  /** `end` is the one that moves. */
  | { kind: 'wallLength'; id: string; length: number; end: LineEnd }
  /** Along the wall, and to its left. */
  | { kind: 'wallShift'; id: string; by: Point }
  /** Above the seismic base. */
  | { kind: 'storeys'; count: number }
  | { kind: 'concrete'; fc: number }
  | { kind: 'zone'; zone: string }
  | { kind: 'freeBars'; id: string }
  /** The spectrum, with as many modes as the code needs. */
  | { kind: 'spectrum' }
  | { kind: 'finiteElements' }
  /** A size of a slab, or of its floor type when it names one: `['thickness']`, `['joists', 'block']` and so on. */
  | { kind: 'slab'; id: string; field: Path; value: number }
  | { kind: 'foundations'; foundations: Foundation[] };

function setStoreyCount(count: number): Edit {
  return (draft) => {
    const { building } = draft;
    if (!building) return;
    const { storeys } = building;
    const wanted = Math.max(1, count) + storeys.findIndex(({ id }) => id === building.seismicBase) + 1;
    if (wanted === storeys.length) return;
    // A typed mass on top is the roof's, and stays on top.
    const [floor, roof] = [-2, -1].map((i) => plain(storeys.at(i))?.mass);
    const top = (): Storey => storeys[storeys.length - 1];
    if (floor && roof) top().mass = cloneOf(floor);
    while (storeys.length < wanted) addStorey(freeStoreyId(building), top().id)(draft);
    while (storeys.length > wanted) removeStorey(top().id)(draft);
    if (floor && roof) top().mass = cloneOf(roof);
  };
}

function onWallOf(id: string, editOf: (wall: { start: Point; end: Point }) => Edit): Edit {
  return (draft) => {
    const wall = plain(draft.building?.walls)?.find((it) => it.id === id);
    if (wall) editOf(wall)(draft);
  };
}

function setSlabSize(id: string, field: Path, value: number): Edit {
  return (draft) => {
    const slab = plain(draft.building?.slabs)?.find((it) => it.id === id);
    const [name, inner] = field;
    if (slab?.floorType === undefined || (name !== 'thickness' && name !== 'joists'))
      return setMembersField([id], field, value)(draft);
    const values = name === 'thickness' ? { thickness: value } : { joists: { ...slab.joists, [inner]: value } };
    changeNamed('floorTypes', slab.floorType, values)(draft);
  };
}

function editOf(change: Change): Edit {
  switch (change.kind) {
    case 'addWall':
      return onBuilding((building) => {
        const { walls, beams } = withWalls(plain(building), [cloneOf(change.wall)]);
        Object.assign(building, { walls }, beams && { beams });
      });
    case 'sizes':
      return inTurn(Object.entries(change.sizes).map(([name, size]) => setMembersField(change.ids, [name], size)));
    case 'section':
      return changeNamed('sections', change.id, change.sizes);
    case 'wallLength':
      return onWallOf(change.id, (wall) => {
        const length = Math.max(0, change.length);
        return moveLineEnd(
          change.id,
          change.end,
          pointAlong(wall, change.end === 'end' ? length : lengthOf(wall) - length),
        );
      });
    case 'wallShift':
      return onWallOf(change.id, (wall) =>
        moveMembers([change.id], offsetFrom([0, 0], directionOf(wall), ...change.by)),
      );
    case 'storeys':
      return setStoreyCount(change.count);
    case 'concrete':
      return setField(['materials', 'fc'], tidy(change.fc));
    case 'zone':
      return setField(['code', 'zone'], change.zone);
    case 'freeBars':
      return releaseBars(change.id);
    case 'spectrum':
      return inTurn([setField(['analysis', 'method'], 'spectrum'), setField(['analysis', 'modes'], undefined)]);
    case 'finiteElements':
      return setField(['analysis', 'model'], undefined);
    case 'slab':
      return setSlabSize(change.id, change.field, change.value);
    case 'foundations':
      return setFoundations(cloneOf(change.foundations));
  }
}

export const editFor = (changes: Change[]): Edit => inTurn(changes.map(editOf));
