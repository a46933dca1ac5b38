import { isExported } from "../source/lists.ts";
import type { Names, Origin } from "../source/names.ts";
import { bare, type Call, callOf, keyOf, type Node, nameGivenTo, userOf } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { isMethod, isWrapper } from "./forms.ts";

export interface Molecule {
  readonly name: string;
  /** "unknown" for one that is an input here but is made elsewhere. */
  readonly kind: "plain" | "static" | "blocking" | "unknown";
  /** The call to `m`, `m.static` or `b`. */
  readonly made: Call | undefined;
  /** Whether all its uses are in sight: it is only ever emitted, read, or named as an input. */
  readonly contained: boolean;
  /** In source order. */
  readonly emits: Call[];
  /** The calls to `tryEmit` and `offer` that name it, which may leave no copy. */
  readonly tries: Call[];
}

const kinds = new Map<string | undefined, Molecule["kind"]>([
  ["m", "plain"],
  ["m.static", "static"],
  ["b", "blocking"],
]);

/** The molecules of one file. */
export class Molecules {
  readonly #names: Names;
  readonly #byOrigin = new Map<Origin, Molecule>();

  constructor(names: Names) {
    this.#names = names;
    for (const made of names.calls) {
      const kind = kinds.get(names.coreName(made.callee));
      if (!kind) continue;
      const label = made.arguments[kind === "static" ? 1 : 0];
      const name = nameGivenTo(made) ?? (label?.type === "Literal" ? String(label.value) : "(unnamed)");
      this.#byOrigin.set(made, { name, kind, made, contained: isContained(made, names), emits: [], tries: [] });
    }
  }

  get all(): Molecule[] {
    return [...this.#byOrigin.values()];
  }

  /** The molecule that an expression is known to be. */
  find(node: Node): Molecule | undefined {
    const origin = this.#names.originOf(node);
    return origin && this.#byOrigin.get(origin);
  }

  /** The molecule of a call to `tryEmit` or `offer`. */
  triedBy(call: Call): Molecule | undefined {
    return call.arguments[0] && isTried(call.arguments[0], this.#names) ? this.find(call.arguments[0]) : undefined;
  }

  /** The molecule that an input is, even if this is the first sign that it is one. */
  adopt(node: Node): Molecule | undefined {
    const origin = this.#names.originOf(node);
    if (!origin) return undefined;
    return remembered(this.#byOrigin, origin, () => {
      return {
        name: this.#names.code.getText(node),
        kind: "unknown",
        made: undefined,
        contained: false,
        emits: [],
        tries: [],
      };
    });
  }
}

/** Whether an expression is only there for its `value` or its `name`. */
export function isOnlyRead(node: Node): boolean {
  const user = userOf(node);
  return user.type === "MemberExpression" && /^(value|name)$/.test(keyOf(user) ?? "");
}

function isContained(made: Call, names: Names): boolean {
  const declarator = userOf(made);
  const variable = declarator.type === "VariableDeclarator" ? names.variableOf(declarator.id) : undefined;
  if (!variable || !names.isFixed(variable) || isExported(declarator)) return false;
  const isInSight = (read: Node) => callOf(read) || isOnlyRead(read) || isTried(read, names) || isInput(read, names);
  return names.readsOf(variable).every(isInSight);
}

/** The core's function whose first argument an expression is. */
function receiverOf(node: Node, names: Names): string | undefined {
  const call = userOf(node);
  const isFirst = call.type === "CallExpression" && call.arguments[0] && bare(call.arguments[0]) === bare(node);
  return isFirst ? names.coreName(call.callee) : undefined;
}

function isTried(node: Node, names: Names): boolean {
  return /^(tryEmit|offer)$/.test(receiverOf(node, names) ?? "");
}

function isInput(node: Node, names: Names): boolean {
  const user = userOf(node);
  if (user.type === "MemberExpression") {
    const narrowed = callOf(user);
    return narrowed !== undefined && isMethod(keyOf(user)) && isInput(narrowed, names);
  }
  if (isWrapper(receiverOf(node, names))) return isInput(user, names);
  return user.type === "ArrayExpression" && /^(go|guard)$/.test(receiverOf(user, names) ?? "");
}
