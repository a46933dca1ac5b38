import type { SourceCode } from "eslint";
import type * as ESTree from "estree";

export type Node = ESTree.Node;
export type Call = ESTree.SimpleCallExpression;
export type FunctionNode = ESTree.Function;

/** TypeScript syntax that wraps an expression and leaves its value alone. */
const wrappers = new Set([
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);

/** The expression inside any casts. */
export function bare(node: Node): Node {
  let inner = node;
  while (wrappers.has(inner.type)) inner = (inner as ESTree.ChainExpression).expression;
  return inner;
}

/** The outermost cast around an expression, or the expression itself. */
export function dressed(node: Node): Node {
  let outer = node;
  while (wrappers.has(parentOf(outer).type)) outer = parentOf(outer);
  return outer;
}

/** Not to be asked of the Program. */
export function parentOf(node: Node): Node {
  return (node as Node & { parent: Node }).parent;
}

/** The node that uses an expression's value. */
export function userOf(node: Node): Node {
  return parentOf(dressed(node));
}

/** The call, if this expression is what is being called. */
export function callOf(callee: Node): Call | undefined {
  const user = userOf(callee);
  return user.type === "CallExpression" && bare(user.callee) === callee ? user : undefined;
}

export function endOf(node: Node): number {
  return node.range?.[1] ?? 0;
}

export function encloses(outer: Node, inner: Node): boolean {
  return (outer.range?.[0] ?? 0) <= (inner.range?.[0] ?? 0) && endOf(inner) <= endOf(outer);
}

export function isFunction(node: { type: string }): node is FunctionNode {
  return ["ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration"].includes(node.type);
}

/** The name in `object.name`, `object["name"]` or `{ name: … }`. */
export function keyOf(node: ESTree.MemberExpression | ESTree.Property | ESTree.PropertyDefinition): string | undefined {
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** The name of the variable, property or field that receives this value. */
export function nameGivenTo(value: Node): string | undefined {
  const user = userOf(value);
  let target: Node = user;
  if (user.type === "VariableDeclarator") target = user.id;
  if (user.type === "AssignmentExpression" || user.type === "AssignmentPattern") target = user.left;
  if (target.type === "Identifier") return target.name;
  if (target === user && user.type === "MemberExpression") return undefined;
  if (target.type !== "MemberExpression" && target.type !== "Property" && target.type !== "PropertyDefinition") return;
  return keyOf(target)?.replace(/^#/, "");
}

export function childrenOf(node: Node, code: SourceCode): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children = (code.visitorKeys[node.type] ?? []).flatMap((key) => fields[key]);
  return children.filter((child) => child !== null && child !== undefined);
}

/** The node and all that is inside it, in source order. */
export function* everythingIn(root: Node, code: SourceCode): Generator<Node> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node;
    for (const child of childrenOf(node, code).reverse()) stack.push(child);
  }
}

/** Whether nothing is done with the value of an expression. */
export function isDropped(expression: Node): boolean {
  const node = dressed(expression);
  const user = parentOf(node);
  switch (user.type) {
    case "ExpressionStatement":
      return true;
    case "ChainExpression":
      return isDropped(user);
    case "ConditionalExpression":
      return user.test !== node && isDropped(user);
    case "LogicalExpression":
      return user.right === node && isDropped(user);
    case "SequenceExpression":
      return user.expressions.at(-1) !== node || isDropped(user);
    default:
      return false;
  }
}
