import {
  CONTINUITY,
  FIRST_STEEL,
  firstCapacity,
  LEAST,
  MOST_REDUCED_AXIAL,
  SLENDERNESS,
} from '../../codes/first-sizes.ts';
import type { ColumnFacts, ColumnPlane } from '../../codes/frame-rules.ts';
import { CheckList } from '../../model/check.ts';
import { tidy } from '../../model/edits/edit.ts';
import { placeOf, type Sizes } from '../../model/edits/presize.ts';
import { distance, dot, lengthOf } from '../../model/geometry.ts';
import { fixedBarsIn, shapeOf, type ColumnSegment, type ColumnShape } from '../../model/members.ts';
import type { Beam, Column } from '../../model/schema/building.ts';
import { remember } from '../../numeric/cache.ts';
import { largest } from '../../numeric/dense.ts';
import { gradeOf, heightUnderFloor } from '../context.ts';
import { touch, traceOf } from '../takedown/contact.ts';
import type { Framing } from '../takedown/framing.ts';
import {
  because,
  firstSize,
  largestNeed,
  roundedUp,
  STEP,
  type Need,
  type Proposal,
  type RuleName,
} from './proposal.ts';
import type { Survey } from './survey.ts';

export interface ColumnOptions {
  /** Columns keep one section over this many storeys, counted from the bottom. */
  storeys: number;
  /** Those of one shape in a group of storeys all take the section of the most loaded. */
  alike: boolean;
}

const WIDEST = 3;

/** A column keeps its shape: round, or with its depth that much over its width. Its least side is what is sought. */
function sizesFor(column: Column, side: number): Sizes {
  const { round, width, depth } = shapeOf(column);
  const excess = STEP * Math.round((depth - width) / STEP);
  return round
    ? { diameter: side }
    : { width: tidy(side + Math.max(0, -excess)), depth: tidy(side + Math.max(0, excess)) };
}

const shapeFor = (column: Column, side: number): ColumnShape => shapeOf({ ...column, ...sizesFor(column, side) });

function covers(lower: ColumnShape, upper: ColumnShape): boolean {
  const cosine = Math.abs(dot(lower.direction, upper.direction));
  const longer = Math.max(upper.width, upper.depth);
  const [width, depth] =
    cosine > 0.99 ? [upper.width, upper.depth] : cosine < 0.14 ? [upper.depth, upper.width] : [longer, longer];
  return lower.width > width - 1e-9 && lower.depth > depth - 1e-9 && lower.area > upper.area - 1e-9;
}

function beamsOnColumns({ runs }: Framing): Map<object, Beam[]> {
  const found = new Map<object, Beam[]>();
  for (const { rests, beams } of runs)
    for (const on of rests.flatMap((rest) => rest.on))
      if ('member' in on)
        remember(found, on.member, () => []).push(...beams.filter((it) => touch(traceOf(it), on.trace)));
  return found;
}

/** Sides under `from` are not tried, since its set already asks for more. */
function needsOf(survey: Survey, segment: ColumnSegment, beams: Beam[], holding: number, from: number): Need[] {
  const { layout, settings, code, earthquake } = survey;
  const { member, storey } = segment;
  const { height } = layout.storeys[storey];
  const rules = code.concrete.column;
  const dissipates = earthquake.framesDissipate && storey >= layout.firstShaken;
  const clearHeight =
    beams.length > 0 ? height - Math.min(...beams.map(({ depth }) => depth)) : heightUnderFloor(layout, storey);
  const factsOf = (side: number): ColumnFacts => {
    const { round, area, width, depth } = shapeFor(member, side);
    const plane = (along: number, across: number): ColumnPlane => ({
      depth: along,
      width: across,
      radiusOfGyration: along / (round ? 4 : Math.sqrt(12)),
      restrained: beams.length > 1,
    });
    const planes: ColumnFacts['planes'] = [plane(depth, width), plane(width, depth)];
    return {
      ...gradeOf(segment, settings),
      round,
      area,
      cover: settings.cover,
      height,
      clearHeight,
      planes,
      dissipates,
    };
  };
  const loads = earthquake.combinations
    .filter(({ situation, x, y }) => situation !== 'service' && x >= y)
    .map((combination) => ({ combination, N: CONTINUITY * survey.axialOf(segment, combination) }));
  const load = CONTINUITY * survey.axialOf(segment, code.floors.ultimate);
  const by = (rule: RuleName, isEnough: (facts: ColumnFacts) => boolean): Need => ({
    size: firstSize(from, WIDEST, (side) => isEnough(factsOf(side))),
    load,
    rule: because(rule),
  });
  const passes = (names: string[]) => (facts: ColumnFacts) => {
    const list = new CheckList(false);
    rules.checkSizes(facts, list);
    rules.checkAxial(facts, loads, FIRST_STEEL * facts.area, list);
    return names.every((name) => (list.checks[name]?.status ?? 'pass') === 'pass');
  };
  const { width, depth } = shapeOf(member);
  const own = Math.min(width, depth);
  const keeping = (rule: RuleName, size: number): Need => ({ size, load, rule: because(rule) });
  return [
    by('least', passes(['size'])),
    keeping('beamWidth', roundedUp(largest(beams, (beam) => beam.width))),
    by('columnLoad', (facts) => firstCapacity(code.concrete, facts) >= load),
    by('reducedAxial', passes(['seismicAxial'])),
    by('reducedAxial', ({ area, fc }) =>
      loads.every(({ combination, N }) => !combination.seismic || N <= MOST_REDUCED_AXIAL * 1000 * area * fc),
    ),
    by('buckling', passes(['buckling', 'secondOrder'])),
    // A beam that is deepened for a heavy load does not take its columns with it.
    keeping(
      'beamDepth',
      dissipates
        ? roundedUp(largest(beams, (beam) => Math.min(beam.depth, lengthOf(beam) / SLENDERNESS.bracingBeam)))
        : 0,
    ),
    keeping('fixedBars', fixedBarsIn(layout.building, member.bars, storey) ? own : 0),
    keeping('offAxis', Math.min(roundedUp(own), roundedUp(holding))),
  ];
}

