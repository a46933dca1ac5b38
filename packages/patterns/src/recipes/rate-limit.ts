import { b, type Call, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Lets at most `limit` callers through in any `interval` milliseconds, first come, first served.
 * A caller that times out or aborts uses no slot, and a timer runs only while somebody is waiting.
 *
 *     fresh(n) + wait        → used(now) + fresh(n − 1), or turn after the last; reply
 *     turn + used(t)         → oldest(t)
 *     oldest(t) + wait       → used(now) + turn, reply; or, until t + interval, asleep(t, wait)
 *     asleep(t, call) + wake → the same; or oldest(t), if the caller has left
 */
export function rateLimit(options: RateLimitOptions): RateLimit {
  const { limit, interval } = { ...options };
  if (!Number.isSafeInteger(limit) || limit < 1) throw badOption("limit", limit, "a whole number from 1");
  if (!Number.isFinite(interval) || interval < 0) throw badOption("interval", interval, "milliseconds, from 0");
  const wait = b("wait");
  const fresh = m<number>("fresh");
  const used = m<number>("used");
  const turn = m("turn");
  const oldest = m<number>("oldest");
  const asleep = m<{ time: number; call: Call<void, void>; cancelTimer: () => void }>("asleep");
  const wake = m("wake");

  const { clock } = site(
    { name: "rateLimit", pool: inlinePool },
    go([fresh, wait], (count, call) => {
      if (!call.reply()) return fresh(count);
      used(clock.now());
      return count > 1 ? fresh(count - 1) : turn();
    }),
    go([turn, used], (_turn, time) => oldest(time)),
    go([oldest, wait], (time, call) => {
      call.defer();
      call.onLeave(wake);
      admit(time, call);
    }),
    go([asleep, wake], ({ time, call, cancelTimer }) => {
      cancelTimer();
      admit(time, call); // which reads the clock again, since a timer may fire early
    }),
  );
  fresh(limit);

  function admit(time: number, call: Call<void, void>): void {
    const now = clock.now();
    const delay = time + interval - now;
    if (call.waiting && delay > 0) asleep({ time, call, cancelTimer: clock.after(Math.ceil(delay), wake) });
    else if (call.reply()) {
      used(now);
      turn();
    } else oldest(time);
  }

  return {
    wait: (options) => wait(undefined, options),
    async run<T>(task: () => T, options?: WaitOptions): Promise<Awaited<T>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      await wait(undefined, options);
      return await task();
    },
  };
}

export interface RateLimitOptions {
  /** How many callers may pass in one interval. */
  limit: number;
  /** Milliseconds. The window slides: it is not tied to whole seconds or minutes. */
  interval: number;
}

export interface RateLimit {
  /** Waits for a slot, and uses it. */
  wait(options?: WaitOptions): Promise<void>;
  /** Waits for a slot, then runs the task. The options limit the wait, not the task. */
  run<T>(task: () => T, options?: WaitOptions): Promise<Awaited<T>>;
}

function badOption(name: string, value: unknown, wanted: string): ChymystError {
  return new ChymystError("BAD_ARGUMENT", `${name} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
}
