import { type Layout, nameOf, type StoredMolecule } from "../format/layout.ts";
import { readRecord, writeRecord } from "../format/records.ts";
import type { Blueprint } from "./blueprint.ts";
import { likenessFor, namesake, pair } from "./pairing.ts";

/** The stored reactions, at one moment. */
export interface Edition {
  readonly format: string;
  readonly digest: string;
  readonly version: number;
  /** What the scripts know it by. */
  readonly edition: string;
  readonly chemistry: string;
  readonly sweeping?: boolean;
}

/** The base lane of the molecules that a site has never had. A version that has them finds them there. */
const NOWHERE = "0";

/** The places of a copy of which nothing is known, until a process that has the site's reactions files it. */
export function unsortedPlaces(molecule: StoredMolecule, known: ReadonlySet<string> = new Set()): string[] {
  const unknown = (molecule.lanes ?? []).filter(({ id }) => id !== molecule.base && !known.has(id));
  // A function with the same text may still give another answer.
  const doubtful = !molecule.lanes || unknown.length > 0 || molecule.lanes.some(({ coded }) => coded);
  return doubtful ? [...unknown.flatMap(({ id, tally }) => (tally ? `=${id} ?` : [])), "?"] : [];
}

/** How a process's own lanes and rules map to those of one edition of the site. */
export class Fit {
  readonly edition: string;
  readonly format: string;
  /** Whether the stored reactions are not this process's. */
  readonly guest: boolean;
  /** Whether the site has had other reactions. */
  readonly revised: boolean;
  /** Whether the base lane of each molecule has all of its waiting copies. */
  readonly baseIsWhole: boolean;
  /** What the scripts call each rule of the process, if they have it. */
  readonly rules: readonly (string | undefined)[];
  readonly #lanes: ReadonlyMap<string, string>;
  /** By label, for the molecules whose records need changing: the base lane, and the places to add. */
  readonly #changes = new Map<string, { base: string; more: string[] }>();

  constructor({ layout: own, digest, version }: Blueprint, site: Edition) {
    const stored: Layout = JSON.parse(site.chemistry);
    this.edition = site.edition;
    this.format = site.format;
    this.guest = digest !== site.digest;
    this.revised = !!stored.revised;
    this.baseIsWhole = site.format !== "1" && !site.sweeping;
    const { rules, lanes } = pair(own, stored, likenessFor(version, site.version), !this.guest);
    this.rules = own.rules.map((rule) => (rules.has(rule) ? nameOf(rules.get(rule)!, stored) : undefined));
    this.#lanes = lanes;
    const known = new Set(lanes.values());
    for (const molecule of own.molecules) {
      const theirs = namesake(molecule, stored);
      const more = this.guest && theirs ? unsortedPlaces(theirs, known) : [];
      const ids = [molecule.base!, ...molecule.lanes!.map(({ id }) => id)];
      if (more.length === 0 && ids.every((id) => lanes.get(id) === id)) continue;
      this.#changes.set(molecule.label, { base: theirs?.base ?? NOWHERE, more });
    }
  }

  /** The stored id of one of the process's lanes, or nothing. */
  lane(id: string): string {
    return this.#lanes.get(id) ?? "";
  }

  /** An op with its records as this edition files them. They are kept in the process's own terms until they are sent. */
  op(op: string | object): string | object {
    if (this.#changes.size === 0) return op;
    if (typeof op === "string") return this.record(op);
    const { records } = op as { records?: string[] };
    return records ? { ...op, records: records.map((record) => this.record(record)) } : op;
  }

  record(record: string): string {
    const change = this.#changes.get(record.slice(0, record.indexOf("\n")));
    if (!change) return record;
    const { label, call, places, value } = readRecord(record);
    const mapped = places
      .split("\t")
      .slice(1)
      .flatMap((place) => {
        const id = /\d+/.exec(place)![0];
        return this.#lanes.has(id) ? place.replace(id, this.#lanes.get(id)!) : [];
      });
    return writeRecord(label, call, [`${change.base} `, ...mapped, ...change.more], value);
  }
}
