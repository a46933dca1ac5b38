import { ChymystError, ReactionError } from "../api/errors.ts";
import type { Runnable } from "../api/extension.ts";
import type { Pool, Reaction, StartOptions } from "../api/reaction.ts";
import { now, type Running } from "../base/now.ts";
import { retryDelay } from "../declare/retry.ts";
import type { Holder, PendingCall } from "./call.ts";
import { enqueue } from "./event-loop.ts";
import type { Desk } from "./host.ts";
import type { Performer } from "./performer.ts";
import { defaultPool, inlinePool } from "./pool.ts";
import { inlineTasks, settle } from "./settle.ts";
import type { Task } from "./task-queue.ts";

/** In place of the number of the attempt: more than any reaction allows. */
const REFUSED = Infinity;

/** One match, from its pool to its end. Pools and listeners know it as a `Job`. */
export class Run implements Runnable, Running, Holder, Task {
  /** 0 while its pool has neither started nor refused it. */
  attempt = 0;
  /** True from the start of an attempt until it has returned, or its promise has settled. */
  inBody = false;
  readonly #performer: Performer;
  /** What the body gets. */
  readonly #got: readonly unknown[];
  /** Called in the step in which its copies stop being held. */
  readonly #release: ((failed: boolean, job: Run) => void) | undefined;
  #options: StartOptions | undefined;
  /** Defined while it is inline and queued: what must wait for its body to return. */
  #postponed: readonly (() => void)[] | undefined;

  constructor(performer: Performer, got: readonly unknown[], release?: (failed: boolean, job: Run) => void) {
    this.#performer = performer;
    this.#got = got;
    this.#release = release;
  }

  get job(): Runnable {
    return this;
  }

  get reaction(): Reaction {
    return this.#performer.reaction;
  }

  get pool(): Pool {
    return this.#performer.pool;
  }

  get pace(): Task["pace"] {
    return this.#performer;
  }

  get inputs(): unknown[] {
    return this.reaction.inputs.map(({ molecule, batch, none }, position) => {
      const seen = (got: unknown): unknown =>
        molecule.kind === "blocking" && !none ? (got as PendingCall).value : got;
      const got = this.#got[position];
      return batch ? (got as unknown[]).map(seen) : seen(got);
    });
  }

  /** Hands a new match to its pool. */
  submit(): void {
    const { host, pool, statics } = this.#performer;
    host.active++;
    this.#count(1);
    for (let index = 0; index < statics.length; index++) statics[index]!.holder = this;
    if (host.unusual > 0) {
      this.#tell("match");
      for (const call of this.#calls()) call.exits?.taken(this);
    }
    if (pool === defaultPool || pool === inlinePool) this.#enqueue();
    else {
      try {
        pool.submit(this);
      } catch (error) {
        if (this.attempt === 0) this.refuse(error);
        else host.failed("A pool", error, this.inputs);
      }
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

  abandon(): void {
    const onEnd = this.#options?.onEnd;
    this.#options = undefined;
    onEnd?.();
  }

  postpone(action: () => void): boolean {
    if (this.#postponed === NOTHING_YET) this.#postponed = [];
    return !!(this.#postponed as (() => void)[] | undefined)?.push(action);
  }

  run(): void {
    if (this.#performer.host.listeners !== undefined && this.attempt !== REFUSED) {
      this.#tell("start");
      settle();
    }
    const postponed = this.#postponed;
    const around = this.#options?.around;
    const outer = now.running;
    let failed = false;
    let outcome: unknown;
    this.#postponed = undefined;
    this.inBody = true;
    now.running = this;
    try {
      outcome = around === undefined ? this.#callBody() : around(() => this.#callBody());
    } catch (error) {
      failed = true;
      outcome = error;
    }
    now.running = outer;
    if (postponed !== undefined && postponed !== NOTHING_YET) {
      for (const action of postponed) action();
      settle();
    }
    this.conclude(failed, outcome);
  }

  /** Goes on from a body that has thrown `outcome`, or returned it. */
  conclude(failed: boolean, outcome: unknown): void {
    try {
      if (!failed && typeof (outcome as PromiseLike<unknown> | undefined)?.then === "function") {
        Promise.resolve(outcome).then(
          () => this.#succeed(),
          (error) => this.#fail(error),
        );
        return;
      }
    } catch (error) {
      failed = true;
      outcome = error;
    }
    if (failed) this.#fail(outcome);
    else this.#succeed();
  }

  #tell(type: "match" | "start" | "end"): void {
    const { host } = this.#performer;
    if (host.listeners !== undefined) host.tell({ type, job: this });
  }

  #enqueue(): void {
    this.attempt++;
    const { pool, host } = this.#performer;
    if (pool === inlinePool) {
      this.#postponed = NOTHING_YET;
      inlineTasks.add(this);
    } else if (host.runtime === undefined) enqueue(this);
    else host.runtime.enqueue(this);
  }

  #callBody(): unknown {
    const { body, batches, counts } = this.#performer;
    // A body may change the array that it gets for a batch; a retry or an error needs the original.
    const got = batches
      ? this.#got.map((one, position) => (counts[position]! < 0 ? (one as unknown[]).slice() : one))
      : this.#got;
    if (got.length === 2) return body(got[0], got[1]);
    return got.length === 3 ? body(got[0], got[1], got[2]) : body(...got);
  }

  /** Counts its copies as held, or as held no more. */
  #count(sign: number): void {
    const { desks, counts } = this.#performer;
    for (let position = 0; position < desks.length; position++) {
      const count = counts[position]!;
      const copies = count < 0 ? (this.#got[position] as unknown[]).length : count;
      desks[position]!.held += sign > 0 ? copies : 0 - copies;
    }
  }

  #calls(): PendingCall[] {
    const { blocking, counts } = this.#performer;
    const calls: PendingCall[] = [];
    for (const position of blocking) {
      const got = this.#got[position];
      if (counts[position]! < 0) for (const call of got as PendingCall[]) calls.push(call);
      else calls.push(got as PendingCall);
    }
    return calls;
  }

  /** The static inputs that it has yet to emit. */
  #kept(): Desk[] {
    return this.#performer.statics.filter(({ holder }) => holder === this);
  }

