import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProject } from '../../../src/index.ts';
import {
  alternativeIn,
  alternativeNames,
  branchAs,
  deleteAlternative,
  designOf,
  freeAlternativeName,
  isSameDesign,
  keepDesign,
  presentName,
  renameAlternative,
  switchTo,
} from '../../../src/model/edits/alternatives.ts';
import { applyEdit, setField, type Edit } from '../../../src/model/edits/edit.ts';
import { serialiseProject } from '../../../src/model/file.ts';
import { LIMITS } from '../../../src/model/limits.ts';
import type { Project } from '../../../src/model/schema/project.ts';
import { example, range } from '../../support/projects.ts';
import { SEEDED } from '../../support/random.ts';

const after = (project: Project, ...edits: Edit[]): Project => edits.reduce(applyEdit, project);
const setFc = (value: number): Edit => setField(['materials', 'fc'], value);
const start = (): Project => after(example('four-walls'), setFc(20));
const gradesIn = (project: Project) =>
  Object.fromEntries(alternativeNames(project).map((name) => [name, alternativeIn(project, name)!.materials.fc]));

const stored = readFileSync('tests/formats/version-1-alternatives.jidar.json', 'utf8');

test('a branch takes the edits that follow, and a kept copy does not', () => {
  const branched = after(start(), branchAs('Strong'), setFc(30));
  expect([presentName(branched), gradesIn(branched)]).toEqual(['Strong', { A: 20, Strong: 30 }]);
  const kept = after(start(), keepDesign('Old'), setFc(30));
  expect([presentName(kept), gradesIn(kept)]).toEqual(['A', { A: 30, Old: 20 }]);
  expect(alternativeNames(after(start(), keepDesign('A')))).toEqual(['A', 'B']);
});

test('switching swaps whole designs, and leaves the name and the prices', () => {
  const project = parseProject(stored);
  const alone = after(project, switchTo('Parapet alone'));
  expect(alone).toMatchObject({ name: project.name, prices: project.prices, elements: [{ id: 'Parapet' }] });
  expect(alone).not.toHaveProperty('building');
  const back = after(alone, switchTo('ثلاثة جدران'), switchTo('Four walls'));
  expect(isSameDesign(back, project)).toBe(true);
  expect(designOf(back)).toEqual(designOf(project));
});

test('switching does not take the footing from a wall that is off the ground in that alternative', () => {
  const lifted = structuredClone(start());
  Object.assign(lifted.building!.walls![0], range(2, 4));
  const switched = after(start(), keepDesign('Lifted', lifted), switchTo('Lifted'));
  expect(switched.building).toEqual(lifted.building);
});

test('any run of edits keeps each design under its name, through a file too', () => {
  const name = fc.constantFrom('A', 'B', 'C', '__proto__', 'بديل');
  const step = fc.tuple(fc.constantFrom('keep', 'branch', 'switch', 'rename', 'delete', 'edit'), name, name);
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 25 }), (steps) => {
      // The expected state is a plain map from a name to its grade of concrete.
      let [project, present] = [after(start(), renameAlternative('A', 'A')), 'A'];
      const grades = new Map([['A', 20]]);
      steps.forEach(([kind, one, other], i) => {
        const edit = {
          keep: keepDesign(one),
          branch: branchAs(one),
          switch: switchTo(one),
          rename: renameAlternative(one, other),
          delete: deleteAlternative(one),
          edit: setFc(21 + i),
        }[kind];
        const adds = kind === 'keep' || kind === 'branch';
        const renames = kind === 'rename' && grades.has(one) && one !== other;
        if ((adds && grades.has(one)) || (renames && grades.has(other)))
          return expect(() => after(project, edit)).toThrow('duplicateName');
        project = after(project, edit);
        if (adds) grades.set(one, grades.get(present)!);
        if (renames) grades.set(other, grades.get(one)!);
        if (renames || (kind === 'delete' && grades.size > 1)) grades.delete(one);
        if (kind === 'edit') grades.set(present, 21 + i);
        if (kind === 'branch' || (kind === 'switch' && grades.has(one))) present = one;
        if (!grades.has(present)) present = renames ? other : alternativeNames(project)[0];
      });
      const reopened = parseProject(serialiseProject(project));
      expect(reopened).toEqual(project);
      expect([presentName(reopened), gradesIn(reopened)]).toEqual([present, Object.fromEntries(grades)]);
    }),
    SEEDED,
  );
});

