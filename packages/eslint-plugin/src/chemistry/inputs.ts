import { type Constant, constantOf, evaluate } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { readOptions } from "../source/options.ts";
import { bare, type Call, keyOf, type Node } from "../source/syntax.ts";
import { isMethod, isWrapper, type Wrapper } from "./forms.ts";
import type { Molecule, Molecules } from "./molecules.ts";

export interface Input {
  readonly node: Node;
  readonly molecule: Molecule;
  /** What `is` asks for. */
  readonly constant: Constant | undefined;
  /** The tests given to `where`. */
  readonly tests: readonly Node[];
  /** The key functions given to `by`. */
  readonly keys: readonly Node[];
  /** The values given to `is`. */
  readonly values: readonly Node[];
  /** The calls to `after`, `borrow` and their like around it, from the inside out. */
  readonly wrappers: ReadonlyMap<Wrapper, Call>;
  /** Whether it has `times` or `upTo`, and so hands the body an array. */
  readonly batched: boolean;
  /** The fewest copies that it takes: 0 for `none`. Undefined where that is known only at run time. */
  readonly count: number | undefined;
  /** The most that it takes. */
  readonly most: number | undefined;
  /** Whether it has an `is` that could not be worked out. */
  readonly obscure: boolean;
}

const longestPattern = 32;

export function readInput(node: Node, molecules: Molecules, names: Names): Input | undefined {
  const given = { is: [] as Node[], where: [] as Node[], by: [] as Node[], times: [] as Node[] };
  const around: [Wrapper, Call][] = [];
  let base = bare(node);
  for (let length = 0; length < longestPattern; length++) {
    const call = names.originOf(base);
    if (call?.type !== "CallExpression") break;
    const [first] = call.arguments;
    const name = names.coreName(call.callee);
    const method = bare(call.callee);
    const key = method.type === "MemberExpression" ? keyOf(method) : undefined;
    if (isWrapper(name)) {
      if (!first || first.type === "SpreadElement") return undefined;
      around.unshift([name, call]);
      base = bare(first);
    } else if (method.type === "MemberExpression" && isMethod(key)) {
      given[key].push(first ?? call);
      base = bare(method.object);
    } else break;
  }
  const molecule = molecules.adopt(base);
  if (!molecule) return undefined;
  const wrappers = new Map(around);
  const constant = given.is[0] && constantOf(given.is[0], names);
  return {
    node,
    molecule,
    constant,
    tests: given.where,
    keys: given.by,
    values: given.is,
    wrappers,
    batched: given.times.length > 0 || wrappers.has("upTo"),
    ...countsOf(given.times[0], wrappers, names),
    obscure: given.is.length > (constant ? 1 : 0),
  };
}

function countsOf(times: Node | undefined, wrappers: Input["wrappers"], names: Names): Pick<Input, "count" | "most"> {
  const atLeast = (least: number, node: Node | undefined) => {
    const value = node && evaluate(node, names)?.value;
    return typeof value === "number" && value >= least ? value : undefined;
  };
  if (wrappers.has("none")) return { count: 0, most: 0 };
  const range = wrappers.get("upTo");
  if (!range) {
    const count = times ? atLeast(1, times) : 1;
    return { count, most: count };
  }
  const [, max, rest] = range.arguments;
  const options = rest ? readOptions(rest, names) : new Map<string, Node>();
  return { count: options && (options.has("min") ? atLeast(0, options.get("min")) : 1), most: atLeast(0, max) };
}

/** Whether some copies of its molecule will not do. */
export function isChoosy(input: Input): boolean {
  return input.constant !== undefined || input.obscure || input.tests.length > 0 || input.keys.length > 0;
}

/** Whether it takes copies at all, as `none` does not. */
export function isTaken(input: Input): boolean {
  return !input.wrappers.has("none");
}

/** Whether the reaction cannot fire unless a copy has been emitted for it. */
export function isNeeded(input: Input): boolean {
  return !input.wrappers.has("orElse") && (input.wrappers.has("upTo") ? Boolean(input.count) : isTaken(input));
}

/** Whether a copy has to wait before it will do. */
export function isDelayed(input: Input, names: Names): boolean {
  const call = input.wrappers.get("after");
  const delay = call?.arguments[1] && evaluate(call.arguments[1], names)?.value;
  return call !== undefined && !(typeof delay === "number" && delay <= 0);
}
