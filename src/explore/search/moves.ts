import { clamp, distance } from '../../model/geometry.ts';
import type { Measures } from '../measures.ts';
import type { Random } from './random.ts';
import type { Layout, Site, Space } from './space.ts';

type Axis = 0 | 1;

const copyOf = ({ walls, thickness, columns }: Layout): Layout => ({
  walls: [...walls],
  thickness: [...thickness],
  columns: [...columns],
});

/** A wall far from the centre, across its own line, resists torsion best. */
const leverOf = ({ bay, place }: Site): number => 0.15 + place[1 - bay.axis] ** 2;

/** Makes new layouts: from nothing, or by a small change to one whose results suggest what to try. */
export class Moves {
  private readonly space: Space;
  private readonly random: Random;
  private readonly places: number[];

  constructor(space: Space, random: Random) {
    this.space = space;
    this.random = random;
    this.places = space.sites.map((_, i) => i);
  }

  /** A balanced layout with about that many walls along each axis, mostly on the edge. */
  fresh(count: number): Layout {
    const { sites } = this.space;
    const layout = { ...this.space.present(), walls: sites.map(({ needed }): number => (needed ? 0 : -1)) };
    for (const axis of [0, 1] as const) {
      for (let n = 0; n < count; n += 2) {
        const site = this.random.pick(this.empty(layout, axis), (i) => leverOf(sites[i]) ** 2);
        if (site !== undefined) layout.walls[site] = layout.walls[sites[site].twins[2]] = 0;
      }
    }
    return layout;
  }

  /** Any layout at all, each as likely as another. */
  any(): Layout {
    const { sites, groups, thicknesses } = this.space;
    const below = (count: number): number => Math.floor(this.random.next() * count);
    return {
      walls: sites.map(({ needed, stretches }) => (needed ? 0 : below(stretches.length + 1) - 1)),
      thickness: [below(thicknesses.length), below(thicknesses.length)],
      columns: groups.map(({ steps: [least, most] }) => least + below(most - least + 1)),
    };
  }

  /** `isSound`: it passes, so the change should save something. Otherwise it should cure something. */
  near(parent: Layout, measures: Measures, isSound: boolean): Layout {
    const layout = copyOf(parent);
    const { random, space } = this;
    const [x, y] = measures.response?.driftUse ?? [1, 1];
    const weak: Axis = random.chance(x ** 2 / (x ** 2 + y ** 2 || 1)) ? 0 : 1;
    const axis = isSound ? ((1 - weak) as Axis) : weak;
    const failing = new Set(measures.faults.filter(({ kind }) => kind === 'column').map(({ id }) => id));
    const [all, strained] = [
      [...space.groups.keys()],
      space.groups.flatMap(({ columns }, k) => (columns.some(({ id }) => failing.has(id)) ? [k] : [])),
    ];
    const some = (): number[] => (random.chance(0.3) ? all : all.filter(() => random.chance(1.5 / all.length)));
    const savings: [number, () => void][] = [
      [4, () => this.remove(layout, axis)],
      [2, () => this.stretch(layout, axis, 1)],
      [1, () => this.thicken(layout, axis, -1)],
      [3, () => this.resize(layout, some(), -1)],
      [3, () => this.move(layout, axis)],
    ];
    const cures: [number, () => void][] = [
      [4, () => this.add(layout, axis, measures)],
      [1, () => this.stretch(layout, axis, -1)],
      [1, () => this.thicken(layout, axis, 1)],
      [strained.length > 0 ? 4 : 0.7, () => this.resize(layout, strained.length > 0 ? strained : some(), 1)],
      [4, () => this.move(layout, axis, measures)],
    ];
    const once = (moves: typeof savings): void => random.pick(moves, ([weight]) => weight)![1]();
    once(isSound ? savings : cures);
    while (random.chance(0.35)) once(random.chance(0.6) ? savings : cures);
    return layout;
  }

  private empty({ walls }: Layout, axis: Axis): number[] {
    return this.places.filter((i) => walls[i] < 0 && this.space.sites[i].bay.axis === axis);
  }

  private filled({ walls }: Layout, axis: Axis): number[] {
    const { sites } = this.space;
    return this.places.filter((i) => walls[i] >= 0 && !sites[i].needed && sites[i].bay.axis === axis);
  }

  /** Mostly on the side that the mass overhangs, which draws the centre of rigidity towards it. */
  private siteFor(layout: Layout, axis: Axis, measures?: Measures, from?: number): number | undefined {
    const { sites } = this.space;
    const lean = Math.tanh((measures?.response?.offset[1 - axis] ?? 0) / 2);
    return this.random.pick(this.empty(layout, axis), (i) => {
      const nearness = from === undefined ? 1 : 1 / (0.4 + distance(sites[i].place, sites[from].place));
      return leverOf(sites[i]) * nearness * (1.1 + lean * sites[i].place[1 - axis]);
    });
  }

  private add(layout: Layout, axis: Axis, measures: Measures): void {
    const { sites } = this.space;
    const site = this.siteFor(layout, axis, measures);
    if (site === undefined) return;
    layout.walls[site] = this.random.chance(0.7) ? 0 : this.random.pick([...sites[site].stretches.keys()])!;
    const twin = sites[site].twins[2];
    if (this.random.chance(0.3) && layout.walls[twin] < 0) layout.walls[twin] = 0;
  }

  private remove(layout: Layout, axis: Axis): void {
    const filled = this.filled(layout, axis);
    const site = this.random.pick(filled, (i) => 1 / leverOf(this.space.sites[i]) ** 0.5);
    if (site === undefined) return;
    const twin = this.space.sites[site].twins.findLast((i) => filled.includes(i));
    layout.walls[site] = -1;
    if (twin !== undefined && this.random.chance(0.35)) layout.walls[twin] = -1;
  }

  private move(layout: Layout, axis: Axis, measures?: Measures): void {
    const from = this.random.pick(this.filled(layout, axis));
    const to = this.siteFor(layout, axis, measures, from);
    if (from === undefined || to === undefined) return;
    layout.walls[to] = Math.min(layout.walls[from], this.space.sites[to].stretches.length - 1);
    layout.walls[from] = -1;
  }

  /** `way` is 1 for a shorter wall. */
  private stretch(layout: Layout, axis: Axis, way: 1 | -1): void {
    const options = this.filled(layout, axis).flatMap((site) =>
      [...this.space.sites[site].stretches.keys()]
        .filter((k) => way * (k - layout.walls[site]) > 0)
        .map((k) => [site, k]),
    );
    const chosen = this.random.pick(options);
    if (chosen) layout.walls[chosen[0]] = chosen[1];
  }

  private thicken({ thickness }: Layout, axis: Axis, by: number): void {
    for (const own of this.random.chance(0.5) ? [0, 1] : [axis])
      thickness[own] = clamp(thickness[own] + by, 0, this.space.thicknesses.length - 1);
  }

  private resize({ columns }: Layout, groups: number[], by: number): void {
    for (const k of groups) columns[k] = clamp(columns[k] + by, ...this.space.groups[k].steps);
  }
}
