import type { Chemistry, Reaction } from "../chemistry/chemistry.ts";
import type { Molecule } from "../chemistry/molecules.ts";
import { calleeName } from "../flow/calls.ts";
import type { Names } from "../source/names.ts";
import { isInLoop, ownerOf } from "../source/places.ts";
import { type Call, endOf, isFunction, type Node, parentOf, userOf } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

export const noUnboundMolecule = rule({
  description: "Disallow emitting a local molecule that no site consumes, or any molecule before its site is made",
  messages: {
    unbound:
      '"{{molecule}}" is emitted, but no site consumes it, so this would fail with UNBOUND. Pass a reaction with {{molecule}} among its inputs to site() first.',
    early:
      '"{{molecule}}" is emitted before its site is made, on line {{line}}, so this would fail with UNBOUND. Emit it after site().',
  },
  *find(chemistry) {
    const seedings = new Map<Molecule, Call[]>();
    for (const call of chemistry.names.calls) {
      const molecule = isForEach(call) && call.arguments[0] && chemistry.molecules.find(call.arguments[0]);
      if (molecule) remembered(seedings, molecule, () => []).push(call);
    }
    for (const molecule of chemistry.molecules.all) {
      const emits = [...molecule.emits, ...molecule.tries.filter((call) => isEmittedHere(call, chemistry.names))];
      const site = soleSiteOf(molecule, chemistry);
      for (const node of [...emits, ...(seedings.get(molecule) ?? [])]) {
        const start = startOf(node);
        if (!site || ownerOf(start) !== ownerOf(site) || endOf(start) > endOf(site)) continue;
        // A later round of a loop may find the site made.
        if (isInLoop(start) && isInLoop(site) && !isInLoop(molecule.made as Call)) continue;
        yield { node, messageId: "early", data: { molecule: molecule.name, line: `${site.loc?.start.line}` } };
      }
      if (!molecule.made || !molecule.contained || !isFunction(ownerOf(molecule.made))) continue;
      if (!chemistry.consumersOf(molecule).every((reaction) => isDiscarded(reaction, chemistry.names))) continue;
      for (const node of emits) yield { node, messageId: "unbound", data: { molecule: molecule.name } };
    }
  },
});

const isForEach = (call: Call): boolean => calleeName(call) === "forEach";

/** The call that leads at once to this one: the `forEach` whose callback it is in, or else itself. */
function startOf(call: Call): Call {
  const owner = ownerOf(call);
  const user = isFunction(owner) && !owner.async && !owner.generator ? userOf(owner) : undefined;
  return user?.type === "CallExpression" && isForEach(user) ? startOf(user) : call;
}

/** Whether the result of `go` is thrown away, and so never comes to a site. */
function isDiscarded({ node }: Reaction, names: Names): boolean {
  const user = userOf(node);
  const variable = user.type === "VariableDeclarator" ? names.variableOf(user.id) : undefined;
  return user.type === "ExpressionStatement" || (variable !== undefined && names.readsOf(variable).length === 0);
}

/** An offer is emitted only by the `choose` that is given it. */
function isEmittedHere(tried: Call, names: Names): boolean {
  if (names.coreName(tried.callee) === "tryEmit") return true;
  const call = userOf(tried).type === "Property" ? userOf(userOf(userOf(tried))) : undefined;
  return call?.type === "CallExpression" && names.coreName(call.callee) === "choose";
}

/** The call to `site` that binds it, if that is in the run of the code that makes it, and no other site could. */
function soleSiteOf(molecule: Molecule, chemistry: Chemistry): Call | undefined {
  const [site, ...others] = new Set(chemistry.consumersOf(molecule).map((reaction) => chemistry.siteOf(reaction)));
  const isAtHome = site && molecule.made && runOf(site.node) === runOf(molecule.made);
  return isAtHome && others.length === 0 ? site.node : undefined;
}

/** The owner of a node, where an instance's fields and its constructor count as one: their class. */
function runOf(node: Node): Node {
  const owner = ownerOf(node);
  if (owner.type === "PropertyDefinition") return owner.static ? owner : parentOf(owner);
  const member = isFunction(owner) ? parentOf(owner) : undefined;
  return member?.type === "MethodDefinition" && member.kind === "constructor" ? parentOf(member) : owner;
}
