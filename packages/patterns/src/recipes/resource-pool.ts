/// <reference lib="esnext.disposable" />
import {
  after,
  b,
  type Call,
  ChymystError,
  go,
  inlinePool,
  lowestFirst,
  m,
  none,
  site,
  tryEmit,
  upTo,
  type WaitOptions,
} from "@chymyst/core";

/**
 * Lends out up to `max` things that are costly to make, such as connections, first come, first served.
 * It makes one only if none is spare, and lends the one that was used last, so that the others can expire.
 *
 *     release(thing)                         → spare(thing)
 *     newest spare + acquire + none(want)    → reply; or, if it is not valid, destroy it and want(call)
 *     newest spare + want(call)              → the same
 *     count(n < max) + acquire + none(spare) → count(n + 1), want(call); create, and reply unless a spare came first
 *     count(n < max) + want + none(spare)    → the same, if nothing is being made for it
 *     want(call) + settled(call)             → nothing
 *     after(spare, idleTimeout)              → destroy it, then gone
 *     count(n) + gone                        → count(n − 1)
 *     clear + every spare, want and acquire  → destroy, fail
 *     count(0) + close                       → count(0), reply
 */
export function resourcePool<T>(options: ResourcePoolOptions<T>): ResourcePool<T> {
  const { max, idleTimeout = Infinity, name = "resourcePool" } = checkPlan(options);
  const acquire = b<void, T>(`${name}.acquire`);
  const release = m<Spare<T>>(`${name}.release`);
  const close = b(`${name}.close`);
  const count = m.static(0, "count");
  const spare = m<Spare<T>>("spare");
  const want = m<Want<T>>("want");
  const settled = m<Call<void, T>>("settled");
  const gone = m("gone");
  const clear = m("clear");
  const closing = new AbortController();
  const hooks = hooksOf(options, name, closing.signal, gone);
  const newest = lowestFirst(spare, ({ turn }) => -turn);
  // Never at once, so that a waiting caller is served first.
  const stale = after(spare, idleTimeout || Number.MIN_VALUE, { background: true });
  const room = count.where((n) => n < max);
  const unserved = want.where(({ ordered }) => !ordered);
  const all = { min: 0 } as const;
  let turns = 0;

  const pool = site(
    { name, pool: inlinePool },
    go([release], (back) => (back.broken || closing.signal.aborted ? hooks.destroy(back.thing) : spare(back))),
    go([newest, acquire, none(want)], (found, call) => lend(found, { call, ordered: false })),
    go([newest, want], lend),
    go([room, acquire, none(spare), none(unserved)], (n, call) => count(n + order(hold(call)))),
    go([room, unserved, none(spare)], (n, { call }) => count(n + order(call))),
    go([want.by(({ call }) => call), settled.by((call) => call)], () => {}),
    ...(idleTimeout < Infinity ? [go([stale], ({ thing }) => hooks.destroy(thing))] : []),
    go([count, gone], (n) => count(n - 1)),
    go([clear, upTo(newest, Infinity, all), upTo(want, Infinity, all), upTo(acquire, Infinity, all)], shut),
    go([count.is(0), close], (_none, call) => {
      call.reply();
      count(0);
    }),
  );

  function lend(found: Spare<T>, wanted: Want<T>): void {
    const { call } = wanted;
    if (!hooks.validate) {
      hand(found.thing, call);
      return;
    }
    hold(call);
    void hooks.validate(found.thing).then((isValid) => {
      if (isValid) hand(found.thing, call);
      else hooks.destroy(found.thing);
      if (isServable(call)) want(wanted);
    });
  }

  /** Has a thing made for a caller, and tells how many more places that takes. */
  function order(call: Call<void, T>): number {
    if (!isServable(call)) return 0;
    want({ call, ordered: true });
    const made = (thing: T): void => hand(thing, call);
    const failed = (error: unknown): void => {
      if (call.waiting) call.fail(error);
      gone();
    };
    void hooks
      .create()
      .then(made, failed)
      .then(() => tryEmit(settled, call));
    return 1;
  }

  function hold(call: Call<void, T>): Call<void, T> {
    call.defer();
    call.onLeave(() => tryEmit(settled, call));
    return call;
  }

  function hand(thing: T, call: Call<void, T>): void {
    if (isServable(call)) call.reply(thing);
    else if (closing.signal.aborted) hooks.destroy(thing);
    else spare({ thing, turn: turns++ });
  }

  function isServable(call: Call<void, T>): boolean {
    if (closing.signal.aborted && call.waiting) call.fail(closing.signal.reason);
    return call.waiting;
  }

  function shut(_clear: void, spares: Spare<T>[], wants: Want<T>[], calls: Call<void, T>[]): void {
    for (const { thing } of spares) hooks.destroy(thing);
    for (const call of [...wants.map(({ call }) => call), ...calls]) isServable(call);
  }

  function take(wait: WaitOptions | undefined): Promise<Awaited<T>> {
    closing.signal.throwIfAborted();
    return acquire(undefined, wait);
  }

  function end(wait?: WaitOptions): Promise<void> {
    if (!closing.signal.aborted) {
      closing.abort(new ChymystError("CLOSED", `"${name}" is closed. Stop using it, or make a new pool.`));
      clear();
    }
    return close(undefined, wait);
  }

  return {
    async run<R>(task: (thing: T) => R, wait?: WaitOptions): Promise<Awaited<R>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const thing = await take(wait);
      try {
        return await task(thing);
      } finally {
        release({ thing, turn: turns++ });
      }
    },
    async acquire(wait) {
      const thing = await take(wait);
      return leaseOf(thing, (broken) => release({ thing, turn: turns++, broken }));
    },
    close: end,
    [(Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")) as typeof Symbol.asyncDispose]: () => end(),
    get size() {
      return count.value;
    },
    get available() {
      return pool.counts(spare).waiting;
    },
    get waiting() {
      return pool.counts(acquire).waiting + pool.counts(want).waiting;
    },
  } as ResourcePool<T>;
}

/**
 * Runs the user's functions, each as a call, whose timeout gives up on one that hangs.
 *
 *     create, validate(thing) or destroy(thing) → reply with what the function gives
 *     doomed(thing)                             → destroy(thing), and then gone, however that ends
 */
function hooksOf<T>(plan: ResourcePoolOptions<T>, name: string, closed: AbortSignal, gone: () => void): Hooks<T> {
  const { hookTimeout: timeout = 30_000 } = plan;
  const create = b<void, T>(`${name}.create`);
  const validate = b<T, boolean>(`${name}.validate`);
  const destroy = b<T, unknown>(`${name}.destroy`);
  const doomed = m<T>("doomed");
  site(
    { name },
    go([create], async (call) => {
      if (!call.waiting) return;
      let thing: T;
      try {
        thing = await plan.create(signalOf(call));
      } catch (error) {
        return void call.fail(error);
      }
      // One that comes too late has lost its place.
      if (!call.reply(thing)) await plan.destroy(thing);
    }),
    go([validate], async (call) => call.reply(await passes(() => plan.validate!(call.value, signalOf(call))))),
    go([destroy], async (call) => call.reply(await plan.destroy(call.value))),
    go([doomed], (thing) => destroy(thing, { timeout }).finally(gone)),
  );
  return {
    create: () => create(undefined, { timeout, signal: closed }),
    validate: plan.validate && ((thing) => passes(() => validate(thing, { timeout, signal: closed }))),
    destroy: doomed,
  };
}

export interface ResourcePoolOptions<T> {
  /** If it fails, so does the caller that it was for. The signal aborts at `hookTimeout` or `close`. */
  create: (signal: AbortSignal) => T | PromiseLike<T>;
  /** A failure goes to `errorLog()`. */
  destroy: (thing: T) => unknown;
  /** Asked before a thing is lent again. One that gives false, or fails, is destroyed, and the caller gets another. */
  validate?: ((thing: T, signal: AbortSignal) => boolean | PromiseLike<boolean>) | undefined;
  /** The most things at once, counting those that are being made or destroyed. */
  max: number;
  /** A thing that has been spare for so many milliseconds is destroyed. Default: never. */
  idleTimeout?: number | undefined;
  /** After so many milliseconds, a `create`, `validate` or `destroy` counts as failed. Default: 30,000. */
  hookTimeout?: number | undefined;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

export interface ResourcePool<T> extends AsyncDisposable {
  /** Lends a thing to the task until that has ended. The options limit the wait, not the task. */
  run<R>(task: (thing: T) => R, options?: WaitOptions): Promise<Awaited<R>>;
  acquire(options?: WaitOptions): Promise<Lease<T>>;
  /** Rejects waiting and later callers with CLOSED. Resolves once every thing has come back and been destroyed. */
  close(options?: WaitOptions): Promise<void>;
  /** How many things there are, counting those that are being made or destroyed. */
  readonly size: number;
  /** How many are spare. */
  readonly available: number;
  /** How many callers have no thing in sight. */
  readonly waiting: number;
}

/** A thing on loan. The end of a `using` block releases it. Only the first `release` or `discard` counts. */
export interface Lease<T> extends Disposable {
  readonly value: T;
  release(): void;
  /** Has it destroyed, and not lent again. */
  discard(): void;
}

interface Spare<T> {
  readonly thing: T;
  /** Higher came back later. */
  readonly turn: number;
  readonly broken?: boolean;
}

/** A caller that has left the queue and still has nothing. It goes before those in the queue. */
interface Want<T> {
  readonly call: Call<void, T>;
  /** Whether a thing is being made for it. */
  readonly ordered: boolean;
}

interface Hooks<T> {
  create(): Promise<T>;
  readonly validate: ((thing: T) => Promise<boolean>) | undefined;
  destroy(thing: T): void;
}

function leaseOf<T>(value: T, giveBack: (broken: boolean) => void): Lease<T> {
  let holds = true;
  const end = (broken: boolean) => (): void => {
    if (!holds) return;
    holds = false;
    giveBack(broken);
  };
  const dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");
  return { value, release: end(false), discard: end(true), [dispose]: end(false) } as never;
}

function signalOf({ onLeave }: Pick<Call<unknown, never>, "onLeave">): AbortSignal {
  const controller = new AbortController();
  onLeave(() => controller.abort());
  return controller.signal;
}

async function passes(test: () => boolean | PromiseLike<boolean>): Promise<boolean> {
  try {
    return await test();
  } catch {
    return false;
  }
}

function checkPlan<T>(options: ResourcePoolOptions<T>): ResourcePoolOptions<T> {
  const check = (good: boolean, what: string, value: unknown, wanted: string): void => {
    if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  const { create, destroy, validate, max, idleTimeout = 0, hookTimeout = 0 } = options ?? {};
  check(typeof create === "function", "create", create, "a function");
  check(typeof destroy === "function", "destroy", destroy, "a function");
  check(validate === undefined || typeof validate === "function", "validate", validate, "a function, or nothing");
  check((Number.isSafeInteger(max) && max >= 1) || max === Infinity, "max", max, "a whole number from 1");
  check(typeof idleTimeout === "number" && idleTimeout >= 0, "idleTimeout", idleTimeout, "milliseconds, from 0");
  check(typeof hookTimeout === "number" && hookTimeout >= 0, "hookTimeout", hookTimeout, "milliseconds, from 0");
  return options;
}
