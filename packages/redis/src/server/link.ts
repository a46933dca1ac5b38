import { setTimeout as sleep } from "node:timers/promises";
import { ChymystError } from "@chymyst/core";
import { type Address, showAddress } from "./address.ts";
import type { Connection, Purpose } from "./connection.ts";
import { Dialer } from "./dialer.ts";
import { NoServer } from "./first-to-answer.ts";
import { DIAL_SECONDS, isReply, Silence } from "./line.ts";

/** Refusals that come before a script has changed anything, and that pass. */
const BUSY = /^(ASK|BUSY|LOADING|MISCONF|NOREPLICAS|OOM|TRYAGAIN)\b|-(MISCONF|NOREPLICAS|OOM) /;
const ELSEWHERE = /^(CLUSTERDOWN|MASTERDOWN|MOVED|NOAUTH|READONLY)\b|-READONLY /;
const LONGEST_PAUSE_MS = { opening: 200, open: 1000 };
/** Trouble that is over sooner is not worth a report. */
const NOTABLE_MS = 5000;

export interface LinkListener {
  news(text: string): void;
  /** News may be missed from now until the next script has run. */
  dropped(): void;
  /** Told once of each long outage. */
  trouble(error: ChymystError): void;
}

/** The way to whichever server has the keys. It follows them about a cluster, and through restarts and failovers. */
export class Link {
  /** Until there is one, trouble that lasts 4 seconds is final, so that opening fails quickly. */
  listener: LinkListener | undefined;
  readonly #keys: readonly string[];
  readonly #dialer: Dialer;
  readonly #ending = new AbortController();
  #troubleSince: number | undefined;
  #eviction: string | undefined;

  constructor(purpose: Purpose) {
    this.#keys = purpose.keys;
    this.#dialer = new Dialer(purpose, {
      news: (text) => this.listener?.news(text),
      dropped: (error) => {
        if (error instanceof Silence) this.#troubleSince ??= performance.now() - 1000 * error.seconds;
        this.listener?.dropped();
      },
    });
  }

  get connected(): boolean {
    return !!this.#dialer.connection;
  }

  get address(): Address | undefined {
    return this.#dialer.connection?.address;
  }

  /**
   * Sends the script until it is answered, so it must be safe to run twice. It is not sent again after `memory` ms.
   * `moreKeys` follow those that every script gets.
   */
  async run(name: string, ask: string, memory = Infinity, moreKeys?: readonly string[]): Promise<string> {
    const { signal } = this.#ending;
    const keys = moreKeys ? [...this.#keys, ...moreKeys] : this.#keys;
    const began = performance.now();
    let sentAt: number | undefined;
    for (let pause = 10; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS[this.listener ? "open" : "opening"])) {
      signal.throwIfAborted();
      let { connection } = this.#dialer;
      try {
        connection ??= await this.#dialer.connect();
        sentAt ??= Date.now();
        if (Date.now() - sentAt > memory) {
          const fault = "Redis was away for so long that it no longer knows whether it got this process's last emits";
          throw new ChymystError("UNREACHABLE", `${fault}, so they are not sent again. Open the site anew.`);
        }
        const result = await connection.run(name, keys, ask);
        this.#troubleSince = undefined;
        this.#dialer.answered();
        return result;
      } catch (error) {
        signal.throwIfAborted();
        this.#recover(error as Error, connection, began);
      }
      await sleep(pause * (0.5 + Math.random() / 2), undefined, { ref: false });
    }
  }

  /** The server's `maxmemory-policy`, if that is one that deletes keys. It never rejects. */
  async eviction(): Promise<string | undefined> {
    const policy = await this.#dialer.connection?.policy();
    if (policy) this.#eviction = policy === "noeviction" ? undefined : policy;
    return this.#eviction;
  }

  /** Whatever is still being sent rejects with the reason. With `receiptMs`, the last key expires after so long. */
  async end(reason: unknown, receiptMs?: number): Promise<void> {
    this.listener = undefined;
    this.#ending.abort(reason);
    if (receiptMs !== undefined) await this.#dialer.connection?.leave(this.#keys.at(-1)!, receiptMs);
    this.#dialer.end();
  }

  /** Throws, unless it is worth trying again. */
  #recover(error: Error, connection: Connection | undefined, began: number): void {
    // Credentials that were good once may be good again.
    if (error instanceof ChymystError && (connection || !this.listener)) throw error;
    const busy = BUSY.test(error.message);
    const where = connection ? `${showAddress(connection.address)}: ` : "";
    const cause = this.#dialer.withoutSecrets(where + error.message);
    if (connection && isReply(error) && !busy && !ELSEWHERE.test(error.message)) {
      const cure = this.#eviction
        ? `Its maxmemory-policy, ${this.#eviction}, may have deleted keys: set it to noeviction`
        : "Check that it is Redis 7 or later, that this user may run scripts, and that nothing else writes there";
      throw new ChymystError("SERVER_ERROR", `Redis refused a script on ${this.#keys[0]} (${cause}). ${cure}.`);
    }
    if (!busy) connection?.end();
    const fault = `Redis cannot be used (${cause})`;
    const now = performance.now();
    if (!this.listener) {
      if (now - began < 1000 * DIAL_SECONDS && !(error instanceof NoServer && error.lasting)) return;
      throw new ChymystError("UNREACHABLE", `${fault}. Check the url, and that the server is up.`);
    }
    this.#troubleSince ??= now;
    if (now - this.#troubleSince < NOTABLE_MS) return;
    this.#troubleSince = Infinity;
    this.listener.trouble(new ChymystError("UNREACHABLE", `${fault}. This process waits, and goes on once it can.`));
  }
}
