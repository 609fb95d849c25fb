import { tidy } from '../model/edits/edit.ts';
import type { LineEnd } from '../model/edits/lines.ts';
import { lengthOf } from '../model/geometry.ts';
import { valueAt } from '../model/problem.ts';
import { RPA2024_ZONES, RPA99_ZONES, SYRIAN_ZONES, UBC_ZONES, type CodeId } from '../model/schema/code.ts';
import type { Project } from '../model/schema/project.ts';
import { firstShaken } from './bays.ts';
import type { Change, Sizes } from './change.ts';
import type { Measures } from './measures.ts';
import { runAll, type Job } from './trial.ts';

/** The one thing that a sweep varies. */
export type Variable =
  | { kind: 'wallLength'; id: string; end: LineEnd }
  | { kind: 'wallThickness'; id: string }
  /** From where the wall stands: along it, or to its left. */
  | { kind: 'wallShift'; id: string; way: 'along' | 'across' }
  /** These sizes of a named section, or of one member, all take the value. */
  | { kind: 'section' | 'member'; id: string; sizes: (keyof Sizes)[] }
  | { kind: 'storeys' | 'concrete' | 'zone' };

export type SweepValue = number | string;

export interface SweepPoint {
  value: SweepValue;
  change: Change;
  /** Undefined until its run is done. */
  measures?: Measures;
}

export const MOST_POINTS = 40;

const ZONES: Record<CodeId, readonly string[]> = {
  'syria-2012': SYRIAN_ZONES,
  'ubc-97': UBC_ZONES,
  'rpa99-2003': RPA99_ZONES,
  'rpa-2024': RPA2024_ZONES,
  custom: [],
};

export function changeTo(variable: Variable, value: SweepValue): Change {
  const number = Number(value);
  switch (variable.kind) {
    case 'wallLength':
      return { ...variable, length: number };
    case 'wallThickness':
      return { kind: 'sizes', ids: [variable.id], sizes: { thickness: number } };
    case 'wallShift':
      return { kind: 'wallShift', id: variable.id, by: variable.way === 'along' ? [number, 0] : [0, number] };
    case 'section':
    case 'member': {
      const sizes = Object.fromEntries(variable.sizes.map((name) => [name, number]));
      return variable.kind === 'section'
        ? { kind: 'section', id: variable.id, sizes }
        : { kind: 'sizes', ids: [variable.id], sizes };
    }
    case 'storeys':
      return { kind: 'storeys', count: number };
    case 'concrete':
      return { kind: 'concrete', fc: number };
    case 'zone':
      return { kind: 'zone', zone: String(value) };
  }
}

/** Undefined when the project does not have that thing. */
export function presentValue({ building, materials, code }: Project, variable: Variable): SweepValue | undefined {
  if (!building) return undefined;
  if (!('id' in variable)) {
    if (variable.kind === 'zone') return code.id === 'custom' ? undefined : code.zone;
    return variable.kind === 'concrete' ? materials.fc : building.storeys.length - firstShaken(building);
  }
  const { sections = [], walls = [], columns = [], beams = [] } = building;
  if ('sizes' in variable) {
    const owners = variable.kind === 'section' ? sections : [...walls, ...columns, ...beams];
    return valueAt(
      owners.find(({ id }) => id === variable.id),
      [variable.sizes[0]],
    ) as number | undefined;
  }
  const wall = walls.find(({ id }) => id === variable.id);
  return wall && { wallLength: tidy(lengthOf(wall)), wallThickness: wall.thickness, wallShift: 0 }[variable.kind];
}

/** From `from` to `to`, both included, and no more than `MOST_POINTS` of them. */
export function valuesBetween(from: number, to: number, step: number): number[] {
  const count = Math.min(MOST_POINTS, Math.floor((to - from) / step + 1e-9) + 1);
  return Array.from({ length: count > 0 ? count : 0 }, (_, i) => tidy(from + i * step));
}

/** A range round the present value, to start from. */
export function usualRange(
  kind: Exclude<Variable['kind'], 'zone'>,
  now: number,
): { from: number; to: number; step: number } {
  const around = (step: number, below: number, above: number, least: number) => ({
    from: tidy(now - step * Math.max(0, Math.min(below, Math.floor((now - least) / step + 1e-9)))),
    to: tidy(now + step * above),
    step,
  });
  if (kind === 'wallLength') return around(0.5, 5, 5, 1);
  if (kind === 'wallShift') return around(1, 4, 4, -4);
  if (kind === 'storeys') return around(1, 3, 5, 1);
  return kind === 'concrete' ? around(5, 2, 4, 20) : around(0.05, 3, 5, 0.15);
}

export const zonesOf = ({ code }: Project): readonly string[] => ZONES[code.id];

export async function sweep(
  project: Project,
  variable: Variable,
  values: readonly SweepValue[],
  job: Job<SweepPoint[]>,
): Promise<SweepPoint[]> {
  const points = values.slice(0, MOST_POINTS).map((value) => ({ value, change: changeTo(variable, value) }));
  const pointsOf = (found: (Measures | undefined)[]): SweepPoint[] =>
    points.map((point, i) => ({ ...point, measures: found[i] }));
  const trials = points.map(({ change }) => ({ project, changes: [change], depth: 'full' as const }));
  return pointsOf(await runAll(trials, job, (found, done) => job.onProgress?.(done, trials.length, pointsOf(found))));
}
