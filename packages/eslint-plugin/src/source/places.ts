import { isFunction, type Node, parentOf } from "./syntax.ts";

interface Place {
  readonly owner: Node;
  readonly inLoop: boolean;
}

/** Remembered for every node on the way up, so that a long `else if` chain is climbed once. */
const places = new WeakMap<Node, Place>();

function placeOf(node: Node): Place {
  const unplaced: Node[] = [];
  let top = node;
  for (; !places.has(top) && !isOwner(parentOf(top)); top = parentOf(top)) unplaced.push(top);
  let place = places.get(top) ?? { owner: parentOf(top), inLoop: false };
  for (const inner of unplaced.reverse()) {
    if (isRepeated(inner)) place = { owner: place.owner, inLoop: true };
    places.set(inner, place);
  }
  return place;
}

function isOwner(node: Node): boolean {
  return isFunction(node) || node.type === "Program" || node.type === "PropertyDefinition";
}

function isRepeated(node: Node): boolean {
  const outer = parentOf(node);
  if (outer.type === "ForStatement") return node !== outer.init;
  if (outer.type === "ForOfStatement" || outer.type === "ForInStatement") return node !== outer.right;
  return outer.type === "WhileStatement" || outer.type === "DoWhileStatement";
}

/** The function, class field or program whose run evaluates this node. */
export function ownerOf(node: Node): Node {
  return placeOf(node).owner;
}

/** Whether one run of the node's owner can come to it many times. */
export function isInLoop(node: Node): boolean {
  return placeOf(node).inLoop;
}

/** The function directly inside `outer` that holds the node, or the node itself if there is none between them. */
export function closureIn(outer: Node, node: Node): Node | undefined {
  let closure = node;
  for (let owner = ownerOf(node); owner !== outer; owner = ownerOf(owner)) {
    if (owner.type === "Program") return undefined;
    closure = owner;
  }
  return closure;
}
