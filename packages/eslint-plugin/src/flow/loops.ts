import type * as ESTree from "estree";
import { evaluate } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { bare, type Node } from "../source/syntax.ts";

export type Loop =
  ESTree.WhileStatement | ESTree.DoWhileStatement | ESTree.ForStatement | ESTree.ForInStatement | ESTree.ForOfStatement;

/** For a loop over a collection or a range: the expression that sets its length, and that length if it is written out. */
export function extentOf(loop: Loop, names: Names): { bound: Node; rounds: number | undefined } | undefined {
  if (loop.type === "ForInStatement" || loop.type === "ForOfStatement") {
    const list = bare(loop.right);
    const written = list.type === "ArrayExpression" && list.elements.every((item) => item?.type !== "SpreadElement");
    return { bound: list, rounds: written && loop.type === "ForOfStatement" ? list.elements.length : undefined };
  }
  if (loop.type !== "ForStatement") return undefined;
  const { init, test, update } = loop;
  const declarator = init?.type === "VariableDeclaration" ? init.declarations[0] : undefined;
  const counter = declarator && names.variableOf(declarator.id);
  if (!counter || !declarator.init || counter.references.filter((use) => use.isWrite()).length !== 2) return undefined;
  if (update?.type !== "UpdateExpression" || update.operator !== "++") return undefined;
  if (test?.type !== "BinaryExpression" || (test.operator !== "<" && test.operator !== "<=")) return undefined;
  if (names.variableOf(update.argument) !== counter || names.variableOf(test.left) !== counter) return undefined;
  const [from, to] = [declarator.init, test.right].map((end) => evaluate(end, names)?.value);
  if (!Number.isInteger(from) || !Number.isInteger(to)) return { bound: test.right, rounds: undefined };
  return { bound: test.right, rounds: Math.max(0, Number(to) - Number(from) + (test.operator === "<=" ? 1 : 0)) };
}
