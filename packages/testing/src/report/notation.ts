import { ChymystError, type Job, type Molecule, type Reaction } from "@chymyst/core";
import { describeMolecule, show } from "@chymyst/core/seams";
import { type Copy, consumedBy } from "../copies.ts";

/** Chemical notation for one trace. */
export class Notation {
  /** The core numbers unnamed molecules across the process. Here they start from 1, so a replay reads the same. */
  readonly #numbers = new Map<Molecule, number>();

  name(molecule: Molecule): string {
    if (describeMolecule(molecule).named) return molecule.name;
    if (!this.#numbers.has(molecule)) this.#numbers.set(molecule, this.#numbers.size + 1);
    return molecule.kind + this.#numbers.get(molecule);
  }

  /** `token`, or `job(1)`. */
  copy({ molecule, value }: Copy): string {
    return value === undefined ? this.name(molecule) : `${this.name(molecule)}(${show(value)})`;
  }

  /** `counter(0) + incr`, or `add: counter(0) + incr` if the reaction has a name. */
  job(job: Job): string {
    const inputs = sum(consumedBy(job).map((copy) => this.copy(copy)));
    return isNamed(job.reaction) ? `${job.reaction.name}: ${inputs}` : inputs;
  }

  /** `counter + incr`. */
  reaction({ inputs }: Reaction): string {
    return inputs.map(({ molecule, batch, count }) => this.name(molecule) + (batch ? ` × ${count}` : "")).join(" + ");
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
