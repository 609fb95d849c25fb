import { JOIN_TOLERANCE, pointOf } from '../../analysis/plan-lines.ts';
import { LEAST, SLENDERNESS } from '../../codes/first-sizes.ts';
import type { BeamFacts } from '../../codes/frame-rules.ts';
import { CheckList } from '../../model/check.ts';
import { distanceTo } from '../../model/geometry.ts';
import { storeySpan } from '../../model/members.ts';
import type { Beam } from '../../model/schema/building.ts';
import { remember } from '../../numeric/cache.ts';
import { SAME_REST, type Run } from '../takedown/framing.ts';
import { because, firstSize, largestNeed, roundedUp, STEP, type Need, type Proposal } from './proposal.ts';
import { factored, type Survey } from './survey.ts';

const DEEPEST = 3;
/** Of a simple span's moment, what a continuous one keeps; and the most M / (b·d²·fc) that needs no compression steel. */
const [CONTINUOUS, MOST_BENDING] = [0.8, 0.15];

const widthFor = (depth: number): number => Math.max(LEAST.beam, roundedUp(0.45 * depth));

interface Stretch {
  from: number;
  to: number;
  cantilever: boolean;
  moment: number;
}

/** The spans and overhangs of a run, less those that lie on a wall. */
function stretchesOf({ layout, takedowns, code }: Survey, run: Run, storey: number): Stretch[] {
  const stops = [run.from, ...run.rests.map(({ at }) => at), run.to];
  const moments = takedowns[storey].momentsOf(run);
  const isOnWall = ({ from, to }: Stretch): boolean =>
    layout.storeys[storey].walls.some(({ member }) =>
      [0.25, 0.75].every((t) => distanceTo(member, pointOf(run.line, from + t * (to - from))) <= member.thickness),
    );
  return moments
    .map((moment, i): Stretch => {
      const cantilever = run.rests.length > 0 && (i === 0 || i === run.rests.length);
      const share = cantilever ? 1 : CONTINUOUS;
      return { from: stops[i], to: stops[i + 1], cantilever, moment: share * factored(moment, code.floors.ultimate) };
    })
    .filter((stretch) => stretch.to - stretch.from >= SAME_REST && !isOnWall(stretch));
}

function spanNeed({ earthquake }: Survey, { from, to, cantilever }: Stretch): Need {
  const { beam, bracingBeam, cantileverBeam } = SLENDERNESS;
  const ratio = cantilever ? cantileverBeam : earthquake.framesDissipate ? bracingBeam : beam;
  const span = to - from;
  return { size: roundedUp(span / ratio), span, rule: because(cantilever ? 'cantilever' : 'span', { ratio }) };
}

function momentNeed({ from, to, moment }: Stretch, fc: number): Need {
  const carries = (depth: number): boolean => moment <= MOST_BENDING * 1000 * fc * widthFor(depth) * (0.9 * depth) ** 2;
  return { size: firstSize(STEP, DEEPEST, carries), span: to - from, rule: because('moment', { moment }) };
}

/** Beams that continue one another take the depth of their longest span; a heavy load deepens its own beam alone. */
function needsOf(survey: Survey): Map<Beam, Need[]> {
  const { framings, layout, settings } = survey;
  const needs = new Map<Beam, Need[]>();
  framings.forEach(({ runs }, storey) => {
    for (const run of runs) {
      const stretches = stretchesOf(survey, run, storey);
      const bySpan = stretches.map((stretch) => spanNeed(survey, stretch));
      for (const beam of run.beams) {
        const { from, to } = layout.lines.of(beam);
        const own = stretches.filter((it) => Math.min(to, it.to) - Math.max(from, it.from) > JOIN_TOLERANCE);
        const found = [...bySpan, ...own.map((stretch) => momentNeed(stretch, beam.fc ?? settings.fc))];
        remember(needs, beam, () => []).push(...(found.length > 0 ? [largestNeed(found)] : []));
      }
    }
  });
  return needs;
}

export function sizeBeams(survey: Survey, holding: Map<object, number>): Proposal[] {
  const { layout, settings, code, earthquake } = survey;
  return [...needsOf(survey)].map(([beam, needs]): Proposal => {
    const { id, bars, flange, fc = settings.fc } = beam;
    const isAllowed = (b: number, h: number): boolean => {
      const { fy, cover } = settings;
      const facts: BeamFacts = { fc, fy, cover, b, h, d: 0.9 * h, dissipates: earthquake.framesDissipate };
      const list = new CheckList(false);
      code.concrete.beam.checkSizes(facts, list);
      return !list.fails();
    };
    const least = Math.max(LEAST.beam, (flange?.thickness ?? 0) + STEP);
    const { size: depth, ...reason } = largestNeed([
      ...needs,
      { size: firstSize(least, DEEPEST, (h) => isAllowed(DEEPEST, h)), rule: because('least') },
      { size: bars ? beam.depth : 0, rule: because('fixedBars') },
    ]);
    const kept = bars ? beam.width : Math.min(beam.width, roundedUp(holding.get(beam) ?? 0));
    const width = Math.max(
      kept,
      firstSize(widthFor(depth), DEEPEST, (b) => isAllowed(b, depth)),
    );
    return { ...reason, key: id, id, storeys: storeySpan(layout.building, beam.storeys), sizes: { width, depth } };
  });
}
