import type { Element, System } from '../../numeric/sparse/cholesky.ts';
import { DEAD, FIRST_PATTERN, GRAVITY_CASES, LIVE, PATTERNS } from '../structure.ts';
import type { MeshedColumn, StoreyMesh } from './storey-mesh.ts';
import type { MeshedGroup, Meshing } from './storey-walls.ts';

/** Holds a pinned foot up and leaves it free to turn. It is far stiffer than any member, in kN/m. */
const PIN = Float64Array.of(1e20, 0, 0, 0, 1e-6, 0, 0, 0, 1e-6);

/** Numbers the nodes: every level's joints from the base up, and last the floors, which are kept. */
export class Numbering {
  readonly free: number;
  readonly count: number;
  private readonly firsts: number[] = [];
  private readonly fixedBase: boolean;

  constructor({ plan, settings }: Meshing) {
    this.fixedBase = settings.supports === 'fixed';
    let free = 0;
    for (const { joints } of plan.levels) {
      this.firsts.push(free);
      free += joints.count;
    }
    this.free = free;
    this.count = free + plan.levels.length - 1;
  }

  joint(level: number, joint: number): number {
    return level === 0 && this.fixedBase ? -1 : this.firsts[level] + joint;
  }

  floor(level: number): number {
    return level === 0 ? -1 : this.free + level - 1;
  }

  /**
   * Floors that cut a tall building into blocks about as high as they are wide. Left to itself the ordering runs
   * up whole columns, and fills the factor three times as much.
   */
  cuts(): Uint8Array {
    const late = new Uint8Array(this.free);
    const floors = this.count - this.free;
    const blocks = Math.round(floors / Math.max(6, 0.8 * Math.sqrt(this.free / floors)));
    for (let block = 1; block < blocks; block++) {
      const level = Math.round((block * floors) / blocks);
      late.fill(1, this.firsts[level], this.firsts[level + 1]);
    }
    return late;
  }

  placeOf(node: number): { level: number; joint: number } {
    const level = this.firsts.findLastIndex((first) => first <= node);
    return { level, joint: node - this.firsts[level] };
  }

  ofGroup(storey: number, { boundary, group }: MeshedGroup): number[] {
    return [
      ...boundary.filter((_, i) => group.places[i] >= 0).map(([side, joint]) => this.joint(storey + side, joint)),
      this.floor(storey),
      this.floor(storey + 1),
    ];
  }

  ofColumn(storey: number, { joints }: MeshedColumn): number[] {
    return [
      this.joint(storey, joints[0]),
      this.floor(storey),
      this.joint(storey + 1, joints[1]),
      this.floor(storey + 1),
    ];
  }

  ofBeam(storey: number, joints: [number, number]): number[] {
    return [this.joint(storey + 1, joints[0]), this.joint(storey + 1, joints[1])];
  }
}

/** Patterns shift by one at each storey, which loads the frame like a chessboard. */
export const patternCase = (pattern: number, storey: number): number => FIRST_PATTERN + ((pattern + storey) % PATTERNS);

export function systemOf(meshing: Meshing, meshes: StoreyMesh[], numbering: Numbering): System {
  const { free, count } = numbering;
  const elements: Element[] = [];
  const loads = new Float64Array(GRAVITY_CASES * 3 * count);
  meshes.forEach(({ groups, columns, spans, stubs, loads: own }, storey) => {
    for (const group of groups) elements.push({ nodes: numbering.ofGroup(storey, group), stiffness: group.stiffness });
    for (const column of columns)
      elements.push({ nodes: numbering.ofColumn(storey, column), stiffness: column.stiffness });
    for (const pieces of [stubs, ...spans.map((span) => span.pieces)]) {
      for (const { joints, element } of pieces)
        elements.push({ nodes: numbering.ofBeam(storey, joints), stiffness: element.stiffness });
    }
    own.forEach((vectors, side) => {
      const first = 3 * numbering.joint(storey + side, 0);
      if (first < 0) return;
      vectors.forEach((vector, k) => {
        for (const loadCase of k === 0 ? [DEAD] : [LIVE, patternCase(k - 1, storey)]) {
          for (let i = 0; i < vector.length; i++) loads[3 * count * loadCase + first + i] += vector[i];
        }
      });
    });
  });
  if (meshing.settings.supports === 'pinned') {
    for (let joint = 0; joint < meshing.plan.levels[0].joints.count; joint++)
      elements.push({ nodes: [joint], stiffness: PIN });
  }
  return { elements, free, count, loads, late: numbering.cuts() };
}
