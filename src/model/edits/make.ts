import { joistsWeight } from '../floors/weights.ts';
import type { FloorType, Slab } from '../schema/building.ts';
import type { FloorSystem } from '../schema/floors.ts';
import type { Project } from '../schema/project.ts';
import { settingsOf } from '../settings.ts';
import { plain, tidy, type Edit } from './edit.ts';
import { membersNamed } from './members.ts';
import { changeNamed } from './named.ts';
import { fitToSystem } from './slabs.ts';

/** What a floor is made of and carries: all that a floor type holds. */
export type Make = Omit<FloorType, 'id'>;
export type MakeChange = (make: Make, project: Project) => void;

const USUAL_THICKNESS = 0.15;

/** Joists that give way to a load alone leave their weight in the dead load, so that the floor gets no lighter. */
export function toSystem(system: FloorSystem | undefined): MakeChange {
  return (make, project) => {
    if (make.system === system) return;
    if (make.system === 'hollow-block' && !system) {
      make.dead = tidy((make.dead ?? 0) + joistsWeight(make.joists, settingsOf(project)));
    }
    delete make.joists;
    if (system === 'hollow-block') delete make.thickness;
    else if (system) make.thickness ??= USUAL_THICKNESS;
    if (system) make.system = system;
    else delete make.system;
  };
}

/** The use gives the live load, in place of a typed one. With no use, the load that it gave stays as typed. */
export function toUse(use: string | undefined): MakeChange {
  return (make, { building }) => {
    if (use !== undefined) {
      make.use = use;
      delete make.live;
    } else if (make.use !== undefined) {
      make.live ??= building?.library?.uses?.find(({ id }) => id === make.use)?.live;
      delete make.use;
    }
  };
}

const USUAL_LAYER = 0.02;

/** Sets the material of a layer; one past the last adds a layer. */
export function toMaterial(index: number, material: string): MakeChange {
  return (make, { building }) => {
    const byVolume = building?.library?.materials?.find(({ id }) => id === material)?.unitWeight !== undefined;
    const layers = (make.layers ??= []);
    layers[index] = byVolume ? { material, thickness: layers[index]?.thickness ?? USUAL_LAYER } : { material };
  };
}

export function withoutLayer(index: number): MakeChange {
  return (make) => {
    make.layers?.splice(index, 1);
    if (make.layers?.length === 0) delete make.layers;
  };
}

/** A slab that changes leaves its floor type. */
export function changeSlabs(ids: string[], change: MakeChange): Edit {
  return (draft) => {
    if (!draft.building) return;
    for (const slab of membersNamed(draft.building, ids).filter((member): member is Slab => 'outline' in member)) {
      const before = JSON.stringify(plain(slab));
      change(slab, draft);
      if (JSON.stringify(plain(slab)) === before) continue;
      delete slab.floorType;
      fitToSystem(slab);
    }
  };
}

/** Every slab that names it follows. */
export function changeFloorType(id: string, change: MakeChange): Edit {
  return (draft) => {
    const type = draft.building?.floorTypes?.find((other) => other.id === id);
    if (type) change(type, draft);
    changeNamed('floorTypes', id, {})(draft);
  };
}
