import type { Job, Molecule, Site } from "@chymyst/core";
import { type Copy, consumedBy } from "../consumed.ts";
import type { Wait } from "./error.ts";
import type { Notation } from "./notation.ts";

/** A call that has no outcome yet. */
export interface OpenCall extends Copy {
  /** The body that made it, if it did so before its first `await`. */
  readonly from: Job | undefined;
  readonly at: string | undefined;
}

/** A run at its end. */
export interface Standstill {
  readonly sites: readonly Site[];
  /** Oldest first. */
  readonly calls: readonly OpenCall[];
  readonly running: readonly Job[];
  readonly started: ReadonlySet<Job>;
}

/** Who waits for what. */
export function waitsOf({ sites, calls, running, started }: Standstill, notation: Notation): Wait[] {
  const homes = new Map(sites.flatMap((site) => site.molecules.map((molecule) => [molecule, site] as const)));
  const soups = new Map([...homes].map(([molecule, site]) => [molecule, site.soup(molecule)]));
  const inSoup = new Tally(
    [...soups].flatMap(([molecule, values]) => values.map((value) => [{ molecule, value }, true] as const)),
  );
  const holders = new Tally(running.flatMap((job) => consumedBy(job).map((copy) => [copy, job] as const)));
  const quoted = (job: Job): string => `[${notation.job(job)}]`;

  const lacking = (molecule: Molecule): string => {
    const reactions = homes
      .get(molecule)!
      .reactions.filter(({ inputs }) => inputs.some((input) => input.molecule === molecule));
    const needs = reactions.map((reaction) => {
      const short = new Map<Molecule, number>();
      for (const { molecule, count } of reaction.inputs) {
        short.set(molecule, (short.get(molecule) ?? -soups.get(molecule)!.length) + count);
      }
      const missing = [...short].filter(([, count]) => count > 0);
      if (missing.length === 0) return `copies that pass the conditions of [${notation.reaction(reaction)}]`;
      const terms = missing.map(([molecule, count]) => {
        const more = soups.get(molecule)!.length > 0 ? `${count} more ` : count > 1 ? `${count} × ` : "";
        const holder = holders.any(molecule);
        return more + notation.name(molecule) + (holder ? ` (held by ${quoted(holder)})` : "");
      });
      return terms.join(" and ");
    });
    return [...new Set(needs)].join(", or for ");
  };

  const awaited = (call: OpenCall): string => {
    if (!homes.has(call.molecule)) return "a site that was made outside the scenario";
    if (inSoup.take(call)) return lacking(call.molecule);
    const holder = holders.take(call);
    return holder ? `a reply from ${quoted(holder)}` : "a reply that was deferred";
  };

  const live = new Set(running);
  const callers = new Set(calls.map(({ from }) => from));
  // Of equal calls, the youngest are the ones that are still in the soup.
  const ofCalls = calls.toReversed().map((call) => ({
    who: notation.copy(call) + (call.from && live.has(call.from) ? `, called by ${quoted(call.from)},` : ""),
    what: awaited(call),
    at: call.at,
  }));
  const ofJobs = running
    .filter((job) => !callers.has(job))
    .map((job) => ({
      who: quoted(job),
      what: started.has(job) ? "its body to end" : "its turn to start",
      at: undefined,
    }));
  return [...ofCalls.reverse(), ...ofJobs];
}

/** Items filed under copies. */
class Tally<T> {
  readonly #items = new Map<Molecule, Map<unknown, T[]>>();
  readonly #first = new Map<Molecule, T>();

  constructor(entries: readonly (readonly [Copy, T])[]) {
    for (const [{ molecule, value }, item] of entries) {
      const byValue = this.#items.get(molecule) ?? new Map<unknown, T[]>();
      const items = byValue.get(value) ?? [];
      items.push(item);
      this.#items.set(molecule, byValue.set(value, items));
      if (!this.#first.has(molecule)) this.#first.set(molecule, item);
    }
  }

  any(molecule: Molecule): T | undefined {
    return this.#first.get(molecule);
  }

  take({ molecule, value }: Copy): T | undefined {
    return this.#items.get(molecule)?.get(value)?.pop();
  }
}
