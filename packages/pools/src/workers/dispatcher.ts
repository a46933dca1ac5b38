import { ChymystError } from "@chymyst/core";
import { Closing } from "../closing.ts";
import { Line } from "../line.ts";
import { quietTimer } from "../quiet-timer.ts";
import { listNames, type PoolOptions, Watchdog } from "../watchdog.ts";
import { cannotSpawn, moduleFailed, sentence, workerDied } from "./faults.ts";
import type { Launch } from "./launch.ts";
import { canShareMessage } from "./packing.ts";
import type { Task } from "./task.ts";
import { type Owner, Thread } from "./thread.ts";

/** How long a batch should take. Tasks that take longer than this go one at a time. */
const BATCH_MS = 8;
/** After this long, the rest of a batch goes before the queue, to the next worker that is free. */
const OVERDUE_MS = 4 * BATCH_MS;
/** How long to spend on cloning large arguments for one batch. */
const SENDING_MS = 2;

/** Decides which worker gets which tasks, and when workers start and stop. */
export class Dispatcher implements Owner {
  size: number;
  closing: Closing | undefined;
  readonly #launch: Launch;
  readonly #idleTimeout: number;
  readonly #watchdog: Watchdog;
  readonly #queue = new Line<Task>();
  readonly #threads = new Set<Thread>();
  /** How many workers were told to end, and have not yet. They count towards the size, since they may still be at work. */
  #exiting = 0;
  /** How many of those were in the middle of a task. The others are as good as gone. */
  #interrupted = 0;
  /** How many of the recent tasks a worker would end in `BATCH_MS`. */
  #pace = 1;
  /** True from a worker's failure to load until the work runs out: the pool makes do with those that it has. */
  #stunted = false;
  #due = false;

  constructor(launch: Launch, size: number, idleTimeout: number, options: PoolOptions) {
    this.size = size;
    this.#launch = launch;
    this.#idleTimeout = idleTimeout;
    this.#watchdog = new Watchdog(options, () => this.#describeDeadlock());
  }

  get workers(): number {
    return this.#threads.size + this.#interrupted;
  }

  get running(): number {
    return this.#sum((thread) => Math.min(1, thread.batch.size));
  }

  get queued(): number {
    return this.#queue.size + this.#sum((thread) => Math.max(0, thread.batch.size - 1));
  }

  add(task: Task): void {
    task.place = this.#queue.push(task);
    this.changed();
  }

  /** Rejects a task that has no outcome yet, wherever it is. */
  stop(task: Task, reason: unknown): void {
    task.reject(reason);
    if (task.thread) task.thread.stop(task);
    else this.#queue.remove(task.place!);
    this.changed();
  }

  close(): Promise<void> {
    this.closing ??= new Closing();
    this.changed();
    return this.closing.finished;
  }

