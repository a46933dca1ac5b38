import type { Job, Site } from "@chymyst/core";
import { bagOf, type Copy, consumedBy, same } from "../copies.ts";
import { isAcquisition, isPublic, isRelease, keyOf } from "./recipes.ts";

/** A call, from its emit on. */
export interface TracedCall extends Copy {
  readonly reply: object;
  /** The body that made it, if it did so before its first `await`. */
  readonly from: Job | undefined;
  /** Made where the call was. Few are asked for their stack, which is slow to put into words. */
  readonly origin: Error;
  /** How many steps had been taken by then. */
  readonly step: number;
  /** For a `choose`: its other offers. */
  readonly others: readonly Copy[];
}

/** Who holds what recipes give out: each caller that has had its reply, until a `release` is emitted for it. */
export class Holders {
  readonly #bySite = new Map<Site, TracedCall[]>();
  readonly #answered: TracedCall[] = [];

  answered(call: TracedCall, site: Site): void {
    if (!isPublic(call.molecule, site)) return;
    this.#answered.push(call);
    if (isAcquisition(call.molecule, site) && site.molecules.some((molecule) => isRelease(molecule, site)))
      this.#bySite.set(site, [...this.of(site), call]);
  }

  /** The calls that have had their reply from a body that still runs. Of equal calls, they are taken to be the latest. */
  stillIn(running: readonly Job[], site: Site): TracedCall[] {
    const held = bagOf(running.flatMap(consumedBy));
    return this.#answered
      .toReversed()
      .filter((call) => isPublic(call.molecule, site) && site.molecules.includes(call.molecule) && held.take(call));
  }

  /** `past` is what the task that releases has waited for. If that does not tell whose it is, it is the oldest's. */
  released(release: Copy, site: Site, past: Iterable<object>): void {
    const key = keyOf(release, site) ?? { key: release.value };
    const candidates = this.of(site).filter((call) => same((keyOf(call, site) ?? key).key, key.key));
    let holder = candidates[0];
    for (const promise of candidates.length > 1 ? past : []) {
      const own = candidates.find(({ reply }) => reply === promise);
      if (own) holder = own;
      if (own) break;
    }
    this.#bySite.set(
      site,
      this.of(site).filter((call) => call !== holder),
    );
  }

  of(site: Site): readonly TracedCall[] {
    return this.#bySite.get(site) ?? [];
  }
}
