import { randomBytes } from "node:crypto";
import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { FORMAT, PARTS, prefixOf } from "../format/keys.ts";
import { readRecord, writeRecord } from "../format/records.ts";
import { decode, encode } from "../format/values.ts";
import { type Plan, placesOf, type Species } from "../match/plan.ts";
import type { Settings } from "../options.ts";
import type { Reporter } from "../run/reporter.ts";
import { Link } from "./link.ts";
import { type Copy, type Refusal, type Results, SCRIPTS } from "./protocol.ts";

/** One process's membership of a site: who it is, and what it takes the site's reactions to be. */
export class Session {
  readonly process = randomBytes(8).toString("hex");
  readonly link: Link;
  /** What the name of the channel begins with. Channels, unlike keys, are common to all databases. */
  readonly channels: string;
  readonly #settings: Settings;
  readonly #plan: Plan;
  readonly #reporter: Reporter;
  readonly #initial: string[];

  constructor(settings: Settings, plan: Plan, reporter: Reporter) {
    const { name, server } = settings;
    const prefix = prefixOf(name);
    const keys = [...PARTS, `process:${this.process}`].map((part) => prefix + part);
    this.channels = `${prefix}news:${server.addresses[0]!.db}:`;
    this.link = new Link({ server, scripts: SCRIPTS, keys, channel: this.channels + plan.digest });
    this.#settings = settings;
    this.#plan = plan;
    this.#reporter = reporter;
    const statics = plan.species.filter(({ molecule }) => molecule.kind === "static");
    this.#initial = statics.map((species) => this.record(species, species.initial));
  }

  /** A copy, as it is stored. */
  record(species: Species, value: unknown, call = "", text = encode(value, species.what)): string {
    const places = placesOf(species, value, ({ reaction }, error) =>
      this.#reporter.guardFailed(reaction, error, [value]),
    );
    return writeRecord(species.label, call, places, text);
  }

  /** A stored copy of a non-blocking molecule, filed as today's reactions need it. */
  refile(record: string): string {
    const { label, value } = readRecord(record);
    const species = this.#plan.species.find((species) => species.label === label)!;
    try {
      return this.record(species, decode(value), "", value);
    } catch (error) {
      // It has no emitter to throw at any more, so it waits where no input takes it.
      this.#reporter.failed(`A key of ${label}`, error, [decode(value)]);
      return writeRecord(label, "", [`${species.rest} `], value);
    }
  }

  /** Creates the site, joins it, or changes its reactions. Resolves with its static molecules. */
  async open(): Promise<Copy[]> {
    const { version = 0 } = this.#settings;
    const ask = { version, chemistry: this.#plan.stored, channels: this.channels, statics: this.#initial };
    for (;;) {
      const { statics = [], unsorted } = (await this.#ask("open", ask))!;
      if (!unsorted) return statics;
      const { from, to, copies: page = [] } = unsorted;
      const calls: string[] = [];
      const copies: Copy[] = [];
      for (let index = 0; index < page.length; index += 2) {
        const [id, record] = [page[index]!, page[index + 1]!];
        if (readRecord(record).call) calls.push(id);
        else copies.push([id, this.refile(record)]);
      }
      await this.#ask("sort", { from, to, calls, copies });
    }
  }

  readonly run = async <Name extends keyof Results>(
    name: Name,
    ask: object,
    memory?: number,
  ): Promise<Results[Name]> => {
    for (;;) {
      const result = await this.#ask(name, ask, memory);
      if (result) return result;
      this.#reporter.lostData(await this.link.eviction());
      await this.open();
    }
  };

  /** Undefined if the server no longer has the site. */
  async #ask<Name extends keyof Results>(name: Name, ask: object, memory?: number): Promise<Results[Name] | undefined> {
    const text = await this.link.run(name, JSON.stringify({ ...ask, digest: this.#plan.digest }), memory);
    const result: Results[Name] | Refusal = JSON.parse(text);
    if (!("refusal" in result)) return result;
    if (result.refusal === "gone") return undefined;
    throw refused(result, this.#settings);
  }
}

function refused(refusal: Exclude<Refusal, { refusal: "gone" }>, { name, version = 0 }: Settings): ChymystError {
  if (refusal.refusal === "format") {
    const fault = `"${name}" is stored in format ${show(refusal.format)}, and this process knows only format ${FORMAT}`;
    return new ChymystError("UNKNOWN_FORMAT", `${fault}. Upgrade @chymyst/redis, or use another name.`);
  }
  const { members, stranded, version: stored } = refusal;
  const conflict = (text: string): ChymystError => new ChymystError("CONFLICT", `"${name}" ${text}.`);
  if (members)
    return conflict(
      `cannot go to version ${version} while ${members} of version ${stored} have it open. Close them first`,
    );
  if (stranded)
    return conflict(`still has copies of ${stranded}, which version ${version} could not take. Consume them first`);
  if (stored > version)
    return conflict(`is at version ${stored}, and this process has version ${version}. Deploy the newer reactions`);
  return conflict(
    `was opened with other inputs or conditions than these. Use the same reactions, or pass version: ${stored + 1} to change them`,
  );
}
