import type { Span } from '../../analysis/structure.ts';
import { fixedBarsIn, type BeamSegment } from '../../model/members.ts';
import type { BeamBars } from '../../model/schema/bars.ts';
import { remember } from '../../numeric/cache.ts';
import type { DesignContext, Outcome } from '../context.ts';
import { barMass, girthOf, tieMass } from '../steel.ts';
import { uniformSets } from '../uniform.ts';
import { baysOf, type Bay } from './bays.ts';
import { checkSpan } from './checks.ts';
import { chooseBeamBars, type BeamChoice } from './choice.ts';
import { facesOf } from './faces.ts';
import { barsOf, beamParts } from './parts.ts';
import { SpanStudy } from './span.ts';

export interface SpanDesign {
  study: SpanStudy;
  choice: BeamChoice;
}

/** Designs each span when it is first asked for. */
export class BeamDesigner {
  private readonly context: DesignContext;
  private readonly spans = new Map<BeamSegment, Span[]>();
  private readonly designs = new Map<Span, SpanDesign>();
  private readonly bays = new Map<number, Map<Span, Bay[]>>();
  private readonly setOf: (span: Span) => Span[];

  constructor(context: DesignContext) {
    this.context = context;
    const { structure, layout } = context;
    for (const span of structure.spans) remember(this.spans, span.segment, () => []).push(span);
    this.setOf = uniformSets(layout.building, structure.spans, (span) => {
      const { width, depth, fc } = span.segment.member;
      return this.fixedBars(span)
        ? undefined
        : { segments: [span.segment], section: `${width} ${depth} ${fc}`, part: span.from.toFixed(1) };
    });
  }

  designOf(span: Span): SpanDesign {
    const known = this.designs.get(span);
    if (known) return known;
    const { concrete, settings } = this.context;
    const studies = this.setOf(span).map((it) => new SpanStudy(this.context, it, this.baysOf(it)));
    const fixed = this.fixedBars(span);
    const choice = fixed ? fixedChoice(studies[0], fixed) : chooseBeamBars(studies, concrete.beam, settings.diameters);
    for (const study of studies) this.designs.set(study.span, { study, choice });
    return this.designs.get(span)!;
  }

  assess(segment: BeamSegment, outcome: Outcome): void {
    const spans = this.spans.get(segment) ?? [];
    spans.forEach((span, i) => {
      const { study, choice } = this.designOf(span);
      const name =
        spans.length > 1 ? { key: 'part.span', params: { number: i + 1, from: span.from, to: span.to } } : undefined;
      outcome.list.where = name;
      checkSpan(study, choice, this.context.concrete, outcome.list);
      outcome.noteSteel((choice.faces.bottom.area + choice.faces.support.area) / (1e4 * study.facts.b * study.facts.h));
      outcome.steelMass += massOf(study, choice);
      if (!outcome.list.recording) return;
      outcome.parts.push(...beamParts(this.context, study, choice, name));
      outcome.fixed.bars.push({ ...barsOf(choice), ...(name && { part: i + 1 }) });
    });
  }

  private fixedBars(span: Span): BeamBars | undefined {
    const { member, storey } = span.segment;
    return (
      member.bars &&
      fixedBarsIn(this.context.layout.building, member.bars, storey, this.spans.get(span.segment)!.indexOf(span) + 1)
    );
  }

  private baysOf(span: Span): Bay[] | undefined {
    if (span.onWall || (span.pieces.length === 1 && span.ends[0] === 'support' && span.ends[1] === 'support'))
      return undefined;
    const { storey } = span.segment;
    const ofFloor = (): Map<Span, Bay[]> =>
      baysOf(
        this.context,
        this.context.structure.spans.filter(({ segment }) => segment.storey === storey),
      );
    return remember(this.bays, storey, ofFloor).get(span);
  }
}

function massOf({ span, facts, limits }: SpanStudy, { faces: { bottom, top, support }, stirrups }: BeamChoice): number {
  const length = span.to - span.from;
  const area = bottom.area + (top.area + support.area) / 2;
  return barMass(area, length) + tieMass(stirrups, girthOf(facts, stirrups.legs), length, limits.endZone);
}

function fixedChoice({ facts }: SpanStudy, bars: BeamBars): BeamChoice {
  const { diameter, spacing, legs = 2, endSpacing = spacing } = bars.stirrups;
  const given = { faces: facesOf(facts, bars), stirrups: { diameter, spacing, legs, endSpacing } };
  return { ...given, most: given, fixed: true };
}
