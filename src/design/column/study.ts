import { END, M2, M3, N, START, V2, V3 } from '../../analysis/structure.ts';
import type { Combination } from '../../codes/combination.ts';
import type { AxialLoad, ColumnFacts, ColumnLimits, ColumnPlane, ColumnShear } from '../../codes/frame-rules.ts';
import type { Section } from '../../mechanics/section/section.ts';
import type { ServiceStresses } from '../../mechanics/section/service.ts';
import { governingOf, type Working } from '../../model/check.ts';
import { dot, type Point } from '../../model/geometry.ts';
import { fixedBarsIn, shapeOf, type ColumnSegment } from '../../model/members.ts';
import type { ColumnBars } from '../../model/schema/bars.ts';
import { largest } from '../../numeric/dense.ts';
import { centreOf, peakOf, spreadOf } from '../actions.ts';
import { gradeOf, heightUnderFloor, type DesignContext } from '../context.ts';
import { reliefOf } from '../live-reduction.ts';
import type { DesignLoad } from '../section/capacity.ts';
import { cageOf, columnLadder, type Cage } from './cages.ts';
import type { FrameJoint } from './joints.ts';

/** Magnitudes, since the bars are symmetric. My and Mx have the second order in them. */
export interface ColumnLoad extends DesignLoad {
  combination: Combination;
  /** 0 at the foot and 1 at the top. */
  end: number;
  /** By plane: the moments of the analysis, and those of the unfactored dead load. */
  first: [number, number];
  lasting: [number, number];
  /** In service, for the bars that were last tried. */
  stresses?: { section: Section; found?: ServiceStresses };
}

/** One column in one storey: its facts, its loads, and the bars that it may have. */
export class ColumnStudy {
  readonly segment: ColumnSegment;
  readonly joints: [FrameJoint, FrameJoint];
  readonly facts: ColumnFacts;
  readonly limits: ColumnLimits;
  /** Of its two planes, in plan. */
  readonly directions: [Point, Point];
  /** A single cage when the bars are fixed. */
  readonly cages: Cage[];
  readonly fixed?: ColumnBars;
  readonly loads: ColumnLoad[] = [];
  readonly service: ColumnLoad[] = [];
  /** The largest force of each combination. */
  readonly axial: AxialLoad[] = [];
  /** The worst of each plane, under gravity and under the earthquake. */
  readonly shears: ColumnShear[] = [];
  private readonly context: DesignContext;

  constructor(
    context: DesignContext,
    segment: ColumnSegment,
    joints: [FrameJoint, FrameJoint],
    ladders: Map<object, Cage[]>,
  ) {
    const { layout, settings, concrete, conclusions } = context;
    const { member, storey } = segment;
    const { round, depth, width, area, direction } = shapeOf(member);
    const { height } = layout.storeys[storey];
    this.context = context;
    this.segment = segment;
    this.joints = joints;
    this.directions = [direction, [-direction[1], direction[0]]];

    const plane = (along: Point, side: number, across: number): ColumnPlane => {
      const held = (joint: FrameJoint): boolean =>
        joint.level === 0
          ? settings.supports === 'fixed'
          : joint.framing.some((beam) => Math.abs(dot(beam.direction, along)) > 0.7);
      return {
        depth: side,
        width: across,
        radiusOfGyration: side / (round ? 4 : Math.sqrt(12)),
        restrained: joints.every(held),
      };
    };
    const shallowest = joints[1].beams.reduce(
      (least, { span }) => Math.min(least, span.segment.member.depth),
      Infinity,
    );
    const { fc, fy } = gradeOf(segment, settings);
    this.facts = {
      fc,
      fy,
      round,
      area,
      cover: settings.cover,
      height,
      clearHeight: Math.max(
        0.2 * height,
        shallowest < Infinity ? height - shallowest : heightUnderFloor(layout, storey),
      ),
      planes: [plane(this.directions[0], depth, width), plane(this.directions[1], width, depth)],
      dissipates: conclusions.framesDissipate && storey >= layout.firstShaken,
    };
    this.limits = concrete.column.limits(this.facts);
    this.fixed = fixedBarsIn(layout.building, member.bars, storey);
    if (this.fixed) this.cages = [cageOf(this.facts, this.fixed, concrete.section)];
    else
      ladders.set(
        member,
        (this.cages =
          ladders.get(member) ?? columnLadder(this.facts, this.limits, settings.diameters, concrete.section)),
      );
    this.gatherLoads([...context.ultimate, ...(conclusions.columnCombinations ?? [])]);
  }

  get most(): Cage {
    return this.cages[this.cages.length - 1];
  }

  /** The design moment in one plane. */
  magnified({ N: axial, first, lasting, combination }: ColumnLoad, plane: number, working?: Working): number {
    return this.context.concrete.column.magnify(
      this.facts,
      this.facts.planes[plane],
      axial,
      first[plane],
      combination.dead * lasting[plane],
      working,
    );
  }

  /** The least, or the largest, moment that a cage resists at one end under the earthquake's axial forces. */
  resistance(cage: Cage, end: number, along: Point, pick: (...moments: number[]) => number = Math.min): number {
    const [My, Mx] = this.directions.map((direction) => Math.abs(dot(direction, along)));
    const own = this.loads.filter((load) => load.end === end && load.combination.seismic);
    return pick(...own.map((load) => cage.capacity.momentCapacity(load.N, Mx, My, 'accidental')));
  }

  private gatherLoads(combinations: Combination[]): void {
    const { actions, service, reduction } = this.context;
    const factor = reduction?.factorOf([this.segment]) ?? 1;
    const { index, storey } = this.segment;
    const axials = [actions.of(index, START + N, storey), actions.of(index, END + N, storey)];
    for (let end = 0; end < 2; end++) {
      const axial = axials[end];
      const along = actions.of(index, end * END + M3, storey);
      const across = actions.of(index, end * END + M2, storey);
      const lasting: [number, number] = [Math.abs(along.dead), Math.abs(across.dead)];
      for (let i = 0; i < combinations.length + service.length; i++) {
        const inService = i >= combinations.length;
        const combination = inService ? service[i - combinations.length] : combinations[i];
        const first: [number, number] = [peakOf(along, combination), peakOf(across, combination)];
        const centre = centreOf(axial, combination) - reliefOf(axial, combination, factor);
        const spread = spreadOf(axial, combination);
        if (end === 0 && !inService) this.axial.push({ combination, N: centre + spread });
        for (let sign = spread > 1e-9 ? -1 : 1; sign <= 1; sign += 2) {
          const load = { N: centre + sign * spread, My: first[0], Mx: first[1], combination, end, first, lasting };
          (inService ? this.service : this.loads).push(load);
          if (inService) continue;
          load.My = this.magnified(load, 0);
          load.Mx = this.magnified(load, 1);
        }
      }
    }
    for (const seismic of [false, true]) {
      const own = combinations.filter((combination) => combination.seismic === seismic);
      const pullOf = (it: Combination): number =>
        spreadOf(axials[1], it) + reliefOf(axials[1], it, factor) - centreOf(axials[1], it);
      const least = -largest(own, pullOf, -Infinity);
      for (let i = 0; own.length > 0 && i < 2; i++) {
        const foot = actions.of(index, START + (i === 0 ? V2 : V3), storey);
        const top = actions.of(index, END + (i === 0 ? V2 : V3), storey);
        const sizeOf = (it: Combination): number => Math.max(peakOf(foot, it), peakOf(top, it));
        const combination = governingOf(own, sizeOf);
        this.shears.push({ combination, V: sizeOf(combination), N: least, plane: this.facts.planes[i] });
      }
    }
  }
}
