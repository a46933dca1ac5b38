import { ChymystError } from "../api/errors.ts";
import type { Has, Input, KeyType, Lacks } from "../api/input.ts";
import { checkArgument, checkCondition, checkOptions, isCount } from "../base/arguments.ts";
import { ask } from "../base/now.ts";
import { show } from "../base/show.ts";
import { same } from "../declare/pattern.ts";
import type { LaneSlot, Taker } from "../match/slot.ts";
import { plainly } from "../site/compile.ts";
import { tallyOf } from "../site/count.ts";
import type { Inlet } from "../site/inlet.ts";
import type { Installed } from "../site/reactor.ts";
import { twinIn } from "../soup/lane.ts";
import { ABSENT } from "../soup/source.ts";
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
    { name: "orElse", detail: max === 1 ? "" : `max ${max}`, fit },
    { orElse: Object.freeze({ make: make as (key: unknown) => unknown, max }) },
    { where: "Use a guard, or another molecule", batch: "Take one copy", blocking: plain, static: plain },
  );
}

function fit(slot: LaneSlot, inlet: Inlet, { blame }: Installed): void {
  const { input, store, keyed } = slot;
  const { make, max } = input.orElse!;
  const lane = store.laneFor(plainly(input), blame, true);
  const tally = tallyOf(lane, input, inlet);
  slot.counter = tally;
  slot.make = (reactionKey) => {
    const key = keyed ? reactionKey : undefined;
    const made = ask(() => [make(key)], blame, [key]);
    const sifted = made && store.sift(made[0], made[0], ABSENT);
    const copy = sifted && twinIn(lane, sifted);
    if (!copy || same(copy.key, key)) return copy;
    const fault = `orElse() made ${input.molecule.name}(${show(copy.got)}) for the key ${show(key)}, but its key is ${show(copy.key)}`;
    blame(new ChymystError("BAD_ARGUMENT", `${fault}. Make a value that has the key.`), [key]);
    return undefined;
  };
  if (max > 1 || input.borrow) return;
  const restore: Taker = ({ got, key, arrival }) => {
    if (arrival === ABSENT) return undefined;
    const held = tally.held(key)!;
    const { entered } = held;
    return (failed) => failed && held.entered === entered && inlet.put(got, got);
  };
  // After the tally's own, which makes the record that this reads.
  slot.takers!.push(restore);
}
