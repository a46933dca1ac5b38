import { isIP } from "node:net";
import { clearInterval, setInterval } from "node:timers";
import type { ConnectionOptions } from "node:tls";
import { Redis } from "ioredis";
import type { Address } from "./address.ts";
import type { Server } from "./options.ts";

/** How long a server has to let a new connection in. */
export const DIAL_SECONDS = 4;
/** How often an idle line asks whether its server is still there. */
const PULSE_SECONDS = 2;

/** The server has not answered in time. */
export class Silence extends Error {
  readonly seconds: number;

  constructor(seconds: number) {
    super(`no answer within ${seconds * 1000} ms`);
    this.seconds = seconds;
  }
}

/** Whether the server itself said it. */
export const isReply = (error: unknown): boolean => (error as Error).name === "ReplyError";

/**
 * One socket, which ends at its first fault and is never mended. Its time is the count of a timer that rings each
 * second, so that a process whose own event loop was blocked does not blame the server.
 */
export class Line {
  readonly client: Redis;
  readonly #onEnd: (error: Error) => void;
  readonly #waiting = new Set<{ since: number; seconds: number; reject: (error: Error) => void }>();
  readonly #timer = setInterval(() => this.#tick(), 1000).unref();
  #now = 0;
  #pulse: (() => void) | undefined;
  #error: Error | undefined;

  constructor(
    { secure, ...where }: Address,
    { tls, ioredis }: { tls: ConnectionOptions | undefined; ioredis: Server["ioredis"] },
    onEnd: (error: Error) => void,
  ) {
    this.#onEnd = onEnd;
    this.client = new Redis({
      disableClientInfo: true,
      disconnectTimeout: 0,
      keepAlive: 10_000,
      ...ioredis,
      ...where,
      ...(secure && { tls: { ...(!isIP(where.host) && { servername: where.host }), ...tls } }),
      protocol: 2,
      lazyConnect: true,
      retryStrategy: null,
      enableOfflineQueue: false,
      enableReadyCheck: false,
    })
      .on("error", (error) => this.end(error))
      .on("close", () => this.end());
  }

  /** Connects, and runs the first steps. From then on it does not keep the process alive. */
  open<T>(steps: (client: Redis) => Promise<T>): Promise<T> {
    const opening = this.client.connect().then(() => {
      this.client.stream.unref();
      return steps(this.client);
    });
    return this.within(DIAL_SECONDS, opening);
  }

  /**
   * The kernel of a stopped or hung server keeps its sockets open, so only a question tells it from a quiet one. Any
   * answer will do, even a refusal, unless it is that this connection is no longer let in.
   */
  watch(seconds: number, ask: (client: Redis) => Promise<unknown>): void {
    this.#pulse = () =>
      this.within(seconds, ask(this.client)).catch((error: Error) => {
        if (!isReply(error) || /^NOAUTH\b/.test(error.message)) this.end(error);
      });
  }

  within<T>(seconds: number, reply: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const wait = { since: this.#now, seconds, reject };
      if (this.#error) reject(this.#error);
      else this.#waiting.add(wait);
      reply.then(
        (value) => this.#waiting.delete(wait) && resolve(value),
        (error) => this.#waiting.delete(wait) && reject(error),
      );
    });
  }

  end(error = new Error("the connection was closed")): void {
    if (this.#error) return;
    this.#error = error;
    clearInterval(this.#timer);
    this.client.disconnect();
    for (const { reject } of this.#waiting) reject(error);
    this.#waiting.clear();
    this.#onEnd(error);
  }

  #tick(): void {
    this.#now++;
    if (this.#waiting.size === 0 && this.#now % PULSE_SECONDS === 0) this.#pulse?.();
    for (const { since, seconds } of this.#waiting) if (this.#now - since >= seconds) this.end(new Silence(seconds));
  }
}
