import type { InputDescription, Job, Molecule, Site, SiteEvent } from "@chymyst/core";
import { ByCopy, type Copy, consumedBy, passes } from "../copies.ts";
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
  /** When each waiting copy was emitted, oldest first. */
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
    const left = event.type === "match" ? consumedBy(event.job) : event.type === "withdrawal" ? [event] : [];
    for (const copy of left) this.#births.of(copy).shift();
    if (event.type === "emit" && this.#ripens(event.molecule)) this.#births.add(event, time);
    else if (event.type === "match") this.#running.add(event.job);
    else if (event.type === "end") this.#running.delete(event.job);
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
    return this.#inputs.get(molecule)!.some((input) => {
      const { delay = 0 } = input.after ?? {};
      try {
        return passes(input, value) && birth + (typeof delay === "number" ? delay : delay(value)) > this.#time;
      } catch {
        return false;
      }
    });
  }
}
