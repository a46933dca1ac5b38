import type { Has, Input, InputDescription, Lacks } from "../api/input.ts";
import { checkCondition } from "../base/arguments.ts";
import type { Blame } from "../base/now.ts";
import type { Inlet } from "../site/inlet.ts";
import type { Lane } from "../soup/lane.ts";
import { SortedLane } from "../soup/sorted-lane.ts";
import { nest, type One } from "./nest.ts";

/** Copies in the order of their rank, and oldest first among equals. The rank is asked once per copy. */
export function lowestFirst<Seen, Got, Traits extends Lacks<"lowestFirst" | "none">>(
  input: Input<Seen, Got, Traits>,
  rank: NoInfer<(value: One<Seen, Traits>) => number>,
): Input<Seen, Got, Traits & Has<"lowestFirst">> {
  checkCondition(rank, "The rank of lowestFirst()");
  return nest(
    input,
    { name: "lowestFirst", detail: rank.name || "…", lane },
    { rank: rank as (value: unknown) => number },
  );
}

/** The lane of `after` is a sorted one too. */
function lane(input: InputDescription, { store }: Inlet, blame: Blame): Lane | undefined {
  return input.after ? undefined : new SortedLane(store, input, blame);
}
