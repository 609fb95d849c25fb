import { AXES } from '../../analysis/floor-motion.ts';
import { JOIN_TOLERANCE, overlapOf } from '../../analysis/plan-lines.ts';
import { LEAST, SLENDERNESS } from '../../codes/first-sizes.ts';
import type { PierFacts, PierLoad } from '../../codes/wall-rules.ts';
import { CheckList, holds } from '../../model/check.ts';
import { directionOf } from '../../model/geometry.ts';
import { piersOf, storeySpan, type WallSegment } from '../../model/members.ts';
import type { Wall } from '../../model/schema/building.ts';
import { largest, sum } from '../../numeric/dense.ts';
import { retainsEarth } from '../basement/in-building.ts';
import { gradeOf } from '../context.ts';
import { wallHeightsOf } from '../wall/stack.ts';
import { because, firstSize, largestNeed, roundedUp, type Need, type Proposal } from './proposal.ts';
import type { Survey } from './survey.ts';

const THICKEST = 1;
/** The earthquake alone makes a wall no thicker than this: past it, more walls are the cure. */
const THICKEST_FOR_EARTHQUAKE = 0.5;
/** On a wall's share of the shear, for torsion; and the horizontal steel that is counted on. */
const [TORSION, WEB_STEEL] = [1.25, 0.006];
/** Of the static overturning moment: the columns at its ends and the frames take the rest off a wall. */
const OVERTURNING = 0.7;

const pierLengths = (wall: Wall): number[] => piersOf(wall).map(([from, to]) => to - from);

/** What the longest pier takes of the storey's earthquake, which the piers share by the squares of their lengths. */
function seismicShare({ layout, earthquake }: Survey, { member, storey }: WallSegment): { V: number; M: number } {
  const own = Math.max(...pierLengths(member)) ** 2;
  const [x, y] = AXES.map((axis) => {
    const all = layout.storeys[storey].walls.map(
      (it) => sum(pierLengths(it.member).map((length) => length ** 2)) * directionOf(it.member)[axis] ** 2,
    );
    const share = Math.min(1, (own * Math.abs(directionOf(member)[axis])) / (sum(all) + 1e-6));
    const { V, M } = earthquake.actions[axis][storey];
    return { V: TORSION * share * V, M: OVERTURNING * share * M };
  });
  return x.V >= y.V ? x : y;
}

function needsOf(survey: Survey, segment: WallSegment): Need[] {
  const { layout, settings, code, earthquake } = survey;
  const rules = code.concrete.wall;
  const lengths = pierLengths(segment.member);
  const length = Math.max(...lengths);
  const { V, M } = seismicShare(survey, segment);
  const loads = earthquake.combinations
    .filter(({ situation }) => situation !== 'service')
    .map((combination): PierLoad => {
      const factor = Math.max(Math.abs(combination.x), Math.abs(combination.y));
      const N = (survey.axialOf(segment, combination) * length) / sum(lengths);
      return { combination, N, V: factor * V, M: factor * M };
    });
  const heights = wallHeightsOf(layout, segment);
  const factsOf = (thickness: number): PierFacts => ({
    ...gradeOf(segment, settings),
    ...heights,
    length,
    thickness,
    area: length * thickness,
    cover: settings.cover,
    heldEnds: 0,
    flangedEnds: 0,
    alone: true,
    loads,
  });
  // A wall that bends needs boundary zones, and with them more thickness; only the analysis can excuse it.
  const bent = loads.map((load) => ({ ...load, M: Math.max(load.M, 4 * load.V * length) }));
  const passes = (names: string[]) => (thickness: number) => {
    const [facts, list] = [{ ...factsOf(thickness), loads: bent }, new CheckList(false)];
    rules.checkPier(facts, { total: 0, webRatio: 0, within: () => 0 }, list);
    rules.checkSection({ ...facts, steelArea: 0, longestPier: facts, axialLoads: loads }, list);
    return names.every((name) => (list.checks[name]?.status ?? 'pass') === 'pass');
  };
  const takesShear = (thickness: number): boolean =>
    loads.every((load) => holds(rules.shear(factsOf(thickness), load, WEB_STEEL)));

  // With the most steel that the code allows, all of it yielding, at a lever of 0.4 of the length.
  const takesMoment = (thickness: number): boolean => {
    const facts = factsOf(thickness);
    const { verticalRatio, ends } = rules.limits(facts);
    const inEnds = Math.min(length, 2 * ends.length[1]);
    const pull = 1000 * facts.fy * thickness * (ends.ratio[1] * inEnds + verticalRatio[1] * (length - inEnds));
    return loads.every((it) => it.M <= code.concrete.section.axial.tension * 0.4 * length * (pull + it.N));
  };

  const { clearHeight: span } = heights;
  const retains = retainsEarth(layout, segment);
  const ratio = retains ? SLENDERNESS.basementWall : SLENDERNESS.wall;
  const least = Math.max(LEAST.wall, retains ? code.foundations.basement.thickness : 0);
  const load = survey.axialOf(segment, code.floors.ultimate);
  return [
    { size: roundedUp(span / ratio), span, rule: because('height', { ratio }) },
    { size: firstSize(least, THICKEST, passes(['thickness'])), span, rule: because('least') },
    { size: firstSize(least, THICKEST, passes(['buckling', 'seismicAxial'])), load, rule: because('wallLoad') },
    { size: firstSize(least, THICKEST_FOR_EARTHQUAKE, takesShear), load: V, rule: because('shear') },
    { size: firstSize(least, THICKEST_FOR_EARTHQUAKE, takesMoment), load: V, rule: because('overturning') },
  ];
}

/** A wall keeps one thickness over its storeys, and is no thinner than one that stands on it. */
export function sizeWalls(survey: Survey, holding: Map<object, number>): Proposal[] {
  const { layout } = survey;
  const { storeys, lines } = layout;
  const found = new Map<Wall, Need>();
  for (const { walls, index } of storeys.toReversed()) {
    for (const segment of walls) {
      const { member } = segment;
      const above = (storeys[index + 1]?.walls ?? []).filter(
        (it) => it.member !== member && overlapOf(lines.of(member), lines.of(it.member)) > JOIN_TOLERANCE,
      );
      const needs = [
        ...needsOf(survey, segment),
        ...(found.has(member) ? [found.get(member)!] : []),
        { size: largest(above, (it) => found.get(it.member)!.size), rule: because('above') },
        { size: (member.bars ?? member.lintelBars) ? member.thickness : 0, rule: because('fixedBars') },
        { size: Math.min(member.thickness, roundedUp(holding.get(member) ?? 0)), rule: because('offAxis') },
      ];
      found.set(member, largestNeed(needs));
    }
  }
  return [...found].map(([{ id, storeys: range }, { size, ...reason }]) => ({
    ...reason,
    key: id,
    id,
    storeys: storeySpan(layout.building, range),
    sizes: { thickness: size },
  }));
}
