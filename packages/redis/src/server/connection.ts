import type { ConnectionOptions } from "node:tls";
import { Redis } from "ioredis";
import { type Address, neighbour } from "./address.ts";
import { type Results, SCRIPTS } from "./protocol.ts";

/** A server that is silent for so long is given up. */
const DIAL_MS = 4000;
const REPLY_MS = 30_000;

/**
 * Two sockets to one server: one for scripts, and one for news. It is never mended, since only its owner knows what is
 * safe to send again, and that news may have been missed. It does not keep the process alive.
 */
export class Connection {
  readonly address: Address;
  readonly #scripts: Redis;
  readonly #news: Redis;
  readonly #onEnd: () => void;
  readonly #waiting = new Set<(error: Error) => void>();
  #error: Error | undefined;

  constructor(address: Address, tls: ConnectionOptions | undefined, onEnd: () => void) {
    const { secure, ...where } = address;
    const client = (): Redis =>
      new Redis({
        ...where,
        ...(secure && {
          tls: { ...(/[a-z]/i.test(where.host) && !where.host.includes(":") && { servername: where.host }), ...tls },
        }),
        protocol: 2,
        lazyConnect: true,
        retryStrategy: null,
        enableOfflineQueue: false,
        enableReadyCheck: false,
        disableClientInfo: true,
        disconnectTimeout: 0,
        keepAlive: 10_000,
      })
        .on("error", (error) => this.end(error))
        .on("close", () => this.end());
    this.address = address;
    this.#onEnd = onEnd;
    this.#scripts = client();
    this.#news = client();
    for (const [name, lua] of Object.entries(SCRIPTS)) this.#scripts.defineCommand(`chymyst_${name}`, { lua });
  }

  /** Rejects with MOVED if another node of a cluster has the key. Resolves with the other nodes. */
  open(key: string, channel: string, onNews: (text: string) => void): Promise<Address[]> {
    const steps = async (): Promise<Address[]> => {
      await this.#scripts.connect();
      await this.#scripts.exists(key);
      await this.#news.connect();
      await this.#news.on("message", (_, text) => onNews(text)).subscribe(channel);
      const nodes = await this.#scripts.cluster("NODES").catch(() => "");
      this.#scripts.stream.unref();
      this.#news.stream.unref();
      return [...String(nodes).matchAll(/^\S+ (\S*:[1-9]\d*)@/gm)].map(([, node]) => neighbour(this.address, node!));
    };
    return this.#within(DIAL_MS, steps());
  }

  run(name: keyof Results, keys: readonly string[], ask: string): Promise<string> {
    const client = this.#scripts as unknown as Record<string, (...args: unknown[]) => Promise<string>>;
    return this.#within(REPLY_MS, client[`chymyst_${name}`]!(keys.length, ...keys, ask));
  }

  /** Lets a key expire sooner, and leaves the channel before it resolves. It does not matter if either fails. */
  async leave(key: string, ms: number): Promise<void> {
    const both = Promise.all([this.#scripts.pexpire(key, ms), this.#news.unsubscribe()]);
    await this.#within(DIAL_MS, both).catch(() => {});
    this.end();
  }

  end(error = new Error("the connection was closed")): void {
    if (this.#error) return;
    this.#error = error;
    for (const client of [this.#scripts, this.#news]) client.disconnect();
    for (const reject of this.#waiting) reject(error);
    this.#onEnd();
  }

  #within<T>(ms: number, reply: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.end(new Error(`no answer within ${ms} ms`)), ms).unref();
      const settle =
        <V>(outcome: (value: V) => void) =>
        (value: V): void => {
          clearTimeout(timer);
          this.#waiting.delete(fail);
          outcome(value);
        };
      const fail = settle(reject);
      this.#waiting.add(fail);
      reply.then(settle(resolve), fail);
    });
  }
}
