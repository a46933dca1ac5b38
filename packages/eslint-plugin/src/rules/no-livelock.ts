import { livelocksIn } from "../chemistry/livelocks.ts";
import { rule } from "./rule.ts";

export const noLivelock = rule({
  description: "Disallow reactions that always emit again all that they need to fire",
  messages: {
    livelock:
      "Livelock: {{cycle}} never stops once it starts, since every path emits all the inputs again. Emit one of them only under a condition, or after an await.",
  },
  find: (chemistry) =>
    livelocksIn(chemistry)
      .filter(({ doubt }) => doubt === undefined)
      .map(({ reaction, cycle }) => ({
        node: reaction.node.arguments[0] ?? reaction.node,
        messageId: "livelock",
        data: { cycle },
      })),
});
