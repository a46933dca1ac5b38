import type { InputDescription, Job, Molecule, Site, SiteEvent } from "@chymyst/core";
import { ByCopy, type Copy, consumedBy, passes, valuesOf } from "../copies.ts";
import type { SiteSoup } from "./error.ts";
import type { Notation } from "./notation.ts";
import { isPublic, isRecipe } from "./recipes.ts";

/** So many copies of each molecule are kept. */
const KEPT = 100;

/** Writes down the soups of a run's sites, with the copies that are ripening and those that are held. */
export class Soups {
  readonly #notation: Notation;
  /** Each site's soup, or undefined if that has changed since it was last written down. */
  readonly #known = new Map<Site, SiteSoup | undefined>();
  readonly #inputs = new Map<Molecule, InputDescription[]>();
  /** When each waiting copy of a molecule under `after` or `orElse` was emitted, oldest first. */
  readonly #births = new ByCopy<number>();
  readonly #running = new Set<Job>();
  #time = 0;

  constructor(notation: Notation) {
    this.#notation = notation;
  }

  get sites(): Site[] {
    return [...this.#known.keys()];
  }

  follow(site: Site): void {
    this.#known.set(site, undefined);
    for (const input of site.reactions.flatMap(({ inputs }) => inputs)) {
      this.#inputs.set(input.molecule, [...(this.#inputs.get(input.molecule) ?? []), input]);
    }
  }

  hear(site: Site, event: SiteEvent, time: number): void {
    this.#known.set(site, undefined);
    if (event.type === "emit") {
      if (this.#inputs.get(event.molecule)!.some(({ after, orElse }) => after || orElse)) this.#births.add(event, time);
    } else if (event.type === "withdrawal") this.#births.of(event).shift();
    else if (event.type === "match") this.#match(event.job, time);
    else if (event.type === "end") this.#running.delete(event.job);
  }

  /** The waiting copies that have come to be ripe for some input between two times. A recipe's are its own business. */
  ripened(since: number, time: number): Copy[] {
    const sites = time > since ? this.sites.filter((site) => !isRecipe(site)) : [];
    const molecules = sites.flatMap((site) => site.molecules.map((molecule) => ({ site, molecule })));
    return molecules.flatMap(({ site, molecule }) => {
      if (!this.#ripens(molecule)) return [];
      return [...new Set(site.soup(molecule))].flatMap((value) => {
        const copy = { molecule, value };
        const isNewlyRipe = (birth: number): boolean =>
          this.#inputs
            .get(molecule)!
            .some((input) => !isRipe(input, value, birth, since) && isRipe(input, value, birth, time));
        return this.#births
          .of(copy)
          .filter(isNewlyRipe)
          .map(() => copy);
      });
    });
  }

  at(time: number): SiteSoup[] {
    const isStale = (site: Site): boolean =>
      time !== this.#time && site.molecules.some((molecule) => this.#ripens(molecule));
    for (const site of this.sites.filter(isStale)) this.#known.set(site, undefined);
    this.#time = time;
    return [...this.#known].map(([site, known]) => {
      const shown = site.molecules.filter(
        (molecule) => !isRecipe(site) || (molecule.kind === "blocking" && isPublic(molecule, site)),
      );
      const soup = known ?? {
        site: this.#notation.site(site),
        molecules: shown.flatMap((molecule) => this.#entry(site, molecule)),
      };
      this.#known.set(site, soup);
      return soup;
    });
  }

  #match(job: Job, time: number): void {
    const made: number[] = [];
    const inputs = [...job.reaction.inputs.entries()];
    for (const [position, input] of inputs.sort(([, a], [, b]) => Number(!!a.orElse) - Number(!!b.orElse))) {
      for (const value of valuesOf(job, position)) {
        const births = this.#births.of({ molecule: input.molecule, value });
        if (!input.orElse || (births.length > 0 && isRipe(input, value, births[0]!, time))) births.shift();
        else made.push(position);
      }
    }
    this.#notation.made(job, made);
    this.#running.add(job);
  }

  #entry(site: Site, molecule: Molecule): SiteSoup["molecules"] {
    const values = site.soup(molecule);
    const seen = new Map<unknown, number>();
    const copies = values.slice(0, KEPT).map((value) => {
      const copy = { molecule, value };
      const birth = this.#births.of(copy)[seen.get(value) ?? 0];
      seen.set(value, (seen.get(value) ?? 0) + 1);
      return this.#notation.copy(copy) + (birth !== undefined && this.#isRipening(copy, birth) ? " (ripening)" : "");
    });
    // Any copy that a body has is held, but only these inputs make that matter.
    const counts = this.#inputs.get(molecule)!.some(({ none, orElse, borrow }) => none || orElse || borrow);
    const holds =
      counts && !isRecipe(site)
        ? [...this.#running].flatMap(consumedBy).filter((copy) => copy.molecule === molecule)
        : [];
    const held = holds.slice(0, KEPT).map((copy) => this.#notation.copy(copy));
    const entry = {
      name: this.#notation.name(molecule),
      count: values.length,
      copies,
      ...(held.length > 0 && { held }),
    };
    return values.length + held.length > 0 ? [entry] : [];
  }

  #ripens(molecule: Molecule): boolean {
    return this.#inputs.get(molecule)!.some(({ after }) => after);
  }

  #isRipening({ molecule, value }: Copy, birth: number): boolean {
    return this.#inputs.get(molecule)!.some((input) => !isRipe(input, value, birth, this.#time));
  }
}

/** A copy that the input does not want has nothing to wait for. */
function isRipe(input: InputDescription, value: unknown, birth: number, time: number): boolean {
  const { delay = 0 } = input.after ?? {};
  try {
    return !passes(input, value) || birth + (typeof delay === "number" ? delay : delay(value)) <= time;
  } catch {
    return true;
  }
}
