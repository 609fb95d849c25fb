import type { Pier, WallSection } from '../../analysis/structure.ts';
import type { Combination } from '../../codes/combination.ts';
import type { Grade } from '../../codes/grade.ts';
import type { PierFacts, WallLimits } from '../../codes/wall-rules.ts';
import { fixedBarsIn, piersOf, shapeOf, type Segment } from '../../model/members.ts';
import type { Message } from '../../model/message.ts';
import type { WallBars } from '../../model/schema/bars.ts';
import { sum } from '../../numeric/dense.ts';
import { centreOf, peakOf, spreadOf } from '../actions.ts';
import { basementStudyOf, withEarth } from '../basement/in-building.ts';
import { BasementStudy } from '../basement/panel.ts';
import type { ColumnStudy } from '../column/study.ts';
import { gradeOf, type DesignContext } from '../context.ts';
import { reliefOf } from '../live-reduction.ts';
import type { DesignLoad } from '../section/capacity.ts';
import { pierLoads, raised, sectionLoads, type CutActions } from './loads.ts';
import type { Leg, WallShape } from './shape.ts';
import { wallHeightsOf } from './stack.ts';

export interface PierStudy {
  pier: Pier;
  leg: Leg;
  facts: PierFacts;
  limits: WallLimits;
  /** Its number in its wall, when the wall has several. */
  part?: number;
  where?: Message;
  fixed?: WallBars;
  /** For a wall that holds back earth; or why it cannot be checked for that. */
  earth?: BasementStudy | Message;
  warping?: { M: number; combination: Combination };
}

/** One section in one storey, with all that it must carry. */
export interface SectionStudy {
  section: WallSection;
  shape: WallShape;
  grade: Grade;
  loads: DesignLoad[];
  axialLoads: { combination: Combination; N: number }[];
  piers: PierStudy[];
  longest: PierStudy;
  columns: ColumnStudy[];
}

export const pierNumber = ({ segment, from }: Pier): number =>
  piersOf(segment.member).findIndex(([start]) => start === from) + 1;

/** A pier's wall, and the columns in the pier. */
export const segmentsOfPier = (section: WallSection, shape: WallShape, i: number): Segment[] => [
  section.piers[i].segment,
  ...shape.legs[i].columns.map((k) => section.columns[k].segment),
];

/** The code's envelopes lift the forces at the storey's foot to a share of those at the wall's base. */
function withEnvelopes(
  context: DesignContext,
  section: WallSection,
  shape: WallShape,
  [foot, top]: CutActions[],
  base: CutActions,
): CutActions[] {
  const { layout, concrete } = context;
  const longest = shape.legs.reduce((best, leg, i) => (leg.length > shape.legs[best].length ? i : best), 0);
  const withFrames = layout.storeys[section.storey].columns.length > 0;
  const shares = concrete.wall.envelope!(
    wallHeightsOf(layout, section.piers[longest].segment),
    shape.legs[longest].length,
    withFrames,
  );
  const piers = foot.piers.map((pier, i) => ({
    ...pier,
    shear: raised(pier.shear, base.piers[i].shear, shares.shear),
  }));
  return [
    {
      ...foot,
      piers,
      aboutX: raised(foot.aboutX, base.aboutX, shares.moment),
      aboutY: raised(foot.aboutY, base.aboutY, shares.moment),
    },
    top,
  ];
}

function pierStudy(
  context: DesignContext,
  section: WallSection,
  shape: WallShape,
  i: number,
  cuts: CutActions[],
): PierStudy {
  const { layout, settings, concrete, ultimate, reduction } = context;
  const pier = section.piers[i];
  const { member, storey } = pier.segment;
  const leg = shape.legs[i];
  const inColumns = sum(
    leg.columns
      .map((k) => shapeOf(shape.columns[k]))
      .map(({ area, width, depth }) => area - leg.thickness * Math.max(width, depth)),
  );
  const { wallHeight, elevation, storeyHeight, clearHeight, levels } = wallHeightsOf(layout, pier.segment);
  const facts: PierFacts = {
    fc: member.fc ?? settings.fc,
    fy: settings.fy,
    wallHeight,
    elevation,
    storeyHeight,
    clearHeight,
    levels,
    length: leg.length,
    thickness: leg.thickness,
    area: leg.length * leg.thickness + Math.max(0, inColumns),
    cover: settings.cover,
    heldEnds: Number(leg.held[0]) + Number(leg.held[1]),
    flangedEnds: Number(leg.buried[0]) + Number(leg.buried[1]),
    alone: shape.legs.length === 1,
    loads: pierLoads(cuts, i, ultimate, reduction?.factorOf(segmentsOfPier(section, shape, i)) ?? 1),
  };
  let warping: PierStudy['warping'];
  for (const { piers } of cuts) {
    for (const combination of piers[i].warping ? ultimate : []) {
      const M = peakOf(piers[i].warping!, combination);
      if (M >= (warping?.M ?? 0)) warping = { M, combination };
    }
  }
  const part = member.openings?.length ? pierNumber(pier) : undefined;
  const where = part === undefined ? undefined : { key: 'part.pier', params: { from: pier.from, to: pier.to } };
  const fixed = fixedBarsIn(layout.building, member.bars, storey, part);
  const [limits, earth] = [concrete.wall.limits(facts), basementStudyOf(context, pier.segment)];
  return {
    pier,
    leg,
    facts,
    limits: earth instanceof BasementStudy && !fixed ? withEarth(limits, earth, leg.thickness) : limits,
    earth,
    part,
    where,
    fixed,
    warping,
  };
}

/** `base` is the same section's foot at the bottom of the wall, where the code has envelopes. */
export function sectionStudy(
  context: DesignContext,
  section: WallSection,
  shape: WallShape,
  own: CutActions[],
  base: CutActions | undefined,
  columns: ColumnStudy[],
): SectionStudy {
  const { settings, ultimate, reduction } = context;
  const cuts = base ? withEnvelopes(context, section, shape, own, base) : own;
  const piers = section.piers.map((_, i) => pierStudy(context, section, shape, i, cuts));
  const segments = [...section.piers, ...section.columns].map(({ segment }) => segment);
  const factor = reduction?.factorOf([...new Set(segments)]) ?? 1;
  const [{ axial }] = cuts;
  return {
    section,
    shape,
    grade: { fc: Math.min(...segments.map((segment) => gradeOf(segment, settings).fc)), fy: settings.fy },
    loads: sectionLoads(cuts, ultimate, factor),
    axialLoads: ultimate.map((combination) => ({
      combination,
      N: centreOf(axial, combination) + spreadOf(axial, combination) - reliefOf(axial, combination, factor),
    })),
    piers,
    longest: piers.reduce((best, pier) => (pier.leg.length > best.leg.length ? pier : best)),
    columns,
  };
}
