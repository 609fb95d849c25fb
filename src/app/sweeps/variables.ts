import type { Sizes } from '../../explore/change.ts';
import { MOST_POINTS, presentValue, zonesOf, type SweepValue, type Variable } from '../../explore/sweep.ts';
import type { Measure } from '../../locale/quantities.ts';
import { listOf } from '../../model/edits/members.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Project } from '../../model/schema/project.ts';
import { editableNumber } from '../fields/parse-number.ts';
import type { Selection } from '../tools/types.ts';
import { t, term, translator } from '../words.ts';

export interface Range {
  from: number;
  to: number;
  step: number;
}

/** Each size alone, and both sides of a square together. */
function sizeSets(sizes: Sizes, isColumn: boolean): (keyof Sizes)[][] {
  const each = (['thickness', 'width', 'depth', 'diameter'] as const).filter((name) => sizes[name] !== undefined);
  const isSquare = isColumn && sizes.width !== undefined && sizes.width === sizes.depth;
  return [...(isSquare ? [each] : []), ...each.map((name) => [name])];
}

/** What can be varied: the selected member first, then the building, then every named section. */
export function variablesOf(project: Project, selection: Selection | null): Variable[] {
  const { building } = project;
  if (!building) return [];
  const kind = (['wall', 'column', 'beam'] as const).find((it) => it === selection?.kind);
  const member = kind && listOf(building, kind).find((it) => it.id === selection!.id);
  const id = member?.id ?? '';
  const ofWall: Variable[] = [
    { kind: 'wallLength', id, end: 'end' },
    { kind: 'wallLength', id, end: 'start' },
    { kind: 'wallThickness', id },
    { kind: 'wallShift', id, way: 'across' },
    { kind: 'wallShift', id, way: 'along' },
  ];
  const ofFrame = (sizes: Sizes) =>
    sizeSets(sizes, kind === 'column').map((it): Variable => ({ kind: 'member', id, sizes: it }));
  return [
    ...(!member ? [] : kind === 'wall' ? ofWall : ofFrame(member as Sizes)),
    { kind: 'storeys' },
    { kind: 'concrete' },
    ...(zonesOf(project).length > 0 ? [{ kind: 'zone' } as const] : []),
    ...(building.sections ?? []).flatMap((section) =>
      sizeSets(section, section.kind === 'column').map((sizes): Variable => ({
        kind: 'section',
        id: section.id,
        sizes,
      })),
    ),
  ];
}

export const keyOf = (variable: Variable): string => JSON.stringify(variable);

export const measureOf = ({ kind }: Variable): Measure =>
  kind === 'concrete' ? 'stress' : kind === 'storeys' || kind === 'zone' ? 'count' : 'length';

/** What is varied, without its owner. */
export function nameOf(variable: Variable): string {
  if ('sizes' in variable) return t(variable.sizes.length > 1 ? 'sweep.variable.side' : `edit.${variable.sizes[0]}`);
  if (variable.kind === 'wallLength') return t(`sweep.variable.${variable.end}`);
  if (variable.kind === 'wallShift') return t(`sweep.variable.${variable.way}`);
  return t(variable.kind === 'wallThickness' ? 'edit.thickness' : `sweep.variable.${variable.kind}`);
}

export function labelOf(variable: Variable, selection: Selection | null): string {
  if (!('id' in variable)) return nameOf(variable);
  const kind = term('kind', variable.kind === 'section' ? 'namedSection' : selection!.kind);
  return t('comparison.line', { subject: t('inspector.title', { kind, id: variable.id }), text: nameOf(variable) });
}

export function valueText(variable: Variable, value: SweepValue): string {
  if (typeof value === 'string') return value;
  const measure = measureOf(variable);
  return translator.isolated(`${editableNumber(value, measure)} ${translator.unit(measure)}`.trim());
}

export const isPresent = (project: Project, variable: Variable, value: SweepValue): boolean =>
  presentValue(project, variable) === value;

/** Why a range cannot be run, if it cannot. */
export function faultIn({ from, to, step }: Range, { kind }: Variable): string | undefined {
  if (!(step > 0)) return t('sweep.fault.step');
  if (from < 0 && kind !== 'wallShift') return t('sweep.fault.negative');
  if (to < from) return t('sweep.fault.order');
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count > MOST_POINTS) return t('sweep.fault.tooMany', { count, limit: MOST_POINTS });
  const isCount = [from, to, step].every(Number.isInteger) && from >= 1 && to <= LIMITS.storeys;
  return kind === 'storeys' && !isCount ? t('sweep.fault.storeys', { limit: LIMITS.storeys }) : undefined;
}
