import type { Site } from "../chemistry/chemistry.ts";
import type { Molecule } from "../chemistry/molecules.ts";
import { alwaysPrecedes, loopAround, ownerOf } from "../source/places.ts";
import { encloses } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

/** How many earlier sites of a molecule each one is compared with. */
const mostCompared = 64;

export const oneSitePerMolecule = rule({
  description: "Disallow a molecule among the inputs of two sites",
  messages: {
    second:
      '"{{molecule}}" is already an input of the site on line {{line}}, so this site() would throw ALREADY_BOUND. Pass all the reactions that consume it to one site().',
    loop: '"{{molecule}}" is made once, but each round of this loop makes a site for it, so the second would throw ALREADY_BOUND. Make the molecule in the loop, or the site outside it.',
  },
  *find({ sites }) {
    const earlier = new Map<Molecule, Site[]>();
    for (const site of sites) {
      const inputs = site.reactions.flatMap((reaction) => reaction.inputs);
      for (const [molecule, { node }] of new Map(inputs.toReversed().map((input) => [input.molecule, input]))) {
        const others = remembered(earlier, molecule, () => []);
        const first = others.slice(-mostCompared).find((other) => alwaysPrecedes(other.node, site.node));
        const loop = loopAround(site.node);
        const { made, name } = molecule;
        if (first) yield { node, messageId: "second", data: { molecule: name, line: `${first.node.loc?.start.line}` } };
        else if (loop && made && ownerOf(made) === ownerOf(loop) && !encloses(loop, made)) {
          yield { node, messageId: "loop", data: { molecule: name } };
        }
        others.push(site);
      }
    }
  },
});
