import { dressed, type Node, parentOf } from "../source/syntax.ts";
import { rule } from "./rule.ts";

export const noDroppedCall = rule({
  description: "Warn of a blocking call whose promise is dropped",
  messages: {
    dropped:
      'The promise from "{{molecule}}" is dropped, so nothing waits for the reply and a failure is an unhandled rejection. Await it or catch it, or make "{{molecule}}" with m() if it needs no reply.',
  },
  *find({ molecules }) {
    for (const { kind, name, emits } of molecules.all) {
      if (kind !== "blocking") continue;
      for (const node of emits.filter(isDropped)) yield { node, messageId: "dropped", data: { molecule: name } };
    }
  },
});

function isDropped(expression: Node): boolean {
  const node = dressed(expression);
  const user = parentOf(node);
  switch (user.type) {
    case "ExpressionStatement":
      return true;
    case "ChainExpression":
      return isDropped(user);
    case "ConditionalExpression":
      return user.test !== node && isDropped(user);
    case "LogicalExpression":
      return user.right === node && isDropped(user);
    case "SequenceExpression":
      return user.expressions.at(-1) !== node || isDropped(user);
    default:
      return false;
  }
}
