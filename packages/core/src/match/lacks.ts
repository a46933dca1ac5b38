import { type Copy, twinIn } from "../soup/lane.ts";
import type { Rule } from "./rule.ts";
import { isMet, type Slot } from "./slot.ts";

/**
 * The inputs that keep a rule from taking a waiting copy. None, if copies are there but do not fit together.
 * Undefined if the rule has no input that the copy passes.
 */
export function lacks({ slots, needs, keys }: Rule, copy: Copy): Slot[] | undefined {
  const own = slots.find(({ source, max }) => max > 0 && twinIn(source, copy));
  if (!own) return undefined;
  const { key } = twinIn(own.source, copy)!;
  const unmet = needs.filter((need) => (need.slot.keyed && !own.keyed ? keys!.heap.length === 0 : !isMet(need, key)));
  return unmet.map(({ slot }) => slot);
}
