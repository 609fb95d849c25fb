import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../../src/model/edits/edit.ts';
import {
  addBalcony,
  addParapets,
  addStair,
  balconyOutline,
  flipStairs,
  rootOf,
  setProjection,
  turnStairs,
  usualSpan,
} from '../../../src/model/edits/floor-parts.ts';
import { moveGridLine } from '../../../src/model/edits/grids.ts';
import { removeEntry, renameEntry, standWall, stock } from '../../../src/model/edits/library.ts';
import { changeFloorType, changeSlabs, toMaterial, toSystem, toUse } from '../../../src/model/edits/make.ts';
import { setMembersField } from '../../../src/model/edits/members.ts';
import { addNamed, assignNamed } from '../../../src/model/edits/named.ts';
import { cutHole, drawSlab, makePanel } from '../../../src/model/edits/panels.ts';
import type { Scope } from '../../../src/model/edits/scope.ts';
import { moveCorner } from '../../../src/model/edits/slabs.ts';
import { addStorey, removeStorey } from '../../../src/model/edits/storeys.ts';
import { copyMembers, mirrorIn, moveMembers, shiftBy } from '../../../src/model/edits/transform.ts';
import { wellOf } from '../../../src/model/floors/stair.ts';
import { imposedOn, lineLoadOn } from '../../../src/model/floors/weights.ts';
import { isInStorey } from '../../../src/model/members.ts';
import { areaProperties, ringsOf } from '../../../src/model/polygon.ts';
import type { Building } from '../../../src/model/schema/building.ts';
import { FLOOR_SYSTEMS } from '../../../src/model/schema/floors.ts';
import { box, edited, gridFrame, refusalOf } from './grid-frame.ts';

// Expected values are worked by hand, on a floor of 13 × 12 m in four storeys.
const frame = () => gridFrame([0, 4, 9, 13], [0, 5, 8, 12]);
const WHOLE: Scope = { span: [0, 3], stacks: false };
const slabIn = ({ slabs }: Building, id: string) => slabs!.find((slab) => slab.id === id)!;
const floorOf = (building: Building, storey: number) =>
  building.slabs!.filter(({ storeys }) => isInStorey(building, storeys, storey));
const areaOf = (building: Building, storey: number): number =>
  floorOf(building, storey).reduce((area, slab) => area + areaProperties(ringsOf(slab)).area, 0);
const stair = addStair('ST1', box(4, 5, 9, 8), 2, [0, 2]);
const balcony = addBalcony('BA1', balconyOutline({ start: [0, 0], end: [4, 0] }, 1.5), [0, 2]);
const withStair = () => applyEdit(frame(), stair);

describe('a change of system', () => {
  const systems = [...FLOOR_SYSTEMS, undefined];

  test('leaves a valid slab, from any system to any other, of its own or through its type', () => {
    const extras = {
      parapet: { height: 1, thickness: 0.1 },
      tip: { dead: 2 },
      joistBars: { top: { count: 1, diameter: 10 } },
    };
    const loaded = gridFrame(undefined, undefined, { slabs: [{ id: 'F1', outline: box(0, 0, 4, 3), ...extras }] });
    for (const from of systems) {
      for (const to of systems) {
        const own = edited(loaded, ...[from, to].map((system) => changeSlabs(['F1'], toSystem(system))));
        const typed = edited(
          loaded,
          addNamed({ id: 'T' }),
          assignNamed(['F1'], 'T'),
          ...[from, to].map((system) => changeFloorType('T', toSystem(system))),
        );
        expect([own, typed].map((building) => slabIn(building, 'F1').system)).toEqual([to, to]);
        expect(slabIn(typed, 'F1').floorType).toBe('T');
      }
    }
  });

  test('to a load alone keeps the 2.80 kPa of a 16+4 floor', () => {
    const after = edited(
      frame(),
      ...(['hollow-block', undefined] as const).map((it) => changeSlabs(['F1'], toSystem(it))),
    );
    expect(slabIn(after, 'F1').dead).toBeCloseTo(7.8, 6);
  });

  test('to a stair is refused for a slab with a hole', () => {
    expect(refusalOf(withStair(), changeSlabs(['F1'], toSystem('stair')))).toBe('notAWell F1');
  });
});

