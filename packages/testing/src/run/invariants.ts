import type { Job, Molecule, Site } from "@chymyst/core";
import { checkArgument } from "../arguments.ts";
import { consumedBy } from "../copies.ts";
import type { Controls, State } from "../scenario.ts";
import { type Failure, threw } from "./failure.ts";

type Holds = Parameters<Controls["invariant"]>[1];

/** An invariant that did not hold. */
export interface Breach {
  readonly index: number;
  readonly name: string;
  readonly failure: Failure;
}

/** What a scenario has said must always hold. */
export class Invariants {
  readonly #stated: { name: string; holds: Holds }[] = [];
  readonly #state: State;

  constructor(sites: readonly Site[], running: () => Job[]) {
    const siteOf = (molecule: Molecule): Site => {
      const site = sites.find(({ molecules }) => molecules.includes(molecule));
      checkArgument(site, "The molecule", molecule, "an input of a site that the scenario has made");
      return site;
    };
    this.#state = {
      soup: <T>(molecule: Molecule) => siteOf(molecule).soup(molecule) as T[],
      held<T>(molecule: Molecule) {
        siteOf(molecule);
        return running()
          .flatMap(consumedBy)
          .flatMap((copy) => (copy.molecule === molecule ? [copy.value as T] : []));
      },
      running: (reaction) => running().filter((job) => !reaction || job.reaction === reaction),
    };
  }

  add(name: string, holds: Holds): void {
    checkArgument(typeof name === "string", "An invariant's name", name, "a string, and then the function");
    checkArgument(typeof holds === "function", `The invariant "${name}"`, holds, "a function");
    this.#stated.push({ name, holds });
  }

  /** Those that do not hold, of the ones that are `wanted`. */
  *broken(wanted?: (name: string) => boolean): Generator<Breach, undefined> {
    for (const [index, { name, holds }] of this.#stated.entries()) {
      const failure = !wanted || wanted(name) ? this.#ask(name, holds) : undefined;
      if (failure) yield { index, name, failure };
    }
  }

  #ask(name: string, holds: Holds): Failure | undefined {
    try {
      const result: unknown = holds(this.#state);
      checkArgument(!(result instanceof Promise), "Its result", "a promise", "a function that is not async");
      return result === false ? { code: "FAILED", summary: `The invariant "${name}" does not hold.` } : undefined;
    } catch (error) {
      return threw(`The invariant "${name}" threw`, error);
    }
  }
}