  /** All decisions are made in a microtask, so tasks that come together are sent together, and nothing re-enters. */
  changed(): void {
    if (this.#due) return;
    this.#due = true;
    Promise.resolve().then(() => this.#dispatch());
  }

  drained(tasks: number, busyMs: number): void {
    // Not by the clock here: a busy main thread would make batches look slow, and shrink them when they help most.
    this.#pace = Math.max(1, Math.floor((tasks * BATCH_MS) / (busyMs + 0.001)));
    this.#watchdog.progress();
    this.changed();
  }

  requeue(task: Task): void {
    task.place = this.#queue.unshift(task);
  }

  lost(thread: Thread, cause: unknown): void {
    if (thread.idle) console.warn(`WORKER_DIED: An idle worker of ${this.#launch.url} died: ${sentence(cause)}`);
    this.#end(thread, (name) => workerDied(name, cause));
    if (!thread.ready) this.#failedToStart(moduleFailed(this.#launch.url, cause));
    this.changed();
  }

  #dispatch(): void {
    this.#due = false;
    for (const thread of this.#threads) {
      if (this.#threads.size <= this.size) break;
      if (thread.idle || !thread.ready) this.#retire(thread);
      else thread.recall();
    }
    let room = this.size - this.running;
    for (const thread of this.#threads) if (thread.free && room-- > 0) this.#feed(thread);
    this.#grow();
    this.#rest();
    const stuck = this.#interrupted + this.#sum(({ batch }) => (batch.first?.conversation?.asking ? 1 : 0));
    this.#watchdog.suspect(this.#queue.size > 0 && stuck >= this.size);
  }

  #feed(thread: Thread): void {
    const queue = this.#queue;
    const now = performance.now();
    for (const other of this.#threads) {
      if (other.batch.size > 1 && (queue.size === 0 || now - other.batchSentAt > OVERDUE_MS)) other.recall();
    }
    thread.batchSentAt = now;
    thread.endedOfBatch = 0;
    // Again if none of them could be cloned.
    while (queue.size > 0 && thread.free) {
      this.#sendBatch(thread, Math.min(this.#pace, thread.capacity, Math.ceil(queue.size / this.size)));
    }
  }

  #sendBatch(thread: Thread, most: number): void {
    const queue = this.#queue;
    const seen = new Set<object>();
    let together: Task[] = [];
    for (let count = 0; count < most && queue.first; count++) {
      // What is transferred cannot be sent again, so it must not wait behind another task.
      if (queue.first.transfer && count > 0) break;
      const task = queue.shift()!;
      if (!task.transfer && canShareMessage(task, seen)) {
        together.push(task);
        continue;
      }
      if (together.length > 0) thread.send(together);
      thread.send([task]);
      together = [];
      seen.clear();
      if (performance.now() - thread.batchSentAt > SENDING_MS) break;
    }
    if (together.length > 0) thread.send(together);
  }

  #grow(): void {
    if (this.#threads.size === 0) this.#stunted = false;
    let wanted = this.queued - this.#sum((thread) => (thread.ready ? 0 : 1));
    while (wanted-- > 0 && this.#threads.size + this.#exiting < this.size && !this.#stunted) {
      try {
        this.#threads.add(new Thread(this.#launch, this));
      } catch (error) {
        this.#failedToStart(cannotSpawn(this.#launch.url, error));
      }
    }
  }

  #failedToStart(error: ChymystError): void {
    this.#stunted = true;
    if (this.#threads.size === 0) while (this.#queue.first) this.#queue.shift()!.reject(error);
  }

  /** Lets go of the workers that have nothing to do. */
  #rest(): void {
    const done = this.#queue.size + this.running === 0;
    if (done) this.#stunted = false;
    for (const thread of this.#threads) {
      if (done && this.closing) {
        this.#retire(thread);
        continue;
      }
      const needed = thread.ready ? !thread.idle : !done;
      thread.hold(needed);
      if (needed) {
        thread.cancelRetirement?.();
        thread.cancelRetirement = undefined;
      } else if (this.#idleTimeout < Infinity) {
        thread.cancelRetirement ??= quietTimer(this.#idleTimeout, () => this.#retire(thread));
      }
    }
    if (done && this.#threads.size + this.#exiting === 0) this.closing?.finish();
  }

  /** It has no task, but at `close()` it may have deferred calls. */
  #retire(thread: Thread): void {
    const cure = "Close a pool after the sites and callers that use it.";
    this.#end(thread, (name) => new ChymystError("CLOSED", `"${name}" had not replied when its pool closed. ${cure}`));
  }

  #end(thread: Thread, errorFor: (name: string) => unknown): void {
    this.#threads.delete(thread);
    const interrupted = thread.batch.first?.settled ? 1 : 0;
    this.#exiting++;
    this.#interrupted += interrupted;
    thread.terminate(errorFor).then(() => {
      this.#exiting--;
      this.#interrupted -= interrupted;
      this.#watchdog.progress();
      this.changed();
    });
  }

  #sum(count: (thread: Thread) => number): number {
    let sum = 0;
    for (const thread of this.#threads) sum += count(thread);
    return sum;
  }

  #describeDeadlock(): string {
    const queued = `Queued behind: ${listNames([...this.#queue].map((task) => task.name))}.`;
    if (this.#interrupted > 0) {
      return (
        `A WorkerPool of ${this.size} has no room, since ${this.#interrupted} of its workers cannot exit though stopped. ${queued} ` +
        "A worker ends only once a synchronous call such as spawnSync has returned. Give that call a timeout of its own."
      );
    }
    const running = [...this.#threads].flatMap(({ batch }) => batch.first?.name ?? []);
    return (
      `Every worker of a WorkerPool of ${this.size} awaits a blocking molecule, in ${listNames(running)}, and nothing is ending. ` +
      `${queued} If a reply needs one of those, neither can go on. ` +
      "Give the reaction that replies another pool. If the replies are only slow, raise warnAfter."
    );
  }
}
