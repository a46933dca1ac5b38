import { ChymystError, type Job, type Molecule, type Reaction, type Site } from "@chymyst/core";
import { describeMolecule, show } from "@chymyst/core/seams";
import { type Copy, consumedBy } from "../copies.ts";
import { isPublic, isRecipe } from "./recipes.ts";

/** Chemical notation for one trace. */
export class Notation {
  /** The core numbers unnamed molecules across the process. Here they start from 1, so a replay reads the same. */
  readonly #numbers = new Map<Molecule, number>();
  /** The name of each recipe, numbered if an earlier one has the same. */
  readonly #recipes = new Map<Site, string>();
  readonly #namesakes = new Map<string, number>();
  readonly #recipeOf = new Map<Molecule, Site>();

  /** From now on, if the site is a recipe, it shows as its name and its public calls. */
  follow(site: Site): void {
    if (!isRecipe(site)) return;
    const number = (this.#namesakes.get(site.name) ?? 0) + 1;
    this.#namesakes.set(site.name, number);
    this.#recipes.set(site, number > 1 ? `${site.name}#${number}` : site.name);
    for (const molecule of site.molecules) this.#recipeOf.set(molecule, site);
  }

  site(site: Site): string {
    return this.#recipes.get(site) ?? site.name;
  }

  name(molecule: Molecule): string {
    const recipe = this.#recipeOf.get(molecule);
    if (recipe) return this.site(recipe) + (isPublic(molecule, recipe) ? molecule.name.slice(recipe.name.length) : "");
    if (describeMolecule(molecule).named) return molecule.name;
    if (!this.#numbers.has(molecule)) this.#numbers.set(molecule, this.#numbers.size + 1);
    return molecule.kind + this.#numbers.get(molecule);
  }

  /** `token`, or `job(1)`. */
  copy({ molecule, value }: Copy): string {
    return value === undefined ? this.name(molecule) : `${this.name(molecule)}(${show(value)})`;
  }

  /** `take`, or `choose(left, right)`. */
  call(call: Copy & { readonly others: readonly Copy[] }): string {
    const terms = [call, ...call.others].map((copy) => this.copy(copy));
    return terms.length > 1 ? `choose(${terms.join(", ")})` : terms[0]!;
  }

  /** `counter(0) + incr`, or `add: counter(0) + incr` if the reaction has a name. */
  job(job: Job): string {
    const recipe = this.#recipeOf.get(job.reaction.inputs[0]!.molecule);
    const copies = consumedBy(job).filter(({ molecule }) => !recipe || isPublic(molecule, recipe));
    const terms = copies.map((copy) => this.copy(copy));
    if (recipe) return sum(terms) || this.site(recipe);
    const absent = job.reaction.inputs.flatMap(({ molecule, none }) => (none ? `none(${this.name(molecule)})` : []));
    const inputs = sum([...terms, ...absent]);
    return isNamed(job.reaction) ? `${job.reaction.name}: ${inputs}` : inputs;
  }

  /** `counter + incr`. */
  reaction({ inputs }: Reaction): string {
    const terms = inputs.map(({ molecule, batch, count, upTo, none }) => {
      const name = this.name(molecule);
      return none ? `none(${name})` : upTo ? `upTo(${name}, ${upTo.max})` : name + (batch ? ` × ${count}` : "");
    });
    return terms.join(" + ");
  }
}

function isNamed(reaction: Reaction): boolean {
  return !String(reaction).endsWith("→ …");
}

const MOST_TERMS = 12;

/** `a + b × 3 + c`, cut short if it is long. */
export function sum(terms: readonly string[]): string {
  const groups: { term: string; count: number }[] = [];
  for (const term of terms) {
    const last = groups.at(-1);
    if (last?.term === term) last.count++;
    else groups.push({ term, count: 1 });
  }
  const shown = groups.slice(0, MOST_TERMS).map(({ term, count }) => (count > 1 ? `${term} × ${count}` : term));
  const more = groups.slice(MOST_TERMS).reduce((total, { count }) => total + count, 0);
  return (more > 0 ? [...shown, `${more} more`] : shown).join(" + ");
}

/** The messages of the engine's own errors name molecules by numbers that differ from run to run. */
export function showError(error: unknown): string {
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  if (name === "TimeoutError" || name === "AbortError") return name;
  return error instanceof ChymystError ? String(code) : show(error);
}
