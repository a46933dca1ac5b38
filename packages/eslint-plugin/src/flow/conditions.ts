import type { Names } from "../source/names.ts";
import { closureIn } from "../source/places.ts";
import { bare, everythingIn, type FunctionNode, keyOf, type Node, parentOf } from "../source/syntax.ts";

/** How many nodes are read to trace one condition back to what it depends on. */
const longestTrace = 400;

/**
 * Tells which of a body's conditions can be trusted to go either way. In `if (ok) reply(1); if (!ok) reply(2)`, only
 * the first can: a fault that needs the second to go a certain way may never happen, and must not be reported.
 */
export class Conditions {
  readonly #body: FunctionNode;
  readonly #names: Names;
  readonly #tested = new Set<unknown>();
  readonly #changed = new Set<unknown>();

  /** `narrowed` holds the parameters of which a pattern or a guard has already asked something. */
  constructor(body: FunctionNode, narrowed: readonly Node[], names: Names) {
    this.#body = body;
    this.#names = names;
    for (const parameter of narrowed) this.#tested.add(parameter);
  }

  /** Whether nothing so far bears on this condition. From now on, it bears on all that shares a source with it. */
  isFree(condition: Node): boolean {
    const sources = new Set<unknown>();
    const traced = [condition];
    let free = true;
    let fuel = longestTrace;
    for (const expression of traced) {
      for (const node of everythingIn(expression, this.#names.code)) {
        if (fuel-- < 0) break;
        if (this.#isSteered(node)) free = false;
        const source = this.#sourceOf(node);
        if (source === undefined || sources.has(source)) continue;
        sources.add(source);
        if (this.#tested.has(source) || (expression === condition && this.#changed.has(source))) free = false;
        const definition = this.#names.variableOf(node)?.defs[0];
        if (definition?.type === "FunctionName") traced.push(definition.node);
        if (definition?.type === "Variable" && definition.node.init) traced.push(definition.node.init);
      }
    }
    for (const source of sources) this.#tested.add(source);
    return free && fuel >= 0 && sources.size > 0;
  }

  /** Notes a call: after `queue.push(job)`, `queue.length > 0` is no longer an open question. */
  noteCall(callee: Node): void {
    let object = bare(callee);
    if (object.type !== "MemberExpression") return;
    while (object.type === "MemberExpression") object = bare(object.object);
    this.#changed.add(this.#sourceOf(object));
  }

  /** Whether the program itself sets this value, as it does a flag. */
  #isSteered(node: Node): boolean {
    if (node.type === "MemberExpression") return isDeparture(keyOf(node)) || this.#names.assigned.has(keyOf(node));
    const variable = this.#names.variableOf(node);
    const name = variable?.identifiers[0];
    if (!variable || !name) return false;
    const parent = parentOf(name);
    if (!this.#names.isFixed(variable) || (parent.type === "Property" && isDeparture(keyOf(parent)))) return true;
    const made = parent.type === "VariableDeclarator" && parent.init ? bare(parent.init).type : "";
    return /^(Array|Object|New)Expression$/.test(made) && closureIn(this.#body, name) !== undefined;
  }

  /** Names taken from one parameter have one source, since `{ ok, error }` may be two sides of one fact. */
  #sourceOf(node: Node): unknown {
    if (node.type === "ThisExpression") return "this";
    if (node.type !== "Identifier") return undefined;
    const variable = this.#names.variableOf(node);
    const definition = variable?.defs[0];
    if (definition?.type === "Parameter") {
      let parameter: Node = definition.name;
      while (parentOf(parameter) !== definition.node) parameter = parentOf(parameter);
      return parameter;
    }
    const parent = parentOf(node);
    const isKey = parent.type === "MemberExpression" ? parent.property === node : parent.type === "Property";
    return variable ?? (isKey || node.name === "undefined" ? undefined : node.name);
  }
}

/** Whether a property may tell that the caller has left, after which no answer is owed. */
function isDeparture(key: string | undefined): boolean {
  return key === "waiting" || key === "aborted";
}
