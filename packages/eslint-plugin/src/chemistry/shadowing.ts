// The core's rule against shadowing, on what the source shows. It proves no more than `site()` does.
import { evaluate, passes } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { readOptions } from "../source/options.ts";
import type { Node } from "../source/syntax.ts";
import type { Reaction } from "./chemistry.ts";
import { type Input, isTaken } from "./inputs.ts";

/** Whether each copy that `weak` takes can be one of those that `strong` takes, and it asks for no other absence. */
export function shadows(weak: Reaction, strong: Reaction, names: Names): boolean {
  const spare = new Map(strong.inputs.map((input) => [input, input.count ?? (input.wrappers.has("upTo") ? 0 : 1)]));
  const choosiness = (input: Input) =>
    (input.constant ? 2 : 0) + input.tests.length + input.keys.length + Number(input.wrappers.has("after"));
  return weak.inputs
    .toSorted((one, other) => choosiness(other) - choosiness(one))
    .every((input) => {
      if (!isTaken(input)) return strong.inputs.some((other) => isSameAbsence(input, other, names));
      const isAlone = weak.inputs.every((other) => other === input || other.molecule !== input.molecule);
      let wanted = input.count ?? 0;
      for (const [other, count] of spare) {
        const serves = asksLess(input, other, names) && isNoLater(input, other, names);
        const isMade = other.wrappers.has("orElse");
        const taken = serves && (!isMade || (isAlone && makesToo(input, other, names))) ? Math.min(wanted, count) : 0;
        spare.set(other, count - taken);
        wanted -= taken;
      }
      return wanted === 0;
    });
}

function isSame(one: Node | undefined, other: Node | undefined, names: Names): boolean {
  if (!one || !other) return one === other;
  const [mine, theirs] = [one, other].map((node) => evaluate(node, names)?.value ?? names.originOf(node));
  return mine !== undefined && mine === theirs;
}

function asksLess(weak: Input, strong: Input, names: Names): boolean {
  const isAmong = (functions: readonly Node[], node: Node) => functions.some((other) => isSame(node, other, names));
  const { constant } = strong;
  return (
    weak.molecule === strong.molecule &&
    (!weak.constant || (constant !== undefined && [constant.value].includes(weak.constant.value))) &&
    weak.tests.every((test) => isAmong(strong.tests, test) || (constant && passes(test, constant, names))) &&
    weak.keys.every((key) => isAmong(strong.keys, key))
  );
}

const delayOf = (input: Input) => input.wrappers.get("after")?.arguments[1];

function isNoLater(weak: Input, strong: Input, names: Names): boolean {
  const [mine, theirs] = [weak, strong].map(delayOf).map((node) => (node ? evaluate(node, names)?.value : 0));
  if (typeof mine === "number" && typeof theirs === "number") return mine <= theirs;
  return isSame(delayOf(weak), delayOf(strong), names);
}

function isSameAbsence(weak: Input, strong: Input, names: Names): boolean {
  const haveAllOf = (one: readonly Node[], other: readonly Node[]) =>
    one.length === other.length && one.every((node, index) => isSame(node, other[index], names));
  return (
    !isTaken(strong) &&
    weak.molecule === strong.molecule &&
    (["values", "tests", "keys"] as const).every((part) => haveAllOf(weak[part], strong[part])) &&
    isSame(delayOf(weak), delayOf(strong), names)
  );
}

/** Whether `weak` can make a copy wherever `strong` can. */
function makesToo(weak: Input, strong: Input, names: Names): boolean {
  const [mine, theirs] = [weak, strong].map(({ wrappers }) => {
    const [, make, rest] = wrappers.get("orElse")?.arguments ?? [];
    const options = rest ? readOptions(rest, names) : new Map<string, Node>();
    const max = options?.get("max");
    return { make, max: Number(options && (max ? evaluate(max, names)?.value : 1)) };
  });
  if (!mine?.make || !theirs) return false;
  return isSame(mine.make, theirs.make, names) && isSame(weak.keys[0], strong.keys[0], names) && mine.max >= theirs.max;
}
