import type { Reaction } from "../chemistry/chemistry.ts";
import type { Input } from "../chemistry/inputs.ts";
import { lineOf, showReaction } from "../chemistry/notation.ts";
import { shelve } from "../chemistry/shelves.ts";
import { passes } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import type { Node } from "../source/syntax.ts";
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
      const candidatesFor = shelve(plain, ({ reaction }) => reaction.inputs);
      for (const { reaction, place } of entries) {
        let fuel = mostCompared;
        for (const other of candidatesFor(reaction.inputs)) {
          if (fuel-- === 0) break;
          if (other.place === place || !shadows(other.reaction, reaction, names)) continue;
          // Of two that shadow each other, the later is at fault.
          if (other.place > place && isPlain(reaction) && shadows(reaction, other.reaction, names)) continue;
          const data = {
            shadowed: showReaction(reaction),
            other: showReaction(other.reaction),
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

/** Whether each copy that `weak` takes can be one of those that `strong` takes. */
function shadows(weak: Reaction, strong: Reaction, names: Names): boolean {
  const spare = new Map(strong.inputs.map((input) => [input, input.count ?? 1]));
  const choosiness = (input: Input) => (input.constant ? 2 : 0) + input.tests.length + input.keys.length;
  return weak.inputs
    .toSorted((one, other) => choosiness(other) - choosiness(one))
    .every((input) => {
      let wanted = input.count ?? 0;
      for (const [other, count] of spare) {
        const taken = asksLess(input, other, names) ? Math.min(wanted, count) : 0;
        spare.set(other, count - taken);
        wanted -= taken;
      }
      return wanted === 0;
    });
}

function asksLess(weak: Input, strong: Input, names: Names): boolean {
  const isAmong = (functions: readonly Node[], node: Node) => {
    const origin = names.originOf(node);
    return origin !== undefined && functions.some((other) => names.originOf(other) === origin);
  };
  const { constant } = strong;
  return (
    weak.molecule === strong.molecule &&
    (!weak.constant || (constant !== undefined && [constant.value].includes(weak.constant.value))) &&
    weak.tests.every((test) => isAmong(strong.tests, test) || (constant && passes(test, constant, names))) &&
    weak.keys.every((key) => isAmong(strong.keys, key))
  );
}
