import type { CurrentMatch } from "@chymyst/core";
import { type Parcel, unpack } from "../workers/parcel.ts";
import type { MatchState } from "../workers/protocol.ts";
import type { Channel } from "./host.ts";

/** A worker's module has a copy of the core that this program cannot import. Its `currentMatch()` looks here. */
const LENT = Symbol.for("@chymyst/core.match");
const globals = globalThis as { [LENT]?: (() => CurrentMatch) | undefined };

/** What `currentMatch()` gives a body in a worker. The site hears of it only if the body asks. */
export class RemoteMatch {
  readonly #channel: Channel;
  readonly #ticket: number;
  readonly #state: MatchState;
  #controller: AbortController | undefined;

  constructor(channel: Channel, ticket: number, state: MatchState) {
    this.#channel = channel;
    this.#ticket = ticket;
    this.#state = state;
  }

  /** Calls the body, which has the match until its first `await`. */
  lendTo<T>(body: () => T): T {
    globals[LENT] = () => ({ attempt: this.#state.attempt, signal: (this.#controller ?? this.#watch()).signal });
    try {
      return body();
    } finally {
      globals[LENT] = undefined;
    }
  }

  abort(reason: Parcel): void {
    this.#controller?.abort(unpack(reason));
  }

  #watch(): AbortController {
    const controller = new AbortController();
    this.#controller = controller;
    const { signal } = controller;
    if (this.#state.lost) this.abort(this.#state.lost);
    else this.#channel.post(["watch", this.#ticket]);
    // A body that computes never returns to the event loop, so its question fetches the news.
    const isAborted = (): boolean => {
      this.#channel.poll();
      return Reflect.get(AbortSignal.prototype, "aborted", signal);
    };
    const throwIfAborted = (): void => {
      if (isAborted()) throw signal.reason;
    };
    Object.defineProperties(signal, { aborted: { get: isAborted }, throwIfAborted: { value: throwIfAborted } });
    return controller;
  }
}
