import { setImmediate } from "node:timers";
import type { Fit } from "../deploy/fit.ts";
import type { Session } from "../deploy/session.ts";
import type { Plan } from "../match/plan.ts";
import { search } from "../match/search.ts";
import type { Settings } from "../options.ts";
import { MEMORY_MS } from "../server/conversation.ts";
import { type News, type Proposal, type Stepped, takenIn } from "../server/protocol.ts";
import { Alarm } from "./alarm.ts";
import { Callers } from "./callers.ts";
import { outside } from "./context.ts";
import type { Workplace } from "./delivery.ts";
import { Lease } from "./lease.ts";
import { type Op, Outbox } from "./outbox.ts";
import type { Reporter } from "./reporter.ts";
import { Runner } from "./runner.ts";
import { Statics } from "./statics.ts";
import { TakenCalls } from "./taken-calls.ts";

/** For how long it is safe to send a step again. */
const RESEND_MS = 0.9 * MEMORY_MS;
/** No news tells that the processes of another version have gone, so a guest that depends on that looks this often. */
const LOOK_MS = 1000;
/** A server that is out of memory for less time is not worth a report. */
const NOTABLE_MS = 5000;

export interface PumpListener {
  /** Something has changed that its keeping alive, or its closing, may depend on. */
  changed(): void;
  /** Nothing more can be sent. */
  broke(error: unknown): void;
}

/**
 * The one conversation of a process with its site. It has one step under way at most, which carries all that has come
 * up since the last. It steps only for a reason: something to send, news of work, or something that is due.
 */
export class Pump {
  readonly outbox: Outbox;
  readonly callers: Callers;
  readonly workplace: Workplace;
  readonly runner: Runner;
  readonly statics = new Statics();
  /** Each is called, and removed, when a step that began after it was added finds the site at rest. */
  readonly onIdle = new Set<() => void>();
  /** Whether a step is under way, or about to be. */
  active = false;
  readonly #session: Session;
  readonly #settings: Settings;
  readonly #plan: Plan;
  readonly #listener: PumpListener;
  /** For what the server says is due, and for what this process has put off. */
  readonly #alarms = { server: new Alarm(() => this.wake()), own: new Alarm(() => this.#resume()) };
  #wanted = false;
  #stopped = false;
  #onQuit: (() => void) | undefined;
  #sequence = 1;
  #steppedAt = 0;
  #edition: string | undefined;
  /** What the last step left for the next: outcomes to delete, mail to pass on, and how far it had looked ahead. */
  #read: string[] = [];
  #post: readonly string[] = [];
  #cursor: object | undefined;
  /** News of callers that have left. It waits for the step under way, which may be bringing their calls. */
  #left: string[] = [];
  #searching = false;
  #sorting = false;
  #toldOfMemory = false;
  #proposals: Proposal[] = [];

  constructor(session: Session, settings: Settings, plan: Plan, reporter: Reporter, listener: PumpListener) {
    this.#session = session;
    this.#settings = settings;
    this.#plan = plan;
    this.#listener = listener;
    this.outbox = new Outbox(settings, this.wake);
    this.callers = new Callers(settings.name, session, this.outbox);
    const lease = new Lease(settings.lease, this.wake, () => this.runner.loseLease());
    this.workplace = { session, lease, calls: new TakenCalls(this.outbox, reporter), reporter };
    this.runner = new Runner(plan, settings, this.workplace, this.outbox, this.wake);
  }

