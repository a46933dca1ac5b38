import { type Body, parametersOf } from "../chemistry/body.ts";
import type { Chemistry, Reaction } from "../chemistry/chemistry.ts";
import { type Input, isNeeded } from "../chemistry/inputs.ts";
import type { Molecule } from "../chemistry/molecules.ts";
import { calleeName } from "../flow/calls.ts";
import { type Call, encloses, everythingIn, isDropped, keyOf, type Node, userOf } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

/** What the source of a body shows. It is read once, however many reactions share the body. */
interface Reading {
  readonly mentioned: Set<Molecule | undefined>;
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
      const { mentioned, asksIfWaiting } = remembered(readings, body, () => read(body, chemistry));
      const goods = [...places].filter(([input]) => isUsedUp(input) && !mentioned.has(input.molecule));
      if (asksIfWaiting || goods.length === 0) continue;
      for (const [{ molecule: call, batched }, place] of places) {
        const parameter = parametersOf(body.node)[place];
        if (call.kind !== "blocking" || batched || !parameter) continue;
        if (!remembered(leavers, call, () => mayLeave(call))) continue;
        for (const node of body.handlingOf(parameter)?.answers ?? []) {
          if (node.type !== "CallExpression" || calleeName(node) === "fail" || !isIgnored(node, body)) continue;
          const lost = handedOver(node, goods, body, chemistry);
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
  if (pool && chemistry.names.coreName(pool) === "inlinePool") return body.waits;
  return !pool || chemistry.names.originOf(pool)?.type === "NewExpression";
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
  return {
    mentioned: new Set(parts.map((part) => molecules.find(part))),
    asksIfWaiting: keys.includes("waiting") || keys.includes("onLeave"),
  };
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
  const isReplied = (use: Node) =>
    userOf(use) === reply || (encloses(reply, use) && /^(Property|ArrayExpression)$/.test(userOf(use).type));
  if (goods.some((good) => usesOf(good).length > 0)) return goods.find((good) => usesOf(good).some(isReplied))?.[0];
  const isIdle = body.flow.steps.every(({ node }) => node?.type !== "CallExpression" || encloses(reply, node));
  return isIdle ? goods[0]?.[0] : undefined;
}
