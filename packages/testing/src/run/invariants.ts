import type { Job, Molecule, Site } from "@chymyst/core";
import { checkArgument } from "../arguments.ts";
import { consumedBy } from "../copies.ts";
import type { Controls, State } from "../scenario.ts";
import { type Failure, threw } from "./failure.ts";

type Holds = Parameters<Controls["invariant"]>[1];

/** What a scenario has said must always hold. */
export class Invariants {
  readonly #stated: { name: string; holds: Holds }[] = [];
  readonly #state: State;

  constructor(sites: readonly Site[], running: ReadonlySet<Job>) {
    const siteOf = (molecule: Molecule): Site => {
      const site = sites.find(({ molecules }) => molecules.includes(molecule));
      checkArgument(site, "The molecule", molecule, "an input of a site that the scenario has made");
      return site;
    };
    this.#state = {
      soup: <T>(molecule: Molecule) => siteOf(molecule).soup(molecule) as T[],
      held<T>(molecule: Molecule) {
        siteOf(molecule);
        return [...running]
          .flatMap(consumedBy)
          .flatMap((copy) => (copy.molecule === molecule ? [copy.value as T] : []));
      },
      running: (reaction) => [...running].filter((job) => !reaction || job.reaction === reaction),
    };
  }

  add(name: string, holds: Holds): void {
    checkArgument(typeof name === "string", "An invariant's name", name, "a string, and then the function");
    checkArgument(typeof holds === "function", `The invariant "${name}"`, holds, "a function");
    this.#stated.push({ name, holds });
  }

  broken(): Failure | undefined {
    for (const { name, holds } of this.#stated) {
      try {
        const result: unknown = holds(this.#state);
        if (result === false) return { code: "FAILED", summary: `The invariant "${name}" does not hold.` };
        checkArgument(!(result instanceof Promise), "Its result", "a promise", "a function that is not async");
      } catch (error) {
        return threw(`The invariant "${name}" threw`, error);
      }
    }
    return undefined;
  }
}
