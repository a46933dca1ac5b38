import type { Names } from "./names.ts";
import { bare, isFunction, keyOf, type Node, parentOf } from "./syntax.ts";

/** A primitive, or else the origin of a value that is fixed but not known, such as an enum member. */
export interface Constant {
  readonly value: unknown;
}

export function isPrimitive(constant: Constant): boolean {
  return typeof constant.value !== "object" || constant.value === null;
}

export function constantOf(node: Node, names: Names): Constant | undefined {
  const known = evaluate(node, names);
  if (known) return known;
  const origin = names.originOf(node);
  if (!origin || origin === bare(node)) return undefined;
  const written = origin.type !== "Unseen" && evaluate(origin, names);
  // `State.On` stays as it is, and `list.length` does not.
  const member = bare(node);
  const mayChange = member.type === "MemberExpression" && !/^\p{Lu}/u.test(keyOf(member) ?? "");
  return written || (mayChange ? undefined : { value: origin });
}

/** What a test such as `(n) => n > 0` says of a constant, where that is plain to see. */
export function passes(test: Node, constant: Constant, names: Names): boolean | undefined {
  const origin = names.originOf(test);
  if (!origin || !isFunction(origin) || origin.async || origin.generator || !isPrimitive(constant)) return undefined;
  const first = origin.body.type === "BlockStatement" ? origin.body.body[0] : undefined;
  const result = first?.type === "ReturnStatement" ? first.argument : origin.body;
  const known = result && evaluate(result, names, { parameter: origin.params[0], constant });
  return known ? Boolean(known.value) : undefined;
}

// The operands are any primitives; they are called numbers to let the operators type-check.
const binary: Record<string, (left: number, right: number) => unknown> = {
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "%": (left, right) => left % right,
  "&&": (left, right) => left && right,
  "||": (left, right) => left || right,
};
const unary: Record<string, (operand: number) => unknown> = {
  "-": (operand) => -operand,
  "!": (operand) => !operand,
  typeof: (operand) => typeof operand,
  void: () => undefined,
};
const globals = new Map<string, Constant>([
  ["undefined", { value: undefined }],
  ["NaN", { value: Number.NaN }],
  ["Infinity", { value: Number.POSITIVE_INFINITY }],
]);

/** The primitive that an expression always gives. No property is read, since another file may change it. */
export function evaluate(
  expression: Node,
  names: Names,
  given?: { parameter: Node | undefined; constant: Constant },
): Constant | undefined {
  let fuel = 32;
  const visit = (node: Node): Constant | undefined => {
    if (fuel-- < 0) return undefined;
    switch (node.type) {
      case "Literal":
        return "regex" in node ? undefined : { value: node.value };
      case "TemplateLiteral":
        return node.expressions.length === 0 ? { value: node.quasis[0]?.value.cooked } : undefined;
      case "Identifier": {
        const variable = names.variableOf(node);
        const name = variable?.identifiers[0];
        if (!variable) return globals.get(node.name);
        if (!name || !names.isFixed(variable)) return undefined;
        if (name === given?.parameter) return given.constant;
        const declarator = parentOf(name);
        if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
        // A `var` can be read before it is set.
        const declaration = parentOf(declarator);
        return "kind" in declaration && declaration.kind === "var" ? undefined : visit(bare(declarator.init));
      }
      case "UnaryExpression": {
        const operate = unary[node.operator];
        const operand = operate && visit(bare(node.argument));
        return operand && { value: operate?.(operand.value as number) };
      }
      case "BinaryExpression":
      case "LogicalExpression": {
        const operate = binary[node.operator];
        const left = operate && visit(bare(node.left));
        const right = left && visit(bare(node.right));
        // Arithmetic on a bigint can throw.
        if (!left || !right || typeof left.value === "bigint" || typeof right.value === "bigint") return undefined;
        return { value: operate?.(left.value as number, right.value as number) };
      }
      default:
        return undefined;
    }
  };
  return visit(bare(expression));
}
