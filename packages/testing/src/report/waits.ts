import type { InputDescription, Job, Molecule, Reaction, Site } from "@chymyst/core";
import { ByCopy, bagOf, type Copy, consumedBy, same, soupOf } from "../copies.ts";
import { callSite, shortPlace } from "./call-site.ts";
import type { Wait } from "./error.ts";
import type { Holders, TracedCall } from "./holders.ts";
import type { Notation } from "./notation.ts";
import { isPublic, isRecipe, keyOf } from "./recipes.ts";

/** A run at its end. */
export interface Standstill {
  readonly homes: ReadonlyMap<Molecule, Site>;
  /** The file in which each recipe's site was made, if that is the user's. */
  readonly files: ReadonlyMap<Site, string | undefined>;
  /** Those that have no outcome yet, oldest first. */
  readonly calls: readonly TracedCall[];
  readonly holders: Holders;
  readonly running: readonly Job[];
  readonly started: ReadonlySet<Job>;
}

/** So many holders of one thing are named. */
const NAMED = 3;

/** Who waits for what. */
export class Waits {
  readonly all: Wait[];
  /** The calls that no body is working on. */
  readonly unattended: TracedCall[] = [];
  readonly #at: Standstill;
  readonly #notation: Notation;
  readonly #soups = new Map<Molecule, unknown[]>();
  readonly #holds = new Map<Molecule, { value: unknown; job: Job }[]>();
  /** The body that has each call, or "soup". */
  readonly #places = new Map<TracedCall, Job | "soup" | undefined>();

  constructor(at: Standstill, notation: Notation) {
    this.#at = at;
    this.#notation = notation;
    const { homes, calls, running, started } = at;
    const inSoup = bagOf([...new Set(homes.values())].flatMap(soupOf));
    const jobs = new ByCopy<Job>();
    for (const [molecule, site] of homes) {
      this.#soups.set(molecule, site.soup(molecule));
      this.#holds.set(molecule, []);
    }
    for (const job of running) {
      for (const copy of consumedBy(job)) {
        jobs.add(copy, job);
        this.#holds.get(copy.molecule)!.push({ value: copy.value, job });
      }
    }
    // Of equal calls, the youngest are the ones that are still in the soup.
    for (const call of calls.toReversed()) {
      const place = inSoup.take(call)
        ? "soup"
        : [call, ...call.others].reduce<Job | undefined>((job, copy) => job ?? jobs.take(copy), undefined);
      this.#places.set(call, place);
      if (typeof place !== "object") this.unattended.push(call);
    }
    const live = new Set(running);
    const ofCalls = calls.map((call) => ({
      who: notation.call(call) + (call.from && live.has(call.from) ? `, called by ${this.#quote(call.from)},` : ""),
      what: this.#awaited(call),
      at: this.#lineOf(call),
    }));
    const callers = new Set(calls.map(({ from }) => from));
    const ofJobs = running
      .filter((job) => !callers.has(job) && !isRecipe(homes.get(job.reaction.inputs[0]!.molecule)!))
      .map((job) => ({
        who: this.#quote(job),
        what: started.has(job) ? "its body to end" : "its turn to start",
        at: undefined,
      }));
    this.all = [...ofCalls, ...ofJobs];
  }

  #awaited(call: TracedCall): string {
    const site = this.#at.homes.get(call.molecule);
    const place = this.#places.get(call);
    if (!site) return "a site that was made outside the scenario";
    if (typeof place === "object") return isRecipe(site) ? "its task to end" : `a reply from ${this.#quote(place)}`;
    if (!place && !isRecipe(site)) return "a reply that was deferred";
    const needs = [call, ...call.others].flatMap((copy) => {
      const home = this.#at.homes.get(copy.molecule)!;
      if (isRecipe(home)) return this.#recipe(home, copy);
      const reactions = home.reactions.filter(({ inputs }) =>
        inputs.some(({ molecule, none }) => molecule === copy.molecule && !none),
      );
      return reactions.map((reaction) => this.#lacking(reaction, copy));
    });
    return [...new Set(needs)].join(", or for ");
  }

  #recipe(site: Site, wanted: Copy): string {
    const key = keyOf(wanted, site);
    const served = this.#at.calls.filter(
      (call) => this.#at.homes.get(call.molecule) === site && typeof this.#places.get(call) === "object",
    );
    // A body may hold on after its reply, for as long as the caller has what it was given.
    const holders = new Set([
      ...this.#at.holders.of(site),
      ...served,
      ...this.#at.holders.stillIn(this.#at.running, site),
    ]);
    const names = [...holders]
      .filter((call) => isPublic(call.molecule, site) && (!key || same((keyOf(call, site) ?? key).key, key.key)))
      .map((call) => {
        const line = this.#lineOf(call);
        return this.#notation.copy(call) + (line ? ` at ${shortPlace(line)}` : "");
      });
    const more = names.length > NAMED ? [`${names.length - NAMED} more`] : [];
    return (
      this.#notation.site(site) +
      (names.length > 0 ? ` (held by ${[...names.slice(0, NAMED), ...more].join(" and ")})` : "")
    );
  }

  #lacking(reaction: Reaction, call: Copy): string {
    const own = reaction.inputs.find(({ molecule }) => molecule === call.molecule)!;
    const hasKey = ({ key }: InputDescription, value: unknown): boolean => {
      try {
        return !key || !own.key || same(key(value), own.key(call.value));
      } catch {
        return false;
      }
    };
    const needed = new Map<Molecule, number>();
    for (const { molecule, count } of reaction.inputs) needed.set(molecule, (needed.get(molecule) ?? 0) + count);
    const terms = reaction.inputs.flatMap((input) => {
      const { molecule, none, orElse, after } = input;
      const waiting = this.#soups.get(molecule)!.filter((value) => hasKey(input, value)).length;
      const holds = this.#holds.get(molecule)!.filter(({ value }) => hasKey(input, value));
      const name = this.#notation.name(molecule);
      const holder = holds.length > 0 ? ` (held by ${this.#quote(holds.at(-1)!.job)})` : "";
      if (none) return waiting + holds.length > 0 ? `the last ${name} to go${holder}` : [];
      const short = needed.get(molecule)! - Math.max(waiting, (orElse?.max ?? 0) - holds.length);
      if (short <= 0) return after && waiting > 0 && input.count > 0 ? `${name} to be ripe` : [];
      return (waiting > 0 ? `${short} more ` : short > 1 ? `${short} × ` : "") + name + holder;
    });
    return (
      [...new Set(terms)].join(" and ") || `copies that pass the conditions of [${this.#notation.reaction(reaction)}]`
    );
  }

  #lineOf({ molecule, origin }: TracedCall): string | undefined {
    return callSite(origin.stack, this.#at.files.get(this.#at.homes.get(molecule)!));
  }

  #quote(job: Job): string {
    return `[${this.#notation.job(job)}]`;
  }
}
