import { ChymystError } from "@chymyst/core";
import type { Settings } from "../options.ts";

/** One thing for the server to do. */
export interface Op {
  /** A record to add, or one of the objects that the step script knows. */
  readonly body: string | object;
  /** Roughly its bytes. */
  readonly size: number;
  /** Called when it is put in a step. From then on, it cannot be cancelled. */
  onSend?(): void;
  /** Called with the server's verdict. */
  onDone?(verdict: string): void;
}

/** One step sends so much, or a little more, so that it never holds the server for long. */
const BATCH = { ops: 1000, size: 2 ** 20 };
const MOST_CHARACTERS = 2 ** 28;

interface Batch {
  readonly ops: Set<Op>;
  size: number;
}

/** What waits to be sent, in order. */
export class Outbox {
  readonly #settings: Settings;
  readonly #onAdd: () => void;
  readonly #batches: Batch[] = [];
  /** These count what has been sent too, until the server has confirmed it. */
  #ops = 0;
  #emits = 0;
  #size = 0;

  constructor(settings: Settings, onAdd: () => void) {
    this.#settings = settings;
    this.#onAdd = onAdd;
  }

  /** Whether the server has confirmed everything. */
  get empty(): boolean {
    return this.#ops === 0;
  }

  /** Throws unless there is room for a new emit. Other ops are bounded by the emits and matches that they belong to. */
  checkRoom(molecule: string): void {
    const { name, outbox } = this.#settings;
    if (this.#emits < outbox && this.#size < MOST_CHARACTERS) return;
    const fault = `"${molecule}" was not emitted, as ${this.#emits} emits (${this.#size >> 20} MiB) wait to be sent to "${name}"`;
    throw new ChymystError("OUTBOX_FULL", `${fault}. Await flush(), and emit it again.`);
  }

  add(op: Op): void {
    let batch = this.#batches.at(-1);
    if (!batch || batch.ops.size >= BATCH.ops || batch.size >= BATCH.size) {
      batch = { ops: new Set(), size: 0 };
      this.#batches.push(batch);
    }
    batch.ops.add(op);
    batch.size += op.size;
    this.#count(op, 1);
    this.#onAdd();
  }

  /** False if it is too late. */
  cancel(op: Op): boolean {
    const found = this.#batches.some(({ ops }) => ops.delete(op));
    if (found) this.#count(op, -1);
    return found;
  }

  /** The ops for the next step. */
  next(): Op[] {
    const ops = [...(this.#batches.shift()?.ops ?? [])];
    for (const op of ops) op.onSend?.();
    return ops;
  }

  confirm(ops: readonly Op[], verdicts: string): void {
    for (const [index, op] of ops.entries()) {
      this.#count(op, -1);
      op.onDone?.(verdicts[index]!);
    }
  }

  #count({ body, size }: Op, sign: number): void {
    this.#ops += sign;
    this.#size += sign * size;
    if (typeof body === "string") this.#emits += sign;
  }
}
