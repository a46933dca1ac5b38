import { Line } from "../line.ts";
import { quietTimer } from "../quiet-timer.ts";
import { Board, CELLS } from "./board.ts";
import { type Conversation, type Peer, refuseLate } from "./conversation.ts";
import { notCloneable, thrown } from "./faults.ts";
import type { Launch } from "./launch.ts";
import { type Act, type FromWorker, LAST_TICKET, type ToWorker } from "./protocol.ts";
import { type Link, type Listener, spawn } from "./spawn.ts";
import type { Holder, Task } from "./task.ts";

const SWEEP_MS = 500;

/** The pool, as its workers see it. */
export interface Owner {
  /** The worker may now be free, idle or waiting. */
  changed(): void;
  /** The worker has ended its batch. The time is that in the tasks alone, without the journeys of the messages. */
  drained(tasks: number, busyMs: number): void;
  /** Puts a task that never started at the front of the queue. */
  requeue(task: Task): void;
  /** The worker has died, or must. */
  lost(thread: Thread, cause: unknown): void;
}

/** One worker, as its pool sees it. It has one batch at a time, and runs its tasks one by one, in order. */
export class Thread implements Listener, Peer, Holder {
  /** The tasks that it was sent, and has neither ended nor given back. */
  readonly batch = new Line<Task>();
  /** Whether it has loaded the module. */
  ready = false;
  /** How many tasks it has ended, in its life and of this batch. */
  ended = 0;
  endedOfBatch = 0;
  batchSentAt = 0;
  /** Set while it is idle. */
  cancelRetirement: (() => void) | undefined;
  readonly #owner: Owner;
  readonly #link: Link;
  /** Undefined on a page that is not cross-origin isolated. Tasks cannot be taken back there, so a batch is one task. */
  readonly #board = Board.create();
  /** By ticket: those of the batch, and those of ended bodies that are still open. */
  readonly #conversations = new Map<number, Conversation>();
  #lastTicket = 0;
  #cancelSweep: (() => void) | undefined;
  #gone = false;

  constructor(launch: Launch, owner: Owner) {
    this.#owner = owner;
    this.#link = spawn(launch, this.#board?.memory, this);
  }

  get capacity(): number {
    return this.#board ? CELLS : 1;
  }

  get free(): boolean {
    return this.ready && this.batch.size === 0;
  }

  /** Free, and with no deferred call to answer. */
  get idle(): boolean {
    return this.free && this.#conversations.size === 0;
  }

  hold(alive: boolean): void {
    this.#link.hold(alive);
  }

