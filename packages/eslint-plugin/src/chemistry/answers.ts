import type { Names } from "../source/names.ts";
import { closureIn, ownerOf } from "../source/places.ts";
import { type Call, callOf, type FunctionNode, keyOf, type Node, userOf } from "../source/syntax.ts";

/** What a body does with one blocking call. */
export interface Handling {
  /** Its own calls to `reply` and `fail`. */
  readonly answers: Set<Node>;
  readonly defers: Set<Node>;
  /** The names and closures through which other code gets to answer. The body itself stands for "who knows where". */
  readonly handovers: Set<Node>;
}

type Part = "call" | "reply" | "fail" | "defer";

/** Follows a parameter, taken to be a call, through destructuring and aliases. */
export function readHandling(parameter: Node, body: FunctionNode, names: Names): Handling {
  const handling: Handling = { answers: new Set(), defers: new Set(), handovers: new Set() };
  const patterns: [Node, Part][] = [[parameter, "call"]];
  const followed = new Set<Node>();

  const use = (name: Node, node: Node, part: Part): void => {
    const user = userOf(node);
    const call: Call | undefined = part === "call" ? undefined : callOf(node);
    const key = part === "call" && user.type === "MemberExpression" ? keyOf(user) : undefined;
    if (isInert(key)) return;
    if (isPart(key)) use(name, user, key);
    else if (user.type === "VariableDeclarator") patterns.push([user.id, part]);
    else if (call && ownerOf(call) === body) (part === "defer" ? handling.defers : handling.answers).add(call);
    else handling.handovers.add(closureIn(body, name) ?? body);
  };

  for (const [pattern, part] of patterns) {
    if (followed.has(pattern)) continue;
    followed.add(pattern);
    const variable = names.variableOf(pattern);
    if (variable && names.isFixed(variable)) {
      for (const name of names.readsOf(variable)) use(name, name, part);
    } else if (pattern.type === "ObjectPattern" && part === "call") {
      for (const property of pattern.properties) {
        const key = property.type === "Property" ? keyOf(property) : undefined;
        if (property.type === "Property" && isPart(key)) patterns.push([property.value, key]);
        else if (!isInert(key)) handling.handovers.add(body);
      }
    } else handling.handovers.add(body);
  }
  return handling;
}

function isPart(key: string | undefined): key is Part {
  return key === "reply" || key === "fail" || key === "defer";
}

function isInert(key: string | undefined): boolean {
  return key === "value" || key === "waiting" || key === "onLeave";
}
