import { type Body, isWait, type Output } from "../chemistry/body.ts";
import type { Chemistry } from "../chemistry/chemistry.ts";
import { isTaken } from "../chemistry/inputs.ts";
import { isOnlyRead, type Molecule } from "../chemistry/molecules.ts";
import { objectName } from "../flow/calls.ts";
import { canRepeat, canSkip } from "../flow/questions.ts";
import { ownerOf } from "../source/places.ts";
import { callOf, isFunction, type Node, userOf } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

export const keepStatic = rule({
  description:
    "Require a static molecule to be emitted exactly once by each reaction that consumes it, and by no other",
  messages: {
    missing:
      'The static molecule "{{molecule}}" is consumed, but on some path it is not emitted again before the body ends. Emit it once on every path, with its old value if need be.',
    twice:
      'The static molecule "{{molecule}}" has already been emitted on some path, and it has only one copy. Emit it once.',
    foreign:
      'The static molecule "{{molecule}}" is emitted by a reaction that did not consume it. Add it to the inputs of this reaction.',
    outside:
      'The static molecule "{{molecule}}" is emitted outside any reaction. Emit another molecule, and let a reaction that consumes both change it.',
  },
  *find(chemistry) {
    for (const { kind, name, made, emits } of chemistry.molecules.all) {
      if (kind !== "static" || !made) continue;
      // The run of the code that makes it cannot be a body that consumes it. An inner function might be called by one.
      const outside = emits.filter((emit) => ownerOf(emit) === ownerOf(made));
      for (const node of outside) yield { node, messageId: "outside", data: { molecule: name } };
    }

    const loose = looseMolecules(chemistry);
    const staticOutputs = new Map<Body, Output[]>();
    const known = new Map<Body, Map<Molecule, { missing: boolean; second: Node | undefined }>>();
    for (const { body, inputs: all, whole } of chemistry.reactions) {
      if (!body) continue;
      const inputs = all.filter(isTaken);
      for (const { molecule, node } of inputs) {
        if (molecule.kind !== "static") continue;
        const emits = (step: Node) =>
          step.type === "CallExpression" && chemistry.molecules.find(step.callee) === molecule;
        const mayEmit = (step: Node) =>
          emits(step) || (loose.has(molecule) && runsUnseenCode(step, molecule, body, chemistry));
        const byMolecule = remembered(known, body, () => new Map());
        const { missing, second } = remembered(byMolecule, molecule, () => {
          return { missing: canSkip(body.flow, mayEmit), second: canRepeat(body.flow, emits) };
        });
        if (missing) yield { node, messageId: "missing", data: { molecule: molecule.name } };
        if (second) yield { node: second, messageId: "twice", data: { molecule: molecule.name } };
      }

      // An input that is made elsewhere could be the static molecule itself, passed in under another name.
      const isSure = whole && inputs.every(({ molecule }) => molecule.kind !== "unknown");
      for (const { molecule, emits } of remembered(staticOutputs, body, () => body.outputs.filter(isDirectStatic))) {
        if (!isSure && !(whole && molecule.contained)) continue;
        if (inputs.some((input) => input.molecule === molecule)) continue;
        for (const node of emits) yield { node, messageId: "foreign", data: { molecule: molecule.name } };
      }
    }
  },
});

function isDirectStatic({ molecule, when }: Output): boolean {
  return molecule.kind === "static" && when !== "callback" && when !== "tried";
}

/** The molecules that a body could emit by way of other code. */
function looseMolecules({ reactions, molecules }: Chemistry): Set<Molecule> {
  // A body with a name can also be called by another.
  const bodies = reactions.flatMap(({ body, node }) => (body && userOf(body.node) === node ? body : []));
  const owners = new Set<Node>(bodies.map((body) => body.node));
  const late = new Set(
    bodies.flatMap((body) => body.outputs.flatMap(({ emits }) => emits.filter((emit) => body.isLate(emit)))),
  );
  const isLoose = ({ contained, emits, tries }: Molecule) =>
    !contained || tries.length > 0 || emits.some((emit) => !owners.has(ownerOf(emit)) && !late.has(emit));
  return new Set(molecules.all.filter(isLoose));
}

function runsUnseenCode(node: Node, molecule: Molecule, body: Body, { molecules }: Chemistry): boolean {
  if (node.type === "Identifier") return molecules.find(node) === molecule && !callOf(node) && !isOnlyRead(node);
  if (node.type !== "CallExpression") return isWait({ node }) || isFunction(node) || /^(New|Tagged)/.test(node.type);
  return !/^(console|Math)$/.test(objectName(node)) && !body.isChemical(node);
}
