import type { WaitOptions } from "@chymyst/core";
import { unpack } from "../workers/parcel.ts";
import type { Script, ToWorker } from "../workers/protocol.ts";
import { postValue } from "./fault.ts";
import type { Channel } from "./host.ts";
import { type RemoteCall, remoteCall } from "./remote-call.ts";
import { RemoteMatch } from "./remote-match.ts";

/** Gives bodies their calls and emitters: stand-ins, each of which posts what is done with it. */
export class Stage {
  readonly #channel: Channel;
  /** By ticket, the bodies whose callers may yet leave. */
  readonly #scenes = new Map<number, { calls: RemoteCall[]; ended: boolean }>();
  /** The blocking emits that await their outcome. */
  readonly #asks = new Map<
    number,
    { ticket: number; end(): void; resolve(value: unknown): void; reject(error: unknown): void }
  >();
  readonly #matches = new Map<number, RemoteMatch>();
  #lastAsk = 0;

  constructor(channel: Channel) {
    this.#channel = channel;
  }

  /** Whether no body is left that may yet answer a call or hear a reply. */
  get empty(): boolean {
    return this.#scenes.size + this.#asks.size === 0;
  }

  /** Turns the values in `args` into a body's arguments. */
  dress(ticket: number, { name, calls, outputs, match }: Script, args: unknown[]): void {
    if (match) this.#matches.set(ticket, new RemoteMatch(this.#channel, ticket, match));
    const remotes = calls.map(({ position, index, waiting }, id) => {
      const [holder, at] = index === undefined ? [args, position] : [args[position] as unknown[], index];
      const remote = remoteCall(this.#channel, { name, ticket, id }, holder[at], () => this.#forgetIfDone(ticket));
      holder[at] = remote.call;
      if (!waiting) remote.leave();
      return remote;
    });
    if (remotes.length > 0) this.#scenes.set(ticket, { calls: remotes, ended: false });
    if (!outputs) return;
    args.push(Object.fromEntries(outputs.map(([key, blocking]) => [key, this.#emitter(ticket, key, blocking)])));
  }

  perform(ticket: number, body: () => unknown): unknown {
    const match = this.#matches.get(ticket);
    return match ? match.lendTo(body) : body();
  }

  /** The body has returned, or else it threw or was taken back. */
  strike(ticket: number, returned: boolean): void {
    this.#matches.delete(ticket);
    const scene = this.#scenes.get(ticket);
    if (scene) scene.ended = true;
    if (returned) this.#forgetIfDone(ticket);
    else {
      this.#scenes.delete(ticket);
      for (const ask of this.#asks.values()) if (ask.ticket === ticket) ask.end();
    }
  }

  hear(message: Exclude<ToWorker, { 0: "tasks" }>): void {
    if (message[0] === "left") {
      this.#scenes.get(message[1])?.calls[message[2]]?.leave();
      return;
    }
    if (message[0] === "lost") {
      this.#matches.get(message[1])?.abort(message[2]);
      return;
    }
    const ask = this.#asks.get(message[1]);
    ask?.end();
    if (message[0] === "answered") ask?.resolve(message[2]);
    else ask?.reject(unpack(message[2]));
  }

  #forgetIfDone(ticket: number): void {
    const scene = this.#scenes.get(ticket);
    if (!scene?.ended) return;
    // Finished calls are dropped from the end, so a large batch of deferred ones is walked only once.
    while (scene.calls.length > 0 && !scene.calls.at(-1)!.lingers()) scene.calls.pop();
    if (scene.calls.length === 0) this.#scenes.delete(ticket);
  }

  #emitter(ticket: number, key: string, blocking: boolean): (value: unknown, options?: WaitOptions) => unknown {
    const what = `The value of "${key}"`;
    if (!blocking) return (value) => postValue(this.#channel, what, ["emit", ticket, key, value]);
    return (value, options) =>
      new Promise((resolve, reject) => {
        const { timeout, signal } = options ?? {};
        signal?.throwIfAborted();
        const id = ++this.#lastAsk;
        const end = (): void => {
          this.#asks.delete(id);
          signal?.removeEventListener("abort", withdraw);
        };
        const withdraw = (): void => {
          end();
          this.#channel.post(["withdraw", ticket, id]);
          reject(signal!.reason);
        };
        postValue(this.#channel, what, ["ask", ticket, key, value, id, timeout]);
        this.#asks.set(id, { ticket, end, resolve, reject });
        signal?.addEventListener("abort", withdraw);
      });
  }
}
