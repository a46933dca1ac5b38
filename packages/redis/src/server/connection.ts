import type { Redis } from "ioredis";
import { type Address, neighbour } from "./address.ts";
import { Mismatch } from "./first-to-answer.ts";
import { DIAL_SECONDS, isReply, Line } from "./line.ts";
import type { Server } from "./options.ts";

/** A script may be slow to send, or to run. A server that has hung is found out sooner, on the line for news. */
const REPLY_SECONDS = 30;

/** What a connection is for. */
export interface Purpose {
  readonly server: Server;
  /** Lua, by name. */
  readonly scripts: Readonly<Record<string, string>>;
  /** What every script gets. They are all in one slot. */
  readonly keys: readonly string[];
  readonly channel: string | readonly string[];
}

/**
 * Two sockets to one primary: one for scripts, and one for news. It is never mended, since only its owner knows what is
 * safe to send again, and that news may have been missed. It does not keep the process alive.
 */
export class Connection {
  readonly address: Address;
  readonly #purpose: Purpose;
  readonly #scripts: Line;
  readonly #news: Line;
  ended = false;

  constructor(address: Address, purpose: Purpose, onEnd: (error: Error) => void) {
    const end = (error: Error): void => {
      if (this.ended) return;
      this.ended = true;
      for (const line of [this.#scripts, this.#news]) line.end(error);
      onEnd(error);
    };
    this.address = address;
    this.#purpose = purpose;
    this.#scripts = new Line(address, purpose.server, end);
    this.#news = new Line(address, purpose.server, end);
    for (const [name, lua] of Object.entries(purpose.scripts)) {
      this.#scripts.client.defineCommand(`chymyst_${name}`, { lua });
    }
  }

  /**
   * Rejects with MOVED if another node of a cluster has the keys, and resolves with the other nodes. Once open, it ends
   * if the server is silent for `patience` seconds, or becomes a replica.
   */
  async open(patience: number, onNews: (text: string) => void): Promise<Address[]> {
    const { server, keys, channel } = this.#purpose;
    const nodes = await this.#scripts.open(async (client) => {
      const [redirect, role] = await Promise.allSettled([client.exists(keys[0]!), checkPrimary(client)]);
      // A replica in a cluster knows where to go instead.
      if (redirect.status === "rejected" && /^MOVED\b/.test(redirect.reason.message)) throw redirect.reason;
      for (const check of [role, redirect]) if (check.status === "rejected") throw check.reason;
      await this.#news.open((news) => news.on("message", (_, text) => onNews(text)).subscribe(...[channel].flat()));
      return String(await client.cluster("NODES").catch(() => ""));
    });
    this.#scripts.watch(patience, checkPrimary);
    this.#news.watch(patience, (client) => client.ping());
    const endpoints = [...nodes.matchAll(/^\S+ (\S*:[1-9]\d*)@/gm)];
    return endpoints.map(([, endpoint]) => neighbour(this.address, endpoint!, server.translate));
  }

  run(name: string, keys: readonly string[], ask: string): Promise<string> {
    const client = this.#scripts.client as unknown as Record<string, (...args: unknown[]) => Promise<string>>;
    return this.#scripts.within(REPLY_SECONDS, client[`chymyst_${name}`]!(keys.length, ...keys, ask));
  }

  /** The server's `maxmemory-policy`, unless it will not say. INFO tells it on services that have no CONFIG. */
  async policy(): Promise<string | undefined> {
    const info = await this.#scripts.within(REPLY_SECONDS, this.#scripts.client.info("memory")).catch(() => "");
    return /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  }

  /** Lets a key expire sooner, and leaves the channel before it resolves. It does not matter if either fails. */
  async leave(key: string, ms: number): Promise<void> {
    const both = Promise.all([this.#scripts.client.pexpire(key, ms), this.#news.client.unsubscribe()]);
    await this.#scripts.within(DIAL_SECONDS, both).catch(() => {});
    this.end();
  }

  end(error?: Error): void {
    this.#scripts.end(error);
  }
}

/** Any user may say HELLO, unlike ROLE. Behind a proxy that knows no HELLO, a replica is known by refusing a write. */
async function checkPrimary(client: Redis): Promise<void> {
  const hello = (await client
    .call("hello")
    .catch((error) => (isReply(error) ? [] : Promise.reject(error)))) as unknown[];
  if (hello.includes("sentinel")) throw new Mismatch("it is a Sentinel, so pass sentinel: { name }");
  if (hello.includes("replica")) throw new Error("it is a replica");
}
