import type { Molecule } from "./declare/molecule.ts";
import type { Job } from "./run/pool.ts";

/** What `site.subscribe` tells, in the order in which it happened. */
export type SiteEvent =
  /** `from` is the job, of any site, whose body emitted it. That is known only before the body's first `await`. */
  | { readonly type: "emit"; readonly molecule: Molecule; readonly value: unknown; readonly from: Job | undefined }
  /** Each match has one end, failed or not. It has one start for each attempt, and none if its pool refuses it. */
  | { readonly type: "match" | "start" | "end"; readonly job: Job }
  /** Told whether a caller or `onError` gets the error. There is no job when a guard or a listener threw. */
  | { readonly type: "failure"; readonly error: unknown; readonly job: Job | undefined }
  /** A call left the soup, by timeout, abort or close. */
  | { readonly type: "withdrawal"; readonly molecule: Molecule; readonly value: unknown; readonly reason: unknown };
