import { badArgument, checkSize, claimOf, PLAIN, shown } from "./arguments.ts";
import type { AcquireOptions, Claim, Door, Doors, Permits, Release, Semaphore } from "./types.ts";

/** Dresses the chemistry as a `Semaphore`. Each caller leaves by the door that it came in by. */
export function methodsOf(permits: Permits, doors: Doors): Semaphore {
  const { queue, idle, waiting } = doors;
  const doorFor = (claim: Claim): Door => (claim === PLAIN && !doors.isReferred() ? queue : doors.line());

  /** A search of schedules sees only molecules. The count shows it that whoever reads these races with those who wait. */
  function current(): Permits {
    waiting();
    return permits;
  }

  const claimFor = (options: AcquireOptions | undefined): Claim =>
    claimOf(options, options?.weight === undefined ? permits : current());

  async function runWith<T>(task: () => T, options: AcquireOptions | undefined): Promise<Awaited<T>> {
    if (typeof task !== "function") throw badArgument("run() got no task. Pass a function.");
    const claim = claimFor(options);
    const door = doorFor(claim);
    await door.enter(claim, options);
    try {
      return await task();
    } finally {
      door.leave(claim.weight);
    }
  }
  const passOn = <T>(result: T): T => {
    queue.leave(1);
    return result;
  };
  const failOn = (error: unknown): never => {
    queue.leave(1);
    throw error;
  };

  return {
    run<T>(task: () => T, options?: AcquireOptions): Promise<Awaited<T>> {
      if (options !== undefined || typeof task !== "function" || doors.isReferred()) return runWith(task, options);
      // This wait cannot fail, and so a waiter needs no async frame, which would be most of what it costs.
      return queue.enter(PLAIN).then(task).then(passOn, failOn) as Promise<Awaited<T>>;
    },
    async acquire(options) {
      const claim = claimFor(options);
      const door = doorFor(claim);
      await door.enter(claim, options);
      return releaseOnce(door, claim);
    },
    tryAcquire(options = {}) {
      if (typeof options !== "object") throw badArgument(`tryAcquire() got ${shown(options)}. Pass { weight }.`);
      const claim = claimFor(options);
      const door = doorFor(claim);
      return door.tryEnter(claim) ? releaseOnce(door, claim) : undefined;
    },
    idle,
    resize(size) {
      permits.size = checkSize(size);
      doors.line().advance();
    },
    pause() {
      permits.paused = true;
      doors.line().advance();
    },
    resume() {
      current().paused = false;
      if (doors.isReferred()) doors.line().advance();
    },
    get size() {
      return current().size;
    },
    get held() {
      return Math.max(current().held, 0);
    },
    get available() {
      return Math.max(current().size - Math.max(permits.held, 0), 0);
    },
    get waiting() {
      return waiting();
    },
    get paused() {
      return current().paused;
    },
  };
}

function releaseOnce(door: Door, { weight }: Claim): Release {
  let holds = true;
  const once = (): void => {
    if (!holds) return;
    holds = false;
    door.leave(weight);
  };
  return Object.assign(once, { [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: once }) as never;
}
