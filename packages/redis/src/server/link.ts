import { setTimeout as sleep } from "node:timers/promises";
import type { ConnectionOptions } from "node:tls";
import { ChymystError } from "@chymyst/core";
import { type Address, neighbour, showAddress } from "./address.ts";
import { Connection } from "./connection.ts";
import type { Results } from "./protocol.ts";

/** Refusals that come before a script has changed anything, and that pass. */
const BUSY = /^(ASK|BUSY|LOADING|MISCONF|NOREPLICAS|OOM|TRYAGAIN)\b|-(MISCONF|NOREPLICAS|OOM) /;
const ELSEWHERE = /^(CLUSTERDOWN|MASTERDOWN|MOVED|NOAUTH|READONLY)\b|-READONLY /;
const LONGEST_PAUSE_MS = 1000;
/** Trouble that is over sooner is not worth a report. */
const NOTABLE_MS = 5000;

export interface LinkOptions {
  readonly addresses: readonly Address[];
  readonly tls: ConnectionOptions | undefined;
  /** What every script gets. */
  readonly keys: readonly string[];
  readonly channel: string;
}

export interface LinkListener {
  news(text: string): void;
  /** News may be missed from now until the next script has run. */
  dropped(): void;
  /** Told once of each long outage. */
  trouble(error: ChymystError): void;
}

/** The way to whichever server has the site's keys. It follows them about a cluster, and through restarts. */
export class Link {
  /** Until there is one, any failure is final, so that opening a site fails quickly. */
  listener: LinkListener | undefined;
  readonly #options: LinkOptions;
  /** In the order to try them. */
  #addresses: Address[];
  #connection: Connection | undefined;
  #dialing: Promise<Connection> | undefined;
  readonly #all = new Set<Connection>();
  readonly #ending = new AbortController();
  #troubleSince: number | undefined;

  constructor(options: LinkOptions) {
    this.#options = options;
    this.#addresses = [...options.addresses];
  }

  get connected(): boolean {
    return !!this.#connection;
  }

  /** Sends the script until it is answered, so it must be safe to run twice. It is not sent again after `memory` ms. */
  async run(name: keyof Results, ask: string, memory = Infinity): Promise<string> {
    const { signal } = this.#ending;
    let sentAt: number | undefined;
    for (let pause = 10; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      signal.throwIfAborted();
      let connection = this.#connection;
      try {
        connection ??= await this.#connect();
        sentAt ??= Date.now();
        if (Date.now() - sentAt > memory) {
          const fault = "Redis was away for so long that it no longer knows whether it got this process's last emits";
          throw new ChymystError("UNREACHABLE", `${fault}, so they are not sent again. Open the site anew.`);
        }
        const result = await connection.run(name, this.#options.keys, ask);
        this.#troubleSince = undefined;
        return result;
      } catch (error) {
        signal.throwIfAborted();
        this.#recover(error as Error, connection);
      }
      await sleep(pause * (0.5 + Math.random() / 2), undefined, { ref: false });
    }
  }

  /** Whatever is still being sent rejects with the reason. */
  async end(reason: unknown, receiptMs: number): Promise<void> {
    this.listener = undefined;
    this.#ending.abort(reason);
    await this.#connection?.leave(this.#options.keys.at(-1)!, receiptMs);
    for (const connection of this.#all) connection.end();
  }

  /** Throws, unless it is worth trying again. */
  #recover(error: Error, connection: Connection | undefined): void {
    if (error instanceof ChymystError) throw error;
    const busy = BUSY.test(error.message);
    const where = connection ? `${showAddress(connection.address)}: ` : "";
    const cause = this.#safe(where + error.message);
    if (connection && error.name === "ReplyError" && !busy && !ELSEWHERE.test(error.message)) {
      const cure =
        "Check that it is Redis 7 or later, that this user may run scripts, and that nothing else writes there";
      throw new ChymystError("SERVER_ERROR", `Redis refused a script on ${this.#options.keys[0]} (${cause}). ${cure}.`);
    }
    if (!busy) connection?.end();
    const fault = `Redis cannot be used (${cause})`;
    if (!this.listener) throw new ChymystError("UNREACHABLE", `${fault}. Check the url, and that the server is up.`);
    // It may have become a replica, so the others get their turn.
    if (connection && !busy) this.#addresses.push(this.#addresses.shift()!);
    this.#troubleSince ??= performance.now();
    if (performance.now() - this.#troubleSince < NOTABLE_MS) return;
    this.#troubleSince = Infinity;
    this.listener.trouble(new ChymystError("UNREACHABLE", `${fault}. The site waits, and goes on once it can.`));
  }

  #connect(): Promise<Connection> {
    this.#dialing ??= this.#dialEach().finally(() => {
      this.#dialing = undefined;
    });
    return this.#dialing;
  }

  async #dialEach(): Promise<Connection> {
    const failures = new Map<string, string>();
    const untried = [...this.#addresses];
    for (let address = untried.shift(); address && !this.#ending.signal.aborted; address = untried.shift()) {
      if (failures.has(showAddress(address))) continue;
      try {
        return await this.#dial(address);
      } catch (error) {
        const { message } = error as Error;
        failures.set(showAddress(address), message || String((error as { code?: string }).code));
        const owner = /^MOVED \d+ (\S+)/.exec(message)?.[1];
        if (owner) untried.unshift(neighbour(address, owner));
      }
    }
    throw new Error([...failures].map((failure) => failure.join(": ")).join("; "));
  }

  async #dial(address: Address): Promise<Connection> {
    const { addresses, tls, keys, channel } = this.#options;
    const connection = new Connection(address, tls, () => {
      this.#all.delete(connection);
      if (this.#connection !== connection) return;
      this.#connection = undefined;
      this.listener?.dropped();
    });
    this.#all.add(connection);
    try {
      const nodes = await connection.open(keys[0]!, channel, (text) => this.listener?.news(text));
      if (!this.#all.has(connection)) throw new Error("the connection was closed");
      this.#addresses = [...new Map([address, ...addresses, ...nodes].map((one) => [showAddress(one), one])).values()];
    } catch (error) {
      connection.end();
      throw error;
    }
    this.#connection = connection;
    return connection;
  }

  /** A server may quote what it was sent. */
  #safe(text: string): string {
    return this.#options.addresses.reduce(
      (text, { password }) => (password ? text.replaceAll(password, "…") : text),
      text,
    );
  }
}
