import type { Names } from "./names.ts";
import { ownerOf } from "./places.ts";
import { bare, everythingIn, type FunctionNode, type Node } from "./syntax.ts";

/** The expressions that a function may return. Undefined if it may also end without one. */
export function resultsOf(fn: FunctionNode, names: Names): Node[] | undefined {
  if (fn.body.type !== "BlockStatement") return branchesOf(fn.body);
  if (fn.body.body.at(-1)?.type !== "ReturnStatement") return undefined;
  const results: Node[] = [];
  for (const node of everythingIn(fn.body, names.code)) {
    if (node.type !== "ReturnStatement" || ownerOf(node) !== fn) continue;
    if (!node.argument) return undefined;
    results.push(...branchesOf(node.argument));
  }
  return results;
}

function branchesOf(expression: Node): Node[] {
  const node = bare(expression);
  return node.type === "ConditionalExpression" ? [node.consequent, node.alternate].flatMap(branchesOf) : [node];
}
