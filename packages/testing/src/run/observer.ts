import type { Job, Molecule, Site, WaitOptions } from "@chymyst/core";
import type { Action } from "./choice.ts";

/** How a step began: in a task of its own, ahead of pending promises, or in one task with the pause before it. */
export type Entry = "alone" | "rushed" | "joined";

/** Follows one run, and changes nothing in it. */
export interface Observer {
  /** Called before the scenario is. */
  begin(): void;
  follow(site: Site): void;
  called(reply: Promise<unknown>, molecule: Molecule, value: unknown, wait: WaitOptions | undefined): void;
  added(action: Action): void;
  /** Called before the action has any effect. `time` is the virtual time. */
  took(action: Action, entry: Entry, time: number): void;
  cancelled(action: Action): void;
  /** The program has read the clock. */
  usedTime(time: number): void;
  /** The schedule has chosen a value for the program. */
  picked?(value: unknown): void;
  /** The program has declared that it uses some shared state. */
  touched?(key: unknown): void;
  /** The program has tried to emit, and so has looked at the soup. Or an invariant has looked at what is running. */
  tried?(molecule?: Molecule): void;
  /** A `choose` is about to begin, with this among its offers. */
  offered?(molecule: Molecule): void;
  /** Called around each look at the invariants. */
  checking?(isChecking: boolean): void;
  end(running: ReadonlySet<Job>): void;
}
