import { ChymystError, ReactionError } from "../api/errors.ts";
import type { Runtime } from "../api/extension.ts";
import type { Molecule } from "../api/input.ts";
import type { Job } from "../api/reaction.ts";
import type { Clock, SiteEvent, SiteOptions } from "../api/site.ts";
import { logError } from "../base/error-log.ts";
import { now, type Running } from "../base/now.ts";
import { show } from "../base/show.ts";
import { realClock } from "./clock.ts";
import { notices, settle } from "./settle.ts";

/** One molecule at its site, as bodies and calls need it. */
export interface Desk {
  readonly host: Host;
  readonly molecule: Molecule;
  /** How many of its copies belong to matches that have not ended. */
  held: number;
  /** For a static molecule: the body that has consumed it and not yet emitted it. */
  holder: Running | undefined;
  /** For a static molecule: emits its old value. */
  restore(): void;
}

/** A site as its bodies and calls know it: its life, and what it tells the world. */
export class Host {
  declare readonly name: string;
  /** Undefined unless an extension has taken the place of the event loop. */
  runtime: Runtime | undefined;
  /**
   * How many reasons there are to leave the direct path: a runtime, each subscription, each waiting call that can be
   * withdrawn, and being closed.
   */
  unusual = 0;
  /** How many of its calls are watching a signal. */
  abortable = 0;
  /** Undefined when there are none. */
  listeners: Set<(event: SiteEvent) => void> | undefined;
  /** False from `close()` on. */
  open = true;
  /** True once it is not open and its last body has ended. */
  closed = false;
  /** How many of its matches have not ended. */
  active = 0;
  /** Whether time alone will let a reaction fire. */
  expecting = false;
  /** Calls that wait for an answer, though their body has ended. */
  deferred: Set<{ readonly desk: Desk; reject(error: unknown): void }> | undefined;
  /** Who waits for it to be idle. One that is closing has at least `close()`. */
  sleepers: (() => void)[] | undefined;
  readonly #onError: SiteOptions["onError"];

  constructor({ name, onError }: SiteOptions) {
    this.name = name || "site";
    this.#onError = onError;
  }

  get clock(): Clock {
    return this.runtime?.clock ?? realClock;
  }

  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.sleepers ??= [];
      this.sleepers.push(resolve);
      this.rest();
    });
  }

  /** To be called when it may have become idle. */
  rest(): void {
    const { sleepers } = this;
    if (sleepers === undefined || this.active > 0 || this.expecting) return;
    this.sleepers = undefined;
    if (!this.open) {
      this.closed = true;
      const errors = new Map<Desk, Error>();
      for (const call of this.deferred ?? []) {
        if (!errors.has(call.desk)) errors.set(call.desk, closedError(call.desk));
        call.reject(errors.get(call.desk));
      }
    }
    for (const resolve of sleepers) resolve();
  }

  subscribe(listener: (event: SiteEvent) => void): () => void {
    // Its own function, so that one listener can have two subscriptions.
    const subscription = (event: SiteEvent): void => listener(event);
    this.listeners ??= new Set();
    this.listeners.add(subscription);
    this.unusual++;
    now.observers++;
    return () => {
      if (!this.listeners?.delete(subscription)) return;
      if (this.listeners.size === 0) this.listeners = undefined;
      this.unusual--;
      now.observers--;
    };
  }

  // All that follows only queues notices. Whoever calls it must `settle()` afterwards.

  tell(event: SiteEvent): void {
    for (const listener of this.listeners ?? [])
      this.#notifyOrLog(() => this.listeners?.has(listener) && listener(event));
  }

  /** Calls a listener that a body or a pool has left. */
  notify(listener: () => void, inputs: readonly unknown[] = []): void {
    notices.add(() => attempt(listener, (error) => this.failed("A listener", error, inputs)));
  }

  /** Reports an error that has no caller to go to. */
  failed(who: string, error: unknown, inputs: readonly unknown[], job?: Job): void {
    this.tell({ type: "failure", error, job });
    this.report(this.#wrap(who, error, inputs));
  }

  report(error: ReactionError): void {
    const onError = this.#onError;
    this.#notifyOrLog(() => (onError ? onError(error) : this.#log(error)), error);
  }

  /** For `onError` and subscribers. Their own failures go straight to the log, since to report them could loop. */
  #notifyOrLog(listener: () => unknown, unhandled?: ReactionError): void {
    notices.add(() =>
      attempt(listener, (error) => {
        if (unhandled) this.#log(unhandled);
        if (error !== unhandled) this.#log(this.#wrap("A listener", error, []));
      }),
    );
  }

  #log(error: ReactionError): void {
    if (this.runtime?.log) this.runtime.log(error);
    else logError(error);
  }

  #wrap(who: string, cause: unknown, inputs: readonly unknown[]): ReactionError {
    return new ReactionError("REACTION_FAILED", `${who} failed at "${this.name}": ${show(cause)}`, inputs, { cause });
  }
}

/** Calls a listener, which may be async, so that nothing that it throws escapes. */
function attempt(listener: () => unknown, onThrow: (error: unknown) => void): void {
  try {
    const result = listener();
    if (result instanceof Promise) {
      result.catch((error) => {
        onThrow(error);
        settle();
      });
    }
  } catch (error) {
    onThrow(error);
  }
}

/** It takes a stack trace, so the calls that are rejected together share one. */
export function closedError({ molecule, host }: Desk): ChymystError {
  return new ChymystError(
    "CLOSED",
    `"${molecule.name}" belongs to "${host.name}", which is closed. Make a new site, with new molecules.`,
  );
}
