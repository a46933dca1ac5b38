// What the tests against the oracle need to know of random reactions.
import { checkReactions } from "@chymyst/core/seams";
import { expect } from "vitest";

/** Those that a site accepts together. `declare` makes reactions of a list of them, with new molecules. */
export function accepted(reactions, declare, refusals) {
  const kept = [];
  for (const next of reactions) {
    try {
      checkReactions(declare([...kept, next]), () => {});
      kept.push(next);
    } catch (error) {
      expect(refusals).toContain(error.code);
    }
  }
  return kept;
}

/** Which reactions compete, however indirectly. Those that do not may go in either order. */
export function groupsOf(reactions) {
  const groups = reactions.map((_, index) => index);
  for (const molecule of [0, 1, 2, 3]) {
    const rivals = groups.filter((_, index) => reactions[index].inputs.some((input) => input.molecule === molecule));
    for (const [index, group] of groups.entries()) if (rivals.includes(group)) groups[index] = rivals[0];
  }
  return groups;
}
