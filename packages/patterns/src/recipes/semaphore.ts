/// <reference lib="esnext.disposable" />
import {
  b,
  type Call,
  ChymystError,
  go,
  inlinePool,
  lowestFirst,
  m,
  site,
  tryEmit,
  type WaitOptions,
} from "@chymyst/core";

/**
 * Shares out `size` permits by priority, and then in order of arrival: nobody passes a caller that needs more than are free.
 *
 *     free(n) + acquire → reply, and free(n − 1) if that is any
 *     refer + acquire   → the call joins the line
 *     review            → a quiet for each idle, if nothing is held or wanted
 *     quiet + idle      → reply
 *
 * A holder ends by emitting one `free`, so the first reaction is a whole semaphore while its callers are alike.
 * The first weight, priority, pause or resize refers them all, for good, to the slower chemistry of `lineOf`.
 */
export function semaphore(size: number, options?: SemaphoreOptions): Semaphore {
  const { name = "semaphore" } = { ...options };
  const permits: Permits = { size: checkSize(size), held: 0, paused: false };
  const acquire = b(`${name}.acquire`);
  const free = m<number | void>(`${name}.release`);
  const idle = b(`${name}.idle`);
  const refer = m<Line>("refer");
  const review = m("review");
  const quiet = m("quiet");
  let line: Line | undefined;

  const gate = site(
    { name, pool: inlinePool },
    go([free, acquire], (count, call) => {
      permits.held++;
      call.reply();
      if (count !== undefined && count > 1) free(count - 1);
    }),
    go([refer, acquire], (to, call) => {
      call.defer();
      to.join(call, PLAIN);
    }),
    go([review], () => {
      while (permits.held + waiting() === 0 && tryEmit(quiet));
    }),
    go([quiet, idle], (_quiet, call) => call.reply()),
  );
  free(size);

  function waiting(): number {
    const calls = gate.counts(acquire);
    return calls.waiting + calls.held + (line?.length() ?? 0);
  }

  function onEase(): void {
    if (permits.held <= 0 && gate.counts(idle).waiting > 0) review();
  }

  function theLine(): Line {
    if (line) return line;
    line = lineOf(name, permits, waiting, onEase);
    while (tryEmit(refer, line));
    return line;
  }

  const queue: Door = {
    enter: (_claim, options) => acquire(undefined, options),
    tryEnter: () => tryEmit(acquire) !== undefined,
    leave() {
      permits.held--;
      free();
      line?.advance();
      onEase();
    },
  };

  return {
    ...waysIn(permits, queue, (claim) => line ?? (claim === PLAIN ? queue : theLine())),
    idle(options) {
      const reply = idle(undefined, options);
      review();
      return reply;
    },
    resize(size) {
      permits.size = checkSize(size);
      theLine().advance();
    },
    pause() {
      permits.paused = true;
      theLine().advance();
    },
    resume() {
      permits.paused = false;
      line?.advance();
    },
    get size() {
      return permits.size;
    },
    get held() {
      return Math.max(permits.held, 0);
    },
    get available() {
      return Math.max(permits.size - Math.max(permits.held, 0), 0);
    },
    get waiting() {
      return waiting();
    },
    get paused() {
      return permits.paused;
    },
  };
}

/** Lets one caller in at a time, by priority, and then in order of arrival. */
export function mutex(options?: SemaphoreOptions): Semaphore {
  const { name = "mutex" } = { ...options };
  return semaphore(1, { name });
}

/**
 * Callers that differ. Each stands in the line as a deferred call, so that the first can be looked at and put back.
 *
 *     acquire                  → line(call)
 *     release(w)               → look
 *     look + lowestFirst(line) → reply and look, if it fits; or else back to the front of the line
 *     line(call) + left(call)  → look, as its caller has timed out or aborted
 */
function lineOf(name: string, permits: Permits, waiting: () => number, onEase: () => void): Line {
  const acquire = b<Claim, void>(`${name}.acquire`);
  const release = m<number>(`${name}.release`);
  const line = m<Place>("line");
  const left = m<Place["call"]>("left");
  const look = m("look");

  const gate = site(
    { name, pool: inlinePool },
    go([acquire], (call) => {
      if (call.value === TAKEN) call.reply();
      else {
        call.defer();
        join(call, call.value);
      }
    }),
    go([release], (weight) => {
      permits.held -= weight;
      advance();
    }),
    go([look, lowestFirst(line, ({ rank }) => rank)], (_look, { call, claim }) => {
      if (claim.weight > permits.size) call.fail(badWeight(claim.weight, permits.size));
      else if (call.waiting && !fits(claim, permits)) return line({ call, claim, rank: aheadOf(-claim.priority) });
      else if (call.reply()) permits.held += claim.weight;
      if (permits.held < permits.size) look();
      onEase();
    }),
    go([line.by(({ call }) => call), left.by((call) => call)], advance),
  );

  function join(call: Place["call"], claim: Claim): void {
    call.onLeave(() => tryEmit(left, call));
    line({ call, claim, rank: -claim.priority });
    advance();
  }

  /** There is at most one `look`, or a second caller could go in while the first was out of the line. */
  function advance(): void {
    const looks = gate.counts(look);
    if (looks.waiting + looks.held === 0 && permits.held < permits.size) look();
    onEase();
  }

  return {
    join,
    advance,
    enter: acquire,
    leave: release,
    tryEnter(claim) {
      if (waiting() > 0 || !fits(claim, permits)) return false;
      // They are taken here, since inside an inline body a reaction would come too late. The call shows who has them.
      permits.held += claim.weight;
      void acquire(TAKEN);
      return true;
    },
    length() {
      const [placed, arriving] = [gate.counts(line), gate.counts(acquire)];
      return placed.waiting + placed.held + arriving.held;
    },
  };
}

