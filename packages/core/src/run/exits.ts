import { ChymystError } from "../api/errors.ts";
import type { WaitOptions } from "../api/input.ts";
import type { Holder, Leaving, PendingCall } from "./call.ts";
import { settle } from "./settle.ts";
import { abandon, type Leaver, unwatch, watch } from "./signals.ts";

/** A call's place in the soup. */
export interface Seat {
  readonly arrival: number;
  withdraw(reason: unknown): void;
  /** What it is waiting for, as sentences. */
  explain(): string;
}

/** The ways in which a caller may leave: by a timeout, or by a signal. */
export class Exits implements Leaving, Leaver {
  /** Set by the site while the call is in the soup. */
  seat: Seat | undefined;
  readonly call: PendingCall;
  #holder: Holder | undefined;
  readonly #signal: AbortSignal | undefined;
  readonly #cancelTimer: (() => void) | undefined;
  #listeners: (() => void)[] | undefined;
  #left = false;

  constructor(call: PendingCall, { timeout = Infinity, signal }: WaitOptions) {
    const { host, molecule } = call.desk;
    this.call = call;
    this.#signal = signal;
    if (signal) {
      watch(signal, this);
      host.abortable++;
    }
    if (timeout < Infinity) this.#cancelTimer = host.clock.after(timeout, () => this.timeOut(timeout), molecule);
    host.unusual++;
    call.exits = this;
  }

  taken(holder: Holder): void {
    this.seat = undefined;
    this.#holder = holder;
  }

  settled(): void {
    const { host } = this.call.desk;
    if (this.#signal) {
      unwatch(this.#signal, this);
      host.abortable--;
    }
    this.#cancelTimer?.();
    host.unusual--;
    this.seat = this.#holder = undefined;
  }

  onLeave(listener: () => void): void {
    if (this.#left) listener();
    else if (this.call.waiting) {
      this.#listeners ??= [];
      this.#listeners.push(listener);
    }
  }

  /** A signal's other listeners may emit before the engine's is told of the abort. If so, its calls leave now. */
  leavesIfAborted(): boolean {
    if (this.#signal?.aborted) abandon(this.#signal);
    return !!this.#signal?.aborted;
  }

  /** The caller must `settle()` afterwards. */
  leave(reason: unknown): void {
    const { call } = this;
    if (this.#holder?.postpone(() => this.leave(reason))) return;
    this.seat?.withdraw(reason);
    if (!call.reject(reason)) return;
    this.#left = true;
    for (const listener of this.#listeners ?? []) call.desk.host.notify(listener, [call.value]);
  }

  /** Why there is no reply yet. */
  explain(): string {
    const { host } = this.call.desk;
    const state = host.deferred?.has(this.call) ? "deferred it, and nothing has answered" : "has it, and has not ended";
    return this.seat?.explain() ?? `The body of "${this.#holder?.reaction.name}" ${state}.`;
  }

  timeOut(timeout: number, why = this.explain()): void {
    const { host, molecule } = this.call.desk;
    const message = `"${molecule.name}" had no reply from "${host.name}" within ${timeout} ms. ${why}`;
    this.leave(Object.assign(new ChymystError("TIMEOUT", message), { name: "TimeoutError" }));
    settle();
  }
}
