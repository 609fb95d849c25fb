import { directionOf, lengthOf, minus, type Point } from '../../model/geometry.ts';
import { openingsOf, piersOf, shapeOf, type ColumnSegment, type WallSegment } from '../../model/members.ts';
import type { Beam } from '../../model/schema/building.ts';
import type { Settings } from '../../model/settings.ts';
import { remember } from '../../numeric/cache.ts';
import { UnionFind } from '../../numeric/union-find.ts';
import type { ModulusOf } from '../elasticity.ts';
import { frameSection } from '../elements/frame.ts';
import type { Layout, StoreyLayout } from '../layout.ts';
import type { BeamElement } from './beam-element.ts';
import type { Joints } from './joints.ts';
import { tooLarge, type PlanMesh } from './plan-mesh.ts';
import { divisions, FINER, mergeClose, nearestIndex } from './stations.ts';
import type { Block, GroupPiece, NodeLine, Probe, WallGroup } from './wall-group.ts';

export const MOST_GROUP_NODES = 1200;
/** A larger group is condensed without the nodes that the base holds. A smaller one keeps them, to serve the storeys above too. */
const MANY_NODES = 120;

export interface Meshing {
  layout: Layout;
  settings: Settings;
  modulusOf: ModulusOf;
  plan: PlanMesh;
  /** Each beam's latest elements, which the next storey can mostly use again. */
  beamElements: Map<Beam, BeamElement[]>;
  stubElements: Map<Beam, BeamElement[]>;
}

type Upright = WallSegment | ColumnSegment;

/** A wall group, and what its pieces and probes stand for. The first probes are the whole pieces, in order. */
export interface MeshedGroup {
  group: WallGroup;
  pieces: Upright[];
  /** For each floor node: 0 for the lower floor or 1 for the upper, and its joint there. */
  boundary: [side: number, joint: number][];
  sections: { cuts: [number, number]; parts: { piece: number; probe: number; from: number; to: number }[] }[];
  /** The wall over and under each opening; -1 where there is none. */
  spandrels: { piece: number; opening: number; head: number; sill: number }[];
}

/** Sorts items by whether they share joints, directly or through others. */
function connected<Item>(items: Item[], jointCount: number, jointsOf: (item: Item) => number[]): Item[][] {
  const sets = new UnionFind(jointCount);
  const joints = items.map(jointsOf);
  for (const own of joints) for (const joint of own) sets.join(own[0], joint);
  const groups = new Map<number, Item[]>();
  items.forEach((item, i) => remember(groups, sets.find(joints[i][0]), () => []).push(item));
  return [...groups.values()];
}

function rowsOf(pieces: Upright[], height: number, size: number): number[] {
  const openings = pieces.flatMap((piece) => (piece.kind === 'wall' ? openingsOf(piece.member) : []));
  const edges = openings
    .flatMap(({ sill, height: clear }) => [sill, sill + clear])
    .filter((z) => z > 0.05 && z < height - 0.05);
  const keys = [0, ...mergeClose(edges), height];
  const rows = keys.slice(1).flatMap((to, i) => {
    const from = keys[i];
    const middle = (from + to) / 2;
    const spandrel = openings.some(({ sill, height: clear }) => middle < sill || middle > sill + clear);
    const count = Math.max(divisions(to - from, spandrel ? FINER * size : size), to - from > 0.4 ? 2 : 1);
    return Array.from({ length: count }, (_, k) => from + ((to - from) * k) / count);
  });
  return [...rows, height];
}

/** Numbers things in the order in which they are first asked for. */
function numbering<Value>(): { values: Value[]; of(key: number, make: () => Value): number } {
  const numbers = new Map<number, number>();
  const values: Value[] = [];
  return { values, of: (key, make) => remember(numbers, key, () => values.push(make()) - 1) };
}