/** The three ways to take permits. Each caller leaves by the door that it came in by. */
function waysIn(
  permits: Permits,
  queue: Door,
  doorFor: (claim: Claim) => Door,
): Pick<Semaphore, "acquire" | "run" | "tryAcquire"> {
  async function runWith<T>(task: () => T, options: AcquireOptions | undefined): Promise<Awaited<T>> {
    if (typeof task !== "function") throw badArgument("run() got no task. Pass a function.");
    const claim = claimOf(options, permits);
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
      if (options !== undefined || typeof task !== "function" || doorFor(PLAIN) !== queue)
        return runWith(task, options);
      // This wait cannot fail, and so a waiter needs no async frame, which would be most of what it costs.
      return queue.enter(PLAIN).then(task).then(passOn, failOn) as Promise<Awaited<T>>;
    },
    async acquire(options) {
      const claim = claimOf(options, permits);
      const door = doorFor(claim);
      await door.enter(claim, options);
      return releaseOnce(door, claim);
    },
    tryAcquire(options = {}) {
      if (typeof options !== "object") throw badArgument(`tryAcquire() got ${shown(options)}. Pass { weight }.`);
      const claim = claimOf(options, permits);
      const door = doorFor(claim);
      return door.tryEnter(claim) ? releaseOnce(door, claim) : undefined;
    },
  };
}

export interface SemaphoreOptions {
  /** Shows in errors and traces. */
  name?: string | undefined;
}

export interface Semaphore {
  /** Waits for permits, and resolves to the way to give them back. */
  acquire(options?: AcquireOptions): Promise<Release>;
  /** Waits for permits, and holds them until the task has ended. The options limit the wait, not the task. */
  run<T>(task: () => T, options?: AcquireOptions): Promise<Awaited<T>>;
  /** Takes permits only if they are free, nobody is waiting, and it is not paused. */
  tryAcquire(options?: Pick<AcquireOptions, "weight">): Release | undefined;
  /** Resolves when no permit is held and nobody is waiting, so it also waits for tasks that tasks add. */
  idle(options?: WaitOptions): Promise<void>;
  /** Changes the size. Holders keep their permits, and a waiter that now needs more than there are rejects in its turn. */
  resize(size: number): void;
  /** Lets nobody in until `resume`. Holders go on. */
  pause(): void;
  resume(): void;
  readonly size: number;
  /** How many permits are taken. */
  readonly held: number;
  /** How many permits are free, paused or not. */
  readonly available: number;
  /** How many callers have yet to be let in. */
  readonly waiting: number;
  readonly paused: boolean;
}

export interface AcquireOptions extends WaitOptions {
  /** How many permits to take at once. Default: 1. */
  weight?: number | undefined;
  /** Higher goes first. Default: 0. */
  priority?: number | undefined;
}

/** Gives the permits back, when called or at the end of a `using` block. Only the first time counts. */
export interface Release extends Disposable {
  (): void;
}

/** Not a molecule, since the getters must read it at any moment. Each change comes with an emit. */
interface Permits {
  size: number;
  held: number;
  paused: boolean;
}

interface Claim {
  readonly weight: number;
  readonly priority: number;
}

interface Place {
  readonly call: Call<unknown, void>;
  readonly claim: Claim;
  readonly rank: number;
}

interface Door {
  enter(claim: Claim, options?: WaitOptions): Promise<void>;
  tryEnter(claim: Claim): boolean;
  leave(weight: number): void;
}

interface Line extends Door {
  join(call: Place["call"], claim: Claim): void;
  /** Lets in whoever now fits. */
  advance(): void;
  length(): number;
}

const PLAIN: Claim = { weight: 1, priority: 0 };
const TAKEN: Claim = { weight: 0, priority: 0 };

function fits({ weight }: Claim, { size, held, paused }: Permits): boolean {
  return !paused && held + weight <= size;
}

/** A copy that is emitted again is the youngest of its equals, so it takes a rank a hair ahead of theirs. */
function aheadOf(rank: number): number {
  return rank - Math.max(Math.abs(rank) * Number.EPSILON, Number.MIN_VALUE);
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

function claimOf(options: AcquireOptions | undefined, { size }: Permits): Claim {
  const { weight = 1, priority = 0 } = options ?? PLAIN;
  if (!(Number.isSafeInteger(weight) && weight >= 1 && weight <= size)) throw badWeight(weight, size);
  if (!Number.isFinite(priority)) throw badArgument(`priority is ${shown(priority)}. Pass a finite number.`);
  return weight === 1 && priority === 0 ? PLAIN : { weight, priority };
}

function checkSize(size: number): number {
  if ((Number.isSafeInteger(size) && size >= 1) || size === Infinity) return size;
  throw badArgument(`size is ${shown(size)}. Pass a whole number from 1, or Infinity.`);
}

function badWeight(weight: number, size: number): ChymystError {
  return badArgument(`weight is ${shown(weight)}. Pass a whole number from 1${size < Infinity ? ` to ${size}` : ""}.`);
}

function badArgument(message: string): ChymystError {
  return new ChymystError("BAD_ARGUMENT", message);
}

function shown(value: unknown): string {
  return `${String(value)} (${typeof value})`;
}
