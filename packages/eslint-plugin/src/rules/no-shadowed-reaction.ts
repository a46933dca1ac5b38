import type { Reaction } from "../chemistry/chemistry.ts";
import { isTaken } from "../chemistry/inputs.ts";
import { lineOf, showReaction } from "../chemistry/notation.ts";
import { shadows } from "../chemistry/shadowing.ts";
import { shelve } from "../chemistry/shelves.ts";
import { rule } from "./rule.ts";

/** How many likely reactions each one is compared with. `site()` compares the rest. */
const mostCompared = 64;

export const noShadowedReaction = rule({
  description: "Disallow a reaction that another of its site can always fire in place of",
  messages: {
    shadowed:
      "{{shadowed}} is shadowed by {{other}} (line {{line}}), which can fire wherever it can, so site() would throw SHADOWED. Give that reaction an input or a condition that this one lacks.",
  },
  *find({ sites, names }) {
    for (const site of sites) {
      const entries = site.reactions.map((reaction, place) => ({ reaction, place }));
      const plain = entries.filter(({ reaction }) => isPlain(reaction));
      const candidatesFor = shelve(plain, ({ reaction }) =>
        reaction.inputs.filter((input) => input.count || !isTaken(input)),
      );
      for (const { reaction, place } of entries) {
        let fuel = mostCompared;
        for (const other of candidatesFor(reaction.inputs)) {
          if (fuel-- === 0) break;
          if (other.place === place || !shadows(other.reaction, reaction, names)) continue;
          // Of two that shadow each other, the later is at fault.
          if (other.place > place && isPlain(reaction) && shadows(reaction, other.reaction, names)) continue;
          const data = {
            shadowed: showReaction(reaction, names),
            other: showReaction(other.reaction, names),
            line: lineOf(other.reaction),
          };
          yield { node: reaction.node.arguments[0] ?? reaction.node, messageId: "shadowed", data };
          break;
        }
      }
    }
  },
});

/** Whether the source shows all that it asks for. */
function isPlain({ whole, guarded, inputs }: Reaction): boolean {
  return whole && !guarded && inputs.every((input) => !input.obscure && input.count !== undefined);
}
