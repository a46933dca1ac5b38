import { type Call, ChymystError, type CurrentMatch, currentMatch, ReactionError } from "@chymyst/core";
import { logError } from "@chymyst/core/seams";
import { builtin } from "../builtin.ts";
import { asSeat, currentSeat } from "../event-loop/identity.ts";
import { notCloneable, sentence, thrown } from "./faults.ts";
import { pack } from "./parcel.ts";
import type { Act, Script, ToWorker } from "./protocol.ts";

export type Emitters = Readonly<Record<string, ((value: unknown, options?: object) => unknown) & { kind?: string }>>;
type AnyCall = Call<unknown, unknown>;

const hooks = /* @__PURE__ */ builtin("node:async_hooks");

/** The worker that a body was sent to. */
export interface Peer {
  post(message: ToWorker): void;
  /** Hears that a call has been answered, or has left. */
  review(ticket: number): void;
}

/** The site's side of a body that runs in a worker. It holds the real calls and emitters, and acts for the body. */
export class Conversation {
  readonly name: string;
  /** The inputs, with each call replaced by its value. */
  readonly args: unknown[];
  /** The first error that an emit threw. It cannot be thrown into the body, so it fails the task when that ends. */
  #fault: { error: unknown } | undefined;
  readonly #emitters: Emitters | undefined;
  readonly #calls: { call: AnyCall; position: number; index: number | undefined }[] = [];
  /** The calls that the body has deferred, while they wait. */
  readonly #deferred = new Set<AnyCall>();
  /** The blocking emits that the body awaits. */
  readonly #asks = new Map<number, AbortController>();
  /** If the reaction is on a BlockingPool, those emits are its waits, and not those of whoever started the worker. */
  readonly #seat = currentSeat();
  /** It acts in the body's async context, by which a Redis site knows whose emits and replies to commit together. */
  readonly #context = hooks && new hooks.AsyncResource("chymyst.body");
  readonly #match = matchIfAny();
  #unwatch: (() => void) | undefined;
  #peer: Peer | undefined;
  #ticket = 0;
  #ended = false;
  #dropped = false;

