export { type Exploration, type ExploreOptions, explore } from "./explore.ts";
export type { ScheduleOptions } from "./freedom.ts";
export { ExploreError, type SiteSoup, type Step, type Trace, type Wait } from "./report/error.ts";
export type { Controls, Scenario, State } from "./scenario.ts";
