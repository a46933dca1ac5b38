export { ChymystError, ReactionError } from "./api/errors.ts";
export type {
  B,
  Call,
  Has,
  Input,
  InputDescription,
  KeyType,
  M,
  Molecule,
  Pattern,
  Static,
  WaitOptions,
} from "./api/input.ts";
export type {
  CurrentMatch,
  Guard,
  GuardDescription,
  Job,
  Pool,
  Reaction,
  ReactionOptions,
  RetryOptions,
  StartOptions,
} from "./api/reaction.ts";
export type { Clock, Counts, Site, SiteEvent, SiteOptions, Warning } from "./api/site.ts";
export { clearErrorLog, errorLog } from "./base/error-log.ts";
export { b, m } from "./declare/molecule.ts";
export { go, guard } from "./declare/reaction.ts";
export { after } from "./inputs/after.ts";
export { borrow } from "./inputs/borrow.ts";
export { type Chosen, choose, type Offer, offer } from "./inputs/choose.ts";
export { lowestFirst } from "./inputs/lowest-first.ts";
export { none } from "./inputs/none.ts";
export { orElse } from "./inputs/or-else.ts";
export { tryEmit } from "./inputs/try-emit.ts";
export { upTo } from "./inputs/up-to.ts";
export { currentMatch } from "./run/current-match.ts";
export { inlinePool } from "./run/pool.ts";
export { site } from "./site/site.ts";
