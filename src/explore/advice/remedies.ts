import { tidy } from '../../model/edits/edit.ts';
import type { LineEnd } from '../../model/edits/lines.ts';
import { stackOf } from '../../model/edits/named.ts';
import { spanOf } from '../../model/edits/scope.ts';
import { joistsOf } from '../../model/floors/weights.ts';
import { lengthOf, pointAlong } from '../../model/geometry.ts';
import type { Beam, Building, Column, Slab, Wall } from '../../model/schema/building.ts';
import type { Foundation } from '../../model/schema/foundations.ts';
import type { Project } from '../../model/schema/project.ts';
import { DEFAULTS, settingsOf } from '../../model/settings.ts';
import { remember } from '../../numeric/cache.ts';
import { sum } from '../../numeric/dense.ts';
import { allowedBays, baysOf, sharedLength } from '../bays.ts';
import type { Change, Sizes } from '../change.ts';
import type { Fault } from '../measures.ts';

/** One kind of cure, in rising steps. Each step is a whole answer, and the first that cures is offered. */
export type Remedy = Change[][];

type Member = Wall | Column | Beam;
type Size = keyof Sizes;

const STEP = 0.05;
const STEPS = [1, 2, 3, 4, 6];
const STRONGEST = 45;

const grown = (member: Sizes, names: Size[], steps: number): Sizes =>
  Object.fromEntries(
    names.flatMap((name) => (member[name] === undefined ? [] : [[name, tidy(member[name] + steps * STEP)]])),
  );

/** Members of a named section grow through it, and the others by their sizes. */
function growAll(members: Member[], names: Size[], steps: number): Change[] {
  const changes = new Map<string, Change>();
  for (const member of members) {
    const [{ id, section }, sizes] = [member, grown(member, names, steps)];
    const own: Change =
      section === undefined ? { kind: 'sizes', ids: [], sizes } : { kind: 'section', id: section, sizes };
    const change = remember(changes, JSON.stringify([section, sizes]), () => own);
    if (change.kind === 'sizes') change.ids.push(id);
  }
  return [...changes.values()];
}

const everyOne = (members: Member[] | undefined, names: Size[]): Remedy[] =>
  members?.length ? [STEPS.map((steps) => growAll(members, names, steps))] : [];

/** What stands under it must be no smaller. */
function growOne(building: Building, member: Member, names: Size[]): Remedy {
  const isBeam = 'start' in member && 'depth' in member;
  const under = isBeam
    ? []
    : (stackOf(building, member.id) as Member[]).filter((it) => spanOf(building, it)[1] < spanOf(building, member)[0]);
  return STEPS.map((steps) => {
    const wanted = grown(member, names, steps);
    const smaller = under.flatMap((other: Member & Sizes): Change[] => {
      const sizes = Object.fromEntries(
        Object.entries(wanted).filter(([name, size]) => size > (other[name as Size] ?? Infinity)),
      );
      return Object.keys(sizes).length > 0 ? [{ kind: 'sizes', ids: [other.id], sizes }] : [];
    });
    return [{ kind: 'sizes', ids: [member.id], sizes: wanted }, ...smaller];
  });
}

/** Only into bays that may take a wall, as high as this one goes. */
function lengthened(building: Building, wall: Wall, end: LineEnd): Remedy {
  const all = baysOf(building);
  const allowed = allowedBays(building, all);
  const bays = all.filter((bay, i) => allowed[i] && bay.top >= spanOf(building, wall)[1]);
  const fits = (more: number): boolean => {
    const added = { start: wall[end], end: pointAlong(wall, end === 'end' ? lengthOf(wall) + more : -more) };
    return sum(bays.map((bay) => sharedLength(added, bay))) > more - 1e-3;
  };
  return [0.5, 1, 2]
    .filter(fits)
    .map((more) => [{ kind: 'wallLength', id: wall.id, length: tidy(lengthOf(wall) + more), end }]);
}

