import { clearTimeout, setImmediate, setTimeout } from "node:timers";
import type { Plan } from "../match/plan.ts";
import { search } from "../match/search.ts";
import type { Settings } from "../options.ts";
import type { News, Proposal, Stepped } from "../server/protocol.ts";
import type { Session } from "../server/session.ts";
import { Callers } from "./callers.ts";
import { outside } from "./context.ts";
import type { Workplace } from "./delivery.ts";
import { type Op, Outbox } from "./outbox.ts";
import type { Reporter } from "./reporter.ts";
import { Runner } from "./runner.ts";
import { Statics } from "./statics.ts";
import { TakenCalls } from "./taken-calls.ts";

/** How long the server remembers a process's last step, and so for how long it is safe to send it again. */
const MEMORY_MS = 86_400_000;
const RESEND_MS = 0.9 * MEMORY_MS;

export interface PumpListener {
  /** Something has changed that its keeping alive, or its closing, may depend on. */
  changed(): void;
  /** Nothing more can be sent. */
  broke(error: unknown): void;
}

/**
 * The one conversation of a process with its site. It has one step under way at most, which carries all that has come
 * up since the last. It steps only for a reason: something to send, news of work, or a lease that is due.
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
  #wanted = false;
  #stopped = false;
  #sequence = 1;
  /** The numbers of the calls whose outcomes the server can delete. */
  #read: string[] = [];
  /** News of callers that have left. It waits for the step under way, which may be bringing their calls. */
  #left: string[] = [];
  #searching = false;
  #proposals: (Proposal & { replays: string })[] = [];
  #renewal: NodeJS.Timeout | undefined;
  #alarm: { readonly at: number; readonly timer: NodeJS.Timeout } | undefined;

  constructor(session: Session, settings: Settings, plan: Plan, reporter: Reporter, listener: PumpListener) {
    this.#session = session;
    this.#settings = settings;
    this.#plan = plan;
    this.#listener = listener;
    this.outbox = new Outbox(settings, this.wake);
    this.callers = new Callers(settings.name, session, this.outbox);
    this.workplace = { calls: new TakenCalls(this.outbox, reporter), reporter };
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

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#renewal);
    clearTimeout(this.#alarm?.timer);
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
    outside(() => setImmediate(() => this.#stopped || this.#step().catch((error) => this.#listener.broke(error))));
  }

  async #step(): Promise<void> {
    const { lease, deliveries } = this.#settings;
    const { process, channels, link, run } = this.#session;
    // Until a step is made up, a call that times out can still be kept from the server.
    if (!link.connected) await run("count", { label: "" });
    const ops = this.outbox.next();
    const idlers = [...this.onIdle];
    const plans = this.#proposals.splice(0);
    const began = performance.now();
    const { known } = this.statics;
    this.#wanted = false;
    const ask = {
      process,
      channels,
      lease,
      deliveries,
      memory: MEMORY_MS,
      sequence: this.#sequence++,
      ops: ops.map(({ body }) => body),
      adds: ops.some(({ body }) => typeof body === "string"),
      read: this.#read,
      room: this.runner.room(),
      suspects: this.runner.suspects,
      plans,
      replays: plans.every(({ replays }) => replays === plans[0]!.replays) && plans[0]?.replays,
      known,
    };
    const result = await run("step", ask, ops.length > 0 ? RESEND_MS : Infinity);
    const eviction = result.reset && !result.lost && (await link.eviction());
    if (this.#stopped) return;
    if (eviction) this.workplace.reporter.forgotten(eviction);
    if (result.reset) this.statics.doubt();
    else if (this.statics.known === known) this.statics.known = result.clock;
    this.#receive(result, ops);

    clearTimeout(this.#renewal);
    if (result.leased)
      this.#renewal = setTimeout(this.wake, Math.max(1, began + lease / 3 - performance.now())).unref();
    if (result.due !== undefined) this.#wakeIn(result.due);
    if (result.search) this.#search(result.search).catch((error) => this.#listener.broke(error));
    if (result.quiet && this.outbox.empty && !this.runner.busy) {
      for (const idler of idlers) if (this.onIdle.delete(idler)) idler();
    }
    this.active = false;
    if (this.#wanted || result.more || result.reset || !this.outbox.empty) this.#schedule();
    this.#listener.changed();
  }

  #receive(result: Stepped, ops: readonly Op[]): void {
    const { calls, reporter } = this.workplace;
    const { verdicts, mail = [], taken = [], left = [], buried = [], statics = [] } = result;
    if (result.lost) reporter.lostData();
    if (result.reset) {
      this.callers.loseStored();
      calls.recheck();
    }
    this.statics.hear(statics);
    this.outbox.confirm(ops, verdicts);
    this.#read = mail.map(([number]) => number);
    for (const [number, outcome] of mail) this.callers.receive(number, outcome);
    for (const match of taken) this.runner.receive(match);
    for (const token of [...left, ...this.#left.splice(0)]) calls.left(token);
    for (const label of buried) {
      const fault = `A match of ${label} is now a dead letter, as ${this.#settings.deliveries} leases on it have lapsed`;
      reporter.tell("LEASE_LOST", `${fault}. See whether it crashes or blocks its process.`);
    }
  }

  #hear(text: string): void {
    const { from, work = [], mail, quiet, due, free, left = [], statics = [] }: News = JSON.parse(text);
    const { process } = this.#session;
    if (free) {
      clearTimeout(this.#alarm?.timer);
      this.#alarm = undefined;
    }
    if (from === process) return;
    this.statics.hear(statics);
    for (const token of left) {
      if (this.active) this.#left.push(token);
      this.workplace.calls.left(token);
    }
    if (due !== undefined) this.#wakeIn(due);
    const room = this.runner.room();
    if (work.some((rule) => room[rule - 1]! > 0) || mail?.[process] || (quiet && this.onIdle.size > 0)) this.wake();
  }

  /** Another process has a lease. If that process dies, somebody has to notice. */
  #wakeIn(delay: number): void {
    const at = performance.now() + delay;
    if (this.#settings.emitOnly || (this.#alarm && this.#alarm.at <= at)) return;
    clearTimeout(this.#alarm?.timer);
    const ring = (): void => {
      this.#alarm = undefined;
      this.wake();
    };
    this.#alarm = { at, timer: setTimeout(ring, delay + 1).unref() };
  }

  /** Steps go on meanwhile, so a long search loses no lease. */
  async #search(groups: readonly number[]): Promise<void> {
    if (this.#searching || this.#proposals.length > 0) return;
    const { reporter } = this.workplace;
    const room = this.runner.room();
    const rules = this.#plan.rules.filter(({ searched, group }) => searched && groups.includes(group));
    this.#searching = true;
    this.#proposals = await Promise.all(
      rules.map((rule) =>
        search(rule, Math.min(room[rule.number - 1]!, 1000), this.#session.run, ({ reaction }, error, values) =>
          reporter.guardFailed(reaction, error, values),
        ),
      ),
    );
    this.#searching = false;
    this.wake();
  }
}
