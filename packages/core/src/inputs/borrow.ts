import type { Has, Input, Lacks } from "../api/input.ts";
import { nest } from "./nest.ts";

/** A copy that returns when the body has ended, however it ends. It returns as a new one: its age, delay and rank begin again. */
export function borrow<Seen, Got, Traits extends Lacks<"borrow" | "none" | "call" | "static">>(
  input: Input<Seen, Got, Traits>,
): Input<Seen, Got, Traits & Has<"borrow">> {
  const plain = "Use a plain molecule";
  return nest(input, { name: "borrow", detail: "" }, { borrow: true }, { blocking: plain, static: plain });
}
