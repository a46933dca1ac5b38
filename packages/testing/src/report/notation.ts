import { ChymystError, type Job, type Molecule, type Reaction, type Site } from "@chymyst/core";
import { describeMolecule, show } from "@chymyst/core/seams";
import { type Copy, valuesOf } from "../copies.ts";
import { isPublic, isRecipe } from "./recipes.ts";

/** Chemical notation for one trace. */
export class Notation {
  /** The core numbers unnamed molecules across the process. Here they start from 1, so a replay reads the same. */
  readonly #numbers = new Map<Molecule, number>();
  /** The name of each recipe, numbered if an earlier one has the same. */
  readonly #recipes = new Map<Site, string>();
  readonly #namesakes = new Map<string, number>();
  readonly #recipeOf = new Map<Molecule, Site>();
  /** For each match, the positions of the inputs whose copies `orElse` made. */
  readonly #made = new WeakMap<Job, readonly number[]>();

  /** From now on, if the site is a recipe, it shows as its name and its public calls. */
  follow(site: Site): void {
    if (!isRecipe(site)) return;
    const number = (this.#namesakes.get(site.name) ?? 0) + 1;
    this.#namesakes.set(site.name, number);
    this.#recipes.set(site, number > 1 ? `${site.name}#${number}` : site.name);
    for (const molecule of site.molecules) this.#recipeOf.set(molecule, site);
  }

  made(job: Job, positions: readonly number[]): void {
    this.#made.set(job, positions);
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
    const text = this.value(molecule, value);
    return this.name(molecule) + (text && `(${text})`);
  }

  /** What a molecule carries, or the reply to it. Of a recipe's, only the data is shown. */
  value(molecule: Molecule, value: unknown): string {
    const shown = this.#recipeOf.has(molecule) ? dataOf(value) : value;
    return shown === undefined ? "" : show(shown);
  }

  /** `take`, or `choose(left, right)`. */
  call(call: Copy & { readonly others: readonly Copy[] }): string {
    const terms = [call, ...call.others].map((copy) => this.copy(copy));
    return terms.length > 1 ? `choose(${terms.join(", ")})` : terms[0]!;
  }

  /** `counter(0) + incr`, or `add: counter(0) + incr` if the reaction has a name. */
  job(job: Job): string {
    const recipe = this.#recipeOf.get(job.reaction.inputs[0]!.molecule);
    const terms = job.reaction.inputs.flatMap(({ molecule, none, borrow }, position) => {
      if (recipe && (none || !isPublic(molecule, recipe))) return [];
      if (none) return `none(${this.name(molecule)})`;
      const mark = this.#made.get(job)?.includes(position) ? "new " : "";
      const copies = valuesOf(job, position).map((value) => mark + this.copy({ molecule, value }));
      return borrow ? copies.map((copy) => `borrow(${copy})`) : copies;
    });
    if (recipe) return sum(terms) || this.site(recipe);
    const inputs = sum(terms);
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

/** A value without the tasks, callbacks and signals that travel with it. */
function dataOf(value: unknown): unknown {
  const isData = (part: unknown): boolean =>
    part !== undefined && typeof part !== "function" && !(part instanceof AbortSignal) && !(part instanceof Promise);
  if (!isData(value)) return undefined;
  if (Object.getPrototypeOf(value ?? 0) !== Object.prototype || "toJSON" in (value as object)) return value;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([name, field]) =>
    field.enumerable && isData(field.value) ? [[name, field.value]] : [],
  );
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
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
