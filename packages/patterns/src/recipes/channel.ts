import { b, type Call, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Carries values from senders to receivers, in order, and holds up to `capacity` of them in between.
 * The buffer is one molecule, in one of three forms. Its form decides who must wait.
 *
 *     empty or ready + send(v)     → the buffer with v, reply
 *     full or ready + receive      → the buffer without its oldest value, reply with that
 *     empty, full or ready + close → ready for good: every send fails, and so does a receive that finds no value
 *     full + recall                → empty, if the held sender has timed out or aborted
 *
 * With no capacity, the buffer takes one value all the same, but holds its sender until it is received.
 */
export function channel<T>(capacity = 0): Channel<T> {
  if (!(Number.isSafeInteger(capacity) || capacity === Infinity) || capacity < 0) {
    const fault = `capacity is ${String(capacity)} (${typeof capacity})`;
    throw new ChymystError("BAD_ARGUMENT", `${fault}. Pass a whole number from 0.`);
  }
  const empty = m<Backlog<T>>("empty");
  const ready = m<Backlog<T>>("ready");
  const full = m<Backlog<T>>("full");
  const send = b<T, void>("send");
  const receive = b<Claim | undefined, T>("receive");
  const close = m("close");
  const recall = m("recall");
  let closed: ChymystError | undefined;

  site(
    { name: "channel", pool: inlinePool },
    go([empty, send], put),
    go([ready, send], put),
    go([ready, receive], take),
    go([full, receive], take),
    go([empty, close], shut),
    go([ready, close], shut),
    go([full, close], shut),
    go([full, recall], (buffer) => restore(buffer.held?.waiting ? buffer : new Backlog())),
  );
  empty(new Backlog());

  function put(buffer: Backlog<T>, sender: Call<T, void>): void {
    if (closed) sender.fail(closed);
    else if (capacity === 0) {
      sender.defer();
      sender.onLeave(recall);
      buffer.held = sender;
      buffer.push(sender.value);
    } else if (sender.reply()) buffer.push(sender.value);
    const { jilted } = buffer;
    buffer.jilted = undefined;
    if (jilted) take(buffer, jilted);
    else restore(buffer);
  }

  function take(buffer: Backlog<T>, receiver: Receiver<T>): void {
    const { oldest, held } = buffer;
    const claim = receiver.value; // only a `select` has one, and it refuses once it has a value from elsewhere
    if (!oldest) receiver.fail(closed);
    else if (held?.waiting === false) {
      receiver.defer();
      buffer.jilted = receiver;
      buffer.dropOldest();
    } else if (claim ? receiver.reply(undefined as T) && claim(oldest.value) : receiver.reply(oldest.value)) {
      held?.reply();
      buffer.dropOldest();
    }
    restore(buffer);
  }

  function shut(buffer: Backlog<T>): void {
    closed ??= new ChymystError("CLOSED", "The channel is closed. Stop using it, or read it with for await.");
    (buffer.held ?? buffer.jilted)?.fail(closed);
    ready(capacity === 0 ? new Backlog() : buffer);
  }

  function restore(buffer: Backlog<T>): void {
    if (closed) ready(buffer);
    else if (buffer.size === 0) empty(buffer);
    else if (buffer.size < capacity) ready(buffer);
    else full(buffer);
  }

  return {
    send: (value, options) => send(value, options),
    receive: (options) => receive(undefined, options),
    close: () => close(),
    async *[Symbol.asyncIterator]() {
      try {
        for (;;) yield receive(undefined);
      } catch (error) {
        if (!closed || error !== closed) throw error;
      }
    },
    [OFFER]: (claim, signal) => receive(claim, { signal }),
  };
}

/**
 * Takes exactly one value from exactly one of the channels: from the first that has one, or else the first to get one.
 * It passes over closed channels, and rejects with CLOSED when all are closed and empty.
 *
 *     choose → receive(claim) at each channel
 *
 * No reaction can span two sites. So each channel gets an offer, and the first to claim the call answers it.
 */
export async function select<const C extends readonly Channel<unknown>[]>(
  channels: C,
  options?: WaitOptions,
): Promise<Selected<C[number]>> {
  if (!Array.isArray(channels) || channels.length === 0 || !channels.every((source) => source?.[OFFER])) {
    const cure = "Pass an array of one or more, made by the channel() that came with this select().";
    throw new ChymystError("BAD_ARGUMENT", `select() got no list of channels. ${cure}`);
  }
  const offers = new AbortController();
  const choose = b<readonly Channel<unknown>[], unknown>("choose");
  site(
    { name: "select", pool: inlinePool },
    go([choose], (call) => {
      call.defer();
      const answers = call.value.map((channel) =>
        channel[OFFER]((value) => call.waiting && call.reply({ channel, value }), offers.signal),
      );
      Promise.allSettled(answers).then(() => {
        if (call.waiting)
          call.fail(new ChymystError("CLOSED", "All the channels are closed and empty. Stop selecting."));
      });
    }),
  );
  try {
    return (await choose([...channels], options)) as Selected<C[number]>;
  } finally {
    offers.abort("withdrawn"); // so that a silent channel keeps nothing
  }
}

export interface Channel<T> extends AsyncIterable<Awaited<T>> {
  /** Resolves once the value is in the buffer or with a receiver. If it rejects, the value was not sent. */
  send(value: T, options?: WaitOptions): Promise<void>;
  /** Resolves to the oldest value. Rejects with CLOSED once the channel is closed and empty. */
  receive(options?: WaitOptions): Promise<Awaited<T>>;
  /** Rejects waiting and later senders with CLOSED. What is in the buffer can still be received. */
  close(): void;
  /** For `select` alone. */
  readonly [OFFER]: (claim: Claim, signal: AbortSignal) => Promise<unknown>;
}

/** A value, and the channel that it came from. */
export type Selected<C> = C extends Channel<infer T> ? { readonly channel: C; readonly value: T } : never;

/** Hands a value to a `select`. False if that has had its outcome already. */
type Claim = (value: unknown) => boolean;

type Receiver<T> = Call<Claim | undefined, T>;

const OFFER: unique symbol = /* @__PURE__ */ Symbol("offer");

/** The values on their way, oldest first. */
class Backlog<T> {
  size = 0;
  oldest: Link<T> | undefined;
  newest: Link<T> | undefined;
  /** With no capacity: the sender of the one value. */
  held: Call<T, void> | undefined;
  /** With no capacity: a receiver whose sender aborted between their match and its body. It is first in line. */
  jilted: Receiver<T> | undefined;

  push(value: T): void {
    const link = { value, next: undefined };
    if (this.size++ === 0) this.oldest = link;
    else this.newest!.next = link;
    this.newest = link;
  }

  dropOldest(): void {
    this.oldest = this.oldest!.next;
    if (--this.size === 0) this.newest = this.held = undefined;
  }
}

interface Link<T> {
  readonly value: T;
  next: Link<T> | undefined;
}