test('free names, and the limit on their number', () => {
  let project = start();
  expect([freeAlternativeName(project), freeAlternativeName(project, 'A')]).toEqual(['B', 'A 2']);
  for (let i = 0; i < LIMITS.alternatives; i++)
    project = after(project, keepDesign(freeAlternativeName(project, i < 2 ? 'x'.repeat(200) : '')));
  expect(new Set(alternativeNames(project)).size).toBe(31);
  expect(() => after(project, branchAs('One more'))).toThrow('tooMany');
});

test('an edit of the present design never looks into the stored ones', () => {
  const broken = { ...start(), alternatives: [{ name: 'Broken' }] } as unknown as Project;
  const edited = after(broken, setFc(30));
  expect(edited.alternatives).toBe(broken.alternatives);
  expect(designOf(edited)).not.toHaveProperty('alternatives');
  expect(() => after(broken, switchTo('Broken'))).toThrow('missing');
});

test('a stored alternative has its named sizes once in the file, and on each member when open', () => {
  const project = parseProject(stored);
  expect(project.alternatives![0].building!.walls!.map(({ thickness }) => thickness)).toEqual([0.25, 0.25, 0.25]);
  expect(JSON.parse(serialiseProject(project)).alternatives[0].building.walls[0]).not.toHaveProperty('thickness');
});

function damaged(change): string {
  const copy = JSON.parse(stored);
  copy.alternatives[0].name = 'Three';
  change(copy.alternatives[0], copy);
  return JSON.stringify(copy);
}

test.each([
  [damaged((it) => (it.building.walls[0].start = 'x')), /^Alternative "Three": Wall "X1", start: must be a list/],
  [damaged((it) => (it.building.walls[0].end = [0, 0])), /^Alternative "Three": Wall "X1", end: .*length/],
  [damaged((it) => (it.building.walls[0].section = 'Q')), /^Alternative "Three": Wall "X1", section: there is no/],
  [damaged((it) => (it.building.storeys = Array(200).fill(0))), /^Alternative "Three": building.storeys: has 200/],
  [damaged((it) => delete it.code.zone), /^Alternative "Three": code.zone: is missing/],
  [damaged((it) => (it.prices = {})), /^Alternative "Three": prices: is an unknown field/],
  [damaged((it) => (it.alternatives = [])), /^Alternative "Three": alternatives: is an unknown field/],
  [damaged(() => {}).replace('"fc":30', '"fc":30,"fc":40'), /^Alternative "Three": materials.fc: is given twice/],
  [damaged((it) => delete it.name), /^alternatives\[0\].name: is missing/],
  [damaged((it) => (it.name = 'Four walls')), /^alternatives\[0\].name: "Four walls" is taken/],
  [damaged((it) => (it.name = 'Parapet alone')), /^alternatives\[1\].name: "Parapet alone" is taken/],
  [damaged((_, all) => (all.alternatives = [null])), /^alternatives\[0\]: must be a set of fields/],
  [damaged((_, all) => (all.alternatives = {})), /^alternatives: must be a list/],
  [damaged((_, all) => (all.alternatives = Array(31).fill(0))), /^alternatives: has 31 entries, over the limit of 30/],
  [damaged((_, all) => (all.prices.steel = -1)), /^prices.steel: must be at least 0/],
])('damaged alternatives are refused in words (%#)', (file, words) => {
  expect(() => parseProject(file)).toThrow(words);
});
