import type { Entry } from "@chymyst/multiset";
import { ChymystError } from "../api/errors.ts";
import type { Call, WaitOptions } from "../api/input.ts";
import type { Reaction } from "../api/reaction.ts";
import { checkFunction } from "../base/arguments.ts";
import { type Copy, remove } from "../soup/lane.ts";
import type { Waiting } from "../soup/source.ts";
import type { Store } from "../soup/store.ts";
import { inlineRuns, settle } from "./settle.ts";
import { abandon, watch } from "./signals.ts";

type Outcome = "replied" | "failed";

/** What only a call with a timeout or a signal needs. */
interface Exits {
  readonly signal: AbortSignal | undefined;
  readonly unwatch: (() => void) | undefined;
  readonly cancelTimer: (() => void) | undefined;
  readonly listeners: (() => void)[];
  left: boolean;
}

/** One emit of a blocking molecule, from the soup to its one outcome (rule 6). */
export class PendingCall implements Call<unknown, unknown> {
  readonly value: unknown;
  /** The place in the soup that it had, or still has. */
  copy: Copy | undefined;
  /** Whether a body has called `reply` or `fail`, in time or not. */
  answered = false;
  deferred = false;
  readonly #store: Store;
  #state: "waiting" | Outcome = "waiting";
  /** The outcome, if it came before the promise was made; else the promise's own functions. */
  #early: unknown;
  #resolve: ((result: unknown) => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;
  #exits: Exits | undefined;
  /** Its place among the site's deferred calls. */
  #entry: Entry<PendingCall> | undefined;

  constructor(store: Store, value: unknown) {
    this.value = value;
    this.#store = store;
  }

  /** If the copy is a call whose signal has aborted, it leaves, with all the others of that signal. */
  static leaveIfAborted({ got, arrival }: Waiting): boolean {
    // A call may also be the value of a plain molecule. That copy is not the call's own, and stays.
    const signal = got instanceof PendingCall && got.copy?.arrival === arrival ? got.#exits?.signal : undefined;
    if (signal?.aborted) abandon(signal);
    return !!signal?.aborted;
  }

  get waiting(): boolean {
    return this.#state === "waiting";
  }

  // These are getters so that they can be destructured, and yet a call pays only for those that are used.
  get reply(): (result: unknown) => boolean {
    return this.#answer.bind(this, "replied");
  }

  get fail(): (error: unknown) => boolean {
    return this.#answer.bind(this, "failed");
  }

  get defer(): () => void {
    return () => {
      this.deferred = true;
    };
  }

  get onLeave(): (listener: () => void) => void {
    return (listener) => {
      checkFunction(listener, "The listener");
      if (this.#exits?.left) listener();
      else if (this.waiting) this.#exits?.listeners.push(listener);
    };
  }

  arm({ timeout = Infinity, signal }: WaitOptions): void {
    if (timeout === Infinity && !signal) return;
    const { site, molecule } = this.#store;
    const timeOut = (): void => {
      const message = `"${molecule.name}" had no reply from "${site.name}" within ${timeout} ms.`;
      this.#leave(Object.assign(new ChymystError("TIMEOUT", message), { name: "TimeoutError" }));
      settle();
    };
    this.#exits = {
      signal,
      unwatch: signal && watch(signal, (reason) => this.#leave(reason)),
      cancelTimer: timeout < Infinity ? site.clock.after(timeout, timeOut, molecule) : undefined,
      listeners: [],
      left: false,
    };
    if (signal) site.abortable++;
  }

  /** Made once the emit is over. An inline body has often answered by then, and a settled promise costs less. */
  promise(): Promise<unknown> {
    if (this.#state === "replied") return Promise.resolve(this.#early);
    if (this.#state === "failed") return Promise.reject(this.#early);
    return new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  /** The engine's own answer. It withdraws the call if it is in the soup. False if the caller was not waiting. */
  reject(error: unknown): boolean {
    this.#withdraw(error);
    return this.#settle("failed", error);
  }

  close(): void {
    this.reject(this.#store.closedError());
  }

  /** Tells it that the body that consumed it has ended. */
  outlive(reaction: Reaction): void {
    if (!this.waiting) return;
    const { site, molecule } = this.#store;
    if (this.deferred) this.#entry = site.deferred.add(this);
    else {
      const cure = "Call reply(), fail() or defer() on every path.";
      this.reject(
        new ChymystError("NO_REPLY", `"${reaction.name}" ended without answering "${molecule.name}". ${cure}`),
      );
    }
  }

  #answer(outcome: Outcome, value: unknown): boolean {
    if (this.answered === true) {
      throw new ChymystError("DOUBLE_REPLY", `"${this.#store.molecule.name}" was answered twice. Answer a call once.`);
    }
    this.answered = true;
    return this.#settle(outcome, value);
  }

  #settle(state: Outcome, value: unknown): boolean {
    if (this.#state !== "waiting") return false;
    this.#state = state;
    this.copy = undefined;
    if (this.#entry !== undefined) this.#store.site.deferred.delete(this.#entry);
    if (this.#exits !== undefined) this.#disarm(this.#exits);
    const finish = state === "replied" ? this.#resolve : this.#reject;
    if (finish === undefined) this.#early = value;
    else finish(value);
    return true;
  }

  #disarm({ signal, unwatch, cancelTimer }: Exits): void {
    unwatch?.();
    cancelTimer?.();
    if (signal) this.#store.site.abortable--;
  }

  /** False if it is not in the soup. */
  #withdraw(reason: unknown): boolean {
    const { site, molecule } = this.#store;
    const found = !!this.copy && remove(this.copy);
    if (found) site.tell({ type: "withdrawal", molecule, value: this.value, reason });
    return found;
  }

  #leave(reason: unknown): void {
    const leave = (): void => {
      const exits = this.#exits!;
      if (!this.#settle("failed", reason)) return;
      exits.left = true;
      for (const listener of exits.listeners) this.#store.site.notify(listener, [this.value]);
    };
    if (this.#withdraw(reason) || this.deferred || !inlineRuns.first) leave();
    // The abort comes from an inline body or a listener, and the body that has this call may be queued behind it.
    else
      inlineRuns.add({
        next: undefined,
        run() {
          leave();
          settle();
        },
      });
  }
}
