// A site, as someone sees it who has none of its reactions.
import { ChymystError } from "@chymyst/core";
import { checkLetterId, type DeadLetter, type DeadLetterPage, deadLetters, plainCopies } from "./dead-letters.ts";
import { unsortedPlaces } from "./deploy/fit.ts";
import type { Layout, StoredInput } from "./format/layout.ts";
import { readRecord, writeRecord } from "./format/records.ts";
import { Conversation, MEMORY_MS, RECEIPT_MS } from "./server/conversation.ts";
import type { Server } from "./server/options.ts";
import type { Described, Run } from "./server/protocol.ts";

export interface Overview {
  readonly format: number;
  readonly version: number;
  /** How many dead letters it has. */
  readonly dead: number;
  readonly molecules: readonly {
    readonly name: string;
    readonly kind: string;
    /** Whether only another version of the reactions has it. */
    readonly dormant: boolean;
    readonly waiting: number;
    readonly held: number;
    /** How many milliseconds its oldest waiting copy has waited. Format 1 does not tell that of copies under a key. */
    readonly age: number | undefined;
  }[];
  readonly reactions: readonly {
    readonly name: string;
    /** In chemical notation. Format 1 may not have it. */
    readonly notation: string | undefined;
    readonly inputs: readonly (StoredInput & { readonly name: string })[];
  }[];
}

/** It connects when it is first asked something. */
export class Visit {
  readonly #name: string;
  readonly #conversation: Conversation;
  #sequence = 1;
  /** A process has one step under way at most. */
  #stepping: Promise<unknown> = Promise.resolve();

  constructor(server: Server, name: string) {
    this.#name = name;
    this.#conversation = new Conversation(server, name);
  }

  async overview(): Promise<Overview> {
    const site = await this.#describe();
    const { molecules, rules }: Layout = JSON.parse(site.chemistry);
    const inputs = rules.flatMap((rule) => rule.inputs);
    const lanes = molecules.map(({ label, base }, index) =>
      site.format === "1" ? [index + 1, ...inputs.flatMap((one) => (one.label === label ? one.lane : []))] : [base],
    );
    const {
      counts = [],
      now,
      dead,
    } = await this.#run("counts", { labels: molecules.map(({ label }) => label), lanes });
    return {
      format: Number(site.format),
      version: site.version,
      dead,
      molecules: molecules.map(({ label, kind, dormant = false }, index) => {
        const { all, held, oldest } = counts[index]!;
        const age = oldest ? Math.max(0, now - Math.floor(Number(oldest) / 1000)) : undefined;
        return { name: JSON.parse(label), kind, dormant, waiting: all - held, held, age };
      }),
      reactions: rules
        .filter(({ retired }) => !retired)
        .map(({ label, notation, inputs }) => ({
          name: JSON.parse(label),
          notation: notation && JSON.parse(notation),
          inputs: inputs.map((input) => ({ ...input, name: JSON.parse(input.label) })),
        })),
    };
  }

  deadLetters(page: DeadLetterPage = {}): Promise<DeadLetter[]> {
    return deadLetters(this.#run, page);
  }

  /** Copies that have conditions to pass wait for a process of the site to file them. */
  async replay(id: string): Promise<boolean> {
    checkLetterId(id);
    return this.#step(async (site) => {
      const { molecules }: Layout = JSON.parse(site.chemistry);
      const plain = molecules.filter(({ kind, dormant }) => kind === "plain" && !dormant);
      const copies = await plainCopies(this.#run, id, new Set(plain.map(({ label }) => label)));
      const records = copies.map(([, record]) => {
        const { label, value } = readRecord(record);
        const molecule = plain.find((one) => one.label === label)!;
        const base = molecule.base ?? molecules.indexOf(molecule) + 1;
        return writeRecord(label, "", [`${base} `, ...unsortedPlaces(molecule)], value);
      });
      return { letter: id, ids: copies.map(([id]) => id), records };
    });
  }

  async discard(id: string): Promise<boolean> {
    checkLetterId(id);
    return this.#step(async () => ({ letter: id, ids: [] }));
  }

  close(): Promise<void> {
    const closed = new ChymystError("CLOSED", `The visit to "${this.#name}" is over. Begin another.`);
    return this.#conversation.link.end(closed, this.#sequence > 1 ? RECEIPT_MS : undefined);
  }

  readonly #run: Run = async (name, ask) => {
    const result = await this.#conversation.ask(name, ask);
    if (typeof result === "string") throw this.#absent();
    return result;
  };

  async #describe(): Promise<Described> {
    const { site } = await this.#run("describe", {});
    if (!site) throw this.#absent();
    return site;
  }

  #absent(): ChymystError {
    return new ChymystError(
      "BAD_ARGUMENT",
      `The server has no site "${this.#name}". Check its name, and the database.`,
    );
  }

  /** A step that takes nothing. It ends no lease, since it cannot know how many deliveries are too many. */
  #step(opFor: (site: Described) => Promise<object>): Promise<boolean> {
    const { process } = this.#conversation;
    const step = async (): Promise<boolean> => {
      for (;;) {
        const site = await this.#describe();
        if (site.adrift) throw new ChymystError("CONFLICT", `"${this.#name}" is changing its reactions. Try again.`);
        const ops = [await opFor(site)];
        const fixed = { process, visiting: true, memory: MEMORY_MS, room: {}, known: "9" };
        const ask = { ...fixed, edition: site.edition, sequence: this.#sequence++, ops };
        const result = await this.#conversation.ask("step", ask);
        if (typeof result !== "string") return result.verdicts === "y";
      }
    };
    const done = this.#stepping.then(step);
    this.#stepping = done.catch(() => {});
    return done;
  }
}
