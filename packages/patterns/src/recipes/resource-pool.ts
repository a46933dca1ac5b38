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
} from "@chymyst/core";
import { checkPlan } from "./resource-pool/arguments.ts";
import { hooksOf } from "./resource-pool/hooks.ts";
import { methodsOf } from "./resource-pool/methods.ts";
import type { ResourcePool, ResourcePoolOptions, Spare, Want } from "./resource-pool/types.ts";

export type { Lease, ResourcePool, ResourcePoolOptions } from "./resource-pool/types.ts";

/**
 * Lends out up to `max` things that are costly to make, such as connections, first come, first served.
 * It makes one only if none is spare, and lends the one that was used last, so that the others can expire.
 *
 *     ticket + acquire                    → want(call)
 *     release(thing)                      → spare(thing) + ticket; or passed(thing), if the queue is all that waits
 *     passed(thing) + acquire             → reply
 *     newest spare + want(call)           → reply; or, if it is not valid, destroy it and want(call)
 *     count(n < max) + want + none(spare) → count(n + 1), want; create, and reply unless a spare came first
 *     want(call) + settled(call)          → nothing
 *     after(spare, idleTimeout)           → destroy it, then gone
 *     count(n) + gone                     → count(n − 1)
 *     clear + every spare and want        → destroy, fail
 *     count(0) + close                    → count(0), reply
 *
 * There are `max` tickets. A caller that ends up with no thing gives its ticket back too.
 */
export function resourcePool<T>(options: ResourcePoolOptions<T>): ResourcePool<T> {
  const { max, idleTimeout = Infinity, name = "resourcePool" } = checkPlan(options);
  const acquire = b<void, T>(`${name}.acquire`);
  const release = m<{ thing: T; broken: boolean }>(`${name}.release`);
  const close = b(`${name}.close`);
  const ticket = m<number>("room in the pool");
  const passed = m<T>("a released resource");
  const spare = m<Spare<T>>("spare");
  const want = m<Want<T>>("want");
  const settled = m<Call<void, T>>("settled");
  const count = m.static(0, "resources");
  const gone = m("gone");
  const clear = m("clear");
  const closing = new AbortController();
  const hooks = hooksOf(options, name, closing.signal, gone);
  const newest = lowestFirst(spare, ({ turn }) => -turn);
  // Never at once, so that a waiting caller is served first.
  const stale = after(spare, idleTimeout || Number.MIN_VALUE, { background: true });
  let closed: ChymystError | undefined;
  let turns = 0;

  const pool = site(
    { name, pool: inlinePool },
    go([ticket, acquire], { name: "find or create a resource" }, (n, call) => {
      if (n > 1) ticket(n - 1);
      call.defer();
      call.onLeave(() => dismiss(call));
      if (isServable(call)) want({ call, ordered: false });
    }),
    go([release], ({ thing, broken }) => {
      const { waiting, held } = pool.counts(want);
      if (broken) hooks.destroy(thing);
      else if (!closed && !hooks.validate && waiting + held === 0 && tryEmit(passed, thing as never)) return;
      else keep(thing);
      ticket(1);
    }),
    go([passed, acquire], { name: "reuse a resource" }, (thing, call) => call.reply(thing)),
    go([newest, want], ({ thing }, wanted) => (hooks.validate ? void check(thing, wanted) : hand(thing, wanted.call))),
    go([count.where((n) => n < max), want.where(({ ordered }) => !ordered), none(spare)], (n, { call }) => {
      count(isServable(call) ? n + 1 : n);
      if (call.waiting) void order(call);
    }),
    go([want.by(({ call }) => call), settled.by((call) => call)], () => {}),
    ...(idleTimeout < Infinity ? [go([stale], ({ thing }) => hooks.destroy(thing))] : []),
    go([count, gone], (n) => count(n - 1)),
    go([clear, upTo(newest, Infinity, { min: 0 }), upTo(want, Infinity, { min: 0 })], (_clear, spares, wants) => {
      for (const { thing } of spares) hooks.destroy(thing);
      for (const { call } of wants) fail(call, closed);
      ticket(1); // which each caller in the queue passes on as it is refused
    }),
    go([count.is(0), close], { name: "finish closing" }, (_none, call) => {
      call.reply();
      count(0);
    }),
  );
  ticket(max);

  async function check(thing: T, wanted: Want<T>): Promise<void> {
    if (await hooks.validate!(thing)) hand(thing, wanted.call);
    else hooks.destroy(thing);
    if (isServable(wanted.call)) want(wanted);
  }

  async function order(call: Call<void, T>): Promise<void> {
    want({ call, ordered: true });
    try {
      hand(await hooks.create(), call);
      tryEmit(settled, call);
    } catch (error) {
      fail(call, error);
      gone();
    }
  }

  function hand(thing: T, call: Call<void, T>): void {
    if (isServable(call)) call.reply(thing);
    else keep(thing);
  }

  function keep(thing: T): void {
    if (closed) hooks.destroy(thing);
    else spare({ thing, turn: turns++ });
  }

  function isServable(call: Call<void, T>): boolean {
    if (closed) fail(call, closed);
    return call.waiting;
  }

  function fail(call: Call<void, T>, error: unknown): void {
    if (call.waiting && call.fail(error)) dismiss(call);
  }

  function dismiss(call: Call<void, T>): void {
    tryEmit(settled, call);
    ticket(1);
  }

  return methodsOf({
    acquire: (wait) => (closed ? Promise.reject(closed) : acquire(undefined, wait)),
    release,
    close(wait) {
      if (!closed) {
        closed = new ChymystError("CLOSED", `"${name}" is closed. Stop using it, or make a new pool.`);
        closing.abort(closed);
        clear();
      }
      return close(undefined, wait);
    },
    counts: () => ({
      size: count.value,
      available: pool.counts(spare).waiting,
      waiting: pool.counts(acquire).waiting + pool.counts(want).waiting,
    }),
  });
}
