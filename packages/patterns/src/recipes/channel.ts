import {
  b,
  type Call,
  ChymystError,
  choose,
  go,
  inlinePool,
  m,
  type Offer,
  offer,
  site,
  tryEmit,
  type WaitOptions,
} from "@chymyst/core";

/**
 * Carries values from senders to receivers, in order, and holds up to `capacity` of them in between.
 *
 *     space + send(v)   → item(v), reply; or, once it is shut, space, fail
 *     item(v) + receive → space, reply v
 *     send(v) + receive → reply to both, if there is no capacity
 *     close             → space, to refuse the senders with; and ended, once the last item has gone
 *     ended + receive   → ended, fail
 */
export function channel<T>(capacity = 0, options?: ChannelOptions): Channel<T> {
  const { name = "channel", overflow = "wait" } = { ...options };
  checkBuffer(capacity, overflow);
  const send = b<T, void>(`${name}.send`);
  const receive = b<Taker | undefined, unknown>(`${name}.receive`);
  const pick = b<Selector, unknown>(`${name}.select`);
  const close = m(`${name}.close`);
  const space = m("space");
  const item = m<T>("item");
  const ended = m("ended");
  const dismiss = m<Selector>("dismiss");
  const poll = m<() => void>("poll");
  /** Spaces are made as they are first needed, so that a large capacity costs nothing. A buffer that drops has no end of them. */
  let unmade = overflow === "wait" ? capacity : Infinity;
  let closed: ChymystError | undefined;
  let state: "open" | "shut" | "ended" = "open";

  const pipe = site(
    { name, pool: inlinePool },
    go([space, send], put),
    go([item, receive], take),
    go([item, pick], take),
    ...(capacity > 0 ? [] : [go([send, receive], meet), go([send, pick], meet)]),
    go([close], () => {
      state = "shut";
      space();
      endIfEmpty();
    }),
    go([ended, receive], (_ended, receiver) => {
      receiver.fail(closed);
      ended();
    }),
    go([dismiss.by(same), pick.by(same)], (_dismiss, selector) => selector.fail(allClosed())),
    go([poll], (attempt) => void attempt()),
  );

  function put(_space: void, sender: Call<T, void>): void {
    if (state !== "open") {
      sender.fail(closed);
      space();
    } else {
      sender.reply();
      if (overflow === "wait" || size() < capacity) item(sender.value);
      else if (overflow === "dropNewest") space();
      else {
        void receive(DROP);
        item(sender.value);
      }
    }
  }

  function take(value: T, receiver: Call<Taker | undefined, unknown>): void {
    receiver.reply(receiver.value === undefined ? value : receiver.value.take(value));
    if (state === "open") space();
    else endIfEmpty();
  }

  function meet(sender: Call<T, void>, receiver: Call<Taker | undefined, unknown>): void {
    receiver.reply(receiver.value === undefined ? sender.value : receiver.value.take(sender.value));
    sender.reply();
  }

  function endIfEmpty(): void {
    if (state === "ended" || size() > 0) return;
    state = "ended";
    ended();
    for (const selector of pipe.soup(pick)) if (selector.isHopeless()) tryEmit(dismiss, selector);
  }

  function size(): number {
    return pipe.counts(item).waiting;
  }

  function prepare(value: T): void {
    // Its rejection is for its receiver, who may come later than the runtime would wait.
    if (value instanceof Promise) value.catch(() => {});
    if (unmade === 0 || pipe.counts(space).waiting > 0) return;
    unmade--;
    space();
  }

  async function* read(signal: AbortSignal): AsyncGenerator<Awaited<T>, void> {
    try {
      // Only a call that may have to wait needs the signal, which is slow to listen to.
      while (!signal.aborted) yield receive(undefined, size() > 0 ? undefined : { signal }) as Promise<T>;
    } catch (error) {
      if (!signal.aborted && (!closed || error !== closed)) throw error;
    }
  }

  const self: Channel<T> = {
    send(value, options) {
      if (closed) return Promise.reject(closed);
      prepare(value);
      return send(value, options);
    },
    receive: (options) => receive(undefined, options) as Promise<Awaited<T>>,
    trySend(value) {
      if (closed || (overflow === "dropNewest" && size() + pipe.counts(send).held >= capacity)) return false;
      prepare(value);
      return tryEmit(send, value as never) !== undefined;
    },
    tryReceive() {
      let found: { value: T } | undefined;
      let wanted = state !== "ended";
      const take = (value: unknown): void => {
        found = { value: value as T };
      };
      // Inside an inline body no other body runs, so a value taken there could not be returned. There, this comes too late.
      poll(() => wanted && tryEmit(receive, { take }));
      wanted = false;
      return found;
    },
    sending: (value) => ({
      [CASE]: () => {
        if (closed) throw closed;
        prepare(value);
        return { channel: self, offer: offer(send, value as never), isOver: () => false };
      },
    }),
    close() {
      if (closed) return;
      closed = new ChymystError("CLOSED", `"${name}" is closed. Stop using it, or read it with for await.`);
      close();
    },
    get size() {
      return size();
    },
    get closed() {
      return closed !== undefined;
    },
    [Symbol.asyncIterator]: () => interruptible(read),
    [CASE]: (selector) => ({ channel: self, offer: offer(pick, selector), isOver: () => state === "ended" }),
  };
  return self;
}

