import { b, type Call, go, inlinePool, m, site, tryEmit } from "@chymyst/core";
import { checkBuffer } from "./channel/arguments.ts";
import { methodsOf } from "./channel/methods.ts";
import { allClosed } from "./channel/select.ts";
import type { Channel, ChannelOptions, Selector, Taker } from "./channel/types.ts";

export { select } from "./channel/select.ts";
export type { Channel, ChannelOptions, Selected, SelectedCase, Sending } from "./channel/types.ts";

/**
 * Carries values from senders to receivers, in order, and holds up to `capacity` of them in between.
 *
 *     space + send(v)   → item(v), reply; or, once it is shut, space, fail
 *     item(v) + receive → space, reply v
 *     send(v) + receive → reply to both, if there is no capacity
 *     close             → space, to refuse the senders with; and ended, once the last item has gone
 *     ended + receive   → ended, fail
 */
export function channel<T>(capacity?: number, options?: ChannelOptions): Channel<T>;
export function channel<T>(capacity?: number): Channel<T>; // as a callback of `map`
export function channel<T>(capacity = 0, options?: ChannelOptions): Channel<T> {
  const { name = "channel", overflow = "wait" } = { ...options };
  checkBuffer(capacity, overflow);
  const send = b<T, void>(`${name}.send`);
  const receive = b<Taker | undefined, unknown>(`${name}.receive`);
  const pick = b<Selector, unknown>(`${name}.select`);
  const close = m(`${name}.close`);
  const space = m("free space");
  const item = m<T>("a buffered value");
  const ended = m("the end of the channel");
  const dismiss = m<Selector>("the end of all its channels");
  const poll = m<() => void>("poll");
  /** Spaces are made as they are first needed, so that a large capacity costs nothing. A buffer that drops has no end of them. */
  let unmade = overflow === "wait" ? capacity : Infinity;
  let closed: Error | undefined;
  let state: "open" | "shut" | "ended" = "open";

  const pipe = site(
    { name, pool: inlinePool },
    go([space, send], { name: "buffer a value" }, put),
    go([item, receive], { name: "take from the buffer" }, take),
    go([item, pick], { name: "take from the buffer" }, take),
    ...(capacity > 0
      ? []
      : [go([send, receive], { name: "hand over" }, meet), go([send, pick], { name: "hand to a select" }, meet)]),
    go([close], () => {
      state = "shut";
      space();
      endIfEmpty();
    }),
    go([ended, receive], { name: "refuse" }, (_ended, receiver) => {
      receiver.fail(closed);
      ended();
    }),
    go([dismiss.by(caller), pick.by(caller)], { name: "refuse" }, (_dismiss, selector) => selector.fail(allClosed())),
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

  function makeSpace(): void {
    // A small buffer gets all of its spaces early, so that later sends need not count them.
    if (unmade === 0 || (unmade > 1000 && pipe.counts(space).waiting > 0)) return;
    unmade--;
    space();
  }

  const wouldDrop = (): boolean => overflow === "dropNewest" && size() + pipe.counts(send).held >= capacity;
  const hasEnded = (): boolean => size() === 0 && state === "ended";
  const senders = (): number => pipe.counts(send).waiting;
  const shut = (error: Error): void => {
    closed = error;
    close();
  };
  return methodsOf({ name, send, receive, pick, poll, close: shut, makeSpace, size, senders, wouldDrop, hasEnded });
}

const DROP: Taker = { take() {} };

function caller(selector: Selector): Selector {
  return selector;
}
