import type { Has, Input, Lacks } from "../api/input.ts";
import type { Slot, Taker } from "../match/slot.ts";
import type { Inlet } from "../site/inlet.ts";
import { nest } from "./nest.ts";

/** A copy that returns when the body has ended, however it ends. It returns as a new one: its age, delay and rank begin again. */
export function borrow<Seen, Got, Traits extends Lacks<"borrow" | "none" | "call" | "static">>(
  input: Input<Seen, Got, Traits>,
): Input<Seen, Got, Traits & Has<"borrow">> {
  const plain = "Use a plain molecule";
  return nest(input, { name: "borrow", detail: "", fit }, { borrow: true }, { blocking: plain, static: plain });
}

function fit(slot: Slot, inlet: Inlet): void {
  const giveBack: Taker =
    ({ got }) =>
    () =>
      inlet.put(got, got);
  slot.takers = [giveBack, ...(slot.takers ?? [])];
}
