import { type Body, parametersOf } from "../chemistry/body.ts";
import type { Chemistry, Reaction } from "../chemistry/chemistry.ts";
import { type Input, isNeeded } from "../chemistry/inputs.ts";
import type { Molecule } from "../chemistry/molecules.ts";
import { calleeName } from "../flow/calls.ts";
import type { Names } from "../source/names.ts";
import { closureIn } from "../source/places.ts";
import { type Call, encloses, everythingIn, isDropped, keyOf, type Node, userOf } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

/** What the source of a body shows. It is read once, however many reactions share the body. */
interface Reading {
  /** Each place that names a molecule. */
  readonly mentions: ReadonlyMap<Molecule, Node[]>;
  readonly asksIfWaiting: boolean;
}

export const noLostHandover = rule({
  description: "Warn of a reply that hands over a consumed molecule, and loses it if the caller has just left",
  messages: {
    lost: 'If the caller of "{{call}}" has just timed out or aborted, this reply returns false, and the "{{molecule}}" that it hands over is lost. Emit it again in that case, or run the reaction on inlinePool.',
  },
  *find(chemistry) {
    const readings = new Map<Body, Reading>();
    const leavers = new Map<Molecule, boolean>();
    for (const reaction of chemistry.reactions) {
      const { body, places } = reaction;
      if (!body || !reaction.whole || !canBeOvertaken(reaction, body, chemistry)) continue;
      const { mentions, asksIfWaiting } = remembered(readings, body, () => read(body, chemistry));
      const usedUp = [...places].filter(([input]) => isUsedUp(input));
      if (asksIfWaiting || usedUp.length === 0) continue;
      const goods = usedUp.filter(([input]) => !mentions.has(input.molecule));
      for (const [{ molecule: call, batched }, place] of places) {
        const parameter = parametersOf(body.node)[place];
        if (call.kind !== "blocking" || batched || !parameter) continue;
        if (!remembered(leavers, call, () => mayLeave(call))) continue;
        for (const node of body.handlingOf(parameter)?.answers ?? []) {
          if (node.type !== "CallExpression" || calleeName(node) === "fail" || !isIgnored(node, body)) continue;
          const isLent = ([{ molecule }]: [Input, number]) =>
            mentions.get(molecule)?.every((mention) => isForCaller(mention, node, body, chemistry.names));
          const lost = usedUp.find(isLent)?.[0] ?? handedOver(node, goods, body, chemistry);
          if (lost) yield { node, messageId: "lost", data: { call: call.name, molecule: lost.molecule.name } };
        }
      }
    }
  },
});

/** Whether a timeout can come between the match and the reply. A pool that cannot be seen is trusted. */
function canBeOvertaken(reaction: Reaction, body: Body, chemistry: Chemistry): boolean {
  const site = chemistry.siteOf(reaction);
  const { pooled, pool } = reaction.pooled || !site ? reaction : site;
  if (!site || (pooled && !pool)) return false;
  if (!pool || isDefaultPool(pool)) return true;
  if (chemistry.names.coreName(pool) === "inlinePool") return body.waits;
  return chemistry.names.originOf(pool)?.type === "NewExpression";
}

function isDefaultPool(pool: Node): boolean {
  return (pool.type === "MemberExpression" ? keyOf(pool) : pool.type === "Identifier" && pool.name) === "defaultPool";
}

/** Only a call with a timeout or a signal leaves, and any that is out of sight may have one. */
function mayLeave({ contained, emits, tries }: Molecule): boolean {
  const isLimited = ({ arguments: given }: Call) => given.length > 1 || given[0]?.type === "SpreadElement";
  return !contained || emits.length === 0 || tries.length > 0 || emits.some(isLimited);
}

function isUsedUp(input: Input): boolean {
  return input.molecule.kind === "plain" && isNeeded(input) && !input.wrappers.has("borrow");
}

function read({ node }: Body, { names, molecules }: Chemistry): Reading {
  const parts = [...everythingIn(node, names.code)];
  const keys = parts.map((part) => (part.type === "MemberExpression" || part.type === "Property" ? keyOf(part) : ""));
  const mentions = new Map<Molecule, Node[]>();
  for (const part of parts) {
    const molecule = molecules.find(part);
    if (molecule) remembered(mentions, molecule, () => []).push(part);
  }
  return { mentions, asksIfWaiting: keys.includes("waiting") || keys.includes("onLeave") };
}

/** Whether a molecule is named only so that the caller can give it back: it is the reply, or in a function that is. */
function isForCaller(mention: Node, reply: Call, body: Body, names: Names): boolean {
  const giver = closureIn(body.node, mention) ?? mention;
  const user = userOf(giver);
  const name = giver.type === "FunctionDeclaration" ? giver.id : user.type === "VariableDeclarator" && user.id;
  const variable = name ? names.variableOf(name) : undefined;
  const uses = variable ? names.readsOf(variable) : [giver];
  return uses.length > 0 && uses.every((use) => isReplied(use, reply));
}

function isReplied(use: Node, reply: Call): boolean {
  return userOf(use) === reply || (encloses(reply, use) && /^(Property|ArrayExpression)$/.test(userOf(use).type));
}

function isIgnored(reply: Node, body: Body): boolean {
  const user = userOf(reply);
  return isDropped(reply) || user === body.node || user.type === "ReturnStatement" || isVoided(user);
}

function isVoided(user: Node): boolean {
  return user.type === "UnaryExpression" && user.operator === "void";
}

/** A value is handed over if it is the reply. A permit has no value, and is handed over if the body does nothing else. */
function handedOver(reply: Call, goods: [Input, number][], body: Body, { names }: Chemistry): Input | undefined {
  const usesOf = ([, place]: [Input, number]): Node[] => {
    const parameter = parametersOf(body.node)[place];
    const variable = parameter && names.variableOf(parameter);
    return variable ? names.readsOf(variable) : parameter ? [parameter] : [];
  };
  if (goods.some((good) => usesOf(good).length > 0)) {
    return goods.find((good) => usesOf(good).some((use) => isReplied(use, reply)))?.[0];
  }
  const isIdle = body.flow.steps.every(({ node }) => node?.type !== "CallExpression" || encloses(reply, node));
  return isIdle ? goods[0]?.[0] : undefined;
}
