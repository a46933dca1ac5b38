import {
  type B,
  b,
  borrow,
  type Call,
  ChymystError,
  go,
  inlinePool,
  m,
  none,
  site,
  tryEmit,
  type WaitOptions,
} from "@chymyst/core";

/**
 * Lets in any number of readers, or one writer, in order of arrival, so that neither side starves.
 *
 *     borrow(turn) + read       → reader, reply
 *     turn + write              → next(call), which keeps the turn from those behind it
 *     next(call) + none(reader) → writer, reply
 *     next(call) + left         → turn, as its caller has timed out or aborted
 *     reader + release          → nothing
 *     writer + release          → turn
 */
export function rwLock(options?: { name?: string | undefined }): RwLock {
  const { name = "rwLock" } = { ...options };
  const read = b(`${name}.read`);
  const write = b(`${name}.write`);
  const release = m(`${name}.release`);
  const turn = m("turn");
  const next = m<Call<void, void>>("next");
  const left = m("left");
  const reader = m("reader");
  const writer = m("writer");

  site(
    { name, pool: inlinePool },
    go([borrow(turn), read], (_turn, call) => {
      reader();
      call.reply();
    }),
    go([turn, write], (_turn, call) => {
      call.defer();
      call.onLeave(() => tryEmit(left));
      next(call);
    }),
    go([next, none(reader)], (call) => (call.reply() ? writer() : turn())),
    go([next, left], () => turn()),
    go([reader, release], () => {}),
    go([writer, release], () => turn()),
  );
  turn();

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
