import { clearTimeout, setImmediate, setTimeout } from "node:timers";

/** This process's lease, as far as it can tell. It never thinks that it lasts longer than it does. */
export class Lease {
  readonly #length: number;
  readonly #renew: () => void;
  readonly #onOver: () => void;
  #end = 0;
  #renewal: NodeJS.Timeout | undefined;
  #expiry: NodeJS.Timeout | undefined;

  constructor(length: number, renew: () => void, onOver: () => void) {
    this.#length = length;
    this.#renew = renew;
    this.#onOver = onOver;
  }

  /** Whether the last step left the process with one. */
  get held(): boolean {
    return this.#end > 0;
  }

  get over(): boolean {
    return performance.now() >= this.#end;
  }

  /** A step that began at that time has renewed it. */
  extend(began: number): void {
    const after = (ms: number, then: () => void): NodeJS.Timeout =>
      setTimeout(then, Math.max(1, began + ms - performance.now())).unref();
    this.drop();
    this.#end = began + this.#length;
    this.#renewal = after(this.#length / 3, this.#renew);
    // The news of a renewal may be waiting in a socket.
    this.#expiry = after(this.#length + 2, () => setImmediate(() => this.held && this.over && this.#onOver()));
  }

  drop(): void {
    this.#end = 0;
    clearTimeout(this.#renewal);
    clearTimeout(this.#expiry);
  }
}
