import { livelocksIn } from "../chemistry/livelocks.ts";
import { rule } from "./rule.ts";

export const noPossibleLivelock = rule({
  description: "Warn of reactions that emit again all that they need, and that only a condition or a rival can stop",
  messages: {
    possible:
      "Possible livelock: {{cycle}} emits all its inputs again on every path, and only {{doubt}} can stop it. Emit one of them only under a condition, or after an await.",
  },
  *find(chemistry) {
    for (const { reaction, cycle, doubt } of livelocksIn(chemistry)) {
      if (doubt)
        yield { node: reaction.node.arguments[0] ?? reaction.node, messageId: "possible", data: { cycle, doubt } };
    }
  },
});
