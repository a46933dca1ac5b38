// The memory that a pool shares with one worker. Unlike a message, what is written here can be read or taken back
// while the worker spins, and after it has died.

/** The most tasks in a batch. Each has the cell at its ticket, modulo this. */
export const CELLS = 1024;
/** 1 while a message is on its way to say that there are results on the board. */
const BELL = CELLS;
/** How many acts the worker has posted that the pool has not acknowledged. */
const UNREAD = CELLS + 1;
/** Microseconds that the worker has spent on tasks since the pool last asked. */
const BUSY = CELLS + 2;
const WORDS = CELLS + 3;
const LONGEST_MS = 1000;

/** Acts are acknowledged so many at a time. */
const STRIDE = 512;
const MOST_UNREAD = 4 * STRIDE;

// A cell holds the ticket of a task that waits, then 0, and then perhaps one of these for its result.
const NUMBER = -1;
const CONSTANTS: readonly unknown[] = [undefined, null, false, true];
const FIRST_CONSTANT = -2;

// Captured at import, so that fake timers cannot hold a worker up. A browser lets timers in between messages anyway.
const nextTurn: (callback: () => void) => void = globalThis.setImmediate ?? ((callback: () => void) => callback());

export class Board {
  readonly memory: SharedArrayBuffer;
  readonly #numbers: Float64Array;
  readonly #words: Int32Array;
  #actsRead = 0;

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    this.#numbers = new Float64Array(memory, 0, CELLS);
    this.#words = new Int32Array(memory, 8 * CELLS, WORDS);
  }

  /** Undefined on a page that is not cross-origin isolated. */
  static create(): Board | undefined {
    const canShare = typeof SharedArrayBuffer === "function" && globalThis.crossOriginIsolated !== false;
    return canShare ? new Board(new SharedArrayBuffer(8 * CELLS + 4 * WORDS)) : undefined;
  }

  offer(ticket: number): void {
    Atomics.store(this.#words, ticket % CELLS, ticket);
  }

  /** The worker takes a ticket to start the task, and the pool to get the task back. Only one of them can succeed. */
  take(ticket: number): boolean {
    return Atomics.compareExchange(this.#words, ticket % CELLS, ticket, 0) === ticket;
  }

  /** In the worker. A long task counts for less than it took, so that a batch of them cannot overflow the word. */
  addBusyTime(ms: number): void {
    Atomics.add(this.#words, BUSY, Math.ceil(1000 * Math.min(ms, LONGEST_MS)));
  }

  takeBusyTime(): number {
    return Atomics.exchange(this.#words, BUSY, 0) / 1000;
  }

  /** In the worker: leaves a result here, which costs far less than a message. False if it does not fit in a cell. */
  putResult(ticket: number, result: unknown): boolean {
    const constant = CONSTANTS.indexOf(result);
    if (typeof result === "number") this.#numbers[ticket % CELLS] = result;
    else if (constant < 0) return false;
    Atomics.store(this.#words, ticket % CELLS, constant < 0 ? NUMBER : FIRST_CONSTANT - constant);
    return true;
  }

  /** In the worker: whether it must now tell the pool to look. It need not while its last such message is unread. */
  ring(): boolean {
    return Atomics.exchange(this.#words, BELL, 1) === 0;
  }

  answerBell(): void {
    Atomics.store(this.#words, BELL, 0);
  }

  hasResult(ticket: number): boolean {
    return Atomics.load(this.#words, ticket % CELLS) < 0;
  }

  result(ticket: number): unknown {
    const tag = this.#words[ticket % CELLS]!;
    return tag === NUMBER ? this.#numbers[ticket % CELLS] : CONSTANTS[FIRST_CONSTANT - tag];
  }

  /**
   * In the worker: counts an act that it has posted, and blocks while it is too far ahead. Otherwise messages would fill
   * the memory, and Node, which reads all that a port has before it runs timers, would never get to the body's timeout.
   */
  actPosted(): void {
    let unread = Atomics.add(this.#words, UNREAD, 1) + 1;
    for (; unread >= MOST_UNREAD; unread = Atomics.load(this.#words, UNREAD)) Atomics.wait(this.#words, UNREAD, unread);
  }

  actRead(): void {
    if (++this.#actsRead % STRIDE !== 0) return;
    nextTurn(() => {
      Atomics.sub(this.#words, UNREAD, STRIDE);
      Atomics.notify(this.#words, UNREAD);
    });
  }
}
