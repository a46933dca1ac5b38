// Whether a cycle works towards its own end, as a countdown does.
import { evaluate, passes } from "../source/constants.ts";
import { elementsOf } from "../source/lists.ts";
import { isAssigned, type Names } from "../source/names.ts";
import { resultsOf } from "../source/results.ts";
import { bare, callOf, encloses, everythingIn, isFunction, type Node, userOf } from "../source/syntax.ts";
import { type Body, parametersOf } from "./body.ts";
import type { Chemistry, Reaction } from "./chemistry.ts";
import type { Input } from "./inputs.ts";
import type { Molecule } from "./molecules.ts";

/** Whether some `where` or guard of the cycle is asked about a value that each round works out anew. */
export function makesProgress(cycle: readonly Reaction[], chemistry: Chemistry): boolean {
  const { names } = chemistry;
  const emitsOf = new Map<Molecule, [Reaction, Node | undefined][]>();
  for (const reaction of cycle) {
    for (const { molecule, emits, when } of reaction.body?.outputs ?? []) {
      if (when === "callback" || when === "tried") continue;
      if (!emitsOf.has(molecule)) emitsOf.set(molecule, []);
      for (const emit of emits) emitsOf.get(molecule)?.push([reaction, emit.arguments[0]]);
    }
  }

  /** It is enough for one copy to stay as it was, since that one feeds the next round. */
  function changes(input: Input, tests: readonly Node[], seen: Set<Molecule>): boolean {
    if (seen.has(input.molecule) || seen.size > longestRelay) return false;
    const emits = (emitsOf.get(input.molecule) ?? []).filter(([, value]) => {
      const constant = value ? evaluate(value, names) : { value: undefined };
      return !constant || !input.tests.some((test) => passes(test, constant, names) === false);
    });
    return (
      emits.length > 0 &&
      emits.every(([reaction, value]) => {
        if (!value || !reaction.body) return false;
        const source = inputGiven(value, reaction, names);
        if (source) return isTouched(value, names) || changes(source, [], new Set([...seen, input.molecule]));
        return isComputed(value, reaction.body, names) && !leadsAway(value, tests, input, reaction, names);
      })
    );
  }
  return cycle.some((reaction) => {
    return [...testsOf(reaction, chemistry)].some(([input, tests]) => changes(input, tests, new Set()));
  });
}

/** Through how many reactions a value is followed. */
const longestRelay = 8;

/** The inputs whose values are asked about, each with the tests that read it alone. */
function testsOf({ inputs, places, guard }: Reaction, { names, molecules }: Chemistry): Map<Input, readonly Node[]> {
  const tested = new Map(inputs.filter(({ tests }) => tests.length > 0).map((input) => [input, input.tests]));
  if (!guard) return tested;
  const origin = names.originOf(guard);
  const isRead = (input: Input): boolean => {
    if (origin && isFunction(origin)) {
      const parameter = parametersOf(origin)[places.get(input) ?? -1];
      const variable = parameter && names.variableOf(parameter);
      return variable ? names.readsOf(variable).length > 0 : parameter !== undefined;
    }
    // `guard([a, b], test)`, or a list of them.
    return (origin?.type === "ArrayExpression" ? elementsOf(origin, names) : [guard]).some((item) => {
      const call = item && names.originOf(item);
      const list = call?.type === "CallExpression" && names.coreName(call.callee) === "guard" && call.arguments[0];
      if (!list) return true;
      return elementsOf(list, names).some(
        (read) => ((read && molecules.find(read)) ?? input.molecule) === input.molecule,
      );
    });
  };
  for (const input of inputs.filter(isRead))
    tested.set(input, [...input.tests, ...(inputs.length === 1 ? [guard] : [])]);
  return tested;
}

/** The input whose value an expression of the body is. */
function inputGiven(value: Node, { body, places }: Reaction, names: Names): Input | undefined {
  const origin = names.originOf(value);
  const parameters = body ? parametersOf(body.node) : [];
  const isAt = (place: number) => parameters[place] && origin && names.originOf(parameters[place]) === origin;
  return [...places].find(([, place]) => isAt(place))?.[0];
}

/** Whether the object under a name has a part assigned, or a method called, as in `job.left--` and `list.pop()`. */
function isTouched(name: Node, names: Names): boolean {
  const variable = names.variableOf(bare(name));
  return (variable ? names.readsOf(variable) : []).some((read) => {
    let part = read;
    while (userOf(part).type === "MemberExpression") part = userOf(part);
    return part !== read && (isAssigned(part) || callOf(part) !== undefined);
  });
}

function isComputed(value: Node, body: Body, names: Names): boolean {
  if (evaluate(value, names)) return false;
  return [...everythingIn(value, names.code)].some((node) => {
    const variable = names.variableOf(node);
    if (!variable) return node.type === "CallExpression";
    return !names.isFixed(variable) || variable.identifiers.some((name) => encloses(body.node, name));
  });
}

/** Whether the value is `n + 1` and each test is like `n > 0`, or the other way round. */
function leadsAway(value: Node, tests: readonly Node[], input: Input, reaction: Reaction, names: Names): boolean {
  const step = names.originOf(value);
  if (step?.type !== "BinaryExpression" || !/^[+-]$/.test(step.operator)) return false;
  const size = evaluate(step.right, names)?.value;
  if (typeof size !== "number" || inputGiven(step.left, reaction, names) !== input) return false;
  const rises = step.operator === "+" ? size > 0 : size < 0;
  const holdsOn = (test: Node): boolean => {
    const fn = names.originOf(test);
    const [result, ...others] = (fn && isFunction(fn) && resultsOf(fn, names)) || [];
    if (!fn || !isFunction(fn) || result?.type !== "BinaryExpression" || others.length > 0) return false;
    const isValue = (node: Node) => fn.params[0] !== undefined && names.originOf(node) === names.originOf(fn.params[0]);
    const [lower, upper] = result.operator.startsWith("<") ? [result.left, result.right] : [result.right, result.left];
    return /^[<>]=?$/.test(result.operator) && isValue(rises ? upper : lower);
  };
  return size === 0 || (tests.length > 0 && tests.every(holdsOn));
}