function meshGroup(
  { layout, settings, modulusOf, plan }: Meshing,
  storey: StoreyLayout,
  pieces: Upright[],
): MeshedGroup {
  const inside = plan.inside[storey.index];
  const floors = [plan.levels[storey.index].joints, plan.levels[storey.index + 1].joints];
  const rows = rowsOf(pieces, storey.height, settings.meshSize);
  const lastRow = rows.length - 1;
  const local = (point: Point): Point => minus(point, layout.origin);
  const joints = numbering<Point>();
  const boundary = numbering<[number, number]>();

  const meshed = pieces.map((segment): GroupPiece => {
    const lineAt = (along: number, jointIn: (joints: Joints) => number, open = [false, false]): NodeLine => {
      const [foot, top] = floors.map((floor, side) =>
        open[side] ? -1 : boundary.of(2 * jointIn(floor) + side, () => [side, jointIn(floor)]),
      );
      return { along, joint: joints.of(jointIn(inside), () => local(inside.positions[jointIn(inside)])), foot, top };
    };
    if (segment.kind === 'column') {
      const { member } = segment;
      const section = frameSection(shapeOf(member), modulusOf(segment), settings.poisson);
      return {
        start: local(member.at),
        direction: shapeOf(member).direction,
        lines: [lineAt(0, (it) => it.atColumn(member))],
        section,
      };
    }
    const { member } = segment;
    const stops = inside.stopsOf(member);
    const alongs = stops.map(({ along }) => along);
    const openings = openingsOf(member).map(({ offset, width, sill, height }): Block => [
      nearestIndex(alongs, offset),
      nearestIndex(alongs, offset + width),
      nearestIndex(rows, sill),
      nearestIndex(rows, sill + height),
    ]);
    const isVoid = (cell: number, row: number): boolean =>
      cell < 0 ||
      cell >= stops.length - 1 ||
      openings.some((it) => cell >= it[0] && cell < it[1] && row >= it[2] && row < it[3]);
    const lines = stops.map(({ along, slot }, i) =>
      lineAt(
        along,
        (it) => it.atSlot(slot),
        [0, lastRow - 1].map((row) => isVoid(i - 1, row) && isVoid(i, row)),
      ),
    );
    const shell = { thickness: member.thickness, E: modulusOf(segment), openings };
    return { start: local(member.start), direction: directionOf(member), lines, shell };
  });
  if (boundary.values.length > MOST_GROUP_NODES) throw tooLarge('group', MOST_GROUP_NODES);

  const probes: Probe[] = [];
  const probeOf = (probe: Probe): number => {
    const known = probes.findIndex(
      (it) =>
        it.piece === probe.piece && it.lintel === probe.lintel && it.block.every((edge, i) => edge === probe.block[i]),
    );
    return known < 0 ? probes.push(probe) - 1 : known;
  };
  pieces.forEach((segment, piece) => {
    const about = segment.kind === 'wall' ? lengthOf(segment.member) / 2 : 0;
    probeOf({ piece, block: [0, Math.max(1, meshed[piece].lines.length - 1), 0, lastRow], lintel: false, about });
  });

  const parts = pieces.flatMap((segment, piece) => {
    const alongs = meshed[piece].lines.map(({ along }) => along);
    const stretches: [number, number][] = segment.kind === 'wall' ? piersOf(segment.member) : [[0, 0]];
    return stretches.map(([from, to]) => ({
      piece,
      from,
      to,
      first: nearestIndex(alongs, from),
      last: nearestIndex(alongs, to),
    }));
  });
  const jointsOf = ({ piece, first, last }: (typeof parts)[number]): number[] =>
    meshed[piece].lines.slice(first, last + 1).map(({ joint }) => joint);
  const sections = connected(parts, joints.values.length, jointsOf)
    .filter((own) => own.some(({ from, to }) => to > from))
    .map((own) => {
      // The cuts pass through the openings beside the section: at the highest sill and the lowest head.
      const mine = new Set(own.flatMap(jointsOf));
      const beside = meshed.flatMap(
        ({ shell, lines }) =>
          shell?.openings.filter(([a, b]) => mine.has(lines[a].joint) || mine.has(lines[b].joint)) ?? [],
      );
      const [sills, heads] = [beside.map((it) => it[2]), beside.map((it) => it[3])];
      const [sill, head] = [Math.max(0, ...sills), Math.min(lastRow, ...heads)];
      const [low, high] = sill < head ? [sill, head] : [Math.min(...sills), Math.max(...heads)];
      return {
        cuts: [rows[low], rows[high]] as [number, number],
        parts: own.map(({ piece, from, to, first, last }) => {
          const block: Block = [first, Math.max(last, first + 1), low, high];
          return { piece, from, to, probe: probeOf({ piece, block, lintel: false, about: (from + to) / 2 }) };
        }),
      };
    });

  const spandrels = meshed.flatMap(({ shell }, piece) =>
    (shell?.openings ?? []).map(([first, last, sill, head], opening) => ({
      piece,
      opening,
      head:
        head < lastRow
          ? probeOf({ piece, block: [first, last, head, lastRow], lintel: true, about: storey.height })
          : -1,
      sill: sill > 0 ? probeOf({ piece, block: [first, last, 0, sill], lintel: true, about: 0 }) : -1,
    })),
  );

  const positions = boundary.values.map(([side, joint]) => local(floors[side].positions[joint]));
  const isHeld = storey.index === 0 && settings.supports === 'fixed' && positions.length > MANY_NODES;
  let count = 0;
  const places = boundary.values.map(([side]) => (isHeld && side === 0 ? -1 : count++));
  const group = {
    poisson: settings.poisson,
    rows,
    joints: joints.values,
    boundary: positions,
    places,
    pieces: meshed,
    probes,
  };
  return { group, pieces, boundary: boundary.values, sections, spandrels };
}

/** The storey's groups of connected walls. Columns that touch no wall are in none of them. */
export function wallGroupsOf(meshing: Meshing, storey: StoreyLayout): MeshedGroup[] {
  const inside = meshing.plan.inside[storey.index];
  const uprights = [...storey.walls, ...storey.columns.filter(({ member }) => inside.atColumn(member) !== undefined)];
  return connected<Upright>(uprights, inside.count, ({ member }) => inside.of(member)).map((pieces) =>
    meshGroup(meshing, storey, pieces),
  );
}