  #succeed(): void {
    const { reaction, blocking, batches, statics } = this.#performer;
    if (batches === true) for (const call of this.#calls()) call.outlive(reaction);
    else
      for (let index = 0; index < blocking.length; index++)
        (this.#got[blocking[index]!] as PendingCall).outlive(reaction);
    let keeps = false;
    for (let index = 0; index < statics.length; index++) keeps ||= statics[index]!.holder === this;
    if (keeps) this.#reportKept();
    this.#end(false, keeps);
  }

  #reportKept(): void {
    const { host, reaction } = this.#performer;
    const kept = this.#kept()
      .map(({ molecule }) => molecule.name)
      .join('", "');
    const message = `"${reaction.name}" ended without emitting "${kept}". Its old value is back; emit it on every path.`;
    const error = new ReactionError("STATIC_MISUSE", message, this.inputs);
    host.tell({ type: "failure", error, job: this });
    host.report(error);
  }

  /** Rule 8. */
  #fail(error: unknown): void {
    const { host, reaction, statics } = this.#performer;
    const { runtime } = host;
    const calls = this.#calls();
    const untouched = calls.every((call) => !call.answered) && this.#kept().length === statics.length;
    const random = runtime && ((): number => runtime.random?.() ?? 0);
    const onThrow = (thrown: unknown): void => host.failed(`retry.when of "${reaction.name}"`, thrown, this.inputs);
    const delay = untouched ? retryDelay(reaction.retry, this.attempt, error, onThrow, random) : undefined;
    this.inBody = false;
    if (delay !== undefined) {
      for (const call of calls) call.retry();
      const retry = (): void => {
        this.#enqueue();
        settle();
      };
      if (delay > 0) host.clock.after(delay, retry);
      else retry();
      return;
    }
    const received = calls.filter((call) => call.reject(error)).length > 0;
    if (received) host.tell({ type: "failure", error, job: this });
    else host.failed(`"${reaction.name}"`, error, this.inputs, this);
    this.#end(true, true);
  }

  #end(failed: boolean, mayKeep: boolean): void {
    const { host, statics } = this.#performer;
    this.inBody = false;
    if (mayKeep) for (const desk of statics) if (desk.holder === this) desk.restore();
    this.#count(-1);
    this.#release?.(failed, this);
    this.#tell("end");
    if (this.#options?.onEnd) host.notify(this.#options.onEnd);
    if (--host.active === 0 && host.sleepers !== undefined) host.rest();
    settle();
  }
}

const NOTHING_YET: readonly (() => void)[] = [];
