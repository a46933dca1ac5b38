// Whether a value is a string or a number, as far as the file tells. With type information, the compiler is asked too.
import { evaluate } from "./constants.ts";
import type { Names } from "./names.ts";
import { resultsOf } from "./results.ts";
import { bare, type FunctionNode, keyOf, type Node, parentOf } from "./syntax.ts";

const KINDS = ["string", "number", "bigint", "boolean"] as const;
export type Kind = (typeof KINDS)[number];

/** As much of typescript-eslint's tree as is read here. */
export interface TypeNode {
  readonly type: string;
  readonly typeName?: Node;
  readonly typeAnnotation?: TypeNode;
  readonly members?: readonly TypeNode[];
  readonly body?: { readonly body: readonly TypeNode[] };
  readonly key?: { readonly name?: string };
  readonly optional?: boolean;
  readonly computed?: boolean;
}

/** As much of its services, and of TypeScript's checker. */
interface Services {
  readonly program?: { getTypeChecker(): Checker } | null;
  getTypeAtLocation(node: Node): { getCallSignatures(): { getReturnType(): unknown }[] };
}
interface Checker {
  getBaseTypeOfLiteralType(type: unknown): unknown;
  typeToString(type: unknown): string;
}

const CONVERSIONS = new Map<string, Kind>([
  ["String", "string"],
  ["Number", "number"],
  ["parseInt", "number"],
  ["parseFloat", "number"],
  ["BigInt", "bigint"],
  ["Boolean", "boolean"],
]);
const GIVES_STRING = /^(toString|toFixed|toLowerCase|toUpperCase|toISOString|trim|stringify|join|padStart)$/;
const GIVES_NUMBER = /^(getTime|indexOf|charCodeAt)$/;
const longestAlias = 8;

const asKind = (name: string | undefined) => KINDS.find((kind) => kind === name);

/** What kind of value a function always returns, given the type of its one argument. */
export function kindReturnedBy(node: Node, argument: TypeNode | undefined, names: Names): Kind | undefined {
  const origin = names.originOf(node);
  const global = bare(node);
  const isWritten = origin && "params" in origin && !origin.async && !origin.generator;
  const written = isWritten ? writtenKind(origin, argument, names) : undefined;
  return written ?? conversion(global, names) ?? checkedKind(node, names);
}

function conversion(callee: Node, names: Names): Kind | undefined {
  return callee.type === "Identifier" && !names.variableOf(callee) ? CONVERSIONS.get(callee.name) : undefined;
}

export function isGlobal(node: Node, name: string, names: Names): boolean {
  return node.type === "Identifier" && node.name === name && !names.variableOf(node);
}

function checkedKind(fn: Node, { code }: Names): Kind | undefined {
  const services = code.parserServices as Services | undefined;
  const checker = services?.program?.getTypeChecker();
  const [signature, ...others] = (checker && services?.getTypeAtLocation(fn).getCallSignatures()) ?? [];
  if (!checker || !signature || others.length > 0) return undefined;
  return asKind(checker.typeToString(checker.getBaseTypeOfLiteralType(signature.getReturnType())));
}

function writtenKind(fn: FunctionNode, argument: TypeNode | undefined, names: Names): Kind | undefined {
  const [parameter] = fn.params;

  /** The type of the argument, or of a part of it. */
  function typeOf(expression: Node): TypeNode | undefined {
    const node = bare(expression);
    if (node.type === "MemberExpression") return field(typeOf(node.object), keyOf(node), names);
    const variable = names.variableOf(node);
    const name = variable && names.isFixed(variable) ? variable.identifiers[0] : undefined;
    return name && bound(name);
  }
  function bound(target: Node): TypeNode | undefined {
    if (target === parameter) return (target as TypeNode).typeAnnotation ?? argument;
    const parent = parentOf(target);
    return parent.type === "Property" ? field(bound(parentOf(parent)), keyOf(parent), names) : undefined;
  }
  function kindOf(node: Node): Kind | undefined {
    const known = evaluate(node, names);
    if (known) return asKind(typeof known.value);
    if (node.type === "TemplateLiteral") return "string";
    if (node.type === "UnaryExpression" && node.operator === "+") return "number";
    if (node.type === "BinaryExpression") {
      const operands = [node.left, node.right].map((operand) => kindOf(bare(operand)));
      if (node.operator === "+")
        return operands.includes("string")
          ? "string"
          : operands.every((kind) => kind === "number")
            ? "number"
            : undefined;
      // A bigint mixes with no number.
      return /^([-*/%&|^]|\*\*|<<|>>>?)$/.test(node.operator) && operands.includes("number") ? "number" : undefined;
    }
    if (node.type !== "CallExpression") return kindOfType(typeOf(node), names);
    const callee = bare(node.callee);
    if (callee.type !== "MemberExpression") return conversion(callee, names);
    const method = keyOf(callee) ?? "";
    if (GIVES_STRING.test(method)) return "string";
    return GIVES_NUMBER.test(method) || isGlobal(callee.object, "Math", names) ? "number" : undefined;
  }

  const kinds = new Set(resultsOf(fn, names)?.map(kindOf));
  return (
    kindOfType((fn as { returnType?: TypeNode }).returnType, names) ?? (kinds.size === 1 ? [...kinds][0] : undefined)
  );
}

function kindOfType(type: TypeNode | undefined, names: Names): Kind | undefined {
  return asKind(/^TS(\w+)Keyword$/.exec(resolved(type, names)?.type ?? "")?.[1]?.toLowerCase());
}

function field(type: TypeNode | undefined, key: string | undefined, names: Names): TypeNode | undefined {
  const object = resolved(type, names);
  const member = (object?.members ?? object?.body?.body)?.find((part) => !part.computed && part.key?.name === key);
  return key === undefined || member?.optional ? undefined : member?.typeAnnotation;
}

/** Through annotations, and the names of this file's aliases and interfaces. */
function resolved(start: TypeNode | undefined, names: Names): TypeNode | undefined {
  let type = start;
  for (let length = 0; type && length < longestAlias; length++) {
    if (type.typeName) type = names.variableOf(type.typeName)?.defs[0]?.node as TypeNode | undefined;
    else if (/^TSType(Annotation|AliasDeclaration)$/.test(type.type)) type = type.typeAnnotation;
    else return type;
  }
  return undefined;
}
