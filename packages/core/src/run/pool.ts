import type { Pool } from "../api/reaction.ts";

/** The pool of a site that is given none: every body starts soon, in a microtask. */
export const defaultPool: Pool = { submit: (job) => job.start() };

/**
 * Runs bodies before the outermost emit returns, so no timeout or abort can come between a match and its body.
 * For short bodies that call no user code and come to an end.
 */
export const inlinePool: Pool = { submit: (job) => job.start() };
