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
  orElse,
  site,
  tryEmit,
  upTo,
  type WaitOptions,
} from "@chymyst/core";

/**
 * Lets at most `limit` callers start in any `interval` milliseconds, first come, first served, and apart for each key.
 * A caller that times out or aborts uses no slot.
 *
 *     orElse(load(0)) + wait(w) + none(short, asleep) → load(n + w), reply; or, if that is too much, load(n) + short(call)
 *     short(call) + oldest used(w)                    → asleep(call, w), until that use is `interval` old
 *     load(n) + after(asleep(call, w))                → as the first, with n − w
 *     asleep(call, w) + left(call)                    → used(w), as its caller has timed out or aborted
 *     load(n) + after(used(w)) + none(short, asleep)  → load(n − w), or nothing in place of load(0)
 *
 * The first also drops the oldest use if that is over, so that a steady flow needs no other.
 * Each reaction is under one key. A caller emits used(w) once it has started, which can be well after its reply.
 */
export function rateLimit<K = unknown>(options: RateLimitOptions): RateLimit<K> {
  const { limit, interval, name = "rateLimit" } = { ...options };
  check(Number.isSafeInteger(limit) && limit >= 1, "limit", limit, "a whole number from 1");
  check(Number.isFinite(interval) && interval >= 0, "interval", interval, "milliseconds, from 0");
  const wait = b<Share, void>(`${name}.wait`);
  const load = m<Share>("load");
  const used = m<Use>("used");
  const short = m<Waiter>("earlier caller");
  const asleep = m<Waiter & { old: Use; delay: number }>("earlier caller at the limit");
  const left = m<Waiter["call"]>("left");
  const loadOrZero = orElse(load.by(itsKey), (key) => ({ key, weight: 0 }));
  const oldest = lowestFirst(used.by(itsKey), ({ time }) => time);
  const nobodyAhead = [none(short.by(itsKey)), none(asleep.by(itsKey))] as const;
  // Callers with no key share a load that is never dropped, so it needs no timer while none of them waits.
  const forgotten = after(used.where(({ key }) => key !== undefined).by(itsKey), interval, { background: true });

  const { clock } = site(
    { name, pool: inlinePool },
    go(
      [loadOrZero, wait.by(itsKey), upTo(oldest, 1, { min: 0 }), ...nobodyAhead],
      { name: "wait until the rate limit allows" },
      (now, call, [old]) => {
        const isOver = old !== undefined && timeLeft(old) === 0;
        if (old && !isOver) used(old);
        admit(isOver ? now.weight - old.weight : now.weight, call);
        if (!call.waiting) return;
        call.defer();
        call.onLeave(() => tryEmit(left, call));
      },
    ),
    go([short.by(itsKey), oldest], (waiter, old) => {
      if (waiter.call.waiting) asleep({ key: waiter.key, call: waiter.call, old, delay: timeLeft(old) });
      else used(old);
    }),
    go([load.by(itsKey), after(asleep.by(itsKey), ({ delay }) => delay)], (now, { call, old }) => {
      admit(now.weight - old.weight, call);
    }),
    go([asleep.by(({ call }) => call), left.by((call) => call)], ({ old }) => used(old)),
    go([load.by(itsKey), forgotten, ...nobodyAhead], (now, old) => keep(now.key, now.weight - old.weight)),
  );

  function admit(total: number, call: Waiter["call"]): void {
    const { key, weight } = call.value;
    const passes = total + weight <= limit && call.reply();
    if (call.waiting) short({ key, call });
    keep(key, passes ? total + weight : total);
  }

  function start({ key, weight }: Share): void {
    used({ key, weight, time: clock.now() });
  }

  function timeLeft({ time }: Use): number {
    return Math.max(time + interval - clock.now(), 0);
  }

  function keep(key: unknown, weight: number): void {
    if (weight > 0) load({ key, weight });
  }

  return {
    wait(options) {
      try {
        const share = shareOf(options, limit);
        const passed = wait(share, options);
        // This is the first to await the reply, so it runs just before the caller goes on. Any later, and a test
        // that moves its fake clock straight after the wait would move the slot with it.
        passed.then(
          () => start(share),
          () => {},
        );
        return passed;
      } catch (error) {
        return Promise.reject(error);
      }
    },
    async run<T>(task: () => T, options?: RateOptions<K>): Promise<Awaited<T>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const share = shareOf(options, limit);
      await wait(share, options);
      try {
        return task() as Awaited<T>;
      } finally {
        start(share);
      }
    },
  };
}

export interface RateLimitOptions {
  /** How many callers may start in one interval; with weights, their sum. */
  limit: number;
  /** Milliseconds. The window slides: it is not tied to whole seconds or minutes. */
  interval: number;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

export interface RateLimit<K = unknown> {
  /** Waits for a slot, and uses it. */
  wait(options?: RateOptions<K>): Promise<void>;
  /** Waits for a slot, then runs the task. The options limit the wait, not the task. */
  run<T>(task: () => T, options?: RateOptions<K>): Promise<Awaited<T>>;
}

export interface RateOptions<K = unknown> extends WaitOptions {
  /** How many slots to use at once. Default: 1. */
  weight?: number | undefined;
  /** Each key has the whole limit, and a queue, to itself. Keys compare as in a `Map`. */
  key?: K | undefined;
}

/** So much of a key's limit. */
interface Share {
  readonly key: unknown;
  readonly weight: number;
}

interface Use extends Share {
  readonly time: number;
}

interface Waiter {
  readonly key: unknown;
  readonly call: Call<Share, void>;
}

function itsKey({ key }: { readonly key: unknown }): unknown {
  return key;
}

function shareOf(options: RateOptions | undefined, limit: number): Share {
  const { key, weight = 1 } = options ?? {};
  check(
    Number.isSafeInteger(weight) && weight >= 1 && weight <= limit,
    "weight",
    weight,
    `a whole number from 1 to ${limit}`,
  );
  return { key, weight };
}

function check(good: boolean, what: string, value: unknown, wanted: string): void {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
}
