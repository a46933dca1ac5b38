import { setTimeout } from "node:timers";

/** This process's own count of its lease. It begins before the server's can, and so ends first. */
export class Lease {
  readonly ms: number;
  readonly #onLapse: () => void;
  #deadline: number | undefined;
  #watched = false;

  constructor(ms: number, onLapse: () => void) {
    this.ms = ms;
    this.#onLapse = onLapse;
  }

  get running(): boolean {
    return this.#deadline !== undefined;
  }

  /** `sentAt` is when the step that asked for it was sent. */
  renew(sentAt: number): void {
    this.#deadline = sentAt + this.ms;
    if (!this.#watched) this.#watch();
  }

  drop(): void {
    this.#deadline = undefined;
  }

  /** A timer does this too, but not in time for the code that runs first after the process was blocked or frozen. */
  check(): void {
    if (this.#deadline === undefined || performance.now() < this.#deadline) return;
    this.drop();
    this.#onLapse();
  }

  /** One timer serves a whole run of renewals. */
  #watch(): void {
    this.check();
    this.#watched = this.running;
    if (this.#watched) setTimeout(() => this.#watch(), Math.max(1, this.#deadline! - performance.now())).unref();
  }
}
