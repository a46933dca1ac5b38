import { ChymystError, ReactionError } from "../api/errors.ts";
import type { Runnable } from "../api/extension.ts";
import type { Pool, Reaction, StartOptions } from "../api/reaction.ts";
import { retryDelay } from "../declare/retry.ts";
import { MANY_CALLS, NO_CALL, type Rule } from "../match/rule.ts";
import type { PendingCall } from "./call.ts";
import { enqueue } from "./event-loop.ts";
import { now } from "./now.ts";
import { defaultPool, inlinePool } from "./pool.ts";
import { inlineRuns, settle } from "./settle.ts";

/** In place of the number of the attempt: more than any reaction allows. */
const REFUSED = Infinity;

/** One match, from its pool to its end. Pools and listeners know it as a `Job`. */
export class Run implements Runnable {
  /** Its link in a `RunQueue`, or among its rule's spares. */
  next: Run | undefined;
  /** True from the start of an attempt until it has returned, or its promise has settled. */
  inBody = false;
  /** How many of its static inputs it has yet to emit. */
  held = 0;
  /** What the body gets. Most reactions need no array for that; where the rule's `arity` is 0, `first` is one. */
  first: unknown;
  second: unknown;
  /** Whether anything outside the engine has seen it, and so may still hold it when it has ended. */
  #seen = false;
  declare private readonly rule: Rule;
  /** 0 while its pool has neither started nor refused it. */
  attempt = 0;
  #options: StartOptions | undefined;

  constructor(rule: Rule) {
    this.rule = rule;
  }

  /** A blank run. Most are old ones, so that a reaction allocates nothing. */
  static for(rule: Rule): Run {
    const run = rule.spare;
    if (run === undefined) return new Run(rule);
    rule.spare = run.next;
    run.next = undefined;
    return run;
  }

  /** Itself, for handing out. */
  get job(): Runnable {
    this.#seen = true;
    return this;
  }

  get reaction(): Reaction {
    return this.rule.reaction;
  }

  get pool(): Pool {
    return this.rule.pool;
  }

  get inputs(): unknown[] {
    return this.rule.slots.map(({ store, batch, position }) => {
      const got = this.#got(position);
      return batch ? (got as unknown[]).map((one) => store.seen(one)) : store.seen(got);
    });
  }

  /** Gives it what the body gets, for any number of inputs. */
  fill(all: unknown[]): void {
    this.first = this.rule.arity === 0 ? all : all[0];
    this.second = all[1];
  }

  submit(): void {
    const { site, pool, soleStatic } = this.rule;
    site.active++;
    if (soleStatic !== undefined) {
      this.held = 1;
      soleStatic.holder = this;
    } else if (this.rule.statics.length > 0) this.#holdAll();
    if (site.listeners !== undefined) this.#tell("match");
    if (pool === defaultPool || pool === inlinePool) this.#enqueue();
    else this.#ask(pool);
  }

