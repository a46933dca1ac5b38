import { showInput } from "../declare/notation.ts";
import { lacks } from "../match/lacks.ts";
import type { Slot } from "../match/slot.ts";
import type { Copy } from "../soup/lane.ts";
import type { Installed, Reactor } from "./reactor.ts";

const SHOWN = 5;

/** Why a call is still in the soup: a sentence for each of the first few reactions that could take it. */
export function explainCall(reactor: Reactor, consumers: readonly Installed[], copy: Copy): string {
  const sentences: string[] = [];
  for (const consumer of consumers) {
    const { reaction, desks } = consumer.performer;
    const lacking = lacks(reactor.itemOf(consumer).rule, copy)?.map(({ input, position }: Slot) => {
      const { held } = desks[position]!;
      return showInput(input) + (held > 0 ? ` (${held} held by bodies)` : "");
    });
    if (!lacking) continue;
    const what = [...new Set(lacking)].join(" and ") || "copies that its conditions allow together";
    if (sentences.push(`"${reaction.name}" lacks ${what}.`) === SHOWN) break;
  }
  return sentences.join(" ") || "No reaction takes its value.";
}
