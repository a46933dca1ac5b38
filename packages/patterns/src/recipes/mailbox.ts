import { b, type Call, ChymystError, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/**
 * An actor's selective receive: a receiver picks the oldest of the waiting calls that it wants, and replies to it.
 * The calls that it passes over keep their places.
 *
 *     ask(message) + receive(wants), when wants(message) → reply to receive with the ask, still unanswered
 */
export function mailbox<T, R = void>(): Mailbox<T, R> {
  const ask = b<T, R>("ask");
  const receive = b<(message: T) => boolean, Letter<T, R>>("receive");
  const box = site(
    { name: "mailbox", pool: inlinePool },
    go([ask, receive], { when: (message, wants) => wants(message) }, (letter, receiver) => {
      letter.defer();
      receiver.reply(letter);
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