  constructor(name: string, inputs: readonly unknown[], emitters: Emitters | undefined) {
    this.name = name;
    this.#emitters = emitters;
    this.args = inputs.map((input, position) => {
      if (isCall(input)) return this.#hold(input, position, undefined);
      const isBatch = Array.isArray(input) && isCall(input[0]) && input.every(isCall);
      return isBatch ? input.map((call, index) => this.#hold(call, position, index)) : input;
    });
  }

  get asking(): boolean {
    return this.#asks.size > 0;
  }

  /** Whether the worker has more to do or hear, even if the body has ended. */
  get open(): boolean {
    return !this.#dropped && (this.asking || this.#deferred.size > 0);
  }

  /** Readies it to be sent, perhaps not for the first time. */
  script(peer: Peer, ticket: number): Script {
    this.#peer = peer;
    this.#ticket = ticket;
    const match = this.#match;
    return {
      name: this.name,
      calls: this.#calls.map(({ call, position, index }) => ({ position, index, waiting: call.waiting })),
      outputs: this.#emitters && Object.entries(this.#emitters).map(([key, { kind }]) => [key, kind === "blocking"]),
      match: match && { attempt: match.attempt, lost: match.signal.aborted ? pack(match.signal.reason) : undefined },
    };
  }

  perform(act: Act): void {
    if (this.#dropped) return;
    try {
      this.#asBody(() => {
        if (act[0] === "emit") this.#emitters![act[2]]!(act[3]);
        else if (act[0] === "ask") asSeat(this.#seat, () => this.#ask(act));
        else if (act[0] === "withdraw") this.#asks.get(act[2])?.abort();
        else if (act[0] === "watch") this.#watch();
        else this.#answer(act);
      });
    } catch (error) {
      if (!this.#ended) this.#fault ??= { error };
      else {
        const message = `"${this.name}" failed to emit after it had ended: ${sentence(error)}`;
        logError(new ReactionError("REACTION_FAILED", message, [act[3]], { cause: error }));
      }
    }
  }

  /** The body has returned. Gives what must fail it all the same, if anything. */
  end(): { error: unknown } | undefined {
    this.#ended = true;
    this.#unwatch?.();
    return this.#fault;
  }

  /** Finds the deferred calls that their site has rejected by closing, of which no listener is told. */
  sweep(): void {
    if (this.#deferred.size === 0) return;
    for (const [id, { call }] of this.#calls.entries()) if (!call.waiting && this.#deferred.has(call)) this.#left(id);
  }

  /** The task has failed: its calls are the engine's to answer or retry, and what it awaited leaves the soup. */
  drop(): void {
    this.#dropped = true;
    this.#unwatch?.();
    for (const ask of this.#asks.values()) ask.abort();
  }

  /** The body has ended, and its worker is gone, so its deferred calls can have no other answer. */
  abandon(error: unknown): void {
    if (!this.#dropped) for (const call of this.#deferred) if (call.waiting) this.#asBody(() => call.fail(error));
    this.drop();
  }

  #asBody(act: () => void): void {
    if (this.#context) this.#context.runInAsyncScope(act);
    else act();
  }

  #watch(): void {
    const { signal } = this.#match!;
    const tell = (): void => this.#peer!.post(["lost", this.#ticket, pack(signal.reason)]);
    if (signal.aborted) tell();
    else signal.addEventListener("abort", tell);
    this.#unwatch = () => signal.removeEventListener("abort", tell);
  }

  #hold(call: AnyCall, position: number, index: number | undefined): unknown {
    const id = this.#calls.push({ call, position, index }) - 1;
    call.onLeave(() => this.#left(id));
    return call.value;
  }

  #left(id: number): void {
    this.#deferred.delete(this.#calls[id]!.call);
    this.#peer?.post(["left", this.#ticket, id]);
    this.#peer?.review(this.#ticket);
  }

  #answer(act: Act & { 0: "reply" | "fail" | "defer" }): void {
    const { call } = this.#calls[act[2]]!;
    if (act[0] === "reply") call.reply(act[3]);
    else if (act[0] === "fail") call.fail(thrown(act[3]));
    else call.defer();
    if (call.waiting) this.#deferred.add(call);
    else this.#deferred.delete(call);
  }

  async #ask([, , key, value, id, timeout]: Act & { 0: "ask" }): Promise<void> {
    const peer = this.#peer!;
    const controller = new AbortController();
    this.#asks.set(id, controller);
    try {
      const reply = await this.#emitters![key]!(value, { timeout, signal: controller.signal });
      try {
        peer.post(["answered", id, reply]);
      } catch (error) {
        throw notCloneable(`The reply to "${key}"`, error);
      }
    } catch (error) {
      // A dropped body is told nothing: a rejection that nobody awaits any more would kill its worker.
      if (!this.#dropped) peer.post(["refused", id, pack(error)]);
    }
    this.#asks.delete(id);
    peer.review(this.#ticket);
  }
}

/** For an act whose conversation is over. The value is kept in the error. */
export function refuseLate(act: Act, peer: Peer): void {
  if (act[0] !== "emit" && act[0] !== "ask") return;
  const message = `"${act[2]}" was emitted in a worker after its body had ended. Await all that emits before returning.`;
  if (act[0] === "ask") peer.post(["refused", act[4], pack(new ChymystError("LATE_EMIT", message))]);
  else logError(new ReactionError("LATE_EMIT", message, [act[3]]));
}

/** There is none if the function that `pool.body` made is called by other code, or after an `await`. */
function matchIfAny(): CurrentMatch | undefined {
  try {
    return currentMatch();
  } catch {
    return undefined;
  }
}

/** No value that can be sent is mistaken for one, since functions cannot be cloned. */
function isCall(input: unknown): input is AnyCall {
  const call = input as AnyCall | undefined;
  return typeof call?.onLeave === "function" && typeof call.reply === "function";
}