/**
 * Receives from, or sends to, exactly one of several channels: the first that is ready, or else the first to become so.
 * It passes over channels that are closed and empty, and rejects with CLOSED when there is no other case.
 *
 *     choose(a receive or a send at each channel) → the first to react withdraws the others
 *     dismiss(s) + receive(s)                     → fail, when the last of its channels has ended
 */
export async function select<const C extends readonly Channel<unknown>[] | Cases>(
  cases: C,
  options?: WaitOptions,
): Promise<C extends readonly Channel<unknown>[] ? Selected<C[number]> : SelectedCase<C>> {
  const entries = Object.entries<Cases[string]>(Object(cases));
  if (entries.length === 0 || !entries.every(([, given]) => given?.[CASE])) {
    const cure = "Pass an array or an object of one or more, made by the channel() that came with this select().";
    throw new ChymystError("BAD_ARGUMENT", `select() got no list of channels. ${cure}`);
  }
  options?.signal?.throwIfAborted();
  let value: unknown;
  const selector: Selector = {
    // Not by the reply, which would await a value that is a promise.
    take(taken) {
      value = taken;
    },
    isHopeless: () => Object.values(prepared).every((one) => one.isOver()),
  };
  const prepared = mapValues(entries, (given) => given[CASE](selector));
  if (selector.isHopeless()) throw allClosed();
  const { name } = await choose(
    mapValues(Object.entries(prepared), (one) => one.offer),
    options,
  );
  return (Array.isArray(cases) ? { channel: prepared[name]!.channel, value } : { name, value }) as never;
}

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

type Cases = Readonly<Record<string, Sending>>;

/** A receiver that wants its value handed over in the body, and not as the reply. */
interface Taker {
  take(value: unknown): void;
}

interface Selector extends Taker {
  isHopeless(): boolean;
}

const CASE: unique symbol = /* @__PURE__ */ Symbol("case");
const DROP: Taker = { take() {} };

/** A generator hears `return` only after its pending `next`. This one hears at once, so a reader that has left takes nothing. */
function interruptible<T>(read: (signal: AbortSignal) => AsyncGenerator<T, void>): AsyncIterableIterator<T> {
  const reader = new AbortController();
  const values = read(reader.signal);
  const iterator: AsyncIterableIterator<T> = {
    next: () => values.next(),
    return(value) {
      reader.abort();
      return values.return(value);
    },
    async throw(error) {
      await iterator.return!();
      throw error;
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

function same<T>(value: T): T {
  return value;
}

function mapValues<T, R>(entries: [string, T][], change: (value: T) => R): Record<string, R> {
  return Object.fromEntries(entries.map(([name, value]) => [name, change(value)]));
}

function allClosed(): ChymystError {
  return new ChymystError("CLOSED", "All the channels are closed and empty. Stop selecting.");
}

function checkBuffer(capacity: number, overflow: string): void {
  const refuse = (what: string, value: unknown, wanted: string): never => {
    throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  const least = overflow === "wait" ? 0 : 1;
  if (!["wait", "dropOldest", "dropNewest"].includes(overflow)) {
    refuse("overflow", overflow, '"wait", "dropOldest" or "dropNewest"');
  }
  if (!(Number.isSafeInteger(capacity) || capacity === Infinity) || capacity < least) {
    refuse("capacity", capacity, `a whole number from ${least}`);
  }
}
