/** A body that is ready to run. One with at most two inputs needs no object of its own: they are queued beside it. */
export interface Task {
  /** How many bodies of its reaction have been quick since the last that was not. */
  readonly pace: { quick: number };
  /** It never throws. */
  run(first?: unknown, second?: unknown): void;
}

/** A chunk has three slots for each task, and then one for the next chunk. It is small enough for the young heap. */
const END = 3 * 256;

/** Tasks that wait their turn. The next stands apart, since in a chain of reactions there is never another. */
export class TaskQueue {
  next: Task | undefined;
  #first: unknown;
  #second: unknown;
  #head = chunk();
  #tail = this.#head;
  #read = 0;
  #write = 0;

  add(task: Task, first?: unknown, second?: unknown): void {
    if (this.next !== undefined) this.#addBehind(task, first, second);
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
    if (this.#write > 0) this.#moveUp();
    else this.next = this.#first = this.#second = undefined;
    task.run(first, second);
  }

  #addBehind(task: Task, first: unknown, second: unknown): void {
    if (this.#write === END) {
      this.#tail = this.#tail[END] = chunk();
      this.#write = 0;
    }
    const tail = this.#tail;
    const at = this.#write;
    tail[at] = task;
    tail[at + 1] = first;
    tail[at + 2] = second;
    this.#write = at + 3;
  }

  #moveUp(): void {
    const head = this.#head;
    const at = this.#read;
    this.next = head[at] as Task;
    this.#first = head[at + 1];
    this.#second = head[at + 2];
    head[at] = head[at + 1] = head[at + 2] = undefined;
    this.#read = at + 3;
    if (head === this.#tail) {
      if (at + 3 === this.#write) this.#read = this.#write = 0;
    } else if (at + 3 === END) {
      this.#head = head[END] as unknown[];
      head[END] = undefined; // or a dead chunk in the old heap would keep all later ones alive
      this.#read = 0;
    }
  }
}

function chunk(): unknown[] {
  return new Array(END + 1);
}
