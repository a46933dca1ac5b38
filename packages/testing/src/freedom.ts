import { checkArgument, checkCount, checkFlag } from "./arguments.ts";

/** What a schedule may vary, and for how long. */
export interface ScheduleOptions {
  /** `"any"` also varies which match is taken, and the order in which a site's bodies start. Default: `"oldest"`. */
  order?: "oldest" | "any" | undefined;
  /** With `"idle"`, time passes only when nothing else can run. Default: `"anytime"`. */
  timers?: "anytime" | "idle" | undefined;
  /** A run with more steps is LIVELOCK. From half of them on, the oldest step goes first. Default: 10,000. */
  maxSteps?: number | undefined;
  /** The schedule also owns the global timers, `Date`, `performance.now` and `Math.random`. Default: false. */
  globals?: boolean | undefined;
  /**
   * Whether pauses may also end together and take time, and timers be late. Default: in every exhaustive run, in one
   * random run of four, and not in `schedule()`.
   */
  fine?: boolean | undefined;
}

/** The same, checked and with its defaults, and all else that a replay must know of its run. */
export type Freedom = { readonly [Name in keyof ScheduleOptions]-?: NonNullable<ScheduleOptions[Name]> } & {
  /** The number of an invariant that must hold even inside steps that overlap. */
  readonly strict?: number | undefined;
  /** For replays of format 1: timers fire in a microtask, and a rejection may be handled until the run ends. */
  readonly firstFormat?: boolean;
};

export const SCHEDULE_OPTIONS = ["order", "timers", "maxSteps", "globals", "fine"];

export function freedomOf(options: ScheduleOptions): Freedom {
  const { order = "oldest", timers = "anytime", maxSteps = 10_000, globals = false, fine = false } = options;
  checkArgument(order === "oldest" || order === "any", "order", order, '"oldest" or "any"');
  checkArgument(timers === "anytime" || timers === "idle", "timers", timers, '"anytime" or "idle"');
  checkCount(maxSteps, "maxSteps");
  checkFlag(globals, "globals");
  checkFlag(fine, "fine");
  return { order, timers, maxSteps, globals, fine };
}
