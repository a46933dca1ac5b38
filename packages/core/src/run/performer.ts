import type { Pool, Reaction } from "../api/reaction.ts";
import { inputsOf } from "../declare/reaction.ts";
import type { Desk, Host } from "./host.ts";

/** A reaction at its site, as its runs need it. */
export class Performer {
  declare readonly host: Host;
  declare readonly reaction: Reaction;
  declare readonly pool: Pool;
  /** That of each input, by position. */
  declare readonly desks: readonly Desk[];
  declare readonly body: Reaction["body"];
  /** How many copies each input takes, or -1 for a batch. */
  declare readonly counts: readonly number[];
  /** Those of the static molecules that it takes. */
  readonly statics: Desk[] = [];
  /** The positions of its calls. */
  readonly blocking: number[] = [];
  /** Whether its body gets any array. */
  readonly batches: boolean = false;
  /** How many of its bodies have been quick since the last that was not. */
  quick = 0;

  constructor(host: Host, reaction: Reaction, pool: Pool, desks: readonly Desk[]) {
    this.host = host;
    this.reaction = reaction;
    this.pool = pool;
    this.desks = desks;
    this.body = reaction.body;
    const inputs = inputsOf(reaction);
    this.counts = inputs.map(({ batch, count }) => (batch ? -1 : count));
    for (let position = 0; position < desks.length; position++) {
      const { molecule, none, batch } = inputs[position]!;
      if (batch) this.batches = true;
      if (none) continue;
      if (molecule.kind === "static") this.statics.push(desks[position]!);
      if (molecule.kind === "blocking") this.blocking.push(position);
    }
  }
}
