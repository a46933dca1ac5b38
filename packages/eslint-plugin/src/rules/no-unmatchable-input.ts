import type { Input } from "../chemistry/inputs.ts";
import { isGlobal, type Kind, kindReturnedBy, type TypeNode } from "../source/kinds.ts";
import type { Names } from "../source/names.ts";
import { resultsOf } from "../source/results.ts";
import { bare, encloses, isFunction, keyOf, type Node } from "../source/syntax.ts";
import { rule } from "./rule.ts";

export const noUnmatchableInput = rule({
  description: "Disallow a key or a constant that can equal no other",
  messages: {
    freshKey:
      'The key of "{{molecule}}" is a new object each time, and keys compare as in a Map, so no two are equal. Return a string or a number, such as JSON.stringify([a, b]).',
    freshConstant:
      'No "{{molecule}}" can be this new object, since is() compares by identity. Test its parts with where().',
    kinds:
      'The key of "{{molecule}}" is a {{kind}}, and that of "{{other}}" is a {{otherKind}}, so they are never equal. Convert one of them, with String() or Number().',
  },
  *find({ reactions, names }) {
    for (const { inputs, whole } of reactions) {
      const keyed = inputs.filter(({ keys }) => keys.length > 0);
      // The key of one copy alone has nothing to agree with.
      const isJoin = !whole || keyed.length > 1 || keyed[0]?.most !== 1;
      let first: { kind: Kind; input: Input } | undefined;
      for (const input of inputs) {
        const data = { molecule: input.molecule.name };
        for (const node of input.values) if (isNew(bare(node), names)) yield { node, messageId: "freshConstant", data };
        const [node] = input.keys;
        if (!node || !isJoin) continue;
        if (returnsNew(node, names)) yield { node, messageId: "freshKey", data };
        const kind = kindReturnedBy(node, valueTypeOf(input), names);
        if (kind) first ??= { kind, input };
        if (!kind || !first || first.kind === kind) continue;
        yield {
          node,
          messageId: "kinds",
          data: { ...data, kind, other: first.input.molecule.name, otherKind: first.kind },
        };
      }
    }
  },
});

function isNew(node: Node, names: Names): boolean {
  if (node.type === "Literal") return "regex" in node;
  if (node.type !== "CallExpression") return /^(Array|Object|New)Expression$/.test(node.type) || isFunction(node);
  const callee = bare(node.callee);
  if (callee.type !== "MemberExpression") return isGlobal(callee, "Symbol", names);
  const method = keyOf(callee) ?? "";
  if (/^(sort|reverse)$/.test(method)) return isNew(bare(callee.object), names);
  if (/^(from|of|keys|values)$/.test(method)) {
    return ["Array", "Object", "Buffer"].some((name) => isGlobal(callee.object, name, names));
  }
  return /^(split|map|filter|toSorted|entries)$/.test(method);
}

function returnsNew(key: Node, names: Names): boolean {
  const fn = names.originOf(key);
  if (!fn || !isFunction(fn)) return false;
  if (fn.async || fn.generator) return true;
  const isNewHere = (result: Node): boolean => {
    // Under a name, it may have been put in a table to be found again.
    const variable = names.variableOf(result);
    const origin = variable && names.readsOf(variable).length === 1 ? names.originOf(result) : result;
    return origin !== undefined && origin.type !== "Unseen" && encloses(fn, origin) && isNew(origin, names);
  };
  return resultsOf(fn, names)?.every(isNewHere) ?? false;
}

/** The `T` of `m<T>()`. */
function valueTypeOf({ molecule }: Input): TypeNode | undefined {
  return (molecule.made as { typeArguments?: { params: TypeNode[] } } | undefined)?.typeArguments?.params[0];
}
