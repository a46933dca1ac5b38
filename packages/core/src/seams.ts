// `@chymyst/core/seams`: where packages that extend the engine plug in. Programs that only use it need none of this.
export { checkWait } from "./check/arguments.ts";
export { type Checked, checkReactions } from "./check/site-checks.ts";
export { bind, describeMolecule, type Port } from "./declare/binding.ts";
export { logError } from "./error-log.ts";
export { type Extension, extend, type Runnable, type Runtime } from "./extensions.ts";
export { show } from "./notation.ts";
export { realClock } from "./run/clock.ts";
export { defaultPool } from "./run/pool.ts";
