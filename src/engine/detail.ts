import { END, M3, N, START, V2 } from '../analysis/structure.ts';
import type { Combination } from '../codes/combination.ts';
import { allCombinations } from '../codes/seismic.ts';
import { centreOf, spreadOf } from '../design/actions.ts';
import type { DesignContext, Outcome } from '../design/context.ts';
import type { Assessment } from '../model/check.ts';
import type { Segment } from '../model/members.ts';
import { toEnd } from '../numeric/steps.ts';
import { memberOutcomes } from './assess.ts';
import type { Run } from './pipeline.ts';
import type { Detail, PlaneForces, ShearShare, Subject } from './summary-types.ts';

/** The combinations that govern the checks, worst first. */
function byRatio({ checks }: Assessment): string[] {
  return Object.values(checks)
    .sort((a, b) => (b.ratio ?? 0) - (a.ratio ?? 0))
    .flatMap(({ combination }) => combination ?? []);
}

function describe({ list, parts, fixed }: Outcome): Detail {
  const assessment = list.assess();
  return { ...assessment, parts, fixed, combination: byRatio(assessment)[0] ?? null, profile: [] };
}

/** Where the spectrum leaves the sign open, the larger V and M, and the N that goes with the combination's gravity. */
function profileOf(context: DesignContext, { kind, member }: Segment, combination: Combination): Detail['profile'] {
  const { layout } = context;
  const actions = kind === 'wall' ? context.wallActions : context.actions;
  return layout.segments
    .filter((segment) => segment.member === member)
    .map(({ index, storey }) => {
      const at = (end: number): PlaneForces => {
        const [axial, V, M] = [N, V2, M3].map((force) => {
          const action = actions.of(index, end + force, storey);
          const centre = centreOf(action, combination);
          const lower = force === N ? combination.dead < 1 : centre < 0 && spreadOf(action, combination) < -centre;
          return centre + (lower ? -1 : 1) * spreadOf(action, combination);
        });
        return { N: axial, V, M };
      };
      const { levels, storeys } = layout;
      return {
        storey: storeys[storey].id,
        from: levels[storey],
        to: levels[storey + 1],
        start: at(START),
        end: at(END),
      };
    });
}

function sharesOf({ actions: { table, directions } }: DesignContext, { index }: Segment): Detail['shares'] {
  const shear = (loadCase: number): number => table.values[table.at(index, START + V2) + loadCase];
  const [x, y] = directions.map(({ cases, aboutRigidity }): ShearShare => ({
    direct: shear(cases.static) - shear(cases.natural),
    torsion: shear(cases.natural),
    accidental: Math.abs(shear(aboutRigidity ? cases.accidental : cases.design)),
  }));
  return { x, y };
}

/** Designs one target again, this time writing everything down. */
export function detailOf({ project, building, designElement }: Run, target: Subject): Detail | null {
  if (target.kind === 'element') {
    const element = project.elements?.find(({ id }) => id === target.id);
    return element ? describe(designElement(project, element, true).outcome) : null;
  }
  if (!building) return null;
  const { layout, solved } = building;
  if (target.kind === 'foundation') {
    if (!building.foundations.ids.includes(target.id)) return null;
    const { outcome, bars } = toEnd(building.foundations.outcomeOf(target.id, true));
    return { ...describe(outcome), slabBars: bars };
  }
  if (target.kind !== 'member') {
    const outcome = building.slabs.outcomeOf(target.kind, target.id, target.storey);
    return outcome ? describe(outcome) : null;
  }
  const segment = layout.segments.find(
    ({ member, storey }) => member.id === target.id && layout.storeys[storey].id === target.storey,
  );
  if (!segment) return null;
  const detail = describe(memberOutcomes(building, true, segment).of(segment));
  if (!solved) return detail;
  const { context } = solved;
  const combinations = allCombinations(context.conclusions);
  const combination = combinations.find(({ name }) => name === detail.combination);
  if (combination) detail.profile = profileOf(context, segment, combination);
  const worstSeismic = byRatio(detail)
    .map((name) => combinations.find((it) => it.name === name))
    .find((it) => it?.seismic);
  if (worstSeismic && worstSeismic !== combination) {
    detail.seismic = { combination: worstSeismic.name, profile: profileOf(context, segment, worstSeismic) };
  }
  if (segment.kind === 'wall') detail.shares = sharesOf(context, segment);
  return detail;
}
