/** What a caller asks of a lock. */
export interface Terms {
  /** `s` for a semaphore or `r` for a rate limit, and its name as JSON. */
  readonly lock: string;
  readonly weight: number;
  readonly size: number;
  /** For how many microseconds a permit stays away once it has been used. */
  readonly interval: number;
  /** False for `tryAcquire`. */
  readonly waits: boolean;
}

/** One caller's claim on a lock, from its asking to its release. */
export class Ticket {
  readonly terms: Terms;
  /** `granted` is let in by the server, and `held` has been told so. In between it may wait for its turn here. */
  state: "unsent" | "sent" | "granted" | "held" | "over" = "unsent";
  /** New each time that it is sent, so that word of an earlier time is not taken for it. */
  number = "";
  fence = 0;
  /** True once it is held, and false if it would have had to wait. */
  readonly admitted: Promise<boolean>;
  admit!: (held: boolean) => void;
  fail!: (error: unknown) => void;
  #controller: AbortController | undefined;

  constructor(terms: Terms) {
    this.terms = terms;
    this.admitted = new Promise((resolve, reject) => {
      this.admit = resolve;
      this.fail = reject;
    });
  }

  /** The server lets a process's tickets of this kind in together, and leaves it to the process to take turns. */
  get takesAll(): boolean {
    return this.terms.weight === this.terms.size && this.terms.lock.startsWith("s");
  }

  /** Made only when it is asked for, as most tasks never do. */
  get controller(): AbortController {
    this.#controller ??= new AbortController();
    return this.#controller;
  }
}
