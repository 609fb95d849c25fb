import { footprintOf, isWithin } from '../foundations/base.ts';
import { strapEnd, typedBaseShape } from '../foundations/typed.ts';
import { regionContains } from '../polygon.ts';
import type { BaseElement, Element, SectionElement } from '../schema/elements.ts';
import { checkFloorElement } from './floors.ts';
import { checkRaftOutline, checkRibs, checkSoil } from './foundations.ts';
import { checkRegion, within, type Report } from './report.ts';
import { checkRetainingWall } from './retaining.ts';

function checkSection(section: SectionElement, report: Report): void {
  checkRegion(section, report);
  section.bars.forEach(({ at }, i) => {
    if (!regionContains(section, at)) report(['bars', i, 'at'], 'barOutside');
  });
}

function checkBase(element: BaseElement, report: Report): void {
  checkRibs(element, report);
  if (element.kind === 'raft' && !checkRaftOutline(element.outline, within(report, 'outline'))) return;
  const { outline, supports } = typedBaseShape({ ...element, ...('ribs' in element && { ribs: undefined }) });
  supports.forEach((support, i) => {
    if (footprintOf(support).every((corner) => isWithin(outline, corner, 1e-3))) return;
    report(
      element.kind !== 'footing' ? ['supports', i, 'at'] : [element.offset ? 'offset' : 'column'],
      'supportOutside',
    );
  });
  if (element.kind === 'footing' && element.strap && isWithin(outline, strapEnd(element, element.strap.span), 0.1))
    report(['strap', 'span'], 'strapTooShort');
}

export function checkElement(element: Element, report: Report): void {
  if ('soil' in element) checkSoil(element.soil, within(report, 'soil'));
  if (element.kind === 'section') checkSection(element, report);
  else if (element.kind === 'retaining-wall') checkRetainingWall(element, report);
  else if (element.kind === 'footing' || element.kind === 'strip' || element.kind === 'raft')
    checkBase(element, report);
  else if (element.kind !== 'tie-beam' && element.kind !== 'basement-wall') checkFloorElement(element, report);
}
