import type { Has, Input, Lacks } from "../api/input.ts";
import type { LaneSlot } from "../match/slot.ts";
import { tallyOf } from "../site/count.ts";
import type { Inlet } from "../site/inlet.ts";
import { nest } from "./nest.ts";

/**
 * Met when no such copy is waiting or held; with `by`, none under the reaction's key. It takes nothing, so it is a test
 * and not a lock: two matches can both see that there is none. To make one atomically, use `orElse`.
 */
export function none<Seen, Got, Traits extends Lacks<"none" | "times" | "upTo" | "orElse" | "borrow" | "lowestFirst">>(
  input: Input<Seen, Got, Traits>,
): Input<undefined, undefined, Traits & Has<"none" | "free">> {
  const cure = "Pass the molecule, with only where, is, by or after";
  return nest(
    input,
    { name: "none", detail: "", fit },
    { none: true, count: 0 },
    { batch: cure, orElse: cure, borrow: cure, rank: cure },
  );
}

function fit(slot: LaneSlot, inlet: Inlet): void {
  slot.counter = tallyOf(slot.source, slot.input, inlet);
}
