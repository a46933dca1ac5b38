import { Queue } from "@chymyst/multiset";

/** A body that is ready to run. One with at most two inputs needs no object of its own: they are queued beside it. */
export interface Task {
  /** How many bodies of its reaction have been quick since the last that was not. */
  readonly pace: { quick: number };
  /** It never throws. */
  run(first?: unknown, second?: unknown): void;
}

/** Tasks that wait their turn. The next stands apart, since in a chain of reactions there is never another. */
export class TaskQueue {
  next: Task | undefined;
  #first: unknown;
  #second: unknown;
  readonly #rest = new Queue<unknown>();

  add(task: Task, first?: unknown, second?: unknown): void {
    if (this.next !== undefined) this.#rest.add(task).add(first).add(second);
    else {
      this.next = task;
      this.#first = first;
      this.#second = second;
    }
  }

  /** There must be one. */
  runNext(): void {
    const task = this.next!;
    const first = this.#first;
    const second = this.#second;
    if (this.#rest.size > 0) this.#moveUp();
    else this.next = this.#first = this.#second = undefined;
    task.run(first, second);
  }

  #moveUp(): void {
    this.next = this.#rest.shift() as Task;
    this.#first = this.#rest.shift();
    this.#second = this.#rest.shift();
  }
}
