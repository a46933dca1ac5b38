import type { Scope, SourceCode } from "eslint";
import type * as ESTree from "estree";
import { remembered } from "../tables.ts";
import { ownerOf } from "./places.ts";
import { bare, type Call, everythingIn, keyOf, type Node, parentOf, userOf } from "./syntax.ts";

/** A value made out of sight: an import, a parameter, a property. `core` is its path among the core's exports. */
export interface Unseen {
  readonly type: "Unseen";
  readonly core?: string;
}
/** Where a value comes from. Two expressions with one origin have one value. */
export type Origin = Node | Unseen;

const coreModules = new Set<unknown>(["@chymyst/core", "chymyst/core", "chymyst"]);
/** Keeps a chain of aliases from using up the stack. */
const longestChain = 200;

/** Follows the names in one file to what they stand for. */
export class Names {
  readonly code: SourceCode;
  readonly calls: Call[] = [];
  /** Properties that are assigned somewhere in the file, on whatever object. */
  readonly assigned = new Set<string | undefined>();
  /** Functions that have a `throw` of their own. */
  readonly throwers = new Set<Origin | undefined>();
  readonly #variables = new Map<Node, Scope.Variable>();
  readonly #reassigned = new Set<Scope.Variable>();
  readonly #origins = new Map<Scope.Variable, Origin | undefined>();
  readonly #members = new Map<Origin, Map<string | undefined, Origin>>();
  readonly #core: Unseen = { type: "Unseen", core: "" };
  #depth = 0;

  constructor(code: SourceCode) {
    this.code = code;
    for (const scope of code.scopeManager.scopes) {
      for (const variable of scope.variables) {
        for (const identifier of variable.identifiers) this.#variables.set(identifier, variable);
        for (const reference of variable.references) {
          this.#variables.set(reference.identifier as Node, variable);
          if (reference.isWrite() && !variable.identifiers.includes(reference.identifier as ESTree.Identifier)) {
            this.#reassigned.add(variable);
          }
        }
      }
    }
    for (const node of everythingIn(code.ast as Node, code)) {
      if (node.type === "CallExpression") this.calls.push(node);
      if (node.type === "ThrowStatement") this.throwers.add(ownerOf(node));
      if (node.type === "MemberExpression" && isAssigned(node)) this.assigned.add(keyOf(node));
    }
  }

  /** Undefined for a global. */
  variableOf(identifier: Node): Scope.Variable | undefined {
    const variable = this.#variables.get(identifier);
    return variable?.defs.length ? variable : undefined;
  }

  isFixed(variable: Scope.Variable): boolean {
    return (
      !this.#reassigned.has(variable) &&
      variable.defs.filter(({ type }) => type === "Variable" || type === "Parameter").length < 2
    );
  }

  /** The places where a variable's value is used. */
  readsOf(variable: Scope.Variable): Node[] {
    return variable.references
      .filter((reference) => reference.isRead())
      .map((reference) => reference.identifier as Node)
      .filter((identifier) => (parentOf(identifier).type as string) !== "TSTypeQuery");
  }

  /** Undefined where the value may change between two uses. */
  originOf(expression: Node): Origin | undefined {
    if (this.#depth > longestChain) return undefined;
    this.#depth++;
    const origin = this.#follow(bare(expression));
    this.#depth--;
    return origin;
  }

  /** Which of the core's exports an expression is, such as "go" or "m.static". */
  coreName(expression: Node): string | undefined {
    const origin = this.originOf(expression);
    return origin?.type === "Unseen" ? origin.core : undefined;
  }

  #follow(node: Node): Origin | undefined {
    switch (node.type) {
      case "Identifier": {
        const variable = this.variableOf(node);
        if (!variable || !this.isFixed(variable)) return undefined;
        if (!this.#origins.has(variable)) {
          this.#origins.set(variable, undefined); // for `const a = b, b = a`
          this.#origins.set(variable, this.#define(variable) ?? { type: "Unseen" });
        }
        return this.#origins.get(variable);
      }
      case "MemberExpression":
        return this.#member(this.originOf(node.object), keyOf(node));
      case "ThisExpression":
        return classOf(node);
      case "AwaitExpression":
        return node.argument.type === "ImportExpression" && isCore(node.argument.source) ? this.#core : node;
      case "CallExpression":
        return node.callee.type === "Identifier" && node.callee.name === "require" && isCore(node.arguments[0])
          ? this.#core
          : node;
      default:
        return node;
    }
  }

