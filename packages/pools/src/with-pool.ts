import { badArgument } from "./arguments.ts";

/** Calls `use` with the pool, and closes the pool afterwards, even if `use` throws. It settles once the pool has closed. */
export async function withPool<P extends { close(): Promise<void> }, T>(
  pool: P,
  use: (pool: P) => T,
): Promise<Awaited<T>> {
  if (typeof pool?.close !== "function") throw badArgument("The pool of withPool()", pool, "a pool that has close()");
  try {
    if (typeof use !== "function") throw badArgument("What withPool() is to call", use, "a function");
    return await use(pool);
  } finally {
    await pool.close();
  }
}
