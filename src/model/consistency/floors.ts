import { wellOf } from '../floors/stair.ts';
import { joistsOf } from '../floors/weights.ts';
import type { Building, FloorType, Slab } from '../schema/building.ts';
import type { FloorElement, Joists, Library, Stair } from '../schema/floors.ts';
import { checkIds, SLACK, within, type Report } from './report.ts';

function checkLibrary({ materials = [], walls = [], uses = [] }: Library, report: Report): void {
  for (const [list, items] of Object.entries({ materials, walls, uses }))
    checkIds(items, new Set(), within(report, list));
  materials.forEach(({ unitWeight, weight }, i) => {
    if ((unitWeight === undefined) === (weight === undefined)) report(['materials', i], 'oneWeight');
  });
}

function checkJoists(joists: Joists | undefined, report: Report): void {
  const { width, spacing } = joistsOf(joists);
  if (width >= spacing) report(['width'], 'ribTooWide', { spacing });
}

function checkMake({ system, use, layers, thickness, joists }: FloorType, library: Library, report: Report): void {
  if (use !== undefined && !library.uses?.some(({ id }) => id === use)) report(['use'], 'notInLibrary', { id: use });
  layers?.forEach((layer, i) => {
    const material = library.materials?.find(({ id }) => id === layer.material);
    if (!material) report(['layers', i, 'material'], 'notInLibrary', { id: layer.material });
    else if (material.unitWeight !== undefined && layer.thickness === undefined)
      report(['layers', i, 'thickness'], 'missing');
  });
  if (system === 'hollow-block') {
    if (thickness !== undefined) report(['thickness'], 'notForJoists');
    checkJoists(joists, within(report, 'joists'));
  } else if (joists) report(['joists'], 'onlyForSystem', { system: 'hollow-block' });
  else if (system && thickness === undefined) report(['thickness'], 'missing');
}

function checkFlights({ flights = 2, flightWidth = 0 }: Stair, width: number, report: Report): void {
  if (flightWidth * Math.min(flights, 2) > width + SLACK) report(['flightWidth'], 'flightsTooWide', { width });
}

function checkSlab(slab: Slab, report: Report): void {
  if (slab.system !== 'stair') {
    if (slab.stair) report(['stair'], 'onlyForSystem', { system: 'stair' });
    return;
  }
  const well = wellOf(slab);
  if (!well) report(['outline'], 'wellNotRectangle');
  else checkFlights(slab.stair ?? {}, well.width, within(report, 'stair'));
  for (const field of ['holes', 'parapet', 'tip'] as const) if (slab[field]) report([field], 'notForStairs');
}

export function checkFloors(building: Building, report: Report): void {
  const { library = {}, floorTypes = [], slabs = [] } = building;
  checkLibrary(library, within(report, 'library'));
  floorTypes.forEach((type, i) => checkMake(type, library, within(report, 'floorTypes', i)));
  slabs.forEach((slab, i) => {
    if (slab.floorType === undefined) checkMake(slab, library, within(report, 'slabs', i));
    checkSlab(slab, within(report, 'slabs', i));
  });
  for (const list of ['walls', 'beams'] as const) {
    building[list]?.forEach(({ load }, i) => {
      const type = load?.wall?.type;
      if (type !== undefined && !library.walls?.some(({ id }) => id === type))
        report([list, i, 'load', 'wall', 'type'], 'notInLibrary', { id: type });
    });
  }
}

export function checkFloorElement(element: FloorElement, report: Report): void {
  const { cover = 0 } = element;
  const depth = element.kind === 'joist' ? joistsOf(element).depth : element.thickness;
  if (cover > depth / 2) report(['cover'], 'coverTooDeep', { depth });
  if (element.kind === 'joist') checkJoists(element, report);
  if (element.kind === 'stair') checkFlights(element, element.width, report);
}