/** The columns of the storey below that each one stands on. */
function standingOn({ layout: { storeys } }: Survey, { member, storey }: ColumnSegment): ColumnSegment[] {
  const { width, depth } = shapeOf(member);
  const reach = Math.max(width, depth) / 2;
  return (storeys[storey - 1]?.columns ?? []).filter((it) => distance(it.member.at, member.at) <= reach);
}

export function sizeColumns(survey: Survey, holding: Map<object, number>, options: ColumnOptions): Proposal[] {
  const { layout, framings } = survey;
  const framed = new Map<Framing, Map<object, Beam[]>>();
  const proposals: Proposal[] = [];
  const carried = new Map<ColumnSegment, ColumnShape[]>();
  const { length } = layout.storeys;
  for (let first = options.storeys * Math.floor((length - 1) / options.storeys); first >= 0; first -= options.storeys) {
    const last = Math.min(length, first + options.storeys) - 1;
    const segments = layout.storeys.slice(first, last + 1).flatMap(({ columns }) => columns);
    const setOf = ({ member }: ColumnSegment): string =>
      `${Object.entries(sizesFor(member, 1))} ${options.alike ? '' : member.at}`;
    const needs = new Map<string, Need>();
    const triedFrom = (segment: ColumnSegment): number =>
      Math.max(LEAST.column, (needs.get(setOf(segment))?.size ?? 0) - STEP);
    const ask = (segment: ColumnSegment, more: Need[]): boolean => {
      const held = needs.get(setOf(segment));
      const need = largestNeed(held ? [held, ...more] : more);
      needs.set(setOf(segment), need);
      return need.size !== held?.size;
    };
    for (const segment of segments) {
      const { member, storey } = segment;
      const beams = remember(framed, framings[storey], () => beamsOnColumns(framings[storey])).get(member) ?? [];
      ask(segment, needsOf(survey, segment, beams, holding.get(member) ?? 0, triedFrom(segment)));
    }
    // A column that grows to cover the one above takes its set with it, and so may call on others below.
    const seats = new Map(segments.map((segment) => [segment, standingOn(survey, segment)]));
    for (let grew = true; grew;) {
      grew = false;
      for (const segment of segments.toReversed()) {
        const covering = (side: number): boolean =>
          (carried.get(segment) ?? []).every((upper) => covers(shapeFor(segment.member, side), upper));
        grew =
          ask(segment, [{ size: firstSize(triedFrom(segment), WIDEST, covering), rule: because('above') }]) || grew;
        const shape = shapeFor(segment.member, needs.get(setOf(segment))!.size);
        for (const seat of seats.get(segment)!) remember(carried, seat, () => []).push(shape);
      }
    }
    for (const segment of segments) {
      const { member, storey } = segment;
      const { size, ...reason } = needs.get(setOf(segment))!;
      const [key, sizes] = [placeOf(member, storey), sizesFor(member, size)];
      proposals.push({ ...reason, key, id: member.id, storeys: [first, last], sizes });
    }
  }
  return proposals;
}
