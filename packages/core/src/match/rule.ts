import type { Pool, Reaction } from "../api/reaction.ts";
import type { LocalSite } from "../local-site.ts";
import type { Run } from "../run/run.ts";
import type { Store } from "../soup/store.ts";
import { ReadyKeys } from "./ready-keys.ts";
import type { LaneSlot, Slot } from "./slot.ts";

export const NO_CALL = -1;
export const MANY_CALLS = -2;

/** A reaction at its site, with each input tied to where its copies wait. */
export class Rule {
  declare readonly site: LocalSite;
  declare readonly reaction: Reaction;
  declare readonly pool: Pool;
  declare readonly slots: readonly Slot[];
  declare readonly statics: readonly Slot[];
  /** The store of its static input, if it has just one, which needs no loop. */
  declare readonly soleStatic: Store | undefined;
  declare readonly blocking: readonly Slot[];
  /** The position of its one call, which needs no loop; or else one of the constants above. */
  declare readonly callAt: number;
  declare readonly body: Reaction["body"];
  /** The number of inputs, if there are at most two and none has `times`. Otherwise 0. */
  declare readonly arity: number;
  /** Kept only if a molecule with no key can be the last to arrive, and so has to be told one. */
  declare readonly readyKeys: ReadyKeys | undefined;
  /** Ended runs to use again, linked by `next`. */
  spare: Run | undefined;

  constructor(site: LocalSite, reaction: Reaction, slots: readonly Slot[]) {
    this.site = site;
    this.reaction = reaction;
    this.pool = reaction.pool ?? site.pool;
    this.slots = slots;
    this.statics = slots.filter(({ store }) => store.molecule.kind === "static");
    this.soleStatic = this.statics.length === 1 ? this.statics[0]!.store : undefined;
    this.blocking = slots.filter(({ store }) => store.molecule.kind === "blocking");
    const [call, another] = this.blocking;
    this.callAt = !call ? NO_CALL : another || call.batch ? MANY_CALLS : call.position;
    this.body = reaction.body;
    this.arity = slots.length > 2 || slots.some(({ batch }) => batch) ? 0 : slots.length;
    const keyed = slots.filter((slot): slot is LaneSlot => slot.keyed);
    this.readyKeys = keyed.length > 0 && keyed.length < slots.length ? new ReadyKeys(keyed) : undefined;
  }
}
