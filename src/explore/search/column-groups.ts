import { tidy } from '../../model/edits/edit.ts';
import { spanOf } from '../../model/edits/scope.ts';
import { distance } from '../../model/geometry.ts';
import { levelsOf, shapeOf } from '../../model/members.ts';
import type { Building, Column } from '../../model/schema/building.ts';
import { remember } from '../../numeric/cache.ts';
import { sum } from '../../numeric/dense.ts';

/** Columns that change their size together: those of one named section, or of one size in the same storeys. */
export interface ColumnGroup {
  columns: Column[];
  /** The least and most steps that its sides may take. */
  steps: [least: number, most: number];
  /** Of all its columns together. */
  height: number;
  /** Places of the groups that stand on it. */
  carries: number[];
}

const STEP = 0.05;
const SMALLEST = 0.25;
const MOST_STEPS = 5;

export function resized<Sized extends Pick<Column, 'width' | 'depth' | 'diameter'>>(
  sized: Sized,
  steps: number,
): Sized {
  const sizes = (['width', 'depth', 'diameter'] as const).flatMap((name) =>
    sized[name] === undefined ? [] : [[name, tidy(sized[name] + steps * STEP)]],
  );
  return { ...sized, ...Object.fromEntries(sizes) };
}

/** A group stays as it is when one of its columns is locked or has fixed bars. */
export function columnGroupsOf(building: Building, isLocked: (id: string) => boolean): ColumnGroup[] {
  const byKey = new Map<string, Column[]>();
  for (const column of building.columns ?? []) {
    const { section, width, depth, diameter, storeys } = column;
    remember(byKey, JSON.stringify(section ?? [width, depth, diameter, storeys]), () => []).push(column);
  }
  const levels = levelsOf(building);
  const sets = [...byKey.values()];
  const spans = new Map(sets.flat().map((column) => [column, spanOf(building, column)]));
  const standsOn = (upper: Column, lower: Column): boolean =>
    spans.get(upper)![0] === spans.get(lower)![1] + 1 && distance(upper.at, lower.at) < SMALLEST;
  return sets.map((columns, own) => {
    const { width, depth } = shapeOf(columns[0]);
    const isFixed = columns.some(({ id, bars }) => isLocked(id) || bars);
    const fewest = Math.min(0, Math.ceil((SMALLEST - Math.min(width, depth)) / STEP - 1e-9));
    return {
      columns,
      steps: isFixed ? [0, 0] : [fewest + 0, MOST_STEPS],
      height: sum(columns.map((column) => levels[spans.get(column)![1] + 1] - levels[spans.get(column)![0]])),
      carries: sets.flatMap((others, k) =>
        k !== own && others.some((upper) => columns.some((lower) => standsOn(upper, lower))) ? [k] : [],
      ),
    };
  });
}

/** No column has become larger than the one under it, unless it was already, and then by no more. */
export function tapers(groups: ColumnGroup[], steps: number[]): boolean {
  const sidesOf = (k: number, by: number): number[] => {
    const { width, depth } = shapeOf(resized(groups[k].columns[0], by));
    return [Math.min(width, depth), Math.max(width, depth)];
  };
  return groups.every(({ carries }, lower) =>
    carries.every((upper) => {
      if (steps[upper] <= steps[lower]) return true;
      const [under, over] = [sidesOf(lower, steps[lower]), sidesOf(upper, steps[upper])];
      return over.every((side, i) => side <= under[i] + 1e-9);
    }),
  );
}