  start(): void {
    this.#session.link.listener = {
      news: (text) => this.#hear(text),
      trouble: (error) => this.workplace.reporter.trouble(error),
      dropped: () => {
        this.statics.doubt();
        this.workplace.calls.recheck();
        this.wake();
        this.#listener.changed();
      },
    };
    this.wake();
  }

  /** Resolves once one more step has sent what it can, and handed back all that the process holds. */
  quit(): Promise<void> {
    return new Promise((resolve) => {
      this.#onQuit = resolve;
      this.wake();
    });
  }

  stop(): void {
    this.#stopped = true;
    this.workplace.lease.drop();
    for (const alarm of Object.values(this.#alarms)) alarm.clear();
  }

  /** Asks for a step. It waits for the end of this turn of the event loop, to take along whatever else comes up. */
  readonly wake = (): void => {
    if (this.#wanted) return;
    this.#wanted = true;
    if (!this.active) this.#schedule();
    this.#listener.changed();
  };

  #schedule(): void {
    this.active = true;
    outside(() => setImmediate(() => this.#stopped || this.#guard(this.#step())));
  }

  #guard(work: Promise<unknown>): void {
    work.catch((error) => this.#listener.broke(error));
  }

  #resume(): void {
    if (this.runner.shunning) this.#guard(this.#session.rejoin().then(this.wake));
    else this.wake();
  }

  async #step(): Promise<void> {
    const { lease, deliveries } = this.#settings;
    const { process, link, run } = this.#session;
    // Until a step is made up, a call that times out can still be kept from the server.
    if (!link.connected) await run("counts", { labels: [] });
    const ops = this.outbox.next();
    const idlers = [...this.onIdle];
    const plans = this.#proposals.splice(0);
    const onQuit = this.#onQuit;
    const began = performance.now();
    const { known } = this.statics;
    this.#wanted = false;
    const fixed = {
      process,
      lease,
      deliveries,
      memory: MEMORY_MS,
      sequence: this.#sequence++,
      adds: ops.some(({ body }) => typeof body === "string"),
      read: this.#read,
      leased: this.workplace.lease.held,
      suspects: this.runner.suspects,
      plans,
      replays: plans.every(({ replays }) => replays === plans[0]!.replays) && plans[0]?.replays,
      known,
      idle: idlers.length > 0 && { cursor: this.#cursor },
      quit: !!onQuit,
    };
    const mailboxes = new Set(this.#post);
    for (const { mails } of ops) if (mails) for (const other of mails) mailboxes.add(other);
    let fit!: Fit;
    const ask = (current: Fit): object => {
      fit = current;
      return { ...fixed, ops: ops.map(({ body }) => fit.op(body)), room: this.runner.room(fit), guest: fit.guest };
    };
    const result = await run("step", ask, { memory: ops.length > 0 ? RESEND_MS : Infinity, mailboxes: [...mailboxes] });
    // A process that has been idle for longer than the server remembers is forgotten by design.
    const eviction =
      result.reset && !result.lost && Date.now() - this.#steppedAt < RESEND_MS && (await link.eviction());
    this.#steppedAt = Date.now();
    if (this.#stopped) return;
    if (eviction) this.workplace.reporter.forgotten(eviction);
    if (result.reset) this.statics.doubt();
    else if (this.statics.known === known) this.statics.known = result.clock;
    if (result.leased || result.taken) this.workplace.lease.extend(began);
    else this.workplace.lease.drop();
    this.#receive(result, ops, fit);
    if (onQuit) {
      this.stop();
      this.active = false;
      return onQuit();
    }

    this.#planAhead(result, fit);
    if (result.quiet && this.outbox.empty && !this.runner.busy) {
      for (const idler of idlers) if (this.onIdle.delete(idler)) idler();
    }
    this.active = false;
    const { due } = this.outbox;
    if (this.#wanted || result.more || result.reset || due === 0) this.#schedule();
    else if (due !== undefined) this.#alarms.own.set(due);
    else if (fit.guest && (this.onIdle.size > 0 || this.runner.shunning)) this.#alarms.own.set(LOOK_MS);
    this.#listener.changed();
  }

  #receive(result: Stepped, ops: readonly Op[], fit: Fit): void {
    const { calls, reporter } = this.workplace;
    const { verdicts, mail = [], left = [], buried = [], statics = [] } = result;
    const taken = takenIn(result.taken);
    if (result.lost) reporter.lostData();
    if (result.reset) {
      this.callers.loseStored();
      calls.recheck();
    }
    this.statics.hear(statics);
    this.outbox.confirm(ops, verdicts);
    this.#read = mail.map(([number]) => number);
    for (const [number, outcome] of mail) this.callers.receive(number, outcome);
    if (result.whole) this.runner.loseLease(taken);
    if (this.#edition !== fit.edition) this.runner.fileMade();
    this.#edition = fit.edition;
    if (!this.#onQuit) for (const match of taken) this.runner.receive(match, fit, !!result.unsorted);
    for (const token of [...left, ...this.#left.splice(0)]) calls.left(token);
    for (const label of buried) {
      const fault = `A match of ${label} is now a dead letter, as ${this.#settings.deliveries} leases on it have lapsed`;
      reporter.tell("LEASE_LOST", `${fault}. See whether it crashes or blocks its process.`);
    }
    const starved = this.outbox.refusedFor >= NOTABLE_MS;
    if (starved && !this.#toldOfMemory) reporter.outOfMemory();
    this.#toldOfMemory = starved;
  }

  /** Steps go on during a search or a sort, so that a long one loses no lease. */
  #planAhead({ post = [], cursor, due, search, unsorted }: Stepped, fit: Fit): void {
    this.#post = post;
    this.#cursor = cursor;
    if (due !== undefined) this.#wakeIn(due);
    if (search && !this.#searching && this.#proposals.length === 0) this.#guard(this.#search(search, fit));
    if (unsorted && !fit.guest && !this.#sorting) this.#guard(this.#sort());
  }

  #hear(text: string): void {
    const {
      from,
      work = [],
      mail,
      quiet,
      due,
      free,
      again,
      unsorted,
      left = [],
      statics = [],
    }: News = JSON.parse(text);
    const { process, fit } = this.#session;
    // News comes in the order of the steps, which a result does not, so even the process's own counts here.
    if (free) this.#alarms.server.clear();
    if (due !== undefined) this.#wakeIn(due);
    if (from === process) return;
    this.statics.hear(statics);
    for (const token of left) {
      if (this.active) this.#left.push(token);
      this.workplace.calls.left(token);
    }
    const room = this.runner.room(fit);
    const needed = again || (unsorted && !fit.guest) || work.some((rule) => room[rule]! > 0);
    if (needed || mail?.[process] || (quiet && this.onIdle.size > 0)) this.wake();
  }

  /** A copy ripens then, a retry is due, or the lease of another process ends, which somebody has to notice. */
  #wakeIn(delay: number): void {
    if (!this.#settings.emitOnly || this.onIdle.size > 0) this.#alarms.server.set(delay);
  }

  async #search(names: readonly string[], fit: Fit): Promise<void> {
    const { reporter } = this.workplace;
    const room = this.runner.room(fit);
    this.#searching = true;
    this.#proposals = await Promise.all(
      names.map((name) =>
        search(
          { name, rule: this.#plan.rules[fit.rules.indexOf(name)]!, idOf: ({ id }) => fit.lane(id) },
          Math.min(room[name] ?? 0, 1000),
          this.#session.run,
          ({ reaction }, error, values) => reporter.guardFailed(reaction, error, values),
        ),
      ),
    );
    this.#searching = false;
    this.wake();
  }

  async #sort(): Promise<void> {
    this.#sorting = true;
    await this.#session.sort();
    this.#sorting = false;
    this.wake();
  }
}
