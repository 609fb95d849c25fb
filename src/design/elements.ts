import { codeFor } from '../codes/index.ts';
import type { Element } from '../model/schema/elements.ts';
import type { Project } from '../model/schema/project.ts';
import { settingsOf } from '../model/settings.ts';
import { designBasementElement } from './basement/element.ts';
import type { ElementOutcome } from './context.ts';
import { designFloorElement } from './floors/elements.ts';
import { designBaseElement, designTieElement } from './foundation/elements.ts';
import { designRetainingWall } from './retaining/element.ts';
import { checkSectionElement } from './section/element.ts';

/** Designs one of a project's elements, from its typed loads. */
export function designElement(project: Project, element: Element, recording: boolean): ElementOutcome {
  const [settings, code] = [settingsOf(project), codeFor(project.code)];
  switch (element.kind) {
    case 'section':
      return checkSectionElement(element, settings, code.concrete, recording);
    case 'footing':
    case 'strip':
    case 'raft':
      return designBaseElement(element, settings, code, recording, JSON.stringify([project.code, project.materials]));
    case 'retaining-wall':
      return designRetainingWall(element, settings, code, recording);
    case 'tie-beam':
      return designTieElement(element, settings, code, recording);
    case 'basement-wall':
      return designBasementElement(element, settings, code, recording);
    case 'joist':
    case 'slab':
    case 'balcony':
    case 'parapet':
    case 'stair':
      return designFloorElement(element, settings, code, recording);
  }
}
