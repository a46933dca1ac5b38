import { ChymystError, offer, tryEmit } from "@chymyst/core";
import { readerOf } from "./reader.ts";
import { CASE, type Channel, type Pipe } from "./types.ts";

/** Dresses the chemistry as a `Channel`. */
export function methodsOf<T>(pipe: Pipe<T>): Channel<T> {
  const { send, receive, pick, poll, makeSpace, size, hasEnded } = pipe;
  let closed: ChymystError | undefined;

  function prepare(value: T): void {
    // Its rejection is for its receiver, who may come later than the runtime would wait.
    if (value instanceof Promise) value.catch(() => {});
    makeSpace();
  }

  /** A search of schedules sees only molecules. The count shows it that whoever asks this races with senders. */
  function whyClosed(): ChymystError | undefined {
    pipe.senders();
    return closed;
  }

  const self: Channel<T> = {
    send(value, options) {
      if (closed) return Promise.reject(whyClosed());
      prepare(value);
      return send(value, options);
    },
    receive: (options) => receive(undefined, options) as Promise<Awaited<T>>,
    trySend(value) {
      if (whyClosed() || pipe.wouldDrop()) return false;
      prepare(value);
      return tryEmit(send, value as never) !== undefined;
    },
    tryReceive() {
      let found: { value: T } | undefined;
      let wanted = !hasEnded();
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
        if (closed) throw whyClosed();
        prepare(value);
        return { channel: self, offer: offer(send, value as never), isOver: () => false };
      },
    }),
    close() {
      if (whyClosed()) return;
      closed = new ChymystError("CLOSED", `"${pipe.name}" is closed. Stop using it, or read it with for await.`);
      pipe.close(closed);
    },
    get size() {
      return size();
    },
    get closed() {
      return whyClosed() !== undefined;
    },
    [Symbol.asyncIterator]: () => readerOf(self, (error) => closed !== undefined && error === closed),
    [CASE]: (selector) => ({ channel: self, offer: offer(pick, selector), isOver: hasEnded }),
  };
  return self;
}