  #define(variable: Scope.Variable): Origin | undefined {
    // TypeScript lets types and overloads share the name of a value.
    const definition = variable.defs.find((def) => !/^TS(TypeAlias|Interface|DeclareFunction)/.test(def.node.type));
    if (definition?.type === "FunctionName") return definition.node;
    if (definition?.type === "Variable") return this.#bound(definition.name);
    if (definition?.type !== "ImportBinding") return undefined;
    const specifier = definition.node;
    const required = (specifier as { moduleReference?: { expression?: Node } }).moduleReference?.expression;
    if (!isCore(required ?? definition.parent.source)) return undefined;
    if (specifier.type !== "ImportSpecifier") return this.#core;
    const { imported } = specifier;
    return this.#member(this.#core, imported.type === "Identifier" ? imported.name : String(imported.value));
  }

  /** The value that a declaration gives to one part of its pattern. */
  #bound(target: Node): Origin | undefined {
    const parent = parentOf(target);
    if (parent.type === "VariableDeclarator") return parent.init ? this.originOf(parent.init) : undefined;
    return parent.type === "Property" ? this.#member(this.#bound(parentOf(parent)), keyOf(parent)) : undefined;
  }

  #member(object: Origin | undefined, key: string | undefined): Origin | undefined {
    if (!object || key === undefined) return undefined;
    const core = object.type === "Unseen" ? object.core : undefined;
    if (core === undefined && this.assigned.has(key)) return undefined;
    const members = remembered(this.#members, object, () => writtenMembers(object));
    const member = remembered(members, key, (): Origin => {
      return core === undefined ? { type: "Unseen" } : { type: "Unseen", core: core ? `${core}.${key}` : key };
    });
    return member.type === "Unseen" ? member : this.originOf(member);
  }
}

function isCore(source: Node | undefined): boolean {
  return source?.type === "Literal" && coreModules.has(source.value);
}

export function isAssigned(member: Node): boolean {
  const user = userOf(member);
  if (user.type === "AssignmentExpression") return bare(user.left) === member;
  if (user.type === "Property") return parentOf(user).type === "ObjectPattern";
  return user.type === "UpdateExpression" || user.type === "ArrayPattern";
}

/** The properties of an object literal, or the fields of a class, that the source spells out. */
function writtenMembers(object: Origin): Map<string | undefined, Origin> {
  const members = new Map<string | undefined, Origin>();
  const parts = object.type === "ObjectExpression" ? object.properties : object.type === "ClassBody" ? object.body : [];
  for (const part of parts) {
    if (part.type === "SpreadElement") members.clear();
    if (part.type === "Property" && part.kind === "init") members.set(keyOf(part), part.value);
    if (part.type === "PropertyDefinition" && !part.static && part.value) members.set(keyOf(part), part.value);
  }
  return members;
}

/** The body of the class that `this` is an instance of. */
function classOf(node: Node): Node | undefined {
  let owner = ownerOf(node);
  while (owner.type === "ArrowFunctionExpression") owner = ownerOf(owner);
  const member = owner.type === "FunctionExpression" ? parentOf(owner) : owner;
  const belongs = member.type === "MethodDefinition" || (member === owner && member.type === "PropertyDefinition");
  return belongs && !member.static ? parentOf(member) : undefined;
}