  #holdAll(): void {
    const { statics } = this.rule;
    this.held = statics.length;
    for (const { store } of statics) store.holder = this;
  }

  #ask(pool: Pool): void {
    try {
      pool.submit(this.job);
    } catch (error) {
      if (this.attempt === 0) this.refuse(error);
      else this.rule.site.failed("A pool", error, this.inputs);
    }
  }

  start(options?: StartOptions): void {
    if (this.attempt > 0) {
      throw new ChymystError("BAD_ARGUMENT", `A pool decided twice on "${this.reaction.name}". Start or refuse once.`);
    }
    this.#options = options;
    this.#enqueue();
  }

  refuse(error: unknown): void {
    // It fails on the queue, as a body would: to fail here could return a static input, match again, and recurse.
    this.start({ around: () => Promise.reject(error) });
    this.attempt = REFUSED;
  }

  run(): void {
    if (this.rule.site.listeners !== undefined && this.attempt !== REFUSED) {
      this.#tell("start");
      settle();
    }
    const outer = now.running;
    now.running = this;
    this.inBody = true;
    try {
      const result = this.#options === undefined ? this.#callBody() : this.#callWrapped(this.#options);
      now.running = outer;
      if (result !== undefined && this.#awaits(result)) return;
    } catch (error) {
      now.running = outer;
      this.#fail(error);
      return;
    }
    this.#succeed();
  }

  abandon(): void {
    const onEnd = this.#options?.onEnd;
    this.#options = undefined;
    onEnd?.();
  }

  #tell(type: "match" | "start" | "end"): void {
    this.rule.site.tell({ type, job: this.job });
  }

  #enqueue(): void {
    this.attempt++;
    const { pool, site } = this.rule;
    if (pool === inlinePool) inlineRuns.add(this);
    else if (site.runtime === undefined) enqueue(this);
    else site.runtime.enqueue(this.job);
  }

  #callWrapped({ around }: StartOptions): unknown {
    return around ? around(() => this.#callBody()) : this.#callBody();
  }

  #callBody(): unknown {
    const { body, arity } = this.rule;
    if (arity === 2) return body(this.first, this.second);
    return arity === 1 ? body(this.first) : body(...this.#arguments());
  }

  /** A body may change the array that it gets for `times`; a retry or an error needs the original. */
  #arguments(): unknown[] {
    return this.rule.slots.map(({ position, batch }) => {
      const got = this.#got(position);
      return batch ? [...(got as unknown[])] : got;
    });
  }

  #got(position: number): unknown {
    if (this.rule.arity === 0) return (this.first as unknown[])[position];
    return position === 0 ? this.first : this.second;
  }

  #awaits(result: unknown): boolean {
    if (typeof (result as PromiseLike<unknown> | null)?.then !== "function") return false;
    Promise.resolve(result).then(
      () => this.#succeed(),
      (error) => this.#fail(error),
    );
    return true;
  }

  #succeed(): void {
    const { callAt } = this.rule;
    if (callAt !== NO_CALL && (callAt === MANY_CALLS || (this.#got(callAt) as PendingCall).waiting)) this.#outlive();
    if (this.held > 0) this.#reportKept();
    this.#end();
  }

  #outlive(): void {
    for (const { position, batch } of this.rule.blocking) {
      const got = this.#got(position);
      for (const call of (batch ? got : [got]) as PendingCall[]) call.outlive(this.rule.reaction);
    }
  }

  #reportKept(): void {
    const { site, statics, reaction } = this.rule;
    const kept = statics.flatMap(({ store }) => (store.holder === this ? store.molecule.name : [])).join('", "');
    const message = `"${reaction.name}" ended without emitting "${kept}". Its old value is back; emit it on every path.`;
    const error = new ReactionError("STATIC_MISUSE", message, this.inputs);
    site.tell({ type: "failure", error, job: this.job });
    site.report(error);
  }

  /** Rule 8. */
  #fail(error: unknown): void {
    const { site, statics, blocking, reaction } = this.rule;
    const calls = blocking.flatMap(({ position }) => this.#got(position) as PendingCall | PendingCall[]);
    const untouched = calls.every((call) => !call.answered) && this.held === statics.length;
    this.inBody = false;
    const delay = untouched ? retryDelay(reaction.retry, this.attempt, error) : undefined;
    if (delay !== undefined) {
      for (const call of calls) call.deferred = false;
      const retry = (): void => {
        this.#enqueue();
        settle();
      };
      if (delay > 0) site.clock.after(delay, retry);
      else retry();
      return;
    }
    const received = calls.filter((call) => call.reject(error)).length > 0;
    if (received) site.tell({ type: "failure", error, job: this.job });
    else site.failed(`"${reaction.name}"`, error, this.inputs, this.job);
    this.#end();
  }

  #end(): void {
    const { site } = this.rule;
    this.inBody = false;
    if (this.held > 0) this.#restoreStatics();
    if (site.listeners !== undefined) this.#tell("end");
    if (this.#seen === false) this.#recycle();
    else if (this.#options?.onEnd) site.notify(this.#options.onEnd);
    if (--site.active === 0) site.rest();
    settle();
  }

  #restoreStatics(): void {
    for (const { store } of this.rule.statics) {
      if (store.holder !== this) continue;
      store.holder = undefined;
      store.arrive(store.value, store.value);
    }
  }

  /** Two are enough for a chain, in which each run matches the next before it ends. */
  #recycle(): void {
    const rule = this.rule;
    if (rule.spare?.next !== undefined) return;
    this.first = this.second = undefined;
    this.attempt = 0;
    this.next = rule.spare;
    rule.spare = this;
  }
}
