import { ChymystError } from "@chymyst/core";
import type { Settings } from "../options.ts";

/** One thing for the server to do. */
export interface Op {
  /** A record to add, or one of the objects that the step script knows. */
  readonly body: string | object;
  /** Roughly its bytes. */
  readonly size: number;
  /** Whether it ends or continues work that the server has already, and so need not wait for the server to have room. */
  readonly overtakes?: true;
  /** The processes that it may write to. */
  readonly mails?: readonly string[] | undefined;
  /** Called when it is put in a step. From then on, it cannot be cancelled. */
  onSend?(): void;
  /** Called with the server's verdict. */
  onDone?(verdict: string): void;
}

/** One step sends so much, or a little more, so that it never holds the server for long. */
const BATCH = { ops: 1000, size: 2 ** 20 };
const MOST_CHARACTERS = 2 ** 28;
/** How long new emits wait before a server that is out of memory is asked again. */
const PAUSE_MS = { least: 20, most: 1000 };

interface Batch {
  readonly ops: Set<Op>;
  size: number;
}

function append(batches: Batch[], op: Op): void {
  let batch = batches.at(-1);
  if (!batch || batch.ops.size >= BATCH.ops || batch.size >= BATCH.size) {
    batch = { ops: new Set(), size: 0 };
    batches.push(batch);
  }
  batch.ops.add(op);
  batch.size += op.size;
}

/** What waits to be sent, in order. Only while the server is out of memory does anything overtake. */
export class Outbox {
  readonly #settings: Settings;
  readonly #onAdd: () => void;
  readonly #batches: Batch[] = [];
  readonly #ahead: Batch[] = [];
  /** Since when the server has been out of memory, and when to try again. */
  #full: { readonly since: number; readonly until: number } | undefined;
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

  /** In how many milliseconds there is something to send. */
  get due(): number | undefined {
    if (this.#ahead.length > 0) return 0;
    return this.#batches.length > 0 ? Math.max(0, (this.#full?.until ?? 0) - performance.now()) : undefined;
  }

  /** For how many milliseconds the server has had no room for this process's emits. */
  get refusedFor(): number {
    return this.#full ? performance.now() - this.#full.since : 0;
  }

  /** Throws unless there is room for a new emit. Other ops are bounded by the emits and matches that they belong to. */
  checkRoom(molecule: string): void {
    const { name, outbox } = this.#settings;
    if (this.#emits < outbox && this.#size < MOST_CHARACTERS) return;
    const fault = `"${molecule}" was not emitted, as ${this.#emits} emits (${this.#size >> 20} MiB) wait to be sent to "${name}"`;
    throw new ChymystError("OUTBOX_FULL", `${fault}. Await flush(), and emit it again.`);
  }

  add(op: Op): void {
    append(this.#full && op.overtakes ? this.#ahead : this.#batches, op);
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
    const ops = [...(this.#ahead.shift()?.ops ?? [])];
    if (performance.now() >= (this.#full?.until ?? 0)) ops.push(...(this.#batches.shift()?.ops ?? []));
    for (const op of ops) op.onSend?.();
    return ops;
  }

  confirm(ops: readonly Op[], verdicts: string): void {
    if (verdicts.includes("o")) this.#holdBack(ops.filter((_, index) => verdicts[index] === "o"));
    else if (this.#full && (this.#batches.length === 0 || ops.some(({ overtakes }) => !overtakes)))
      this.#full = undefined;
    for (const [index, op] of ops.entries()) {
      if (verdicts[index] === "o") continue;
      this.#count(op, -1);
      op.onDone?.(verdicts[index]!);
    }
  }

  #holdBack(refused: readonly Op[]): void {
    const now = performance.now();
    const since = this.#full?.since ?? now;
    for (const { ops } of this.#full ? [] : this.#batches) {
      for (const op of ops) if (op.overtakes && ops.delete(op)) append(this.#ahead, op);
    }
    this.#batches.unshift({ ops: new Set(refused), size: Infinity });
    this.#full = { since, until: now + Math.min(PAUSE_MS.least + (now - since) / 2, PAUSE_MS.most) };
  }

  #count({ body, size }: Op, sign: number): void {
    this.#ops += sign;
    this.#size += sign * size;
    if (typeof body === "string") this.#emits += sign;
  }
}
