import { checkDuration } from "./arguments.ts";
import { quietTimer } from "./quiet-timer.ts";

/** What every pool takes. */
export interface PoolOptions {
  /** Milliseconds with nothing ending, after which the pool warns of a likely deadlock. Default: 5000. `Infinity`: never. */
  warnAfter?: number | undefined;
}

/** The warnings of all that are watching. They share one listener on the process. */
const watching = new Set<() => void>();

/** A deadlocked program often has nothing left to do, and would exit before any quiet timer fired. */
function beforeExit(): void {
  for (const warn of watching) warn();
}

/** Warns, once, when a pool has looked stuck for a while. It holds a timer and a listener only while the pool does. */
export class Watchdog {
  readonly #describe: () => string;
  #patience: number;
  #since = 0;
  #cancel: (() => void) | undefined;

  constructor({ warnAfter = 5000 }: PoolOptions, describe: () => string) {
    checkDuration(warnAfter, "warnAfter");
    this.#patience = warnAfter;
    this.#describe = describe;
  }

  /** Tells it whether the pool is now in a state that would be a deadlock if it lasted. */
  suspect(stuck: boolean): void {
    if (stuck === (this.#cancel !== undefined) || this.#patience === Infinity) return;
    if (stuck) {
      this.#since = performance.now();
      this.#cancel = quietTimer(this.#patience, this.#look);
      if (watching.add(this.#warn).size === 1) globalThis.process?.on?.("beforeExit", beforeExit);
    } else {
      this.#cancel!();
      this.#cancel = undefined;
      watching.delete(this.#warn);
      if (watching.size === 0) globalThis.process?.off?.("beforeExit", beforeExit);
    }
  }

  /** Tells it that something has ended, so the wait begins anew. */
  progress(): void {
    if (this.#cancel) this.#since = performance.now();
  }

  readonly #look = (): void => {
    const left = this.#since + this.#patience - performance.now();
    if (left > 0) this.#cancel = quietTimer(left, this.#look);
    else this.#warn();
  };

  readonly #warn = (): void => {
    this.suspect(false);
    this.#patience = Infinity;
    console.warn(`LIKELY_DEADLOCK: ${this.#describe()}`);
  };
}

/** Each name once, and only the first few. */
export function listNames(names: readonly string[]): string {
  const distinct = [...new Set(names)].map((name) => `"${name}"`);
  return distinct.slice(0, 5).join(", ") + (distinct.length > 5 ? ` and ${distinct.length - 5} more` : "");
}
