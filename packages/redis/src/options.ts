import { ChymystError, inlinePool, type Pool, type Reaction, type ReactionError } from "@chymyst/core";
import { defaultPool, logError, show } from "@chymyst/core/seams";
import { SERVER_OPTIONS, type Server, type ServerOptions, serverOf } from "./server/options.ts";

/** The first argument of `redisSite`. */
export interface RedisSiteOptions extends ServerOptions {
  /** Processes that open the same name share one soup. */
  name: string;
  /** For how many milliseconds this process may be silent before its matches go to others. Default: 30,000. */
  lease?: number | undefined;
  /** Joins to emit, call and read, and runs no bodies. */
  emitOnly?: boolean | undefined;
  /** The most matches of each reaction that this process holds at once. Default: 100. */
  concurrency?: number | undefined;
  /** For the reactions that have no pool of their own. */
  pool?: Pool | undefined;
  /** A match becomes a dead letter once so many leases on it have lapsed. Default: 10. */
  deliveries?: number | undefined;
  /** The most emits and calls that may wait to be sent. Default: 500,000. */
  outbox?: number | undefined;
  /** From 1. Raise it to change the inputs or conditions of a site that exists. */
  version?: number | undefined;
  /** Gets each failure that no blocking caller received. Default: print it and keep it in `errorLog()`. */
  onError?: ((error: ReactionError) => void) | undefined;
}

/** The options, checked, and with their defaults. */
export interface Settings {
  readonly server: Server;
  readonly name: string;
  readonly lease: number;
  readonly emitOnly: boolean;
  readonly concurrency: number;
  readonly pool: Pool;
  readonly deliveries: number;
  readonly outbox: number;
  readonly version: number | undefined;
  readonly onError: (error: ReactionError) => void;
}

const KNOWN = [
  ...SERVER_OPTIONS,
  ..."name lease emitOnly concurrency pool deliveries outbox version onError".split(" "),
];

export function check(good: unknown, what: string, value: unknown, wanted: string): asserts good {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${show(value)}. Pass ${wanted}.`);
}

export function checkWhole(value: unknown, what: string, least: number, most = 1e9): void {
  const good = Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
  check(good, what, value, `a whole number from ${least} to ${most.toLocaleString("en")}`);
}

export function settingsOf(options: RedisSiteOptions): Settings {
  // What may hold a password is never shown.
  if (typeof options !== "object" || !options || !("url" in options)) {
    throw new ChymystError("BAD_ARGUMENT", "redisSite() got no url. Pass { url, name }, and then the reactions.");
  }
  for (const option in options) {
    check(KNOWN.includes(option), "An option of redisSite()", option, `only ${KNOWN.join(", ")}`);
  }
  const { name, version, emitOnly = false, pool = defaultPool, onError = logError } = options;
  const { lease = 30_000, concurrency = 100, deliveries = 10, outbox = 500_000 } = options;
  const server = serverOf(options);
  check(typeof name === "string" && name && name.length <= 200, "name", name, "a string of 1 to 200 characters");
  checkWhole(lease, "lease", 10, 3_600_000);
  checkWhole(concurrency, "concurrency", 1);
  checkWhole(deliveries, "deliveries", 1);
  checkWhole(outbox, "outbox", 1);
  if (version !== undefined) checkWhole(version, "version", 1);
  check(typeof emitOnly === "boolean", "emitOnly", emitOnly, "true or false");
  check(typeof pool?.submit === "function", "pool", pool, "an object with submit(job)");
  check(typeof onError === "function", "onError", onError, "a function");
  return { server, name, lease, emitOnly, concurrency, pool, deliveries, outbox, version, onError };
}

export function checkPools(reactions: readonly Reaction[], { pool }: Settings): void {
  const inline = reactions.find((reaction) => (reaction.pool ?? pool) === inlinePool);
  if (!inline) return;
  const fault = `"${inline.name}" is on inlinePool, but no body can run inside an emit that goes to Redis`;
  throw new ChymystError("BAD_ARGUMENT", `${fault}. Use another pool, or none.`);
}
