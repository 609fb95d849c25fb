import { boundsOf, lengthOf, type Line } from '../geometry.ts';
import { piersOf, storeySpan } from '../members.ts';
import { LINKS, namedFor } from '../named.ts';
import { problemAt, valueAt, type Problem } from '../problem.ts';
import type { Beam, Building, Column, StoreyRange, Wall } from '../schema/building.ts';
import { SITE_FIELDS } from '../schema/code.ts';
import { LIMITS } from '../limits.ts';
import type { Design, Project } from '../schema/project.ts';
import { checkElement } from './elements.ts';
import { checkFloors } from './floors.ts';
import { checkFoundations } from './foundations.ts';
import { checkIds, checkRegion, SLACK, within, type Report } from './report.ts';

/** What the schema cannot see: rules that join several fields. */
export function inconsistencies(project: Design): Problem[] {
  const problems: Problem[] = [];
  const report: Report = (path, key, params) => problems.push(problemAt(project, path, key, params));
  const { code, analysis } = project;
  if (code.id === 'custom') {
    const early = code.spectrum?.findIndex(([period], i, points) => i > 0 && period <= points[i - 1][0]) ?? -1;
    if (early >= 0) report(['code', 'spectrum', early], 'periodsNotRising');
    if (project.building && analysis?.method === 'spectrum' && !code.spectrum)
      report(['code', 'spectrum'], 'neededForSpectrum');
  }
  if (project.building) {
    for (const field of SITE_FIELDS[project.code.id]) {
      if (valueAt(project.code, [field]) === undefined) report(['code', field], 'neededForBuilding');
    }
    checkBuilding(project.building, within(report, 'building'));
  }
  checkIds(project.elements ?? [], new Set(), within(report, 'elements'));
  project.elements?.forEach((element, i) => checkElement(element, within(report, 'elements', i)));
  return problems;
}

export function repeatedNames(project: Project): Problem[] {
  const names = [project.alternative, ...(project.alternatives ?? []).map(({ name }) => name)];
  return (project.alternatives ?? []).flatMap(({ name }, i) =>
    names.indexOf(name) <= i ? problemAt(undefined, ['alternatives', i, 'name'], 'duplicateName', { name }) : [],
  );
}

/** Asked first, since a member that names a missing section would otherwise only be told that it has no size. */
export function unknownNames(document: unknown): Problem[] {
  const building = valueAt(document, ['building']);
  return LINKS.flatMap((link) => {
    const [named, members] = [namedFor(building, link), valueAt(building, [link.list])];
    return (Array.isArray(members) ? members : []).flatMap((member: unknown, i) => {
      const id = valueAt(member, [link.link]);
      if (typeof id !== 'string' || named.has(id)) return [];
      return problemAt(document, ['building', link.list, i, link.link], `unknownName.${link.list}`, {
        id: id.slice(0, 100),
      });
    });
  });
}

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

function checkNamed(building: Building, report: Report): void {
  for (const list of ['sections', 'floorTypes'] as const)
    checkIds(building[list] ?? [], new Set(), within(report, list));
  checkIds(building.grids ?? [], new Set(), within(report, 'grids'));
  building.sections?.forEach((section, i) => {
    if (section.kind === 'column') checkColumn({ ...section, at: [0, 0] }, within(report, 'sections', i));
  });
  for (const link of LINKS) {
    const named = namedFor(building, link);
    building[link.list]?.forEach((member, i) => {
      const id = valueAt(member, [link.link]);
      const field = link.fields.find(
        (it) => id !== undefined && !isSame(valueAt(member, [it]), valueAt(named.get(id), [it])),
      );
      if (field) report([link.list, i, field], 'differsFromNamed', { id: String(id) });
    });
  }
}

