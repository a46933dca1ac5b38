import { b, type Call, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Carries values from senders to receivers, in order, and holds up to `capacity` of them in between.
 *
 * With a buffer, a sender needs only space:
 *
 *     open + space + send(v)   → open + item(v), reply
 *     turn + item(v) + receive → turn + space, reply v; or, if refused, front(v)
 *     front(v) + receive       → the same
 *
 * With none, the first sender is held until its value is taken:
 *
 *     open + turn + send(v)    → open + held(send)
 *     held(send) + receive     → turn, reply to both; or, if refused, held(send)
 *     held(send) + recall      → turn, once the sender has timed out or aborted
 *     held(send) + closed      → turn + closed, fail
 *
 * Closing. An item is older than `closed`, so it goes first:
 *
 *     open or closed + close   → closed
 *     closed + send            → closed, fail
 *     closed + turn + receive  → closed + turn, fail
 *
 * A value is refused by a `select` that has had one from elsewhere. Then `turn` stays out, so that none can pass it.
 */
export function channel<T>(capacity = 0): Channel<T> {
  if (!(Number.isSafeInteger(capacity) || capacity === Infinity) || capacity < 0) {
    const fault = `capacity is ${String(capacity)} (${typeof capacity})`;
    throw new ChymystError("BAD_ARGUMENT", `${fault}. Pass a whole number from 0.`);
  }
  const send = b<T, void>("send");
  const receive = b<Claim | undefined, T>("receive");
  const close = m("close");
  const open = m("open");
  const closed = m("closed");
  const turn = m("turn");
  const space = m<number>("space");
  const item = m<T>("item");
  const front = m<T>("front");
  const held = m<{ sender: Call<T, void> }>("held");
  const recall = m("recall");
  let ending: ChymystError | undefined;

  const buffered = [
    go([open, space, send], (_open, count, sender) => {
      if (sender.reply()) {
        item(sender.value);
        count--;
      }
      if (count > 0) space(count);
      open();
    }),
    go([turn, item, receive], (_turn, value, receiver) => serve(value, receiver)),
    go([front, receive], serve),
  ];
  const unbuffered = [
    go([open, turn, send], (_open, _turn, sender) => {
      sender.defer();
      sender.onLeave(recall);
      held({ sender });
      open();
    }),
    go([held, receive], ({ sender }, receiver) => {
      if (!takes(receiver, sender.value)) return held({ sender });
      sender.reply();
      turn();
    }),
    go([held, recall], ({ sender }) => (sender.waiting ? held({ sender }) : turn())),
    go([held, closed], ({ sender }) => {
      sender.fail(closedError());
      turn();
      closed();
    }),
  ];
  site(
    { name: "channel", pool: inlinePool },
    ...(capacity > 0 ? buffered : unbuffered),
    go([open, close], () => closed()),
    go([closed, close], () => closed()),
    go([closed, send], (_closed, sender) => {
      sender.fail(closedError());
      closed();
    }),
    go([closed, turn, receive], (_closed, _turn, receiver) => {
      receiver.fail(closedError());
      turn();
      closed();
    }),
  );
  open();
  turn();
  if (capacity > 0) space(capacity);

  function serve(value: T, receiver: Call<Claim | undefined, T>): void {
    if (takes(receiver, value)) {
      if (capacity < Infinity) space(1);
      turn();
    } else front(value);
  }

  function takes(receiver: Call<Claim | undefined, T>, value: T): boolean {
    const claim = receiver.value;
    return claim ? receiver.reply(undefined as T) && claim(value) : receiver.reply(value);
  }

  function closedError(): ChymystError {
    ending ??= new ChymystError("CLOSED", "The channel is closed. Stop using it, or read it with for await.");
    return ending;
  }

  return {
    send: (value, options) => send(value, options),
    receive: (options) => receive(undefined, options),
    close: () => close(),
    async *[Symbol.asyncIterator]() {
      try {
        for (;;) yield receive(undefined);
      } catch (error) {
        if (!ending || error !== ending) throw error;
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
    throw new ChymystError("BAD_ARGUMENT", "select() got no list of channels. Pass an array of one or more.");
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

const OFFER: unique symbol = /* @__PURE__ */ Symbol("offer");
