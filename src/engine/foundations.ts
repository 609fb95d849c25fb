import { Outcome } from '../design/context.ts';
import { FoundationDesigner, type FoundationOutcome } from '../design/foundation/designer.ts';
import { UnderBuilding } from '../design/foundation/under-building.ts';
import { UNDESIGNED } from '../design/members.ts';
import type { Assessment } from '../model/check.ts';
import type { SurfaceMap } from '../model/detail.ts';
import type { Message } from '../model/message.ts';
import { advance, toEnd } from '../numeric/steps.ts';
import type { Analysed } from './analysed.ts';

/** With more foundations than this, even those that statics design would slow a drag. */
const MOST_AT_ONCE = 12;

/** A building's foundations, which may be finished after the rest of its run. */
export class FoundationRun {
  readonly ids: string[];
  /** Those that are done. */
  readonly results = new Map<string, { assessment: Assessment; steelMass: number; pressure?: SurfaceMap }>();
  private readonly designer?: FoundationDesigner;
  private readonly whyNot: Message;
  private readonly steps: Generator<void>;

  constructor({ layout, solved, list, notices }: Analysed, design: boolean, whyNot: Message) {
    const { foundations = [] } = layout.building;
    this.ids = foundations.map(({ id }) => id);
    this.whyNot = whyNot;
    if (design && solved && foundations.length > 0)
      this.designer = new FoundationDesigner(new UnderBuilding(solved.context), foundations);
    const bare = this.designer?.bare ?? [];
    if (foundations.length === 0) notices.push({ severity: 'note', message: { key: 'notice.noFoundations' } });
    else if (bare.length > 0) {
      const message = { key: 'reason.bareMembers', params: { id: bare[0], total: bare.length } };
      list.skip({ name: 'foundations', clause: '', quantity: 'number' }, message);
      notices.push({ severity: 'warning', message, members: bare, storey: layout.storeys[0].id });
    }
    const quick = (id: string): boolean =>
      !this.designer || (this.ids.length <= MOST_AT_ONCE && this.designer.isQuick(id));
    toEnd(this.assess(this.ids.filter(quick)));
    this.steps = this.assess(this.ids.filter((id) => !this.results.has(id)));
  }

  get pending(): boolean {
    return this.results.size < this.ids.length;
  }

  /** Goes on for about that long. */
  advance(milliseconds = Infinity): void {
    advance(this.steps, milliseconds);
  }

  *outcomeOf(id: string, recording: boolean): Generator<void, FoundationOutcome> {
    if (this.designer) return yield* this.designer.design(id, recording);
    const outcome = new Outcome(false);
    outcome.list.skip(UNDESIGNED, this.whyNot);
    return { outcome };
  }

  private *assess(ids: string[]): Generator<void> {
    for (const id of ids) {
      const { outcome, pressure } = yield* this.outcomeOf(id, false);
      this.results.set(id, { assessment: outcome.list.assess(), steelMass: outcome.steelMass, pressure });
      yield;
    }
  }
}