function checkBuilding(building: Building, report: Report): void {
  const { storeys, slabs = [], walls = [], columns = [], beams = [], seismicBase } = building;
  checkIds(storeys, new Set(), within(report, 'storeys'));
  if (seismicBase !== undefined) {
    const index = storeys.findIndex(({ id }) => id === seismicBase);
    if (index < 0) report(['seismicBase'], 'unknownStorey', { id: seismicBase });
    if (index === storeys.length - 1) report(['seismicBase'], 'baseAtRoof');
  }

  checkNamed(building, report);
  const ids = new Set<string>();
  let segments = 0;
  for (const [list, members] of Object.entries({ slabs, walls, columns, beams })) {
    checkIds(members, ids, within(report, list));
    members.forEach((member, i) => {
      segments += checkRange(building, member.storeys, within(report, list, i));
      for (const field of ['bars', 'lintelBars']) {
        const entries = valueAt(member, [field]) as { storeys?: StoreyRange }[] | undefined;
        entries?.forEach((entry, k) => checkRange(building, entry.storeys, within(report, list, i, field, k)));
      }
    });
  }
  if (segments > LIMITS.segments) return report([], 'tooManySegments', { count: segments, limit: LIMITS.segments });

  slabs.forEach((slab, i) => checkRegion(slab, within(report, 'slabs', i)));
  walls.forEach((wall, i) => checkWall(building, wall, within(report, 'walls', i)));
  columns.forEach((column, i) => checkColumn(column, within(report, 'columns', i)));
  beams.forEach((beam, i) => checkBeam(beam, within(report, 'beams', i)));

  checkFloors(building, report);
  checkFoundations(building, report);

  const { min, max } = boundsOf([
    ...slabs.flatMap(({ outline }) => outline),
    ...[...walls, ...beams].flatMap(({ start, end }) => [start, end]),
    ...columns.map(({ at }) => at),
  ]);
  const size = Math.max(max[0] - min[0], max[1] - min[1]);
  if (size > LIMITS.planSize) report([], 'planTooLarge', { size, limit: LIMITS.planSize });
}

/** Returns how many storeys the range covers. */
function checkRange(building: Building, range: StoreyRange | undefined, report: Report): number {
  const [first, last] = storeySpan(building, range);
  if (!range) return last + 1;
  if (first < 0) report(['storeys', 'from'], 'unknownStorey', { id: range.from });
  else if (last < 0) report(['storeys', 'to'], 'unknownStorey', { id: range.to });
  else if (first > last) report(['storeys'], 'rangeReversed', range);
  return Math.max(0, last - first + 1);
}

function checkLength(line: Line, report: Report): boolean {
  const length = lengthOf(line);
  const enough = length >= LIMITS.leastLength - SLACK;
  if (!enough) report(['end'], 'noLength', { length, least: LIMITS.leastLength });
  return enough;
}

function checkWall(building: Building, wall: Wall, report: Report): void {
  if (!checkLength(wall, report)) return;
  const { openings = [] } = wall;
  const [first, last] = storeySpan(building, wall.storeys);
  const height = Math.min(...building.storeys.slice(first, last + 1).map((storey) => storey.height));
  const length = lengthOf(wall);
  openings.forEach(({ offset, width, sill = 0, height: clear }, i) => {
    const overlaps = openings
      .slice(0, i)
      .some((other) => Math.min(offset + width, other.offset + other.width) - Math.max(offset, other.offset) > SLACK);
    if (offset + width > length + 1e-3) report(['openings', i, 'width'], 'openingPastEnd', { length });
    else if (sill + clear > height + SLACK) report(['openings', i, 'height'], 'openingTooHigh', { height });
    else if (overlaps) report(['openings', i, 'offset'], 'openingsOverlap');
  });
  if (piersOf(wall).length === 0) report(['openings'], 'noPier');
}

function checkBeam(beam: Beam, report: Report): void {
  checkLength(beam, report);
  if (beam.flange && beam.flange.width < beam.width) report(['flange', 'width'], 'flangeTooNarrow');
  if (beam.flange && beam.flange.thickness >= beam.depth) report(['flange', 'thickness'], 'flangeTooThick');
}

function checkColumn({ width, depth, diameter, bars }: Column, report: Report): void {
  bars?.forEach((entry, i) => {
    const fields = diameter === undefined ? (['alongDepth', 'alongWidth'] as const) : (['count'] as const);
    for (const field of fields) if (entry[field] === undefined) report(['bars', i, field], 'missing');
  });
  if (diameter !== undefined) {
    if (width !== undefined || depth !== undefined) report(['diameter'], 'twoShapes');
  } else if (width === undefined || depth === undefined) report([width === undefined ? 'width' : 'depth'], 'missing');
}
