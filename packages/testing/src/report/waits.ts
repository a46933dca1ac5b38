import type { Job, Molecule, Site } from "@chymyst/core";
import { ByCopy, bagOf, type Copy, consumedBy, soupOf } from "../copies.ts";
import { callSite } from "./call-site.ts";
import type { Wait } from "./error.ts";
import type { Notation } from "./notation.ts";

/** A call that has no outcome yet. */
export interface OpenCall extends Copy {
  /** The body that made it, if it did so before its first `await`. */
  readonly from: Job | undefined;
  /** Made where the call was. Few are asked for their stack, which is slow to put into words. */
  readonly origin: Error;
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
  const counts = new Map([...homes].map(([molecule, site]) => [molecule, site.soup(molecule).length]));
  const inSoup = bagOf(sites.flatMap(soupOf));
  const holders = new ByCopy<Job>();
  const someHolder = new Map<Molecule, Job>();
  for (const job of running) {
    for (const copy of consumedBy(job)) {
      holders.add(copy, job);
      someHolder.set(copy.molecule, job);
    }
  }
  const quoted = (job: Job): string => `[${notation.job(job)}]`;

  const lacking = (molecule: Molecule): string => {
    const reactions = homes
      .get(molecule)!
      .reactions.filter(({ inputs }) => inputs.some((input) => input.molecule === molecule));
    const needs = reactions.map((reaction) => {
      const short = new Map<Molecule, number>();
      for (const { molecule, count } of reaction.inputs) {
        short.set(molecule, (short.get(molecule) ?? -counts.get(molecule)!) + count);
      }
      const missing = [...short].filter(([, count]) => count > 0);
      if (missing.length === 0) return `copies that pass the conditions of [${notation.reaction(reaction)}]`;
      const terms = missing.map(([molecule, count]) => {
        const more = counts.get(molecule)! > 0 ? `${count} more ` : count > 1 ? `${count} × ` : "";
        const holder = someHolder.get(molecule);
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
    at: callSite(call.origin.stack),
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