describe('the library', () => {
  const library = {
    materials: [
      { id: 'Sand', unitWeight: 18 },
      { id: 'Felt', weight: 0.1 },
    ],
    walls: [{ id: 'Brick', weight: 2 }],
    uses: [{ id: 'Office', live: 2.5 }],
  };
  const stocked = () =>
    [
      stock(library),
      addNamed({ id: 'T' }),
      assignNamed(['F1'], 'T'),
      ...[toMaterial(0, 'Sand'), toMaterial(1, 'Felt'), toUse('Office')].map((change) => changeFloorType('T', change)),
      standWall(['A1x'], 'Brick'),
    ].reduce(applyEdit, frame());

  test('loads follow their entries through a change of name', () => {
    const after = edited(
      stocked(),
      renameEntry('materials', 'Sand', 'Bed'),
      renameEntry('uses', 'Office', 'Work'),
      renameEntry('walls', 'Brick', 'Face'),
    );
    const { dead, live } = imposedOn(slabIn(after, 'F1'), after.library);
    expect([dead, live]).toEqual([expect.closeTo(18 * 0.02 + 0.1), 2.5]);
    expect(after.floorTypes![0].layers![0].material).toBe('Bed');
    // A storey of 3.2 m, less a beam of 0.4 m.
    expect(lineLoadOn(after.beams![0], after.library).dead).toBeCloseTo(2 * 2.8);
  });

  test('an entry is deleted only when nothing uses it, and a floor that drops its use keeps the load', () => {
    expect(refusalOf(stocked(), removeEntry('uses', 'Office'))).toBe('entryInUse T, F1');
    expect(refusalOf(stocked(), removeEntry('walls', 'Brick'))).toBe('entryInUse A1x');
    const after = edited(stocked(), changeFloorType('T', toUse(undefined)), removeEntry('uses', 'Office'));
    expect([after.library!.uses, slabIn(after, 'F1').live]).toEqual([undefined, 2.5]);
  });

  test('an entry that is offered again keeps the values that the project gave it', () => {
    expect(edited(stocked(), stock({ uses: [{ id: 'Office', live: 9 }] })).library!.uses).toEqual(library.uses);
  });

  test('a new slab is drawn like the last floor, and not like a balcony', () => {
    const after = edited(
      stocked(),
      changeFloorType('T', toSystem('hollow-block')),
      balcony,
      drawSlab(box(20, 0, 24, 4), 'BA1'),
    );
    expect(after.slabs!.at(-1)).toMatchObject({
      floorType: 'T',
      system: 'hollow-block',
      use: 'Office',
      layers: [{ material: 'Sand' }, { material: 'Felt' }],
    });
  });
});

describe('a stair', () => {
  test('cuts its well in its own storeys, starts from a short side, and leaves the roof whole', () => {
    const after = withStair().building!;
    expect([0, 2, 3].map((storey) => areaOf(after, storey))).toEqual([156, 156, 156]);
    expect([2, 3].map((storey) => floorOf(after, storey).map(({ holes }) => holes?.length))).toEqual([
      [1, undefined],
      [undefined],
    ]);
    expect(wellOf(slabIn(after, 'ST1'))).toMatchObject({ length: 5, width: 3 });
  });

  test('in a corner of the floor starts from a side that has a floor', () => {
    const { near } = wellOf(slabIn(edited(frame(), addStair('ST1', box(0, 0, 4, 5), 2, [0, 2])), 'ST1'))!;
    expect([near.start[1], near.end[1]]).toEqual([5, 5]);
  });

  test('turns, and changes hand on the same side', () => {
    const before = wellOf(slabIn(withStair().building!, 'ST1'))!;
    expect(wellOf(slabIn(edited(withStair(), turnStairs(['ST1'])), 'ST1'))).toMatchObject({ length: 3, width: 5 });
    expect(wellOf(slabIn(edited(withStair(), flipStairs(['ST1'])), 'ST1'))!.near).toEqual({
      start: before.near.end,
      end: before.near.start,
    });
  });

  test('takes its hole along, so that no floor is lost or counted twice', () => {
    const edits = [
      moveMembers(['ST1'], [1, -2]),
      ...[0, 1, 2, 3].map((corner) => moveCorner({ id: 'ST1' }, corner, [6, 6])),
      moveGridLine('C', 10),
      copyMembers(['ST1'], [shiftBy([0, -4])], WHOLE),
      copyMembers(['ST1'], [mirrorIn({ start: [0, 8.25], end: [1, 8.25] })], WHOLE),
    ];
    for (const edit of edits) {
      const after = edited(withStair(), edit);
      const cornersOf = (rings: number[][][]) => rings.flat().map(String).sort();
      const stairs = after.slabs!.filter(({ system }) => system === 'stair');
      expect(stairs.map(({ outline }) => outline)).not.toEqual([slabIn(withStair().building!, 'ST1').outline]);
      expect(cornersOf(slabIn(after, 'F1').holes!)).toEqual(cornersOf(stairs.map(({ outline }) => outline)));
    }
  });

  test('in a notch is not moved over the floor, but moves with it', () => {
    const notched = applyEdit(frame(), addStair('ST1', box(0, 0, 4, 5), 2, [0, 2]));
    expect(refusalOf(notched, moveMembers(['ST1'], [1, 0]))).toBe('alreadyThere F1');
    expect(refusalOf(notched, moveMembers(['ST1', 'F1'], [1, 0]))).toBeUndefined();
  });

  test('is not cut, doubled or given a parapet', () => {
    const edits = [
      cutHole(box(3, 4, 6, 6), WHOLE, 0),
      makePanel(box(3, 4, 6, 6), WHOLE, 0),
      addStair('ST2', box(5, 5, 9, 9), 2, [0, 2]),
      addParapets(['ST1'], WHOLE),
    ];
    expect(edits.map((edit) => refusalOf(withStair(), edit))).toEqual([
      'cutsStair ST1',
      'cutsStair ST1',
      'alreadyThere ST1',
      'parapetOnStair ST1',
    ]);
  });
});

