// The other end of blocking calls: those that this process's bodies have been given.
import { type Call, ChymystError } from "@chymyst/core";
import { encodeFailure } from "../format/failures.ts";
import { encode } from "../format/values.ts";
import { check } from "../options.ts";
import type { Attempt } from "./attempt.ts";
import { attemptAt } from "./context.ts";
import type { Outbox } from "./outbox.ts";
import type { Reporter } from "./reporter.ts";

/** A caller, in whatever process, as far as this one knows. */
export interface Caller {
  readonly token: string;
  readonly molecule: string;
  left: boolean;
  /** The call as the latest attempt has it. */
  call?: TakenCall;
  /** Whether its match has been committed without an answer. */
  deferred: boolean;
}

/** The process that waits for the answer. */
export function processOf({ token }: Caller): string {
  return token.slice(0, token.indexOf(" "));
}

/** What one attempt of a body receives for a blocking input. */
export class TakenCall implements Call<unknown, unknown> {
  readonly value: unknown;
  readonly caller: Caller;
  readonly listeners: (() => void)[] = [];
  answered = false;
  deferred = false;
  readonly #attempt: Attempt;
  readonly #all: TakenCalls;

  constructor(all: TakenCalls, caller: Caller, attempt: Attempt, value: unknown) {
    this.value = value;
    this.caller = caller;
    this.#attempt = attempt;
    this.#all = all;
    caller.call = this;
  }

  get waiting(): boolean {
    return !this.answered && !this.caller.left && this.#attempt.state !== "dropped";
  }

  readonly reply = (result: unknown): boolean =>
    this.#answer(`R${encode(result, `The reply to "${this.caller.molecule}"`)}`);

  readonly fail = (error: unknown): boolean => this.#answer(`E${encodeFailure(error)}`);

  readonly defer = (): void => {
    this.deferred = true;
  };

  readonly onLeave = (listener: () => void): void => {
    check(typeof listener === "function", "The listener", listener, "a function");
    if (this.caller.left) listener();
    else if (this.waiting) this.listeners.push(listener);
  };

  #answer(outcome: string): boolean {
    if (this.answered) {
      throw new ChymystError("DOUBLE_REPLY", `"${this.caller.molecule}" was answered twice. Answer a call once.`);
    }
    const own = this.#attempt;
    const waiting = this.waiting && (own.state === "open" || this.caller.deferred);
    if (waiting) {
      const attempt = own.state === "open" ? own : attemptAt(own.site);
      if (attempt?.state === "open") attempt.answer(this, outcome);
      else if (attempt) return false;
      else this.#all.release(this.caller, outcome);
    }
    this.answered = true;
    return waiting;
  }
}

/** The callers of the matches that this process holds, and of the calls that it has deferred. */
export class TakenCalls {
  readonly #callers = new Map<string, Caller>();
  readonly #outbox: Outbox;
  readonly #reporter: Reporter;

  constructor(outbox: Outbox, reporter: Reporter) {
    this.#outbox = outbox;
    this.#reporter = reporter;
  }

  watch(token: string, molecule: string): Caller {
    const caller = { token, molecule, left: false, deferred: false };
    this.#callers.set(token, caller);
    return caller;
  }

  forget(caller: Caller): void {
    caller.deferred = false;
    if (this.#callers.get(caller.token) === caller) this.#callers.delete(caller.token);
  }

  /** Gives up a deferred call, with its answer if there is one. */
  release(caller: Caller, outcome?: string): void {
    this.forget(caller);
    const body = { release: caller.token, outcome };
    this.#outbox.add({ body, size: outcome?.length ?? 0, overtakes: true, mails: [processOf(caller)] });
  }

  left(token: string): void {
    const caller = this.#callers.get(token);
    if (!caller || caller.left) return;
    const listeners = caller.call?.waiting ? caller.call.listeners : [];
    caller.left = true;
    if (caller.deferred) this.release(caller);
    for (const listener of listeners) this.#reporter.notify(listener);
  }

  /** Asks the server about each, as news of them may have been missed. */
  recheck(): void {
    for (const token of this.#callers.keys())
      this.#outbox.add({ body: { check: token }, size: token.length, overtakes: true });
  }

  rejectDeferred(errorFor: (name: string) => Error): void {
    for (const caller of this.#callers.values()) {
      if (!caller.deferred) continue;
      caller.left = true;
      this.release(caller, `E${encodeFailure(errorFor(caller.molecule))}`);
    }
  }
}