function ofMember(building: Building, member: Member): Remedy[] {
  const hasBars = member.bars !== undefined || ('lintelBars' in member && member.lintelBars !== undefined);
  const freed: Remedy[] = hasBars ? [[[{ kind: 'freeBars', id: member.id }]]] : [];
  if ('thickness' in member) {
    const longer = (['end', 'start'] as const).map((end) => lengthened(building, member, end));
    return [...freed, growOne(building, member, ['thickness']), ...longer];
  }
  const ways: Size[][] =
    'at' in member && member.diameter !== undefined ? [['diameter']] : [['depth'], ['width'], ['width', 'depth']];
  return [...freed, ...ways.map((names) => growOne(building, member, names))];
}

function ofSlab({ id, system, thickness = 0, joists, parapet, stair }: Slab, kind: Fault['kind']): Remedy[] {
  const raised = (field: string[], from: number, step: number): Remedy =>
    STEPS.map((steps) => [{ kind: 'slab', id, field, value: tidy(from + steps * step) }]);
  if (kind === 'parapet') return [raised(['parapet', 'thickness'], parapet!.thickness, 0.02)];
  const { block, width } = joistsOf(joists);
  if (system === 'hollow-block')
    return [raised(['joists', 'block'], block, 0.04), raised(['joists', 'width'], width, 0.03)];
  return [
    raised(['thickness'], thickness, 0.02),
    ...(stair?.beam ? [raised(['stair', 'beam', 'depth'], stair.beam.depth, STEP)] : []),
  ];
}

function ofFoundation(all: Foundation[], own: Foundation): Remedy[] {
  const by = (change: (more: number) => Foundation): Remedy =>
    STEPS.map((steps) => [
      { kind: 'foundations', foundations: all.map((it) => (it === own ? change(2 * steps * STEP) : it)) },
    ]);
  if (own.kind === 'tie-beam') return [by((more) => ({ ...own, depth: tidy(own.depth + more) }))];
  const { ribs, thickness, overhang = DEFAULTS.footing.overhang } = own;
  const thicker = (more: number): Foundation => ({
    ...own,
    thickness: tidy(thickness + more),
    ...(ribs && { ribs: { ...ribs, depth: tidy(ribs.depth + more) } }),
  });
  const wider = (more: number): Partial<Foundation> => {
    if (own.kind === 'raft') return own.outline ? {} : { overhang: tidy(overhang + more) };
    const sides = (['length', 'width'] as const).flatMap((name) =>
      own[name] === undefined ? [] : [[name, tidy(own[name] + 2 * more)]],
    );
    return { ...Object.fromEntries(sides), ...(sides.length < 2 && { overhang: tidy(overhang + more) }) };
  };
  return [
    by(thicker),
    by((more) => ({ ...thicker(more / 2), ...wider(more) }) as Foundation),
    ...(ribs ? [by((more) => ({ ...own, ribs: { ...ribs, width: tidy(ribs.width + more) } }))] : []),
  ];
}

/** The cures that need no new wall. */
export function remediesFor(project: Project, { kind, id, check }: Fault): Remedy[] {
  const building = project.building!;
  const { walls = [], columns = [], beams = [], slabs = [], foundations = [] } = building;
  const { fc, model } = settingsOf(project);
  const grades = [5, 10, 15].map((more) => fc + more).filter((it) => it <= STRONGEST);
  const stronger: Remedy = grades.map((it) => [{ kind: 'concrete', fc: it }]);
  if (kind === 'element') return [];
  if (kind === 'foundation')
    return [
      ...ofFoundation(
        foundations,
        foundations.find((it) => it.id === id)!,
      ),
      stronger,
    ];
  if (kind === 'slab' || kind === 'parapet')
    return [
      ...ofSlab(
        slabs.find((it) => it.id === id)!,
        kind,
      ),
      stronger,
    ];
  if (kind === 'building') {
    if (check === 'staticMethod' || check === 'modalMass') return [[[{ kind: 'spectrum' }]]];
    return [
      ...everyOne(walls, ['thickness']),
      ...everyOne(columns, ['width', 'depth', 'diameter']),
      ...everyOne(beams, ['depth']),
    ];
  }
  if (check === 'design' && model === 'rigidity') return [[[{ kind: 'finiteElements' }]]];
  const member = [...walls, ...columns, ...beams].find((it) => it.id === id)!;
  const alike = member.section === undefined ? [] : everyOne([member], ['thickness', 'width', 'depth', 'diameter']);
  return [...ofMember(building, member), ...alike, stronger];
}
