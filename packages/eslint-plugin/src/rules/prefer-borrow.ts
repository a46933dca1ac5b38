import { type Body, isWait, parametersOf } from "../chemistry/body.ts";
import type { Reaction } from "../chemistry/chemistry.ts";
import { isTaken } from "../chemistry/inputs.ts";
import type { Molecule, Molecules } from "../chemistry/molecules.ts";
import type { Step } from "../flow/graph.ts";
import { evaluate } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { readOptions } from "../source/options.ts";
import { ownerOf } from "../source/places.ts";
import { keyOf, type Node, parentOf, userOf } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

export const preferBorrow = rule({
  description: "Warn of an input that is given back by hand where that would multiply it",
  messages: {
    retried:
      'Each attempt that fails gives "{{molecule}}" back, while its copy stays held for the retry, so its copies multiply. Take it with borrow({{molecule}}), and do not emit it.',
    borrowed: '"{{molecule}}" is borrowed, so it returns by itself, and this makes a second copy. Do not emit it.',
  },
  *find(chemistry) {
    const { names } = chemistry;
    const known = new Map<Body, Map<Molecule, Return[]>>();
    // On Redis, the emits of a failed attempt are undone.
    const mayBeRemote = names.code.text.includes("redisSite");
    for (const reaction of chemistry.reactions) {
      const { body } = reaction;
      const multiplies = isRetried(reaction, names) && (!mayBeRemote || chemistry.siteOf(reaction) !== undefined);
      for (const [input, place] of reaction.places) {
        const { molecule, wrappers } = input;
        if (!body || !isTaken(input) || molecule.kind === "static" || molecule.kind === "blocking") continue;
        if (!multiplies && !wrappers.has("borrow")) continue;
        const parameter = parametersOf(body.node)[place];
        const returns = remembered(known, body, () => returnsIn(body, chemistry.molecules));
        for (const { node, value, always, onFailure } of returns.get(molecule) ?? []) {
          const origin = value && names.originOf(value);
          if (value && !(origin && parameter && origin === names.originOf(parameter))) continue;
          const data = { molecule: molecule.name };
          if (wrappers.has("borrow") ? always : onFailure) {
            yield { node, messageId: wrappers.has("borrow") ? "borrowed" : "retried", data };
          }
        }
      }
    }
  },
});

/** An emit that may be the giving back of an input. */
interface Return {
  readonly node: Node;
  readonly value: Node | undefined;
  /** Whether it is in a `finally`. */
  readonly always: boolean;
  /** Whether an attempt can make it and then fail. */
  readonly onFailure: boolean;
}

function isRetried({ retry }: Reaction, names: Names): boolean {
  if (!retry) return false;
  const known = evaluate(retry, names);
  const attempts = readOptions(retry, names)?.get("attempts");
  return known ? Boolean(known.value) : !attempts || evaluate(attempts, names)?.value !== 1;
}

function returnsIn(body: Body, molecules: Molecules): Map<Molecule, Return[]> {
  const beforeWait = nodesBefore(body, ({ node }) => node !== undefined && isWait({ node }) && !isCaught(node));
  const returns = new Map<Molecule, Return[]>();
  for (const { molecule, emits, when } of body.outputs) {
    for (const node of when === "tried" ? [] : emits) {
      const chained = when === "callback" && isChainedFinally(ownerOf(node), body);
      if (when === "callback" && !chained) continue;
      const { part, statement } = tryAround(node) ?? {};
      const escapes = statement && (!statement.handler || throwsAgain(statement)) && !isCaught(statement);
      const onFailure = chained || beforeWait.has(node) || Boolean(escapes && part !== "block");
      const always = chained || part === "finalizer";
      remembered(returns, molecule, () => []).push({ node, value: node.arguments[0], always, onFailure });
    }
  }
  // `work().finally(permit)`
  for (const call of body.reached) {
    const node = call.type === "CallExpression" ? call.arguments[0] : undefined;
    const molecule = node && molecules.find(node);
    if (!molecule || !isChainedFinally(node, body)) continue;
    remembered(returns, molecule, () => []).push({ node, value: undefined, always: true, onFailure: true });
  }
  return returns;
}

function nodesBefore({ flow }: Body, isGoal: (step: Step) => boolean): Set<Node | undefined> {
  const leading = new Set<Step>();
  // Each step comes after those that lead to it, but for the way back round a loop.
  for (const step of flow.steps.toReversed()) {
    if (step.next.some((next) => leading.has(next) || isGoal(next))) leading.add(step);
  }
  return new Set([...leading].map(({ node }) => node));
}

type Try = Node & { type: "TryStatement" };

function tryAround(node: Node): { part: "block" | "handler" | "finalizer"; statement: Try } | undefined {
  const owner = ownerOf(node);
  for (let inner = node; inner !== owner; inner = parentOf(inner)) {
    const statement = parentOf(inner);
    if (statement.type !== "TryStatement") continue;
    return {
      part: inner === statement.block ? "block" : inner === statement.handler ? "handler" : "finalizer",
      statement,
    };
  }
  return undefined;
}

function throwsAgain({ handler }: Try): boolean {
  return handler?.body.body.at(-1)?.type === "ThrowStatement";
}

/** Whether a throw from here may go no further than a `catch` of the same function. */
function isCaught(node: Node): boolean {
  const { part, statement } = tryAround(node) ?? {};
  if (!statement) return false;
  return (part === "block" && Boolean(statement.handler) && !throwsAgain(statement)) || isCaught(statement);
}

/** Whether a function is the callback of `work().finally(…)`, and the body returns or awaits that. */
function isChainedFinally(callback: Node, body: Body): boolean {
  const call = userOf(callback);
  if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression" || ownerOf(call) !== body.node)
    return false;
  const user = userOf(call);
  const isOutcome = user === body.node || user.type === "ReturnStatement" || user.type === "AwaitExpression";
  return keyOf(call.callee) === "finally" && isOutcome && !isCaught(call);
}
