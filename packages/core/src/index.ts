export { type B, b, type Call, type M, type Molecule, m, type Static, type WaitOptions } from "./declare/molecule.ts";
export type { Input, InputDescription, Pattern } from "./declare/pattern.ts";
export {
  type Guard,
  type GuardDescription,
  go,
  guard,
  type Reaction,
  type ReactionOptions,
} from "./declare/reaction.ts";
export { clearErrorLog, errorLog } from "./error-log.ts";
export { ChymystError, ReactionError } from "./errors.ts";
export type { SiteEvent } from "./events.ts";
export type { Clock } from "./run/clock.ts";
export { inlinePool, type Job, type Pool, type StartOptions } from "./run/pool.ts";
export { type Site, type SiteOptions, site, type Warning } from "./site.ts";
