import type { Has, Input, Lacks } from "../api/input.ts";
import { checkCondition } from "../base/arguments.ts";
import { nest, type One } from "./nest.ts";

/** Copies in the order of their rank, and oldest first among equals. The rank is asked once per copy. */
export function lowestFirst<Seen, Got, Traits extends Lacks<"lowestFirst" | "none">>(
  input: Input<Seen, Got, Traits>,
  rank: NoInfer<(value: One<Seen, Traits>) => number>,
): Input<Seen, Got, Traits & Has<"lowestFirst">> {
  checkCondition(rank, "The rank of lowestFirst()");
  return nest(input, { name: "lowestFirst", detail: rank.name || "…" }, { rank: rank as (value: unknown) => number });
}
