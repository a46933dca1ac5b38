import { type B, b, type Call, ChymystError, go, inlinePool, m, site, tryEmit, type WaitOptions } from "@chymyst/core";

/**
 * Lets in any number of readers, or one writer, in order of arrival, so that neither side starves.
 *
 *     readers(n) + read           → readers(n + 1), reply
 *     readers(n) + write          → writer, reply; or, if n > 0, draining(n, call)
 *     draining(n, call) + release → the same, with n − 1
 *     draining(n, call) + left    → readers(n), as its caller has timed out or aborted
 *     readers(n) + release        → readers(n − 1)
 *     writer + release            → readers(0)
 */
export function rwLock(options?: { name?: string | undefined }): RwLock;
export function rwLock(): RwLock; // as a callback of `map`
export function rwLock(options?: { name?: string | undefined }): RwLock {
  const { name = "rwLock" } = { ...options };
  const read = b(`${name}.read`);
  const write = b(`${name}.write`);
  const release = m(`${name}.release`);
  const readers = m<number>("a lock that no writer holds or awaits");
  const draining = m<{ count: number; call: Call<void, void> }>("draining");
  const writer = m("writer");
  const left = m("left");

  site(
    { name, pool: inlinePool },
    go([readers, read], { name: "start reading" }, (count, call) => {
      call.reply();
      readers(count + 1);
    }),
    go([readers, write], { name: "wait for the readers to end" }, (count, call) => {
      call.defer();
      call.onLeave(() => tryEmit(left));
      admit(count, call);
    }),
    go([draining, release], ({ count, call }) => admit(count - 1, call)),
    go([draining, left], ({ count }) => readers(count)),
    go([readers, release], (count) => readers(count - 1)),
    go([writer, release], () => readers(0)),
  );
  readers(0);

  function admit(count: number, call: Call<void, void>): void {
    if (call.waiting && count > 0) draining({ count, call });
    else if (call.reply()) writer();
    else readers(count);
  }

  return { read: between(read, release), write: between(write, release) };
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
