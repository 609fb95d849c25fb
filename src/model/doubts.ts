import { problemAt, type Path, type Problem } from './problem.ts';
import type { Project } from './schema/project.ts';
import type { Soil } from './schema/soil.ts';

/** Values that are possible but unlikely, most often because they were typed in another unit. */
export function doubtsAbout(project: Project): Problem[] {
  const doubts: Problem[] = [];
  const expect = (path: Path, value: number | undefined, least: number, most: number, unit: string): void => {
    if (value === undefined || (value >= least && value <= most)) return;
    doubts.push(problemAt(project, path, 'unlikely', { value, least, most, unit: { key: `unit.${unit}` } }));
  };
  const { materials, building, code } = project;
  expect(['materials', 'fc'], materials.fc, 12, 80, 'stress');
  expect(['materials', 'fy'], materials.fy, 200, 650, 'stress');
  expect(['materials', 'E'], materials.E, 8000, 60_000, 'stress');
  expect(['materials', 'unitWeight'], materials.unitWeight, 15, 30, 'unitWeight');
  expect(['code', 'damping'], code.damping, 2, 20, 'share');
  const expectOfSoil = (path: Path, soil: Soil | undefined): void => {
    expect([...path, 'allowable'], soil?.allowable, 40, 2000, 'pressure');
    expect([...path, 'unitWeight'], soil?.unitWeight, 12, 26, 'unitWeight');
    // No friction at all is an undrained clay; a small angle is more likely a coefficient.
    expect([...path, 'friction'], soil?.friction || undefined, 5, 45, 'angle');
    expect([...path, 'modulus'], soil?.modulus, 1, 2000, 'stress');
    expect([...path, 'subgrade'], soil?.subgrade, 2000, 500_000, 'unitWeight');
  };
  project.elements?.forEach((it, i) => 'soil' in it && expectOfSoil(['elements', i, 'soil'], it.soil));
  const expectOfFloor = (path: Path, floor: Partial<Record<string, unknown>>): void => {
    const numberAt = (field: string): number | undefined =>
      typeof floor[field] === 'number' ? floor[field] : undefined;
    expect([...path, 'dead'], numberAt('dead'), 0, 30, 'pressure');
    expect([...path, 'live'], numberAt('live'), 0, 25, 'pressure');
    expect([...path, 'thickness'], numberAt('thickness'), 0.04, 1, 'length');
  };
  project.elements?.forEach((it, i) => ('dead' in it || 'live' in it) && expectOfFloor(['elements', i], it));
  if (!building) return doubts;

  expectOfSoil(['building', 'soil'], building.soil);
  building.storeys.forEach(({ height }, i) => expect(['building', 'storeys', i, 'height'], height, 2, 10, 'length'));
  building.slabs?.forEach((slab, i) => expectOfFloor(['building', 'slabs', i], slab));
  building.library?.materials?.forEach(({ unitWeight, weight }, i) => {
    expect(['building', 'library', 'materials', i, 'unitWeight'], unitWeight, 0.1, 80, 'unitWeight');
    expect(['building', 'library', 'materials', i, 'weight'], weight, 0, 15, 'pressure');
  });
  building.library?.uses?.forEach(({ live }, i) =>
    expect(['building', 'library', 'uses', i, 'live'], live, 0, 25, 'pressure'),
  );
  for (const list of ['walls', 'columns', 'beams'] as const) {
    building[list]?.forEach((member, i) => {
      const sizes: Partial<Record<string, unknown>> = member;
      expect(['building', list, i, 'fc'], member.fc, 12, 80, 'stress');
      for (const field of ['thickness', 'width', 'depth', 'diameter']) {
        const size = sizes[field];
        if (typeof size === 'number') expect(['building', list, i, field], size, 0.1, 3, 'length');
      }
    });
  }
  return doubts;
}
