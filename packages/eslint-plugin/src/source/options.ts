import type { Names } from "./names.ts";
import { keyOf, type Node } from "./syntax.ts";

/** The value of each property of an object of options. Undefined unless they are all written out. */
export function readOptions(node: Node | undefined, names: Names): Map<string, Node> | undefined {
  const object = node && names.originOf(node);
  if (object?.type !== "ObjectExpression") return undefined;
  const options = new Map<string, Node>();
  for (const part of object.properties) {
    const key = part.type === "Property" ? keyOf(part) : undefined;
    if (part.type !== "Property" || key === undefined) return undefined;
    options.set(key, part.value);
  }
  return options;
}
