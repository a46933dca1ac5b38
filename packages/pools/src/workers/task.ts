import type { Place } from "../line.ts";
import type { Conversation } from "./conversation.ts";

/** The worker that a task was sent to. */
export interface Holder {
  stop(task: Task): void;
}

/** One call of an export, from the queue to its one outcome. */
export class Task {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly promise: Promise<unknown>;
  transfer: readonly object[] | undefined;
  /** Only a body has one. */
  conversation: Conversation | undefined;
  /** Undefined while it is in the pool's queue. */
  thread: Holder | undefined;
  /** Its place in that queue, or in that worker's batch. */
  place: Place<Task> | undefined;
  ticket = 0;
  settled = false;
  /** Stops its timer, and its watch on a signal. */
  disarm: (() => void) | undefined;
  #resolve!: (result: unknown) => void;
  #reject!: (error: unknown) => void;

  constructor(name: string, args: readonly unknown[]) {
    this.name = name;
    this.args = args;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  resolve(result: unknown): void {
    const fault = this.conversation?.end();
    if (fault) this.reject(fault.error);
    else if (this.#settle()) this.#resolve(result);
  }

  reject(error: unknown): void {
    if (!this.#settle()) return;
    this.#reject(error);
    this.conversation?.drop();
  }

  #settle(): boolean {
    if (this.settled) return false;
    this.settled = true;
    this.disarm?.();
    return true;
  }
}
