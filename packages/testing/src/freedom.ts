import { checkArgument, checkCount } from "./arguments.ts";

/** What a schedule may vary, and for how long. */
export interface ScheduleOptions {
  /** `"any"` also varies which match is taken, and the order in which a site's bodies start. Default: `"oldest"`. */
  order?: "oldest" | "any" | undefined;
  /** With `"idle"`, time passes only when nothing else can run. Default: `"anytime"`. */
  timers?: "anytime" | "idle" | undefined;
  /** A run with more steps is LIVELOCK. From half of them on, the oldest step goes first. Default: 10,000. */
  maxSteps?: number | undefined;
}

/** The same, checked and with its defaults. */
export type Freedom = { readonly [Name in keyof ScheduleOptions]-?: NonNullable<ScheduleOptions[Name]> };

export const SCHEDULE_OPTIONS = ["order", "timers", "maxSteps"];

export function freedomOf({ order = "oldest", timers = "anytime", maxSteps = 10_000 }: ScheduleOptions): Freedom {
  checkArgument(order === "oldest" || order === "any", "order", order, '"oldest" or "any"');
  checkArgument(timers === "anytime" || timers === "idle", "timers", timers, '"anytime" or "idle"');
  checkCount(maxSteps, "maxSteps");
  return { order, timers, maxSteps };
}
