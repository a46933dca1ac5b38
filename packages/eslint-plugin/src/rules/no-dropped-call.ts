import { isDropped } from "../source/syntax.ts";
import { rule } from "./rule.ts";

export const noDroppedCall = rule({
  description: "Warn of a blocking call whose promise is dropped",
  messages: {
    dropped:
      'The promise from "{{molecule}}" is dropped, so nothing waits for the reply and a failure is an unhandled rejection. Await it or catch it, or make "{{molecule}}" with m() if it needs no reply.',
    choice:
      "The promise from choose() is dropped, so nobody learns which call was taken, and a failure is an unhandled rejection. Await it or catch it.",
  },
  *find({ molecules, names }) {
    for (const { kind, name, emits, tries } of molecules.all) {
      if (kind !== "blocking") continue;
      const calls = [...emits, ...tries.filter(({ callee }) => names.coreName(callee) === "tryEmit")];
      for (const node of calls.filter(isDropped)) yield { node, messageId: "dropped", data: { molecule: name } };
    }
    for (const node of names.calls) {
      if (names.coreName(node.callee) === "choose" && isDropped(node)) yield { node, messageId: "choice", data: {} };
    }
  },
});
