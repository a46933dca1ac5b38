import { ChymystError } from "../api/errors.ts";
import type { Call } from "../api/input.ts";
import type { Reaction } from "../api/reaction.ts";
import { checkFunction } from "../base/arguments.ts";
import { now } from "../base/now.ts";
import type { Desk } from "./host.ts";

// The state of a call is a sum of these.
const REPLIED = 1;
const FAILED = 2;
const SETTLED = REPLIED | FAILED;
/** A body has called `reply` or `fail`, in time or not. */
const ANSWERED = 4;
const DEFERRED = 8;

/** A match, as a call that may leave needs it. */
export interface Holder {
  readonly reaction: Reaction;
  /** If its body is inline and has yet to begin, puts the action off until that has returned, and gives true. */
  postpone(action: () => void): boolean;
}

/** What only a call that can be withdrawn has. */
export interface Leaving {
  taken(holder: Holder): void;
  settled(): void;
  onLeave(listener: () => void): void;
}

/** The outcome of every call that is answered with nothing before its emit returns. */
const DONE = Promise.resolve();

/** One emit of a blocking molecule, from the soup to its one outcome (rule 6). */
export class PendingCall implements Call<unknown, unknown> {
  declare readonly value: unknown;
  declare readonly desk: Desk;
  exits: Leaving | undefined;
  #state = 0;
  /** The outcome, if it came before the promise was made; else the promise's `resolve`. */
  #outlet: unknown;
  #reject: ((error: unknown) => void) | undefined;

  constructor(desk: Desk, value: unknown) {
    this.value = value;
    this.desk = desk;
  }

  get waiting(): boolean {
    return (this.#state & SETTLED) === 0;
  }

  get answered(): boolean {
    return (this.#state & ANSWERED) !== 0;
  }

  // These are getters so that they can be destructured, and yet a call pays only for those that are used.
  get reply(): (result: unknown) => boolean {
    return this.#answer.bind(this, REPLIED);
  }

  get fail(): (error: unknown) => boolean {
    return this.#answer.bind(this, FAILED);
  }

  get defer(): () => void {
    return () => {
      this.#state |= DEFERRED;
    };
  }

  get onLeave(): (listener: () => void) => void {
    return (listener) => {
      checkFunction(listener, "The listener");
      this.exits?.onLeave(listener);
    };
  }

  /** Made once the emit is over. An inline body has often answered by then, and a settled promise costs less. */
  promise(): Promise<unknown> {
    if ((this.#state & REPLIED) !== 0) {
      // An extension may tell calls apart by their promises.
      return this.#outlet === undefined && now.observers === 0 ? DONE : Promise.resolve(this.#outlet);
    }
    if ((this.#state & FAILED) !== 0) return Promise.reject(this.#outlet);
    return new Promise((resolve, reject) => {
      this.#outlet = resolve;
      this.#reject = reject;
    });
  }

  /** The engine's own answer, to a call that is not in the soup. False if the caller was not waiting. */
  reject(error: unknown): boolean {
    return this.#settle(FAILED, error);
  }

  /** Tells it that its body has failed, and will run again. */
  retry(): void {
    this.#state &= ~DEFERRED;
  }

  /** Tells it that the body that consumed it has ended. */
  outlive(reaction: Reaction): void {
    if (!this.waiting) return;
    const { host, molecule } = this.desk;
    if ((this.#state & DEFERRED) !== 0) {
      host.deferred ??= new Set();
      host.deferred.add(this);
    } else {
      const cure = "Call reply(), fail() or defer() on every path.";
      this.reject(
        new ChymystError("NO_REPLY", `"${reaction.name}" ended without answering "${molecule.name}". ${cure}`),
      );
    }
  }

  #answer(outcome: number, value: unknown): boolean {
    if ((this.#state & ANSWERED) !== 0) this.#refuse();
    this.#state |= ANSWERED;
    return this.#settle(outcome, value);
  }

  #refuse(): never {
    throw new ChymystError("DOUBLE_REPLY", `"${this.desk.molecule.name}" was answered twice. Answer a call once.`);
  }

  #settle(outcome: number, value: unknown): boolean {
    const state = this.#state;
    if ((state & SETTLED) !== 0) return false;
    this.#state = state | outcome;
    if ((state & DEFERRED) !== 0) this.desk.host.deferred?.delete(this);
    if (this.#reject === undefined) this.#outlet = value;
    else if (outcome === REPLIED) (this.#outlet as (result: unknown) => void)(value);
    else this.#reject(value);
    if (this.exits !== undefined) this.exits.settled();
    return true;
  }
}
