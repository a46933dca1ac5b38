import type { B, M, Offer, WaitOptions } from "@chymyst/core";

export interface ChannelOptions {
  /** Shows in errors and traces. */
  name?: string | undefined;
  /** What a send does when the buffer is full: wait (the default), push out the oldest value, or lose its own. */
  overflow?: "wait" | "dropOldest" | "dropNewest" | undefined;
}

export interface Channel<T> extends AsyncIterable<Awaited<T>>, Sending {
  /** Resolves once the value is in the buffer or with a receiver. If it rejects, the value was not sent. */
  send(value: T, options?: WaitOptions): Promise<void>;
  /** Resolves to the oldest value. Rejects with CLOSED once the channel is closed and empty. */
  receive(options?: WaitOptions): Promise<Awaited<T>>;
  /** Sends only if that needs no wait, and tells whether the channel has the value. */
  trySend(value: T): boolean;
  /** Takes the oldest value only if that needs no wait. */
  tryReceive(): { readonly value: T } | undefined;
  /** A case for `select`, which sends the value only if it is chosen. */
  sending(value: T): Sending;
  /** Rejects waiting and later senders with CLOSED. What is in the buffer can still be received. */
  close(): void;
  /** How many values are in the buffer. */
  readonly size: number;
  readonly closed: boolean;
}

/** A send that has not been made. It can be given to `select` any number of times. */
export interface Sending {
  /** For `select` alone. */
  readonly [CASE]: (selector: Selector) => { channel: unknown; offer: Offer<unknown>; isOver(): boolean };
}

/** A value, and the channel that it came from. */
export type Selected<C> = C extends Channel<infer T> ? { readonly channel: C; readonly value: T } : never;

/** The name of the case that was chosen, and the value if it was a receive. It narrows by `name`. */
export type SelectedCase<C> = {
  [Name in keyof C]: {
    readonly name: Name extends number ? `${Name}` : Name;
    readonly value: C[Name] extends Channel<infer T> ? T : undefined;
  };
}[keyof C];

export type Cases = Readonly<Record<string, Sending>>;

/** A receiver that wants its value handed over in the body, and not as the reply. */
export interface Taker {
  take(value: unknown): void;
}

export interface Selector extends Taker {
  isHopeless(): boolean;
}

/** The key of what `select` asks of a case. */
export const CASE: unique symbol = /* @__PURE__ */ Symbol("case");

/** The chemistry of one channel, as its methods need it. */
export interface Pipe<T> {
  readonly name: string;
  readonly send: B<T, void>;
  readonly receive: B<Taker | undefined, unknown>;
  readonly pick: B<Selector, unknown>;
  /** Runs a function as an inline body. */
  readonly poll: M<() => void>;
  close(error: Error): void;
  makeSpace(): void;
  size(): number;
  senders(): number;
  /** Whether a value that was sent now would be the one to be lost. */
  wouldDrop(): boolean;
  hasEnded(): boolean;
}
