import type { Reaction } from "../chemistry/chemistry.ts";
import type { Names } from "../source/names.ts";
import { ownerOf } from "../source/places.ts";
import { isFunction, userOf } from "../source/syntax.ts";
import { rule } from "./rule.ts";

export const noUnboundMolecule = rule({
  description: "Disallow emitting a local molecule that no site consumes",
  messages: {
    unbound:
      '"{{molecule}}" is emitted, but no site consumes it, so this would fail with UNBOUND. Pass a reaction with {{molecule}} among its inputs to site() first.',
  },
  *find(chemistry) {
    for (const molecule of chemistry.molecules.all) {
      if (!molecule.made || !molecule.contained || !isFunction(ownerOf(molecule.made))) continue;
      if (!chemistry.consumersOf(molecule).every((reaction) => isDiscarded(reaction, chemistry.names))) continue;
      for (const node of molecule.emits) yield { node, messageId: "unbound", data: { molecule: molecule.name } };
    }
  },
});

/** Whether the result of `go` is thrown away, and so never comes to a site. */
function isDiscarded({ node }: Reaction, names: Names): boolean {
  const user = userOf(node);
  const variable = user.type === "VariableDeclarator" ? names.variableOf(user.id) : undefined;
  return user.type === "ExpressionStatement" || (variable !== undefined && names.readsOf(variable).length === 0);
}
