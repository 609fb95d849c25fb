import { moduliOf } from '../analysis/elasticity.ts';
import { floorLoadsOf } from '../analysis/gravity/floor-loads.ts';
import { RigidityModel } from '../analysis/hand/rigidity.ts';
import { layoutOf } from '../analysis/layout.ts';
import { massesOf } from '../analysis/mass.ts';
import { FiniteElementModel } from '../analysis/mesh/finite-elements.ts';
import { Unanalysable, type Structure } from '../analysis/structure.ts';
import { withUniformPoints } from '../analysis/uniform.ts';
import type { Code } from '../codes/code.ts';
import type { DesignContext } from '../design/context.ts';
import { isReducing, LiveReduction, reductionNotices } from '../design/live-reduction.ts';
import { CheckList } from '../model/check.ts';
import { withPlainLoads } from '../model/floors/weights.ts';
import type { Notice } from '../model/message.ts';
import type { Building } from '../model/schema/building.ts';
import type { Project } from '../model/schema/project.ts';
import { settingsOf, type Settings } from '../model/settings.ts';
import { timed } from '../numeric/stopwatch.ts';
import type { Analysed } from './analysed.ts';
import {
  assessBuilding,
  assessElements,
  type BuildingAssessment,
  type ElementAssessment,
  type ElementDesigner,
} from './assess.ts';
import { equilibriumOf, MOST_REMAINDER } from './equilibrium.ts';
import type { Extras } from './extras.ts';
import { inputNotices, modelNotices } from './model-notices.ts';
import { seismicNotices } from './seismic/checks.ts';
import { studyEarthquake } from './seismic/study.ts';

export interface Run {
  project: Project;
  code: Code;
  building?: Analysed & BuildingAssessment;
  elements: Map<string, ElementAssessment>;
  designElement: ElementDesigner;
  notices: Notice[];
}

export interface Options {
  design?: boolean;
  /** Leaves slow foundations pending. */
  defer?: boolean;
}

function analyse(
  building: Building,
  settings: Settings,
  { seismic, modulus, concrete, foundations }: Code,
  reducing: boolean,
): Analysed {
  const layout = timed('layout', () => layoutOf(withUniformPoints(withPlainLoads(building))));
  const floors = timed('loads', () => floorLoadsOf(layout, settings));
  const masses = timed('loads', () => massesOf(layout, settings, floors, seismic.liveShare));
  const notices = modelNotices(layout, floors, masses);
  const list = new CheckList(true);
  try {
    const centres = masses.floors.map(({ centre }) => centre);
    const Model = settings.model === 'rigidity' ? RigidityModel : FiniteElementModel;
    const structure: Structure = new Model(layout, settings, moduliOf(settings, modulus), floors, centres);
    const study = studyEarthquake(layout, settings, seismic, masses.floors, structure, list);
    const { conclusions, actions } = study;
    const { combinations, wallFactors } = conclusions;
    const context: DesignContext = {
      layout,
      settings,
      structure,
      floors,
      concrete,
      foundations,
      modulus,
      conclusions,
      actions,
      wallActions: wallFactors ? actions.scaled(wallFactors) : actions,
      ultimate: combinations.filter(({ situation }) => situation !== 'service'),
      service: combinations.filter(({ situation }) => situation === 'service'),
      reduction: reducing ? timed('loads', () => new LiveReduction(layout, floors, settings)) : undefined,
    };
    notices.unshift(...structure.notices, ...seismicNotices(study.site, study.directions));
    const equilibrium = equilibriumOf(study, masses);
    const remainder = Math.max(...Object.values(equilibrium));
    if (!(remainder <= MOST_REMAINDER))
      throw new Unanalysable([{ severity: 'error', message: { key: 'notice.unbalanced', params: { remainder } } }]);
    return { layout, masses, floors, solved: { study, context, equilibrium }, list, notices };
  } catch (error) {
    if (!(error instanceof Unanalysable)) throw error;
    const refused = new CheckList(true);
    refused.require({ name: 'structure', clause: '', quantity: 'number' }, false, error.notices[0].message);
    return { layout, masses, floors, list: refused, notices: [...error.notices, ...notices] };
  }
}

/** The whole flow, for a project that has passed `validateProject`: loads, analysis, the code, then each member. */
export function runWith(
  { codeFor, designElement }: Pick<Extras, 'codeFor' | 'designElement'>,
  project: Project,
  { design = true, defer = false }: Options = {},
): Run {
  const settings = settingsOf(project);
  const code = codeFor(project.code);
  const analysed = project.building && analyse(project.building, settings, code, isReducing(project));
  const building = analysed && { ...analysed, ...assessBuilding(project, code, analysed, design) };
  if (!defer) building?.foundations.advance();
  const elements = assessElements(project, designElement);
  const notices = [...(analysed?.notices ?? []), ...inputNotices(project), ...reductionNotices(project)];
  return { project, code, building, elements, designElement, notices };
}

/** Lets the next run use this one's memory. Nothing of it may be read again. */
export function discard({ building }: Run): void {
  building?.solved?.study.response.forces.release();
}
