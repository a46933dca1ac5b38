// What a call does to the flow, as far as its name or its declaration tells.
import type { Names } from "../source/names.ts";
import { bare, type Call, isFunction, keyOf, type Node, userOf } from "../source/syntax.ts";

const throwing = /never|unreachable|exhaust|^(absurd|die|exit|fatal|panic|raise)$|^(re)?throw(?!If)/i;

export function calleeName(call: Call): string {
  const callee = bare(call.callee);
  if (callee.type === "MemberExpression") return keyOf(callee) ?? "";
  return callee.type === "Identifier" ? callee.name : "";
}

/** The `console` of `console.log()`. */
export function objectName(call: Call): string {
  const callee = bare(call.callee);
  return callee.type === "MemberExpression" && callee.object.type === "Identifier" ? callee.object.name : "";
}

/** Whether a call ends the path as a `throw` does. Without types, a function out of sight is judged by its name. */
export function throwsAlways(call: Call, names: Names): "surely" | "perhaps" | false {
  const name = calleeName(call);
  const callee = bare(call.callee);
  const object = objectName(call);
  if (object === "Promise" && name === "reject") return userOf(call).type !== "ExpressionStatement" && "perhaps";
  const origin = names.originOf(callee);
  if (origin && isFunction(origin)) {
    const last = origin.body.type === "BlockStatement" ? origin.body.body.at(-1) : undefined;
    if (isNever((origin as { returnType?: Node }).returnType)) return "surely";
    return (last?.type === "ThrowStatement" || throwing.test(name)) && "perhaps";
  }
  // Any other `fail` is likely to be that of a deferred call.
  const fails = /^(assert|expect)$/.test(object) || names.variableOf(callee)?.defs[0]?.type === "ImportBinding";
  return (name === "fail" ? fails : throwing.test(name)) && "perhaps";
}

export function isTimer(node: Node, names: Names): boolean {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return false;
  return /^set(Timeout|Interval|Immediate)$/.test(node.callee.name) && !names.variableOf(node.callee);
}

/** Whether a call is there to throw if something does not hold. */
export function isAssertion(call: Call): boolean {
  return objectName(call) === "assert" || /^(assert|invariant|throwIf)/.test(calleeName(call));
}

/** Whether a node has TypeScript prove that it cannot be reached: `kind satisfies never`, `const rest: never = kind`. */
export function claimsUnreachable(node: Node): boolean {
  if (node.type === "VariableDeclarator") return isNever((node.id as { typeAnnotation?: Node }).typeAnnotation);
  return (node.type as string) === "TSSatisfiesExpression" && isNever(node);
}

function isNever(annotated: Node | undefined): boolean {
  return (annotated as { typeAnnotation?: { type: string } } | undefined)?.typeAnnotation?.type === "TSNeverKeyword";
}
