import type { Session, SizingRequest } from '../../engine/session.ts';
import type {
  Detail,
  Field,
  FieldRequest,
  HandCheck,
  MemberTable,
  Snapshot,
  Subject,
  Summary,
} from '../../engine/summary-types.ts';
import { designOf } from '../../model/edits/alternatives.ts';
import type { Message } from '../../model/message.ts';
import type { Foundation } from '../../model/schema/foundations.ts';
import type { Project } from '../../model/schema/project.ts';

export type RunResults = Snapshot & { table: MemberTable | null };

export interface EngineLink {
  run(project: Project, revision: number): Promise<RunResults>;
  detail(subject: Subject, revision: number): Promise<Detail | null>;
  field(request: FieldRequest, revision: number): Promise<Field | null>;
  handCheck(revision: number): Promise<HandCheck | null>;
  advance(revision: number): Promise<Summary | 'busy' | null>;
  propose(revision: number): Promise<{ foundations: Foundation[]; message: Message } | 'busy' | null>;
  sizeWall(request: SizingRequest, revision: number): Promise<ReturnType<Session['sizeWall']>>;
  close(): void;
}

export interface Answer {
  project: Project;
  revision: number;
  snapshot: RunResults;
}

export type Fault = { kind: 'exception'; text: string } | { kind: 'restarting' } | { kind: 'stopped' };

export interface ClientOptions {
  connect(onDeath: () => void): EngineLink;
  onAnswer(answer: Answer): void;
  /** The newest run's summary, once the foundations that it left pending are done. */
  onFinished(summary: Summary, revision: number): void;
  onFault(fault: Fault): void;
  /** A worker that is silent for this long, in ms, counts as dead. */
  patience?: number;
}

export const MOST_TRIES = 3;
const PATIENCE = 30_000;
/** How long, in ms, the document must stay as it is before slow foundations are taken up. */
export const REST = 120;
const DEAD = Symbol('dead');

type Job = Omit<Answer, 'snapshot'>;

/** Keeps one run in flight, with the newest document next, and replaces a worker that dies or hangs. */
export class EngineClient {
  private readonly options: ClientOptions;
  private link?: EngineLink;
  private readonly waiting = new Set<(dead: typeof DEAD) => void>();
  private newest?: Job;
  private running = false;
  /** Answers to revisions before this one are dropped. */
  private oldestWanted = 0;
  private deaths = 0;
  private diedOn?: Job;

  constructor(options: ClientOptions) {
    this.options = options;
  }

  /** `midGesture` lets the answer under way through: otherwise a steady drag would never see one. */
  submit(project: Project, midGesture = false): void {
    const revision = (this.newest?.revision ?? 0) + 1;
    this.newest = { project, revision };
    if (!midGesture) this.oldestWanted = revision;
    if (!this.running) void this.work();
  }

  /** Undefined when the run of that revision is no longer the worker's last. */
  async about<Reply>(revision: number, question: (link: EngineLink) => Promise<Reply>): Promise<Reply | undefined> {
    if (revision !== this.newest?.revision || !this.link) return undefined;
    const reply = await this.ask(question);
    return reply === DEAD ? undefined : reply;
  }

  /** Asks until the reply is not `busy`. Undefined once a newer document has come, or it is no longer `wanted`. */
  async pursue<Reply>(
    revision: number,
    step: (link: EngineLink) => Promise<Reply | 'busy' | null>,
    wanted = (): boolean => true,
  ): Promise<Reply | undefined> {
    for (;;) {
      const reply = await this.about(revision, step);
      if (revision !== this.newest?.revision || !wanted()) return undefined;
      if (reply !== 'busy') return reply ?? undefined;
    }
  }

  private async finish(revision: number): Promise<void> {
    try {
      const summary = await this.pursue<Summary>(revision, (link) => link.advance(revision));
      if (summary) this.options.onFinished(summary, revision);
    } catch (error) {
      if (revision === this.newest?.revision) this.options.onFault({ kind: 'exception', text: String(error) });
    }
  }

  private async work(): Promise<void> {
    this.running = true;
    for (let done: Job | undefined; this.newest && done !== this.newest && this.deaths < MOST_TRIES;) {
      const job = this.newest;
      if (await this.attempt(job)) done = job;
    }
    if (!this.link) this.deaths = 0; // given up: the next document gets a fresh set of tries
    this.running = false;
  }

  /** False when the worker died before it answered. */
  private async attempt(job: Job): Promise<boolean> {
    try {
      const snapshot = await this.ask((link) => link.run(designOf(job.project), job.revision));
      if (snapshot === DEAD) return false;
      if (job.revision >= this.oldestWanted) this.options.onAnswer({ ...job, snapshot });
      if (snapshot.summary.foundations.some(({ pending }) => pending))
        setTimeout(() => void this.finish(job.revision), REST);
    } catch (error) {
      if (job.revision >= this.oldestWanted) this.options.onFault({ kind: 'exception', text: String(error) });
    }
    // A worker that answers runs but keeps dying on one document's details must still run out of tries.
    if (job !== this.diedOn) this.deaths = 0;
    return true;
  }

  private async ask<Reply>(question: (link: EngineLink) => Promise<Reply>): Promise<Reply | typeof DEAD> {
    const link: EngineLink = (this.link ??= this.options.connect(() => this.bury(link)));
    const watchdog = setTimeout(() => this.bury(link), this.options.patience ?? PATIENCE);
    let release!: (dead: typeof DEAD) => void;
    const death = new Promise<typeof DEAD>((resolve) => this.waiting.add((release = resolve)));
    try {
      return await Promise.race([question(link), death]);
    } finally {
      clearTimeout(watchdog);
      this.waiting.delete(release);
    }
  }

  private bury(link: EngineLink): void {
    if (link !== this.link) return;
    link.close();
    this.link = undefined;
    this.diedOn = this.newest;
    this.options.onFault({ kind: ++this.deaths < MOST_TRIES ? 'restarting' : 'stopped' });
    for (const release of this.waiting) release(DEAD);
    if (!this.running) void this.work();
  }
}
