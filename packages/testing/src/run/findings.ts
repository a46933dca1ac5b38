import { callSite, isChymysts, isHousekeeping } from "../report/call-site.ts";

export const OWN_GLOBALS = "Pass { globals: true }, and keep no copy of the global from before the search.";

/** What the runs of one search have learnt of its scenario. */
export class Findings {
  /** The invariants that are false for a moment even in steps that do not overlap, and so are meant for between steps. */
  readonly lagging = new Set<string>();
  hasWarned = false;
  readonly #gaps = new Map<string, string>();

  /** Why the search cannot be complete, whatever else it tries. */
  get gaps(): string[] {
    return [...this.#gaps.values()];
  }

  gap(reason: string): void {
    this.#gaps.set(reason, reason);
  }

  knows(what: string): boolean {
    return this.#gaps.has(what);
  }

  /** A run has used something that the schedule does not control. */
  uncontrolled(what: string, cure: string, stack?: string): void {
    if (this.knows(what) || isHousekeeping(stack)) return;
    const at = callSite(stack);
    this.#gaps.set(what, `A run used ${what}${at ? ` at ${at}` : ""}, which no schedule controls. ${cure}`);
  }

  /** A run has drawn from `crypto`. Chymyst's own recipes do so only for names that must be unique. */
  secureChance(stack?: string): void {
    if (!isChymysts(stack)) this.uncontrolled("the randomness of crypto", "Count, or use pick(), in its place.", stack);
  }
}
