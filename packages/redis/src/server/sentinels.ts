import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { type Address, distinct, neighbour } from "./address.ts";
import { firstToAnswer, Mismatch } from "./first-to-answer.ts";
import { Line } from "./line.ts";
import type { SentinelOptions, Server } from "./options.ts";

const PATIENCE_SECONDS = 3;
const PAUSE_MS = 1000;

/** The Sentinels of one primary. They are asked where it is, and one is listened to for word of a failover. */
export class Sentinels {
  readonly #server: Server;
  readonly #options: SentinelOptions;
  /** In the order to try them, as `url` gives them: with the user and the database of the primary. */
  #addresses: Address[];
  readonly #lines = new Set<Line>();
  #ended = false;

  constructor(server: Server, options: SentinelOptions) {
    this.#server = server;
    this.#options = options;
    this.#addresses = [...server.addresses];
  }

  async primary(): Promise<Address> {
    const { name } = this.#options;
    const { translate } = this.#server;
    const { line, value } = await this.#ask(async (client, address) => {
      const found = (await client.call("sentinel", "get-master-addr-by-name", name)) as string[] | null;
      if (!found) throw new Mismatch(`this Sentinel monitors no primary named ${JSON.stringify(name)}`);
      const peers = (await client.call("sentinel", "sentinels", name).catch(() => [])) as string[][];
      const others = peers.map((fields) => ["ip", "port"].map((field) => fields[fields.indexOf(field) + 1]).join(":"));
      return [found.join(":"), ...others].map((endpoint) => neighbour(address, endpoint, translate));
    });
    line.end();
    this.#addresses = distinct([this.#addresses[0]!, ...this.#server.addresses, ...value.slice(1)]);
    return value[0]!;
  }

  /**
   * A primary that has been replaced may go on taking writes, which will all be lost, so it is not enough to ask again
   * when a connection ends. Calls `onDoubt` at word of a failover, and whenever word may have been missed.
   */
  async watch(onDoubt: () => void): Promise<void> {
    while (!this.#ended) {
      try {
        const { line, ended } = await this.#ask((client) => client.subscribe("+promoted-slave", "+switch-master"));
        line.client.on("message", (_, text: string) => text.includes(this.#options.name) && onDoubt());
        line.watch(PATIENCE_SECONDS, (client) => client.ping());
        onDoubt();
        await ended;
      } catch {
        // The primary can be used without them.
      }
      await sleep(PAUSE_MS, undefined, { ref: false });
    }
  }

  end(): void {
    this.#ended = true;
    for (const line of this.#lines) line.end();
  }

  /** The Sentinel that answers is the first to be asked next time. */
  async #ask<T>(
    steps: (client: Redis, address: Address) => Promise<T>,
  ): Promise<{ line: Line; ended: Promise<void>; value: T }> {
    const { username = "", password = "", tls } = this.#options;
    const settings = { ioredis: this.#server.ioredis, tls: tls || this.#server.tls };
    const answer = await firstToAnswer([...this.#addresses], (address) => {
      const secure = tls === undefined ? address.secure : !!tls;
      let line!: Line;
      const ended = new Promise<void>((resolve) => {
        line = new Line({ ...address, secure, username, password, db: 0 }, settings, () => {
          this.#lines.delete(line);
          resolve();
        });
      });
      this.#lines.add(line);
      if (this.#ended) line.end();
      const result = line.open((client) => steps(client, address)).then((value) => ({ line, ended, value, address }));
      return { result, cancel: () => line.end() };
    });
    this.#addresses = distinct([answer.address, ...this.#addresses]);
    return answer;
  }
}
