import { useMemo } from 'react';
import type { FloorSummary } from '../../engine/summary-types.ts';
import { isDeck } from '../../model/edits/slabs.ts';
import { isInStorey } from '../../model/members.ts';
import { trapezoidsOf } from '../../model/polygon.ts';
import type { Building, Slab } from '../../model/schema/building.ts';
import type { Stage } from '../scene/stage.ts';
import { useApp, type AppState } from '../state/store.ts';

export type Cell = FloorSummary['cells'][number];

/** A slab's pieces, each with its grade. Where none of them shows why the slab does not pass, all take its grade. */
export function cellsOf(slab: Slab, { cells, ratio, status }: FloorSummary): Cell[] {
  if (cells.length > 0 && (status === 'pass' || cells.some((cell) => cell.status === status))) return cells;
  return trapezoidsOf(slab).map((outline) => ({ outline, ratio, status }));
}

/** The cells of the designed floors on top of a storey. */
export function cellsIn(building: Building, floors: FloorSummary[], storey: number): (Cell & { id: string })[] {
  return floors.flatMap((result) => {
    const { kind, id, storeys } = result;
    if (kind !== 'slab' || storey < storeys[0] || storey > storeys[1]) return [];
    const slab = building.slabs?.find((other) => other.id === id);
    const shown = slab?.system && isDeck(slab) && isInStorey(building, slab.storeys, storey);
    return shown ? cellsOf(slab, result).map((cell) => ({ ...cell, id })) : [];
  });
}

const NONE: FloorSummary[] = [];
let last = { received: NONE, text: '[]', floors: NONE };

/** Each run brings a new list. This one keeps its identity while the results stay the same, as in a wall's drag. */
function steadyFloors({ outcome, display }: AppState): FloorSummary[] {
  if (!outcome || !display.floorColours || display.colour !== 'ratio') return NONE;
  const received = outcome.summary.floors;
  if (received !== last.received) {
    const text = JSON.stringify(received);
    last = { received, text, floors: text === last.text ? last.floors : received };
  }
  return last.floors;
}

/** The cells to colour, for each storey that is on show, from the lowest. */
export function useCells({ building: { storeys, slabs }, lowest, highest }: Stage) {
  const floors = useApp(steadyFloors);
  const isolate = useApp(({ display }) => display.isolate);
  return useMemo(
    () =>
      storeys.slice(lowest, highest + 1).map((_, i) => ({
        storey: lowest + i,
        cells: cellsIn({ storeys, slabs }, floors, lowest + i).filter(({ status }) => !isolate || status !== 'pass'),
      })),
    [storeys, slabs, floors, lowest, highest, isolate],
  );
}
