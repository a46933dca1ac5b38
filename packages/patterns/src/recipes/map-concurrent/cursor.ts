/** An iterator that, unlike one in `for await`, can be closed while it is being asked for an item. */
export interface Cursor<T> {
  readonly isAsync: boolean;
  isOpen(): boolean;
  next(): IteratorResult<T> | Promise<IteratorResult<T>>;
  close(): void;
  /** Resolves when the source has closed. Undefined if that may take for ever, as it has an item still to give. */
  closing?: Promise<unknown>;
}

export function cursorOf<T>(source: Iterable<T> | AsyncIterable<T>): Cursor<T> {
  const isAsync = Symbol.asyncIterator in Object(source);
  const items = isAsync
    ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
    : (source as Iterable<T>)[Symbol.iterator]();
  let state: "open" | "asked" | "over" = "open";
  const heard = (step: IteratorResult<T>): IteratorResult<T> => {
    if (state === "asked") state = step.done ? "over" : "open";
    return step;
  };
  const cursor: Cursor<T> = {
    isAsync,
    isOpen: () => state === "open",
    next() {
      state = "asked";
      return isAsync ? Promise.resolve(items.next()).then(heard) : heard(items.next() as IteratorResult<T>);
    },
    close() {
      if (state === "over") return;
      const isAsked = state === "asked";
      state = "over";
      const closing = (async () => items.return?.())().catch(() => {});
      if (!isAsked) cursor.closing = closing;
    },
  };
  return cursor;
}
