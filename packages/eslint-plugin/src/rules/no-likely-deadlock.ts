import type { Body } from "../chemistry/body.ts";
import type { Chemistry, Reaction } from "../chemistry/chemistry.ts";
import { isNeeded, isTaken } from "../chemistry/inputs.ts";
import type { Molecule } from "../chemistry/molecules.ts";
import { leastCounts } from "../flow/questions.ts";
import { isInLoop, ownerOf } from "../source/places.ts";
import { type Call, endOf, type Node } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

/** Where the copies of a molecule come from, leaving aside the reactions that only give back one that they took. */
interface Supply {
  /** Whether there is one copy at most. */
  readonly single: boolean;
  /** The one function that makes copies, if no other does. */
  readonly source: Node | undefined;
}

export const noLikelyDeadlock = rule({
  description: "Warn of a body that awaits a blocking molecule before it emits the partner that the reply needs",
  messages: {
    deadlock:
      'Likely deadlock: "{{call}}" cannot be answered without "{{partner}}", which this body emits only afterwards. Emit "{{partner}}" before this await.',
    borrowed:
      'Likely deadlock: "{{call}}" cannot be answered without "{{partner}}", which this body has borrowed until it ends. Make the call from a reaction that does not hold it.',
  },
  *find(chemistry) {
    const partners = new Map<Molecule, Molecule[]>();
    const supplies = new Map<Molecule, Supply>();
    for (const reaction of chemistry.reactions) {
      const { body } = reaction;
      if (!body || body.endsAtOnce) continue;
      const firstEmits = firstEmitsOf(body);
      const waitsBefore = new Map<Molecule, Map<Node, number>>();
      for (const node of body.reached) {
        const call = node.type === "AwaitExpression" ? chemistry.names.originOf(node.argument) : undefined;
        // With a timeout or a signal, the wait has an end.
        if (call?.type !== "CallExpression" || call.arguments.length > 1) continue;
        const called = chemistry.molecules.find(call.callee);
        if (called?.kind !== "blocking" || !body.reached.has(call)) continue;
        const partner = remembered(partners, called, () => partnersOf(called, chemistry)).find((molecule) => {
          if (!borrows(reaction, molecule) && (firstEmits.get(molecule) ?? 0) < endOf(node)) return false;
          const { single, source } = remembered(supplies, molecule, () => supplyOf(molecule, chemistry));
          if (consumes(reaction, molecule)) return single;
          // Were there a path to the emit that did not wait, another run of this body could take it.
          return (
            source === body.node && remembered(waitsBefore, molecule, () => awaitsBefore(molecule, body)).has(node)
          );
        });
        if (partner)
          yield {
            node,
            messageId: borrows(reaction, partner) ? "borrowed" : "deadlock",
            data: { call: called.name, partner: partner.name },
          };
      }
    }
  },
});

function consumes(reaction: Reaction, molecule: Molecule): boolean {
  return reaction.inputs.some((input) => input.molecule === molecule && isTaken(input));
}

function borrows(reaction: Reaction, molecule: Molecule): boolean {
  return reaction.inputs.some((input) => input.molecule === molecule && input.wrappers.has("borrow"));
}

function needs(reaction: Reaction, molecule: Molecule): boolean {
  return reaction.inputs.some((input) => input.molecule === molecule && isNeeded(input));
}

/** Where in the source each output is first emitted. A callback may run at any time. */
function firstEmitsOf(body: Body): Map<Molecule, number> {
  const firsts = new Map<Molecule, number>();
  for (const { molecule, emits, when } of body.outputs) {
    const first = when === "callback" || when === "tried" ? 0 : endOf(emits[0] as Call);
    firsts.set(molecule, Math.min(first, firsts.get(molecule) ?? first));
  }
  return firsts;
}

/** The awaits that lie on every path to an emit of the molecule. */
function awaitsBefore(molecule: Molecule, body: Body): Map<Node, number> {
  const emits = new Set<Node | undefined>(molecule.emits);
  return leastCounts(
    body.flow,
    (node) => (node.type === "AwaitExpression" ? [node] : []),
    ({ node }) => emits.has(node),
  );
}

/** The molecules that every reaction that could answer a call needs beside it. */
function partnersOf(called: Molecule, chemistry: Chemistry): Molecule[] {
  const consumers = chemistry.isAccountedFor(called)
    ? chemistry.consumersOf(called).filter((other) => consumes(other, called))
    : [];
  const inputs = consumers[0]?.inputs.map((input) => input.molecule) ?? [];
  return inputs.filter((molecule) => molecule !== called && consumers.every((other) => needs(other, molecule)));
}

function supplyOf(molecule: Molecule, chemistry: Chemistry): Supply {
  if (molecule.kind === "static") return { single: true, source: undefined };
  const consumers = chemistry.consumersOf(molecule).filter((reaction) => consumes(reaction, molecule));
  const hasOthers = molecule.tries.length > 0 || consumers.some((reaction) => !needs(reaction, molecule));
  if (!molecule.contained || !molecule.made || hasOthers) return { single: false, source: undefined };
  // A body that borrows a copy gives none back, so one that it emits is new.
  const keepers = consumers.filter((reaction) => !borrows(reaction, molecule));
  const holders = new Set<Node | undefined>(keepers.map(({ body }) => body?.node));
  const fresh = molecule.emits.filter((emit) => !holders.has(ownerOf(emit)));
  const home = ownerOf(molecule.made);
  const sources = new Set(fresh.map(ownerOf));
  return {
    single: fresh.length <= 1 && fresh.every((emit) => ownerOf(emit) === home && !isInLoop(emit)),
    source: sources.size === 1 ? [...sources][0] : undefined,
  };
}
