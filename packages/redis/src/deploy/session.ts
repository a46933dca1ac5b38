import { setTimeout as sleep } from "node:timers/promises";
import type { Reaction } from "@chymyst/core";
import { readRecord, writeRecord } from "../format/records.ts";
import { decode, encode } from "../format/values.ts";
import { placesOf } from "../match/places.ts";
import type { Plan, Species } from "../match/plan.ts";
import type { Settings } from "../options.ts";
import { Conversation, type Sending } from "../server/conversation.ts";
import type { Link } from "../server/link.ts";
import type { Copy, Results } from "../server/protocol.ts";
import { type Blueprint, blueprintOf } from "./blueprint.ts";
import { Fit } from "./fit.ts";
import { succession } from "./succession.ts";

/** Where a session tells of what no caller can be told. */
export interface Complaints {
  guardFailed(reaction: Reaction, cause: unknown, inputs: readonly unknown[]): void;
  failed(who: string, cause: unknown, inputs: readonly unknown[]): void;
  lostData(eviction?: string): void;
}

/** One process's membership of a site. It follows the stored reactions from one edition to the next. */
export class Session {
  readonly process: string;
  readonly link: Link;
  /** From the end of `open()` on. */
  fit!: Fit;
  readonly #conversation: Conversation;
  readonly #settings: Settings;
  readonly #species: ReadonlyMap<string, Species>;
  readonly #blueprint: Blueprint;
  readonly #complaints: Complaints;
  readonly #initial: string[];
  #joining: Promise<Results["open"]> | undefined;

  constructor(settings: Settings, plan: Plan, complaints: Complaints) {
    this.#blueprint = blueprintOf(plan, settings.version);
    this.#conversation = new Conversation(settings.server, settings.name, this.#blueprint.digest);
    this.process = this.#conversation.process;
    this.link = this.#conversation.link;
    this.#settings = settings;
    this.#species = new Map(plan.species.map((species) => [species.label, species]));
    this.#complaints = complaints;
    const statics = plan.species.filter(({ molecule }) => molecule.kind === "static");
    this.#initial = statics.map((species) => this.record(species, species.initial));
  }

  /** A copy, with the process's own numbers for its lanes. */
  record(species: Species, value: unknown, call = "", text = encode(value, species.what)): string {
    const places = placesOf(species, value, ({ reaction }, error) =>
      this.#complaints.guardFailed(reaction, error, [value]),
    );
    return writeRecord(species.label, call, places, text);
  }

  /** The same, for a copy that was stored, perhaps under other reactions. */
  refile(record: string): string {
    const { label, call, value } = readRecord(record);
    const species = this.#species.get(label)!;
    try {
      return this.record(species, decode(value), call, value);
    } catch (error) {
      // It has no emitter to throw at any more, so it waits where no input with a condition takes it.
      this.#complaints.failed(`A key of ${label}`, error, [decode(value)]);
      return writeRecord(label, call, [`${species.base} `], value);
    }
  }

  /** Creates the site, joins it, or changes its reactions. Resolves with its static molecules. */
  async open(): Promise<Copy[]> {
    const { statics = [], sweeping } = await this.rejoin();
    if (sweeping) await this.sort();
    return statics;
  }

  /** Looks at the stored reactions anew, and replaces them if it should. */
  rejoin(): Promise<Results["open"]> {
    this.#joining ??= this.#join().finally(() => {
      this.#joining = undefined;
    });
    return this.#joining;
  }

  /** Files the copies that other versions have emitted, until there are none. Any number of processes can do so at once. */
  async sort(): Promise<void> {
    let ops: { file: string; records: string[] }[] = [];
    while (!this.fit.guest) {
      const { edition } = this.fit;
      const result = await this.#conversation.ask("sort", { edition, ops: ops.map((op) => this.fit.op(op)) });
      ops = [];
      if (typeof result === "string") await this.rejoin();
      else if (!result.more) return;
      else if (this.fit.edition === edition)
        ops = (result.copies ?? []).map(([file, record]) => ({ file, records: [this.refile(record)] }));
    }
  }

  /** An `ask` that is a function is made again if the site turns out to have another edition. */
  readonly run = async <Name extends keyof Results>(
    name: Name,
    ask: object | ((fit: Fit) => object),
    sending?: Sending,
  ): Promise<Results[Name]> => {
    for (;;) {
      const { fit } = this;
      const made = typeof ask === "function" ? { ...ask(fit), edition: fit.edition } : ask;
      const result = await this.#conversation.ask(name, made, sending);
      if (typeof result !== "string") return result;
      if (result === "gone") this.#complaints.lostData(await this.link.eviction());
      await this.rejoin();
    }
  };

  async #join(): Promise<Results["open"]> {
    const { name, emitOnly } = this.#settings;
    const applicant = { ...this.#blueprint, name, emitOnly, format: (this.fit as Fit | undefined)?.format };
    for (;;) {
      const { site } = (await this.#conversation.ask("describe", {})) as Results["describe"];
      if (site?.adrift && site.elders > 0 && site.digest === applicant.digest) {
        // A process that knows only format 1 is filing the copies, and will soon have done.
        await sleep(50);
        continue;
      }
      const install = succession(applicant, site);
      const fit = new Fit(
        applicant,
        install ? { ...install, edition: install.edition ?? install.digest, sweeping: !!site } : site!,
      );
      const statics = fit.guest ? [] : this.#initial.map((record) => fit.record(record));
      const result = await this.#conversation.ask("open", { edition: site?.edition ?? "", install, statics });
      if (typeof result === "string") continue;
      this.fit = fit;
      return result;
    }
  }
}
