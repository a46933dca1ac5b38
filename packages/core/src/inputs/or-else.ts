import type { Has, Input, KeyType, Lacks } from "../api/input.ts";
import { checkArgument, checkCondition, checkOptions, isCount } from "../base/arguments.ts";
import { nest } from "./nest.ts";

/** What `make` is given. */
type KeyOf<Traits> = "key" extends keyof Traits
  ? NonNullable<Traits["key" & keyof Traits]> extends KeyType<infer Key>
    ? Key
    : unknown
  : "noKey" extends keyof Traits
    ? undefined
    : never;

/**
 * A waiting copy; failing that a new one from `make`, while fewer than `max` are waiting or held. With `by`, they are
 * counted under the reaction's key, which `make` is given and its value must have.
 *
 * It needs no seeding and leaves nothing behind: unless the body emits the molecule, the copy is gone. With `max` 1 it
 * is the state of its key, so if the body fails, and none was emitted since the match, the copy that it took returns.
 */
export function orElse<
  Seen,
  Got,
  Traits extends Lacks<"orElse" | "none" | "where" | "times" | "upTo" | "call" | "static">,
>(
  input: Input<Seen, Got, Traits>,
  make: NoInfer<(key: KeyOf<Traits>) => Seen>,
  options: { max?: number | undefined } = {},
): Input<Seen, Got, Traits & Has<"orElse" | "free">> {
  checkCondition(make, "The maker of orElse()");
  checkOptions(options, "orElse()", ["max"]);
  const { max = 1 } = options;
  checkArgument(isCount(max) || max === Infinity, "The max of orElse()", max, "a whole number from 1, or Infinity");
  const plain = "Use a plain molecule";
  return nest(
    input,
    { name: "orElse", detail: max === 1 ? "" : `max ${max}` },
    { orElse: Object.freeze({ make: make as (key: unknown) => unknown, max }) },
    { where: "Use a guard, or another molecule", batch: "Take one copy", blocking: plain, static: plain },
  );
}
