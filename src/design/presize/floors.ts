import type { FloorPlan } from '../../analysis/floors/plan.ts';
import { LEAST, SLENDERNESS } from '../../codes/first-sizes.ts';
import { tidy } from '../../model/edits/edit.ts';
import { wellOf } from '../../model/floors/stair.ts';
import { joistsOf } from '../../model/floors/weights.ts';
import { storeySpan } from '../../model/members.ts';
import type { Slab } from '../../model/schema/building.ts';
import { remember } from '../../numeric/cache.ts';
import { because, largestNeed, roundedUp, type Need, type Proposal, type RuleName } from './proposal.ts';
import type { Survey } from './survey.ts';

/** The depths in which hollow blocks are sold, in m. Past them, steps of 5 cm. */
const BLOCKS = [0.16, 0.2, 0.25, 0.3];
const DEEPEST = 1;

const bySpan = (span: number, ratio: number, rule: RuleName = 'span'): Need => ({
  size: span / ratio,
  span,
  rule: because(rule, { ratio }),
});

/** A span that is not known, as under a slab on columns alone, keeps the depth that the slab has. */
function spanNeeds({ code }: Survey, { joists, panels }: FloorPlan, slab: Slab, index: number): Need[] {
  const { cantileverSlab, twoWay, oneWay, waist } = SLENDERNESS;
  const joist = code.floors.clearSpans ? SLENDERNESS.joist : SLENDERNESS.joistOnCentres;
  const spanOf = ({ clear, centres }: { clear: number; centres: number }): number =>
    code.floors.clearSpans ? clear : centres;
  const kept = { size: slab.thickness ?? joistsOf(slab.joists).depth, rule: because('noSpan') };
  if (slab.system === 'stair') return [bySpan(wellOf(slab)!.length, waist)];
  const ofJoists = joists
    .flatMap(({ spans }) => spans.filter(({ cells }) => cells.some((cell) => cell.slab === index)))
    .map(({ seats: [start, end], ...span }) =>
      start && end
        ? bySpan(spanOf(span), joist)
        : (start ?? end)
          ? bySpan(span.clear, cantileverSlab, 'cantilever')
          : kept,
    );
  const ofPanels = panels
    .filter((panel) => panel.slab === index)
    .map((panel): Need => {
      if (panel.kind === 'cantilever') return bySpan(panel.projection, cantileverSlab, 'cantilever');
      if (!('ways' in panel)) return kept;
      const [short, long] = panel.ways.map(spanOf);
      return bySpan(short, panel.kind === 'two-way' && short > 0.4 * long ? twoWay : oneWay);
    });
  return ofJoists.length + ofPanels.length > 0 ? [...ofJoists, ...ofPanels] : [kept];
}

function leastNeeds(slab: Slab): Need[] {
  const { system, thickness, joists, stripBars, joistBars } = slab;
  const fixed = (stripBars ?? joistBars) ? (thickness ?? joistsOf(joists).depth) : 0;
  const needs = [{ size: fixed, rule: because('fixedBars') }];
  if (system === 'hollow-block') return needs;
  const least =
    system === 'solid'
      ? { size: LEAST.sound, rule: because('sound') }
      : { size: LEAST.outdoors, rule: because('least') };
  return [...needs, least, { size: LEAST.fire, rule: because('fire') }];
}

/** The slabs of one floor type keep one depth. A slab with no system is a load alone, and is left as it is. */
export function sizeFloors(survey: Survey): Proposal[] {
  const { layout, floors } = survey;
  const groups = new Map<string | Slab, { slabs: Set<Slab>; needs: Need[] }>();
  for (const { slabs, index: storey } of layout.storeys.filter(({ like, index }) => like === index)) {
    slabs.forEach((slab, index) => {
      if (!slab.system) return;
      const group = remember(groups, slab.floorType ?? slab, () => ({ slabs: new Set<Slab>(), needs: [] as Need[] }));
      group.slabs.add(slab);
      group.needs.push(largestNeed([...spanNeeds(survey, floors[storey].plan, slab, index), ...leastNeeds(slab)]));
    });
  }
  return [...groups.values()].flatMap(({ slabs, needs }) => {
    const { size, ...reason } = largestNeed(needs);
    return [...slabs].map(({ id, storeys, system, joists }): Proposal => {
      const { topping, block: own } = joistsOf(joists);
      const wanted = tidy(Math.min(size, DEEPEST) - topping);
      const isKept = reason.span === undefined;
      const block = isKept ? own : (BLOCKS.find((depth) => depth >= wanted) ?? roundedUp(wanted));
      const sizes =
        system === 'hollow-block'
          ? { block, topping }
          : { thickness: isKept ? size : roundedUp(Math.min(size, DEEPEST), 0.01) };
      return { ...reason, key: id, id, storeys: storeySpan(layout.building, storeys), sizes };
    });
  });
}
