import { type Constant, evaluate, isPrimitive } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import type { Reaction } from "./chemistry.ts";
import type { Input } from "./inputs.ts";

export function showConstant(constant: Constant): string {
  if (!isPrimitive(constant)) return "…";
  if (typeof constant.value === "bigint") return `${constant.value}n`;
  return typeof constant.value === "string" ? JSON.stringify(constant.value) : String(constant.value);
}

/** An input's conditions, as in `.is(0).times(2)`. */
function showMethods(input: Input): string {
  return [
    input.constant ? `.is(${showConstant(input.constant)})` : input.obscure ? ".is(…)" : "",
    input.tests.length > 0 ? ".where(…)" : "",
    input.keys.length > 0 ? ".by(…)" : "",
    input.batched && !input.wrappers.has("upTo") ? `.times(${input.count ?? "…"})` : "",
  ].join("");
}

/** The functions around an input, from the inside out, each with the number that it is given, as in `after` and `10`. */
function wrappersOf({ wrappers }: Input, names: Names): [name: string, number: string | undefined][] {
  return [...wrappers].map(([name, call]) => {
    const known = call.arguments[1] && evaluate(call.arguments[1], names);
    return [name, name === "after" || name === "upTo" ? (known ? showConstant(known) : "…") : undefined];
  });
}

/** All that an input asks, without its molecule, as in `is(0), after(10), borrow`. */
export function showPattern(input: Input, names: Names): string {
  const wrappers = wrappersOf(input, names).map(([name, number]) => (number ? `${name}(${number})` : name));
  return [showMethods(input).slice(1), ...wrappers].filter(Boolean).join(", ");
}

/** A reaction by its inputs, as in `counter.is(0) + after(get, 10)`. */
export function showReaction(reaction: Reaction, names: Names): string {
  const inputs = reaction.inputs.map((input) =>
    wrappersOf(input, names).reduce(
      (inner, [name, number]) => `${name}(${inner}${number ? `, ${number}` : ""})`,
      input.molecule.name + showMethods(input),
    ),
  );
  return [...inputs, ...(reaction.whole ? [] : ["…"])].join(" + ");
}

export function lineOf(reaction: Reaction): string {
  return String(reaction.node.loc?.start.line);
}
