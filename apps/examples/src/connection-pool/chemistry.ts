import { after, b, borrow, go, lowestFirst, m, orElse, site, type WaitOptions } from "@chymyst/core";

export interface Connection {
  /** False once it has broken. */
  readonly open: boolean;
  end(): unknown;
}

export interface PoolOptions<C> {
  connect(): Promise<C>;
  /** The most connections at once. */
  max?: number;
  /** The milliseconds after which an unused connection is ended. */
  idle?: number;
}

export interface ConnectionPool<C> {
  /** Lends `work` a connection until it has settled. */
  use<R>(work: (connection: C) => R, wait?: WaitOptions): Promise<Awaited<R>>;
  /** Turns waiting callers away, lets begun work finish, and ends every connection. */
  close(): Promise<void>;
}

/**
 * Connections that are made on demand, never leaked, and ended when idle.
 *
 *     line, borrowed or new + use → connect if need be, and reply
 *     line, idle for too long     → end its connection
 *
 * The line that was used last goes first, so that the others can fall idle.
 */
export function connectionPool<C extends Connection>(options: PoolOptions<C>): ConnectionPool<C> {
  const { connect, max = 10, idle = 30_000 } = options;
  // What `orElse` makes must be pure, so a new line is empty, and the first body to hold it connects.
  const line = m<{ connection?: C; lastUse?: number }>("line");
  const use = b<(connection: C) => unknown, unknown>("use");
  let uses = 0;

  const warmest = lowestFirst(line, ({ lastUse = 0 }) => -lastUse);
  const pool = site(
    { name: "pool" },
    go([borrow(orElse(warmest, () => ({}), { max })), use], { name: "lend" }, async (held, { value: work, reply }) => {
      held.lastUse = ++uses;
      if (!held.connection?.open) held.connection = await connect();
      reply(await work(held.connection));
    }),
    go([after(line, idle, { background: true })], { name: "expire" }, hangUp),
  );

  return {
    use: <R>(work: (connection: C) => R, wait?: WaitOptions) => use(work, wait) as Promise<Awaited<R>>,
    async close() {
      await pool.close();
      await Promise.all(pool.soup(line).map(hangUp));
    },
  };
}

function hangUp({ connection }: { connection?: Connection }): unknown {
  return connection?.open && connection.end();
}
