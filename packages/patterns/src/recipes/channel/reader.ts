import type { Channel } from "./types.ts";

/** Receives until the channel has ended. `isEnd` tells its own CLOSED from that of a promise that was sent. */
export function readerOf<T>(source: Channel<T>, isEnd: (error: unknown) => boolean): AsyncIterableIterator<Awaited<T>> {
  const reader = new AbortController();
  const { signal } = reader;

  async function* read(): AsyncGenerator<Awaited<T>, void> {
    try {
      // Only a call that may have to wait needs the signal, which is slow to listen to.
      while (!signal.aborted) yield source.receive(source.size > 0 ? undefined : { signal });
    } catch (error) {
      if (!signal.aborted && !isEnd(error)) throw error;
    }
  }

  const values = read();
  const iterator: AsyncIterableIterator<Awaited<T>> = {
    next: () => values.next(),
    // A generator hears `return` only after its pending `next`, by when it would have taken a value for nobody.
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
