// How to reach the server. No error here shows a value, since any might hold a password.
import type { ConnectionOptions } from "node:tls";
import { ChymystError } from "@chymyst/core";
import type { RedisOptions } from "ioredis";
import { type Address, addressOf, type Translation } from "./address.ts";

/** The options of ioredis that cannot be passed on, by what does their work. */
const TAKEN = {
  "Put it in url": ["host", "port", "db"],
  "Put it in url, or pass credentials": ["username", "password"],
  "Pass tls beside url": ["tls", "sentinelTLS", "enableTLSForSentinelMode"],
  "Pass sentinel beside url": ["sentinels", "name", "role", "sentinelUsername", "sentinelPassword"],
  "Put the prefix in name": ["keyPrefix"],
  "Leave it out: this package reconnects, and sends again what is safe to send": [
    "retryStrategy",
    "reconnectOnError",
    "lazyConnect",
    "enableOfflineQueue",
    "enableReadyCheck",
    "autoResendUnfulfilledCommands",
  ],
  "Leave it out: it would change what the server answers": [
    "protocol",
    "replyMapping",
    "stringNumbers",
    "monitor",
    "readOnly",
  ],
} as const;

/** What lets a connection in. */
export interface Credentials {
  /** Default: the user in `url`, if any. */
  username?: string | undefined;
  password: string;
}

/** Says that `url` lists Sentinels. The user, password and database in `url` are then for the primary. */
export interface SentinelOptions {
  /** The name under which they monitor the primary. */
  name: string;
  /** For the Sentinels themselves. */
  username?: string | undefined;
  password?: string | undefined;
  /** The TLS options for the Sentinels, or false if they speak none. Default: as for the primary. */
  tls?: ConnectionOptions | false | undefined;
}

/** Where the server is, and how to be let in. */
export interface ServerOptions {
  /** `redis[s]://[USER:PASSWORD@]HOST[:PORT][/DB]`. For a cluster, any of its nodes, or several to try in turn. */
  url: string | readonly string[];
  /** For `rediss://`: a certificate authority, a client certificate and the like. */
  tls?: ConnectionOptions | undefined;
  /** Finds the primary through the Sentinels that `url` lists, and follows it. */
  sentinel?: SentinelOptions | undefined;
  /** Asked before each attempt to connect, for passwords and tokens that rotate. */
  credentials?: (() => Credentials | PromiseLike<Credentials>) | undefined;
  /** Passed to ioredis for each connection: `family`, `connectionName`, `natMap`, `path` and the like. */
  ioredis?: Omit<RedisOptions, (typeof TAKEN)[keyof typeof TAKEN][number]> | undefined;
}

/** The options, checked. */
export interface Server {
  readonly addresses: readonly Address[];
  readonly tls: ConnectionOptions | undefined;
  readonly sentinel: SentinelOptions | undefined;
  readonly credentials: ServerOptions["credentials"];
  readonly ioredis: ServerOptions["ioredis"];
  readonly translate: Translation;
}

export const SERVER_OPTIONS: readonly string[] = ["url", "tls", "sentinel", "credentials", "ioredis"];

function insist(good: unknown, message: string): asserts good {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${message}.`);
}

const isRecord = (value: unknown): boolean => typeof value === "object" && !!value && !Array.isArray(value);
const isTextIfGiven = (value: unknown): boolean => value === undefined || typeof value === "string";

export function serverOf({ url, tls, sentinel, credentials, ioredis }: ServerOptions): Server {
  const urls: unknown[] = Array.isArray(url) && url.length > 0 ? url : [url];
  const addresses = urls.map((one) => addressOf(one, sentinel ? 26379 : 6379));
  insist(
    tls === undefined || (typeof tls === "object" && addresses.every(({ secure }) => secure)),
    "tls would have no effect. Pass an object, and a rediss:// url",
  );
  if (credentials !== undefined) {
    insist(typeof credentials === "function", "credentials is not a function. Pass one that returns { password }");
    insist(!addresses.some(({ password }) => password), "url has a password, and so has credentials. Pass only one");
  }
  if (sentinel !== undefined) checkSentinel(sentinel);
  if (ioredis !== undefined) checkIoredis(ioredis);
  const natMap = ioredis?.natMap;
  const translate: Translation = typeof natMap === "function" ? natMap : (endpoint) => natMap?.[endpoint];
  return { addresses, tls, sentinel, credentials, ioredis, translate };
}

function checkSentinel(sentinel: SentinelOptions): void {
  const { name, username, password, tls, ...rest } = { ...sentinel };
  insist(typeof name === "string" && name, "sentinel has no name. Pass { name }, as the Sentinels know the primary");
  const [unknown] = Object.keys(rest);
  insist(!unknown, `sentinel.${unknown} is not an option. Pass only name, username, password, tls; url lists them`);
  insist(isTextIfGiven(username) && isTextIfGiven(password), "sentinel has a bad username or password. Pass strings");
  insist(tls === undefined || tls === false || isRecord(tls), "sentinel.tls is not valid. Pass an object, or false");
}

function checkIoredis(options: object): void {
  insist(
    isRecord(options) && !("sendCommand" in options),
    "ioredis is not an object of options. Pass one, not a client",
  );
  for (const [cure, names] of Object.entries(TAKEN)) {
    for (const name of names) {
      insist((options as RedisOptions)[name] === undefined, `ioredis.${name} cannot be passed on. ${cure}`);
    }
  }
}

export function checkCredentials(given: Credentials): Credentials {
  const good = typeof given?.password === "string" && isTextIfGiven(given.username);
  insist(good, "credentials() returned no password. Let it return { password }, or { username, password }");
  return given;
}
