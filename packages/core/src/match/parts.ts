// Which inputs of a reaction must be searched, and which of those together.

import type { InputDescription } from "../api/input.ts";
import type { GuardDescription } from "../api/reaction.ts";
import { alike, sameOrder } from "../declare/pattern.ts";

/** The positions whose copies decide a guard. If there are none, `site()` has asked it. */
export function readBy(guard: GuardDescription, inputs: readonly InputDescription[]): number[] {
  return [...new Set(guard.inputs)].filter((position) => !inputs[position]!.none);
}

/**
 * The positions of the inputs that cannot simply take the first copies of their source: those in `links`, and those
 * that may want the same copy in different ways. They come in parts, such that no choice in one bears on another.
 */
export function partsOf(inputs: readonly InputDescription[], links: readonly (readonly number[])[]): number[][] {
  const ofMolecule = (position: number): number[] =>
    inputs.flatMap(({ molecule, none }, other) => (molecule === inputs[position]!.molecule && !none ? other : []));
  let parts: number[][] = [];
  const join = (link: readonly number[]): void => {
    const joined = new Set(link.flatMap(ofMolecule));
    parts = parts.filter((part) => {
      if (!part.some((position) => joined.has(position))) return true;
      for (const position of part) joined.add(position);
      return false;
    });
    if (joined.size > 0) parts.push([...joined].sort((a, b) => a - b));
  };
  links.forEach(join);
  inputs.forEach((input, position) => {
    const at = inputs.findIndex(({ molecule, none }) => molecule === input.molecule && !none);
    if (!input.none && at < position && !isTwin(inputs[at]!, input)) join([position]);
  });
  return parts;
}

function isTwin(a: InputDescription, b: InputDescription): boolean {
  return alike(a, b) && sameOrder(a, b) && !(a.upTo || b.upTo || a.orElse || b.orElse);
}