test('a balcony lies outside the floor, above the ground and under the roof, and the next one takes after it', () => {
  const building = { ...frame().building!, seismicBase: 'S1' };
  expect([1, 3].map((storey) => usualSpan(building, 'balcony', WHOLE, storey))).toEqual([
    [1, 2],
    [1, 3],
  ]);
  expect(usualSpan(building, 'stair', WHOLE, 1)).toEqual([0, 2]);
  const after = edited(
    frame(),
    balcony,
    addParapets(['BA1'], WHOLE),
    setMembersField(['BA1'], ['tip', 'dead'], 3),
    addBalcony('BA2', box(9, -1, 13, 0), [0, 2]),
  );
  expect(slabIn(after, 'BA1').outline).toEqual([
    [4, 0],
    [0, 0],
    [0, -1.5],
    [4, -1.5],
  ]);
  expect(slabIn(after, 'BA1').storeys).toEqual({ from: 'S1', to: 'S3' });
  expect(slabIn(after, 'BA2')).toMatchObject({ system: 'balcony', tip: { dead: 3 }, parapet: { height: 1 } });
});

test('a balcony’s projection is changed from its root, and never into the floor', () => {
  const after = edited(frame(), balcony, setProjection(['BA1'], 2));
  expect(rootOf(after, slabIn(after, 'BA1'))).toEqual({ root: { start: [0, 0], end: [4, 0] }, projection: 2 });
  expect(refusalOf(applyEdit(frame(), balcony), setProjection(['BA1'], -1))).toBe('alreadyThere F1');
});

test('a mirror turns joists that had no span of their own', () => {
  const mirror = copyMembers(['F1'], [mirrorIn({ start: [30, 0], end: [0, 30] })], WHOLE);
  expect(edited(frame(), changeSlabs(['F1'], toSystem('hollow-block')), mirror).slabs![1].span).toBe(90);
});

test('the roof and its parapet stay on top, and the stair and the balcony under it, as storeys come and go', () => {
  // The well is a notch, so that the floor no longer has the roof's outline.
  const start = [addParapets(['F1'], WHOLE), addStair('ST1', box(9, 8, 13, 12), 2, [0, 2]), balcony].reduce(
    applyEdit,
    frame(),
  );
  const kinds = (building: Building) =>
    building.storeys.map((_, storey) =>
      floorOf(building, storey)
        .map(({ system, parapet }) => system ?? (parapet ? 'roof' : 'floor'))
        .join(),
    );
  const floor = 'floor,stair,balcony';
  expect(kinds(start.building!)).toEqual([floor, floor, floor, 'roof']);
  expect(kinds(edited(start, addStorey('S5', 'S4')))).toEqual([floor, floor, floor, floor, 'roof']);
  expect(kinds(edited(start, removeStorey('S4')))).toEqual([floor, floor, 'roof']);
});
