import { expect, test } from 'vitest';
import { outcomeOf } from '../../../src/app/engine/outcome.ts';
import { cureFor } from '../../../src/app/problems/cures.ts';
import { problemsOf } from '../../../src/app/problems/groups.ts';
import { memberTableOf } from '../../../src/engine/member-table.ts';
import { run } from '../../../src/engine/run.ts';
import { snapshotOf } from '../../../src/engine/snapshot.ts';
import { cures } from '../../../src/locale/en/app/cures.ts';
import { validateProject } from '../../../src/model/validate.ts';
import { example, frame, project, RPA99 } from '../../support/projects.ts';

function problemsIn(document) {
  const done = run(validateProject(document));
  const snapshot = { ...snapshotOf(done), table: memberTableOf(done) };
  return { snapshot, groups: problemsOf(outcomeOf({ project: done.project, revision: 1, snapshot })) };
}

test('like failures read as one, and no member that does not pass is left out', () => {
  const building = frame([0, 5, 10, 15], [0, 5, 10], 4);
  for (const column of building.columns) Object.assign(column, { width: 0.2, depth: 0.2 });
  const { snapshot, groups } = problemsIn(project(building, { code: RPA99 }));
  const ofMembers = groups.filter(({ about }) => about === 'members');
  const ofColumns = ofMembers.filter(({ kind }) => kind === 'column');
  // 20 cm is under the least side of RPA 99, so all twelve fail in all four storeys.
  expect(ofColumns.reduce((sum, { places }) => sum + places, 0)).toBe(48);
  expect(ofColumns.length).toBeLessThan(6);
  expect(ofMembers.reduce((sum, { places }) => sum + places, 0)).toBe(snapshot.verdicts.filter(Boolean).length);
  expect([groups[0].gravity, groups.at(-1).gravity]).toEqual(['fail', 'note']);
});

test('a building that cannot stand leads with its error, and its members are listed as not checked', () => {
  const document = example('four-walls');
  document.building.walls.splice(2);
  const { groups } = problemsIn(document);
  expect(groups[0]).toMatchObject({ gravity: 'error', about: 'notices' });
  expect(groups).toContainEqual(expect.objectContaining({ gravity: 'incomplete', kind: 'wall', places: 8 }));
});

test('a cure goes by the kind of member, and an unknown check gets the general one', () => {
  expect(cureFor('bending', 'beam')).toContain('beam');
  expect(cureFor('bending', 'wall')).toContain('Thicken the wall');
  expect(cureFor('constructor')).toBe(cures.general);
});
