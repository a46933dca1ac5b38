import { b, type Call, ChymystError, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/**
 * An actor's selective receive: a receiver picks the oldest of the waiting calls that it wants, and replies to it.
 * The calls that it passes over keep their places.
 *
 *     ask(message) + receive(wants), when wants(message) → reply to receive with the ask, still unanswered
 */
export function mailbox<T, R = void>(options?: { name?: string | undefined }): Mailbox<T, R>;
export function mailbox<T, R = void>(): Mailbox<T, R>; // as a callback of `map`
export function mailbox<T, R = void>(options?: { name?: string | undefined }): Mailbox<T, R> {
  const { name = "mailbox" } = { ...options };
  const ask = b<T, R>(`${name}.ask`);
  const receive = b<(message: T) => boolean, Letter<T, R>>(`${name}.receive`);
  const box = site(
    { name, pool: inlinePool },
    go([ask, receive], { name: "deliver a letter", when: (message, wants) => wants(message) }, (letter, receiver) => {
      letter.defer();
      receiver.reply(letterOf(letter));
    }),
  );
  return {
    ask: (message, options) => ask(message, options),
    receive(wants = () => true, options = undefined) {
      if (typeof wants === "function") return receive(wants, options);
      return Promise.reject(new ChymystError("BAD_ARGUMENT", "receive() got no test. Pass a function, or undefined."));
    },
    close: () => void box.close(),
  };
}

export interface Mailbox<T, R> {
  /** Resolves to the reply of whoever receives the message. The options limit the whole wait, until that reply. */
  ask(message: T, options?: WaitOptions): Promise<Awaited<R>>;
  /** Resolves to the oldest letter whose message passes the test, which must be pure. With no test, any will do. */
  receive(wants?: (message: T) => boolean, options?: WaitOptions): Promise<Letter<T, R>>;
  /** Rejects with CLOSED every call that has no answer yet, and all later ones. */
  close(): void;
}

/** A message (its `value`), and the ways to answer it. */
export type Letter<T, R> = Omit<Call<T, R>, "defer">;

/** A promise that was the reply itself would be awaited beyond the reach of the caller's timeout, its signal and `close`. */
function letterOf<T, R>(call: Call<T, R>): Letter<T, R> {
  let isAnswered = false;
  const answer = (give: () => boolean): boolean => {
    if (isAnswered) throw new ChymystError("DOUBLE_REPLY", "A letter was answered twice. Answer it once.");
    isAnswered = true;
    return give();
  };
  const reply = (result: R): boolean => {
    if (typeof (result as PromiseLike<R> | undefined)?.then !== "function") return call.reply(result);
    Promise.resolve(result).then(call.reply, call.fail);
    return call.waiting;
  };
  return {
    value: call.value,
    reply: (result) => answer(() => reply(result)),
    fail: (error) => answer(() => call.fail(error)),
    onLeave: call.onLeave,
    get waiting() {
      return call.waiting && !isAnswered;
    },
  };
}
