import { FifoBag } from "@chymyst/multiset";
import { ReactionError } from "./api/errors.ts";
import type { Runtime } from "./api/extension.ts";
import type { Molecule } from "./api/input.ts";
import type { Job, Pool, Reaction } from "./api/reaction.ts";
import type { Clock, Counts, Site, SiteEvent, SiteOptions, Warning } from "./api/site.ts";
import { checkArgument, checkFunction } from "./base/arguments.ts";
import { logError } from "./base/error-log.ts";
import { extensions } from "./base/extensions.ts";
import { show } from "./base/show.ts";
import { checkReactions } from "./check/site-checks.ts";
import { bind } from "./declare/binding.ts";
import { showSoup } from "./declare/notation.ts";
import { compile } from "./match/compile.ts";
import type { PendingCall } from "./run/call.ts";
import { realClock } from "./run/clock.ts";
import { defaultPool } from "./run/pool.ts";
import { notices, settle } from "./run/settle.ts";
import type { Store } from "./soup/store.ts";

// Where there is no `Symbol.asyncDispose`, compilers fall back on the registered symbol.
const asyncDispose: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** A site's life, and what it tells the world. The molecules themselves are in its stores. */
export class LocalSite implements Site {
  readonly name: string;
  readonly reactions: readonly Reaction[];
  readonly molecules: readonly Molecule[];
  readonly warnings: readonly Warning[];
  readonly pool: Pool;
  /** Undefined unless an extension has taken the place of the event loop. */
  readonly runtime: Runtime | undefined;
  readonly stores = new Map<Molecule, Store>();
  /** Calls that wait for an answer, though their body has ended. */
  readonly deferred = new FifoBag<PendingCall>();
  /** Undefined when there are none, which is all that the hot path asks. */
  listeners: Set<(event: SiteEvent) => void> | undefined;
  /** False from `close()` on. */
  open = true;
  /** True once it is not open and its last body has ended. */
  closed = false;
  /** How many of its matches have not ended. */
  active = 0;
  /** How many copies have come to wait. */
  arrivals = 0;
  /** How many of its calls are watching a signal. */
  abortable = 0;
  readonly #onError: SiteOptions["onError"];
  #onIdle: (() => void)[] | undefined;

  constructor({ name, pool = defaultPool, onError }: SiteOptions, reactions: Reaction[]) {
    this.name = name || "site";
    this.pool = pool;
    this.reactions = reactions;
    this.#onError = onError;
    const checked = checkReactions(reactions, (reaction, error) => this.guardFailed(reaction, error, []));
    this.warnings = checked.warnings;
    this.molecules = [...checked.consumers.keys()];
    for (const extension of extensions) {
      const runtime = extension.site?.(this);
      this.runtime ??= runtime;
    }
    compile(this, checked);
    bind(this.stores);
    for (const store of this.stores.values()) {
      if (store.molecule.kind === "static") store.arrive(store.value, store.value);
    }
    settle();
  }

  get clock(): Clock {
    return this.runtime?.clock ?? realClock;
  }

  soup<T>(molecule: Molecule): T[] {
    const store = this.stores.get(molecule);
    checkArgument(store, "The molecule", molecule, `an input of "${this.name}"`);
    return store.waiting().map((got) => store.seen(got) as T);
  }

  counts(molecule: Molecule): Counts {
    throw new Error(`counts of ${molecule.name} needs the new engine`);
  }

  idle(): Promise<void> {
    return new Promise((resolve) => {
      if (this.active === 0) return resolve();
      this.#onIdle ??= [];
      this.#onIdle.push(resolve);
    });
  }

  close(): Promise<void> {
    this.open = false;
    for (const store of this.stores.values()) {
      if (store.molecule.kind !== "blocking") continue;
      for (const call of store.waiting() as PendingCall[]) call.close();
    }
    if (this.active === 0) this.rest();
    settle();
    return this.idle();
  }

  [asyncDispose](): Promise<void> {
    return this.close();
  }

  subscribe(listener: (event: SiteEvent) => void): () => void {
    checkFunction(listener, "The listener");
    // Its own function, so that one listener can have two subscriptions.
    const subscription = (event: SiteEvent): void => listener(event);
    this.listeners ??= new Set();
    this.listeners.add(subscription);
    return () => {
      if (this.listeners?.delete(subscription) && this.listeners.size === 0) this.listeners = undefined;
    };
  }

  toString(): string {
    const soup = this.molecules.flatMap((molecule) => showSoup(molecule.name, this.soup(molecule)));
    const title = this.open ? this.name : `${this.name} (closed)`;
    return [title, ...this.reactions, `soup: ${soup.join(" + ") || "empty"}`].join("\n  ");
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  /** Called when no match is left to end. */
  rest(): void {
    if (this.open === false) {
      this.closed = true;
      for (const call of this.deferred) call.close();
    }
    const waiters = this.#onIdle;
    if (waiters === undefined) return;
    this.#onIdle = undefined;
    for (const resolve of waiters) resolve();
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

  guardFailed(reaction: Reaction, error: unknown, inputs: readonly unknown[]): void {
    this.failed(`A guard of "${reaction.name}"`, error, inputs);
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
