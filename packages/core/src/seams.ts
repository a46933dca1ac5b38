// `@chymyst/core/seams`: where packages that extend the engine plug in. Programs that only use it need none of this.
export type { Extension, Port, Runnable, Runtime } from "./api/extension.ts";
export { checkWait } from "./base/arguments.ts";
export { logError } from "./base/error-log.ts";
export { cores, detached } from "./base/extensions.ts";
export { show } from "./base/show.ts";
export { type Checked, checkReactions } from "./check/site-checks.ts";
export { bind, describeMolecule } from "./declare/binding.ts";
export { showInput } from "./declare/notation.ts";
export { retryDelay } from "./declare/retry.ts";
export { realClock } from "./run/clock.ts";
export { runAs } from "./run/current-match.ts";
export { defaultPool } from "./run/pool.ts";
export { extend } from "./site/extend.ts";
