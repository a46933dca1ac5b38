import { ChymystError, type WaitOptions } from "@chymyst/core";
import { checkWait, logError } from "@chymyst/core/seams";
import { check, checkWhole } from "../options.ts";
import { Reporter } from "../run/reporter.ts";
import { waitFor } from "../run/waits.ts";
import { warnOfEviction } from "../server/eviction.ts";
import { SERVER_OPTIONS, serverOf } from "../server/options.ts";
import { Member } from "./member.ts";
import type { Terms, Ticket } from "./ticket.ts";
import type {
  Hold,
  RedisAcquireOptions,
  RedisLocks,
  RedisLocksOptions,
  RedisRateLimit,
  RedisRelease,
  RedisSemaphore,
} from "./types.ts";

const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");
const asyncDispose: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
const KNOWN = [...SERVER_OPTIONS, "name", "lease", "onError"];
const YEAR_MS = 366 * 86_400_000;

/** Resolves with a ticket that is held, or with nothing if it would not wait. */
type Enter = (terms: Terms, options: WaitOptions | undefined) => Promise<Ticket | undefined>;

/** Connects to the mutexes, semaphores and rate limits that are kept under a name. Their tasks run in this process. */
export async function redisLocks(options: RedisLocksOptions): Promise<RedisLocks> {
  // What may hold a password is never shown.
  if (typeof options !== "object" || !options || !("url" in options)) {
    throw new ChymystError("BAD_ARGUMENT", "redisLocks() got no url. Pass { url, name }.");
  }
  for (const option in options) {
    check(KNOWN.includes(option), "An option of redisLocks()", option, `only ${KNOWN.join(", ")}`);
  }
  const { name, lease = 30_000, onError = logError } = options;
  checkName(name, 200);
  checkWhole(lease, "lease", 100, 3_600_000);
  check(typeof onError === "function", "onError", onError, "a function");

  const member = new Member(serverOf(options), name, lease, new Reporter({ name, onError }));
  const warnings = warnOfEviction(await member.open());
  const waits = {
    enter: waitFor("acquire", name, () => "Its turn has not come, or Redis is out of reach."),
    close: waitFor("close()", name, () => "A holder has not released, or Redis is out of reach."),
  };
  const closed = new ChymystError("CLOSED", `The locks of "${name}" are closed in this process. Open them anew.`);
  let drained: Promise<void> | undefined;

  const enter: Enter = async (terms, options) => {
    if (options !== undefined) checkWait(options);
    const ticket = member.join(terms);
    return (await waits.enter(ticket.admitted, options, () => member.leave(ticket, false))) ? ticket : undefined;
  };
  const close = async (options?: WaitOptions): Promise<void> => {
    if (options !== undefined) checkWait(options);
    drained ??= member.drain(closed).then(() => member.end(closed));
    await waits.close(drained, options, () => member.end(closed));
  };
  return {
    warnings,
    mutex: (name) => semaphore(member, enter, name, 1),
    semaphore: (name, size) => semaphore(member, enter, name, size),
    rateLimit: (name, options) => rateLimit(member, enter, name, { ...options }),
    close,
    [asyncDispose]: () => close(),
  };
}

function semaphore(member: Member, enter: Enter, name: string, size: number): RedisSemaphore {
  checkName(name, 1000);
  checkWhole(size, "size", 1);
  const lock = `s${JSON.stringify(name)}`;

  const take = (options: RedisAcquireOptions | undefined, waits: boolean): ReturnType<Enter> => {
    const weight = options?.weight === undefined ? 1 : options.weight;
    if (weight !== 1) checkWhole(weight, "weight", 1, size);
    return enter({ lock, weight, size, interval: 0, waits }, options);
  };
  const holdOf = (ticket: Ticket): Hold => ({
    fence: ticket.fence,
    get signal() {
      member.checkLease();
      return ticket.controller.signal;
    },
  });
  const releaseOf = (ticket: Ticket): RedisRelease => {
    let left: Promise<void> | undefined;
    const release = (): Promise<void> => {
      left ??= member.leave(ticket, true);
      return left;
    };
    Object.defineProperties(release, Object.getOwnPropertyDescriptors(holdOf(ticket)));
    return Object.assign(release, { [dispose]: release, [asyncDispose]: release }) as never;
  };

  return {
    acquire: async (options) => releaseOf((await take(options, true))!),
    async run<T>(task: (hold: Hold) => T, options?: RedisAcquireOptions): Promise<Awaited<T>> {
      checkTask(task);
      const ticket = (await take(options, true))!;
      try {
        return await task(holdOf(ticket));
      } finally {
        await member.leave(ticket, true);
      }
    },
    async tryAcquire(options) {
      const ticket = await take(options, false);
      return ticket && releaseOf(ticket);
    },
  };
}

function rateLimit(
  member: Member,
  enter: Enter,
  name: string,
  { limit, interval }: { limit: number; interval: number },
): RedisRateLimit {
  checkName(name, 1000);
  checkWhole(limit, "limit", 1);
  const isSpan = typeof interval === "number" && interval >= 0 && interval <= YEAR_MS;
  check(isSpan, "interval", interval, "milliseconds, from 0 to a year");
  const lock = `r${JSON.stringify(name)}`;
  const terms: Terms = { lock, weight: 1, size: limit, interval: Math.ceil(1000 * interval), waits: true };

  // The interval begins when the server hears that the slot was used. That is after the task has started, however late
  // this process came to it, so the limit holds for the moments at which tasks start.
  const wait = async (options?: WaitOptions): Promise<void> => void member.leave((await enter(terms, options))!, true);
  return {
    wait,
    async run<T>(task: () => T, options?: WaitOptions): Promise<Awaited<T>> {
      checkTask(task);
      await wait(options);
      return await task();
    },
  };
}

function checkName(name: unknown, longest: number): void {
  const good = typeof name === "string" && name && name.length <= longest;
  check(good, "name", name, `a string of 1 to ${longest.toLocaleString("en")} characters`);
}

function checkTask(task: unknown): void {
  if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
}
