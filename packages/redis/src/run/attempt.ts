import { ChymystError } from "@chymyst/core";
import type { Species } from "../match/plan.ts";
import type { Match } from "./match.ts";

/** A commit is one script, and the server does nothing else meanwhile. */
const LARGEST_COMMIT = { emits: 100_000, size: 2 ** 26 };

/** One run of a body, and all that it would commit. If it fails, none of this happens. */
export class Attempt<Call extends { answered: boolean } = { answered: boolean }> {
  /** Any object that is the same for all attempts of one site. */
  readonly site: object;
  readonly match: Match;
  /** True until the body has returned, or its promise has settled. */
  running = true;
  /** Open until its commit is on its way, or it has been dropped. */
  state: "open" | "sealed" | "dropped" = "open";
  readonly emits: string[] = [];
  /** Its own blocking inputs. */
  readonly calls: Call[] = [];
  /** To its own calls, or to those that earlier bodies deferred. */
  readonly answers = new Map<Call, string>();
  /** The static inputs that it has emitted. */
  readonly returned: Species[] = [];
  size = 0;

  constructor(site: object, match: Match) {
    this.site = site;
    this.match = match;
  }

  holds(species: Species): boolean {
    return this.match.rule.slots.some((slot) => slot.species === species) && !this.returned.includes(species);
  }

  emit(species: Species, record: string): void {
    this.#grow(record);
    this.emits.push(record);
    if (species.molecule.kind === "static") this.returned.push(species);
  }

  answer(call: Call, outcome: string): void {
    this.#grow(outcome);
    this.answers.set(call, outcome);
  }

  /** A call that an earlier body deferred can be answered again. */
  drop(): void {
    this.state = "dropped";
    for (const call of this.answers.keys()) if (!this.calls.includes(call)) call.answered = false;
  }

  #grow({ length }: string): void {
    if (this.emits.length >= LARGEST_COMMIT.emits || this.size + length > LARGEST_COMMIT.size) {
      const fault = `"${this.match.rule.reaction.name}" would commit over 100,000 emits or 64 MiB at once`;
      throw new ChymystError("TOO_LARGE", `${fault}. Emit a part, and a molecule that stands for the rest.`);
    }
    this.size += length;
  }
}
