import type { Names } from "./names.ts";
import { bare, type Node, parentOf, userOf } from "./syntax.ts";

const deepestSpread = 4;

/** The items of an argument list or an array, with spreads opened. `undefined` stands for any number that cannot be seen. */
export function itemsOf(parts: readonly (Node | null)[], names: Names, depth = 0): (Node | undefined)[] {
  return parts.flatMap((part) => {
    if (part?.type !== "SpreadElement") return [part ?? undefined];
    return depth < deepestSpread ? elementsOf(part.argument, names, depth + 1) : [undefined];
  });
}

/** The items of an array that is written out, in place or under a name that nothing can push to. */
export function elementsOf(expression: Node, names: Names, depth = 0): (Node | undefined)[] {
  const node = bare(expression);
  if (node.type === "ArrayExpression") return itemsOf(node.elements, names, depth);
  const array = names.originOf(node);
  const variable = names.variableOf(node);
  if (!variable || array?.type !== "ArrayExpression") return [undefined];
  const declarator = userOf(array);
  const isOwn = declarator.type === "VariableDeclarator" && names.variableOf(declarator.id) === variable;
  const isIntact =
    isOwn && !isExported(declarator) && names.readsOf(variable).every((read) => leavesIntact(read, names));
  return isIntact ? itemsOf(array.elements, names, depth) : [undefined];
}

export function isExported(declarator: Node): boolean {
  return parentOf(parentOf(declarator)).type === "ExportNamedDeclaration";
}

function leavesIntact(read: Node, names: Names): boolean {
  const user = userOf(read);
  return user.type === "SpreadElement" || (user.type === "CallExpression" && names.coreName(user.callee) !== undefined);
}
