import { checkFunction, checkOptions, checkPlacement } from "./check/arguments.ts";
import type { Warning } from "./check/site-checks.ts";
import type { B, M, Molecule } from "./declare/molecule.ts";
import { DeclaredReaction, type Reaction } from "./declare/reaction.ts";
import type { ReactionError } from "./errors.ts";
import type { SiteEvent } from "./events.ts";
import { LocalSite } from "./local-site.ts";
import type { Clock } from "./run/clock.ts";
import type { Pool } from "./run/pool.ts";

export type { Warning };

/** The optional first argument of `site`. */
export interface SiteOptions {
  /** Shows in errors, logs and pictures. */
  name?: string;
  /** For the reactions that have no pool of their own. */
  pool?: Pool;
  /** Gets each failure that no blocking caller received. Default: print it and keep it in `errorLog()`. */
  onError?: (error: ReactionError) => void;
}

/** A soup, and the reactions that consume from it. */
export interface Site extends AsyncDisposable {
  readonly name: string;
  readonly reactions: readonly Reaction[];
  /** The inputs of its reactions, each once. */
  readonly molecules: readonly Molecule[];
  /** What `site()` found doubtful but not wrong. */
  readonly warnings: readonly Warning[];
  /** The clock of its timeouts and retry delays. */
  readonly clock: Clock;
  /** A snapshot of the values waiting in the soup, by molecule, oldest first. */
  soup<T, R>(molecule: M<T> | B<T, R>): T[];
  soup(molecule: Molecule): unknown[];
  /** Resolves once no body of this site is queued or running. */
  idle(): Promise<void>;
  /** Makes no more matches, rejects waiting callers with CLOSED, and resolves when begun reactions have ended. */
  close(): Promise<void>;
  /** Tells of each emit, match, start, end, failure and withdrawal. Returns the way to stop. */
  subscribe(listener: (event: SiteEvent) => void): () => void;
  /** The reactions and the soup, in chemical notation. */
  toString(): string;
}

/** Checks the reactions, binds their input molecules to a new site, and emits its static molecules. */
export function site(...reactions: Reaction[]): Site;
export function site(options: SiteOptions, ...reactions: Reaction[]): Site;
export function site(...reactions: (SiteOptions | Reaction)[]): Site {
  const [first] = reactions;
  const hasOptions = typeof first === "object" && !(first instanceof DeclaredReaction) && !Array.isArray(first);
  const options = (hasOptions ? reactions.shift() : {}) as SiteOptions;
  checkOptions(options, "site()", ["name", "pool", "onError"]);
  checkPlacement(options);
  if (options.onError !== undefined) checkFunction(options.onError, "onError");
  return new LocalSite(options, reactions as Reaction[]);
}
