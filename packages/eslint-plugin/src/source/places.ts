import { encloses, endOf, isFunction, type Node, parentOf } from "./syntax.ts";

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

/** The statement of a block that a node is part of, if each run of that statement evaluates the node once. */
function statementOf(node: Node): Node | undefined {
  const plain = /^(Await|Assignment)Expression$|^Variable|^Export|^ExpressionStatement$|^TS/;
  let inner = node;
  while (plain.test(parentOf(inner).type)) inner = parentOf(inner);
  return /^(BlockStatement|Program)$/.test(parentOf(inner).type) ? inner : undefined;
}

/** Whether no run comes to `later` but by way of `first`. */
export function alwaysPrecedes(first: Node, later: Node): boolean {
  const statement = statementOf(first);
  if (!statement || endOf(statement) >= endOf(later) || !encloses(parentOf(statement), later)) return false;
  return ownerOf(later) === ownerOf(first);
}

/** The loop that evaluates a node in each of its rounds, with no way out of its own. */
export function loopAround(node: Node): Node | undefined {
  const statement = statementOf(node);
  const direct = parentOf(node).type === "ExpressionStatement" ? parentOf(node) : node;
  const block = statement ? parentOf(statement) : direct;
  if (block.type === "Program" || !/^For(Of|In)?Statement$/.test(parentOf(block).type)) return undefined;
  const isStraight = (part: Node) => /^(ExpressionStatement|VariableDeclaration)$/.test(part.type);
  const parts = block.type === "BlockStatement" ? block.body : [block];
  return parts.every(isStraight) ? parentOf(block) : undefined;
}
