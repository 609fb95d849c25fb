import type { Code } from '../codes/code.ts';
import { Outcomes } from '../design/context.ts';
import type { designElement } from '../design/elements.ts';
import { designMembers, UNDESIGNED } from '../design/members.ts';
import type { Assessment } from '../model/check.ts';
import type { Segment } from '../model/members.ts';
import type { Project } from '../model/schema/project.ts';
import { timed } from '../numeric/stopwatch.ts';
import type { Analysed } from './analysed.ts';
import { FloorRun } from './floors.ts';
import { FoundationRun } from './foundations.ts';

export interface BuildingAssessment {
  /** In the order of the segments. */
  members: Assessment[];
  /** Longitudinal steel over concrete; NaN where there are no bars. */
  steelRatios: number[];
  /** In kg. */
  steelMasses: number[];
  slabs: FloorRun;
  foundations: FoundationRun;
}

const whyNot = ({ solved }: Analysed): { key: string } => ({ key: solved ? 'reason.designOff' : 'reason.notAnalysed' });

/** Every segment's outcome, or one segment's in full. What was not designed says why. */
export function memberOutcomes(building: Analysed, design: boolean, only?: Segment): Outcomes {
  const context = design ? building.solved?.context : undefined;
  const outcomes = context ? designMembers(context, only) : new Outcomes(building.layout, false);
  for (const segment of only ? [only] : building.layout.segments) {
    const { list } = outcomes.of(segment);
    if (!context) list.skip(UNDESIGNED, whyNot(building));
    else if (segment.kind === 'wall' && building.floors[segment.storey].detached.includes(segment.member)) {
      list.skip({ ...UNDESIGNED, name: 'floorContact' }, { key: 'reason.detached' });
    }
  }
  return outcomes;
}

export function assessBuilding(project: Project, code: Code, building: Analysed, design: boolean): BuildingAssessment {
  const outcomes = memberOutcomes(building, design);
  const own = building.layout.segments.map((segment) => outcomes.of(segment));
  return {
    members: own.map(({ list }) => list.assess()),
    steelRatios: own.map(({ steelRatio }) => steelRatio),
    steelMasses: own.map(({ steelMass }) => steelMass),
    slabs: timed(
      'slabs',
      () => new FloorRun(project, code, building, design && building.solved ? undefined : whyNot(building)),
    ),
    foundations: timed('foundations', () => new FoundationRun(building, design, whyNot(building))),
  };
}

export interface ElementAssessment extends Assessment {
  values: Record<string, number>;
}

export type ElementDesigner = typeof designElement;

export function assessElements(project: Project, design: ElementDesigner): Map<string, ElementAssessment> {
  return new Map(
    (project.elements ?? []).map((element) => {
      const { outcome, values } = design(project, element, false);
      return [element.id, { values, ...outcome.list.assess() }];
    }),
  );
}
