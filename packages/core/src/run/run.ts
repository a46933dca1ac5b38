import type { Reaction } from "../declare/reaction.ts";
import { ChymystError, ReactionError } from "../errors.ts";
import type { Runnable } from "../extensions.ts";
import type { Rule } from "../match/rule.ts";
import type { PendingCall } from "./call.ts";
import { now } from "./now.ts";
import { defaultPool, inlinePool, type Pool, type StartOptions } from "./pool.ts";
import { inlineRuns, settle } from "./settle.ts";

/** In place of the number of the attempt: more than any reaction allows. */
const REFUSED = Infinity;

/** One match, from its pool to its end. Pools and listeners know it as a `Job`. */
export class Run implements Runnable {
  /** Its link in a `RunQueue`. */
  next: Run | undefined;
  /** True from the start of an attempt until it has returned, or its promise has settled. */
  inBody = false;
  readonly #rule: Rule;
  /** What the body gets. */
  readonly #got: unknown[];
  /** 0 while its pool has neither started nor refused it. */
  #attempt = 0;
  #options: StartOptions | undefined;

  constructor(rule: Rule, got: unknown[]) {
    this.#rule = rule;
    this.#got = got;
  }

  get reaction(): Reaction {
    return this.#rule.reaction;
  }

  get pool(): Pool {
    return this.#rule.pool;
  }

  get inputs(): unknown[] {
    return this.#rule.slots.map(({ store, batch, position }) => {
      const got = this.#got[position];
      return batch ? (got as unknown[]).map((one) => store.seen(one)) : store.seen(got);
    });
  }

  submit(): void {
    const { site, statics, pool } = this.#rule;
    site.active++;
    for (let index = 0; index < statics.length; index++) statics[index]!.store.holder = this;
    if (site.listeners) site.tell({ type: "match", job: this });
    if (pool === defaultPool || pool === inlinePool) {
      this.#enqueue();
      return;
    }
    try {
      pool.submit(this);
    } catch (error) {
      if (this.#attempt === 0) this.refuse(error);
      else site.failed("A pool", error, this.inputs);
    }
  }

  start(options?: StartOptions): void {
    if (this.#attempt > 0) {
      throw new ChymystError("BAD_ARGUMENT", `A pool decided twice on "${this.reaction.name}". Start or refuse once.`);
    }
    this.#options = options;
    this.#enqueue();
  }

  refuse(error: unknown): void {
    // It fails on the queue, as a body would: to fail here could return a static input, match again, and recurse.
    this.start({ around: () => Promise.reject(error) });
    this.#attempt = REFUSED;
  }

  run(): void {
    const { site } = this.#rule;
    if (site.listeners && this.#attempt !== REFUSED) {
      site.tell({ type: "start", job: this });
      settle();
    }
    const outer = now.running;
    now.running = this;
    this.inBody = true;
    try {
      const result = this.#options?.around ? this.#callWrapped() : this.#callBody();
      now.running = outer;
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
        this.#await(result);
        return;
      }
    } catch (error) {
      now.running = outer;
      this.#fail(error);
      return;
    }
    this.#succeed();
  }

  #enqueue(): void {
    this.#attempt++;
    if (this.#rule.pool === inlinePool) inlineRuns.add(this);
    else this.#rule.site.runtime.enqueue(this);
  }

  #callWrapped(): unknown {
    return this.#options!.around!(() => this.#callBody());
  }

  #callBody(): unknown {
    const { reaction, hasBatch, slots } = this.#rule;
    const { body } = reaction;
    // A body may change the array that it gets for `times`; a retry or an error needs the original.
    const got = hasBatch ? copyBatches(this.#got, slots) : this.#got;
    // Spreading is slower, so the common sizes are spelled out.
    if (got.length === 1) return body(got[0]);
    if (got.length === 2) return body(got[0], got[1]);
    return body(...got);
  }

  #await(result: unknown): void {
    Promise.resolve(result).then(
      () => this.#succeed(),
      (error) => this.#fail(error),
    );
  }

  #succeed(): void {
    const { statics, blocking } = this.#rule;
    for (let index = 0; index < blocking.length; index++) {
      const { position, batch } = blocking[index]!;
      const got = this.#got[position];
      if (batch) for (const call of got as PendingCall[]) call.outlive(this.reaction);
      else (got as PendingCall).outlive(this.reaction);
    }
    for (let index = 0; index < statics.length; index++) {
      const { store } = statics[index]!;
      if (store.holder === this) this.#reportKept(store.molecule.name);
    }
    this.#end();
  }

  #reportKept(name: string): void {
    const fault = `"${this.reaction.name}" ended without emitting "${name}", so its old value is back`;
    const error = new ReactionError("STATIC_MISUSE", `${fault}. Emit it on every path.`, this.inputs);
    this.#rule.site.tell({ type: "failure", error, job: this });
    this.#rule.site.report(error);
  }

  /** Rule 8. */
  #fail(error: unknown): void {
    const { site, statics, blocking, reaction } = this.#rule;
    const { attempts, delay, factor } = reaction.retry;
    const calls = blocking.flatMap(({ position }) => this.#got[position] as PendingCall | PendingCall[]);
    const untouched = calls.every((call) => !call.answered) && statics.every(({ store }) => store.holder === this);
    this.inBody = false;
    if (this.#attempt < attempts && untouched) {
      for (const call of calls) call.deferred = false;
      const retry = (): void => {
        this.#enqueue();
        settle();
      };
      if (delay > 0) site.clock.after(delay * factor ** (this.#attempt - 1), retry);
      else retry();
      return;
    }
    const received = calls.filter((call) => call.reject(error)).length > 0;
    if (received) site.tell({ type: "failure", error, job: this });
    else site.failed(`"${reaction.name}"`, error, this.inputs, this);
    this.#end();
  }

  #end(): void {
    const { site, statics } = this.#rule;
    this.inBody = false;
    for (let index = 0; index < statics.length; index++) {
      const { store } = statics[index]!;
      if (store.holder !== this) continue;
      store.holder = undefined;
      store.arrive(store.value, store.value);
    }
    if (site.listeners) site.tell({ type: "end", job: this });
    if (this.#options?.onEnd) site.notify(this.#options.onEnd);
    if (--site.active === 0) site.rest();
    settle();
  }
}

function copyBatches(got: readonly unknown[], slots: Rule["slots"]): unknown[] {
  return got.map((one, position) => (slots[position]!.batch ? [...(one as unknown[])] : one));
}