  post(message: ToWorker): void {
    if (!this.#gone) this.#link.post(message);
  }

  /** Adds tasks to the batch, in one message. One that cannot be cloned fails alone. */
  send(tasks: readonly Task[]): void {
    if (this.batch.size === 0 && this.#lastTicket > LAST_TICKET) this.#lastTicket = 0;
    const message: ToWorker = ["tasks", this.#lastTicket + 1];
    for (const task of tasks) {
      const { conversation, args } = task;
      const ticket = ++this.#lastTicket;
      task.ticket = ticket;
      task.thread = this;
      task.place = this.batch.push(task);
      this.#board?.offer(ticket);
      if (conversation) this.#conversations.set(ticket, conversation);
      message.push(conversation?.script(this, ticket) ?? task.name, args.length);
      for (const arg of args) message.push(arg);
    }
    try {
      this.#link.post(message, tasks[0]!.transfer);
    } catch (error) {
      this.#lastTicket -= tasks.length;
      for (const task of tasks) this.#remove(task);
      if (tasks.length > 1) for (const task of tasks) this.send([task]);
      else tasks[0]!.reject(notCloneable(`An argument of "${tasks[0]!.name}"`, error));
    }
  }

  /** Gives back to the pool every task but the first that has not started. */
  recall(): void {
    // From the last, so that they keep their order in the queue, and the worker cannot get past one that was taken.
    for (const task of [...this.batch].slice(1).reverse()) {
      if (!this.#takeBack(task)) return;
      this.#owner.requeue(task);
    }
  }

  /** Sees that a task of the batch, which has been rejected, does not run or stops running. */
  stop(task: Task): void {
    if (!this.#takeBack(task)) {
      this.recall();
      this.#killIfAbandoned();
    }
    this.#owner.changed();
  }

  /**
   * Ends the worker. Tasks that it had not started go back to the pool; the one that it was running and its deferred
   * calls fail. Resolves when it has exited.
   */
  terminate(errorFor: (name: string) => unknown): Promise<unknown> {
    this.#gone = true;
    this.cancelRetirement?.();
    this.#cancelSweep?.();
    const tasks = [...this.batch];
    for (const task of tasks.toReversed()) {
      // What was transferred went with the worker. And if new workers die before any task, one must fail or it never ends.
      const canWait = !task.transfer && (this.ended > 0 || task !== tasks[0]);
      if (canWait && this.#takeBack(task)) this.#owner.requeue(task);
      else {
        this.#remove(task);
        task.reject(errorFor(task.name));
      }
    }
    for (const conversation of this.#conversations.values()) conversation.abandon(errorFor(conversation.name));
    return this.#link.terminate();
  }

  receive(received: unknown): void {
    this.#collect();
    if (this.#gone) return;
    const message = Array.isArray(received) ? (received as FromWorker) : undefined;
    if (!message) this.#end(true, received);
    else if (message[0] === "returned") this.#end(true, message[1]);
    else if (message[0] === "threw") this.#end(false, thrown(message[1]));
    else if (message[0] === "died") this.died(thrown(message[1]));
    else if (message[0] === "bell") this.#board!.answerBell();
    else if (message[0] === "ready") {
      this.ready = true;
      this.#owner.changed();
    } else this.#perform(message);
    this.#collect();
  }

  unreadable(cause: unknown): void {
    this.#collect();
    const task = this.batch.first;
    if (this.#gone) return;
    const error = notCloneable(task ? `What "${task.name}" sent` : "What a worker sent", cause);
    if (task?.conversation) {
      // A body's result is never sent, so this was an emit or a reply, and the body goes on.
      task.reject(error);
      this.stop(task);
    } else if (task && this.#conversations.size === 0) this.#end(false, error);
    else this.died(error);
    this.#collect();
  }

  died(cause: unknown): void {
    this.#collect();
    if (!this.#gone) this.#owner.lost(this, cause);
  }

  review(ticket: number): void {
    const conversation = this.#conversations.get(ticket);
    const inBatch = ticket >= (this.batch.first?.ticket ?? Infinity);
    if (!conversation || inBatch || this.#gone) return;
    if (conversation.open) this.#cancelSweep ??= quietTimer(SWEEP_MS, () => this.#sweep());
    else this.#conversations.delete(ticket);
    if (this.idle) this.#owner.changed();
  }

  /** Without this, a deferred call whose site has closed would keep the worker, and so the process, alive. */
  #sweep(): void {
    this.#cancelSweep = undefined;
    for (const [ticket, conversation] of this.#conversations) {
      conversation.sweep();
      this.review(ticket);
    }
  }

  /** Ends the tasks at the front whose results are on the board. The next outcome to come by message is then the first's. */
  #collect(): void {
    for (let task = this.batch.first; task && this.#board?.hasResult(task.ticket); task = this.batch.first) {
      this.#end(true, this.#board.result(task.ticket));
    }
  }

  #perform(act: Act): void {
    this.#board?.actRead();
    if (act[0] === "ask") {
      // What the body awaits may need a task that is behind it.
      this.recall();
      this.#owner.changed();
    }
    const conversation = this.#conversations.get(act[1]);
    if (conversation) conversation.perform(act);
    else refuseLate(act, this);
    this.review(act[1]);
  }

  #end(returned: boolean, outcome: unknown): void {
    const task = this.batch.shift()!;
    this.ended++;
    this.endedOfBatch++;
    if (returned) task.resolve(outcome);
    else task.reject(outcome);
    if (task.conversation) this.review(task.ticket);
    if (this.batch.size === 0) this.#owner.drained(this.endedOfBatch, this.#board?.takeBusyTime() ?? Infinity);
    else this.#killIfAbandoned();
  }

  /** Only when the stopped task is all that is left: by then the others' results are in, and no other can have begun. */
  #killIfAbandoned(): void {
    const task = this.batch.first;
    if (this.batch.size === 1 && task!.settled) {
      this.#owner.lost(this, new Error(`It was ended to stop "${task!.name}".`));
    }
  }

  #takeBack(task: Task): boolean {
    if (!this.#board?.take(task.ticket)) return false;
    this.#remove(task);
    return true;
  }

  #remove(task: Task): void {
    this.batch.remove(task.place!);
    this.#conversations.delete(task.ticket);
    task.thread = undefined;
  }
}
