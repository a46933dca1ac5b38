import { type B, b, type Call, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Lets in any number of readers, or one writer, in order of arrival, so that neither side starves.
 *
 *     readers(n) + read            → readers(n + 1), reply
 *     readers(n) + write           → reply; or, if n > 0, draining(n, write)
 *     draining(n, call) + leave(k) → the same, with n − k
 *     readers(n) + leave(k)        → readers(n − k)
 *
 * A reader ends with leave(1). A writer keeps `readers` out of the soup, and ends with readers(0).
 */
export function rwLock(): RwLock {
  const readers = m<number>("readers");
  const draining = m<{ count: number; writer: Call<void, void> }>("draining");
  const read = b("read");
  const write = b("write");
  const leave = m<number>("leave");

  site(
    { name: "rwLock", pool: inlinePool },
    go([readers, read], (count, reader) => readers(reader.reply() ? count + 1 : count)),
    go([readers, write], (count, writer) => {
      writer.defer();
      writer.onLeave(() => leave(0)); // so that those behind it are not stuck
      admit(count, writer);
    }),
    go([draining, leave], ({ count, writer }, left) => admit(count - left, writer)),
    go([readers, leave], (count, left) => readers(count - left)),
  );
  readers(0);

  function admit(count: number, writer: Call<void, void>): void {
    if (writer.waiting && count > 0) draining({ count, writer });
    else if (!writer.reply()) readers(count);
  }

  return { read: between(read, () => leave(1)), write: between(write, () => readers(0)) };
}

export interface RwLock {
  /** Runs the task beside other readers, but no writer. The options limit the wait, not the task. */
  read<T>(task: () => T, options?: WaitOptions): Promise<Awaited<T>>;
  /** Runs the task alone. The options limit the wait, not the task. */
  write<T>(task: () => T, options?: WaitOptions): Promise<Awaited<T>>;
}

function between(enter: B<void, void>, exit: () => void): RwLock["read" | "write"] {
  return async <T>(task: () => T, options?: WaitOptions): Promise<Awaited<T>> => {
    if (typeof task !== "function") {
      throw new ChymystError("BAD_ARGUMENT", `${enter.name}() got no task. Pass a function.`);
    }
    await enter(undefined, options);
    try {
      return await task();
    } finally {
      exit();
    }
  };
}
