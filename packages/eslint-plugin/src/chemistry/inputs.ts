import { type Constant, constantOf, evaluate } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { bare, keyOf, type Node } from "../source/syntax.ts";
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
  /** Whether it has `times`, and so hands the body an array. */
  readonly batched: boolean;
  /** Undefined where it is known only at run time. */
  readonly count: number | undefined;
  /** Whether it has an `is` that could not be worked out. */
  readonly obscure: boolean;
}

const longestPattern = 32;

export function readInput(node: Node, molecules: Molecules, names: Names): Input | undefined {
  const given = { is: [] as Node[], where: [] as Node[], by: [] as Node[], times: [] as Node[] };
  let base = bare(node);
  for (let length = 0; length < longestPattern; length++) {
    const call = names.originOf(base);
    const method = call?.type === "CallExpression" ? bare(call.callee) : undefined;
    if (call?.type !== "CallExpression" || method?.type !== "MemberExpression") break;
    const key = keyOf(method);
    if (key !== "is" && key !== "where" && key !== "by" && key !== "times") break;
    given[key].push(call.arguments[0] ?? call);
    base = bare(method.object);
  }
  const molecule = molecules.adopt(base);
  if (!molecule) return undefined;
  const constant = given.is[0] && constantOf(given.is[0], names);
  const count = given.times[0] ? evaluate(given.times[0], names)?.value : 1;
  return {
    node,
    molecule,
    constant,
    tests: given.where,
    keys: given.by,
    batched: given.times.length > 0,
    count: typeof count === "number" && count >= 1 ? count : undefined,
    obscure: given.is.length > (constant ? 1 : 0),
  };
}

/** Whether some copies of its molecule will not do. */
export function isChoosy(input: Input): boolean {
  return input.constant !== undefined || input.obscure || input.tests.length > 0 || input.keys.length > 0;
}
