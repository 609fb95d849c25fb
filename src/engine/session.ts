import type { Proposal } from '../design/foundation/propose/index.ts';
import type { Prices, SizedWall } from '../design/retaining/sizing.ts';
import type { Project } from '../model/schema/project.ts';
import type { WallType } from '../model/schema/retaining.ts';
import { advance } from '../numeric/steps.ts';
import type { ElementDesigner } from './assess.ts';
import { detailOf } from './detail.ts';
import { EXTRAS, type Extras } from './extras.ts';
import { fieldOf } from './fields.ts';
import { handCheckOf } from './hand-check.ts';
import { memberTableOf } from './member-table.ts';
import { discard, runWith, type Run } from './pipeline.ts';
import { snapshotOf, summaryOf } from './snapshot.ts';
import type {
  Detail,
  Field,
  FieldRequest,
  HandCheck,
  MemberTable,
  Snapshot,
  Subject,
  Summary,
} from './summary-types.ts';

export interface SizingRequest {
  id: string;
  job: number;
  types?: WallType[];
  prices?: Prices;
}

/** How long, in ms, slow work may keep the next edit waiting. */
const SLICE = 20;

/** The engine as the page uses it: run a document, then ask about that run. */
export class BareSession {
  private last?: {
    revision: number;
    run: Run;
    proposing?: Generator<void, Proposal>;
    sizing?: { job: number; steps: Generator<void, SizedWall[]> };
  };

  private readonly extras: Partial<Extras>;

  /** `extras` may be filled later, but before a project or a question needs them. */
  constructor(extras: Partial<Extras>) {
    this.extras = extras;
  }

  /** The project must have passed `validateProject`. */
  run(project: Project, revision: number): Snapshot {
    // The last run stays alive meanwhile: V8 drops its optimised code along with the last objects of each shape.
    if (this.last) {
      this.last.revision = NaN;
      discard(this.last.run);
    }
    const designElement: ElementDesigner = (...given) => this.extra('designElement')(...given);
    this.last = { revision, run: runWith({ codeFor: this.extra('codeFor'), designElement }, project, { defer: true }) };
    return snapshotOf(this.last.run);
  }

  /** Works on the pending foundations for a moment. `busy` asks to be called again. */
  advance(revision: number): Summary | 'busy' | null {
    return this.ask(revision, (last) => {
      last.building?.foundations.advance(SLICE);
      return last.building?.foundations.pending ? 'busy' : summaryOf(last);
    });
  }

  /** Works on a proposal of foundations in the same way. */
  propose(revision: number): Proposal | 'busy' | null {
    return this.ask(revision, ({ building }) => {
      if (!building?.solved) return { foundations: [], message: { key: 'reason.notAnalysed' } };
      this.last!.proposing ??= this.extra('proposeFoundations')(building.solved.context);
      const found = advance(this.last!.proposing, 5 * SLICE);
      if (found) this.last!.proposing = undefined;
      return found?.value ?? 'busy';
    });
  }

  /** Works on the cheapest section of each type for a retaining wall in the same way; a new `job` starts afresh. */
  sizeWall({ id, types, prices, job }: SizingRequest, revision: number): SizedWall[] | 'busy' | null {
    return this.ask(revision, ({ project }) => {
      const wall = project.elements?.find((it) => it.id === id);
      if (wall?.kind !== 'retaining-wall') return null;
      const last = this.last!;
      if (last.sizing?.job !== job)
        last.sizing = { job, steps: this.extra('sizeRetainingWall')(project, wall, types, prices) };
      return advance(last.sizing.steps, 5 * SLICE)?.value ?? 'busy';
    });
  }

  detail(target: Subject, revision: number): Detail | null {
    return this.ask(revision, (last) => detailOf(last, target));
  }

  field(request: FieldRequest, revision: number): Field | null {
    return this.ask(revision, (last) => fieldOf(last.building, request));
  }

  table(revision: number): MemberTable | null {
    return this.ask(revision, memberTableOf);
  }

  handCheck(revision: number): HandCheck | null {
    return this.ask(revision, handCheckOf);
  }

  private extra<Name extends keyof Extras>(name: Name): Extras[Name] {
    const extra = this.extras[name];
    if (!extra) throw new Error(`The session was not given ${name}.`);
    return extra;
  }

  /** Null when the last run is of another revision, or has no answer. */
  private ask<Answer>(revision: number, question: (run: Run) => Answer | null): Answer | null {
    return this.last?.revision === revision ? question(this.last.run) : null;
  }
}

/** A session with all its code at hand. */
export class Session extends BareSession {
  constructor() {
    super(EXTRAS);
  }
}
