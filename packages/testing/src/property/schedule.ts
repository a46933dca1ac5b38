import fc from "fast-check";
import { checkOptions } from "../arguments.ts";
import { checkScenario, runRandom } from "../explore.ts";
import { freedomOf, SCHEDULE_OPTIONS, type ScheduleOptions } from "../freedom.ts";
import type { ExploreError } from "../report/error.ts";
import { Findings } from "../run/findings.ts";
import type { Subject } from "../run/run.ts";
import type { Scenario } from "../scenario.ts";

/** One random schedule, from `schedule()`. */
export interface Schedule {
  /** Runs the scenario under it. Rejects as `explore` does, with the schedule shrunk for this scenario's data. */
  run(scenario: Scenario): Promise<void>;
}

/** How many schedules smaller data gets, to fail under. The one that broke larger data seldom fits it. */
const RUNS_WHILE_SHRINKING = 100;

/** Schedules as a fast-check arbitrary, so that one property generates and shrinks both data and schedule. */
export function schedule(options: ScheduleOptions = {}): fc.Arbitrary<Schedule> {
  checkOptions(options, "schedule()", SCHEDULE_OPTIONS);
  return schedulesOf({ freedom: freedomOf(options), findings: new Findings() });
}

/** All of a subject but its scenario. */
type Setting = Omit<Subject, "scenario">;

function schedulesOf(setting: Setting): fc.Arbitrary<Schedule> {
  // Declared in here, so that a bundle which only explores can leave fast-check out.
  class Schedules extends fc.Arbitrary<Schedule> {
    generate(random: fc.Random): fc.Value<Schedule> {
      return new fc.Value(new SeededSchedule(setting, random.nextInt(0, 2 ** 31 - 1), false), undefined);
    }

    canShrinkWithoutContext(value: unknown): value is Schedule {
      return value instanceof SeededSchedule;
    }

    /**
     * A schedule is shrunk by `run`, since what is simpler depends on the data. But fast-check replays a `path` without
     * the failures on the way, so the last value must know by itself to search: that is this one step.
     */
    shrink(value: Schedule): fc.Stream<fc.Value<Schedule>> {
      const { seed, searches } = value as SeededSchedule;
      return searches
        ? fc.Stream.nil()
        : fc.Stream.of(new fc.Value<Schedule>(new SeededSchedule(setting, seed, true), undefined));
    }
  }
  return new Schedules();
}

class SeededSchedule implements Schedule {
  readonly seed: number;
  /** Whether it goes on to other schedules if its own passes. It also does once it has failed, which begins shrinking. */
  readonly searches: boolean;
  readonly #setting: Setting;
  #replay: string | undefined;

  constructor(setting: Setting, seed: number, searches: boolean) {
    this.#setting = setting;
    this.seed = seed;
    this.searches = searches;
  }

  readonly run = async (scenario: Scenario): Promise<void> => {
    checkScenario(scenario);
    const runs = this.searches || this.#replay ? RUNS_WHILE_SHRINKING : 1;
    try {
      await runRandom({ ...this.#setting, scenario }, runs, this.seed, false);
    } catch (error) {
      this.#replay = (error as ExploreError).replay;
      throw error;
    }
  };

  /** What fast-check prints in a counterexample. */
  toString(): string {
    return this.#replay ? `{ replay: "${this.#replay}" }` : `{ seed: ${this.seed} }`;
  }
}
