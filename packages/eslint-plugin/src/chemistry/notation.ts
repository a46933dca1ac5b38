import { type Constant, isPrimitive } from "../source/constants.ts";
import type { Reaction } from "./chemistry.ts";
import type { Input } from "./inputs.ts";

export function showConstant(constant: Constant): string {
  if (!isPrimitive(constant)) return "…";
  if (typeof constant.value === "bigint") return `${constant.value}n`;
  return typeof constant.value === "string" ? JSON.stringify(constant.value) : String(constant.value);
}

/** An input's conditions, as in `.is(0).times(2)`. */
export function showPattern(input: Input): string {
  return [
    input.constant ? `.is(${showConstant(input.constant)})` : input.obscure ? ".is(…)" : "",
    input.tests.length > 0 ? ".where(…)" : "",
    input.keys.length > 0 ? ".by(…)" : "",
    input.batched ? `.times(${input.count ?? "…"})` : "",
  ].join("");
}

/** A reaction by its inputs, as in `counter.is(0) + get`. */
export function showReaction(reaction: Reaction): string {
  const inputs = reaction.inputs.map((input) => input.molecule.name + showPattern(input));
  return [...inputs, ...(reaction.whole ? [] : ["…"])].join(" + ");
}

export function lineOf(reaction: Reaction): string {
  return String(reaction.node.loc?.start.line);
}
