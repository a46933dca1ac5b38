import type { Node } from "../source/syntax.ts";
import { remembered, tally } from "../tables.ts";
import type { Flow, Step } from "./graph.ts";

type Test = (node: Node) => boolean;

/** Whether some run surely returns without having passed a node that fits. */
export function canSkip(flow: Flow, fits: Test): boolean {
  return leadingTo(flow, [flow.returned], fits).has(flow.entry);
}

/** If some run surely passes two nodes that fit: the later one. */
export function canRepeat(flow: Flow, fits: Test): Node | undefined {
  const hits = flow.steps.filter(({ node }) => node && fits(node));
  const beforeHit = leadingTo(flow, hits);
  const leadsOn = (step: Step) => beforeHit.has(step);
  const firsts = hits.filter(({ next, sure }) => sure.some(leadsOn) || (next.length > 0 && next.every(leadsOn)));
  const beforeFirst = leadingTo(flow, firsts);
  if (!beforeFirst.has(flow.entry)) return undefined;
  const first = nearest(flow.entry, beforeFirst, new Set(firsts));
  return (first && nearest(first, beforeHit, new Set(hits)))?.node;
}

/**
 * The steps from which some run surely comes to a goal. Where a fork has a sure way there, that is enough; where we
 * cannot tell which way it goes, every way must lead there.
 */
function leadingTo(flow: Flow, goals: readonly Step[], blocks: Test = () => false): Set<Step> {
  const ways = new Map<Step, { from: Step; sure: boolean }[]>();
  const doubts = new Map<Step, number>();
  for (const from of flow.steps) {
    const sure = new Set(from.sure);
    for (const to of from.next) remembered(ways, to, () => []).push({ from, sure: sure.has(to) });
  }
  const leading = new Set(goals);
  for (const step of leading) {
    for (const { from, sure } of ways.get(step) ?? []) {
      const left = (doubts.get(from) ?? from.next.length) - 1;
      doubts.set(from, left);
      if ((sure || left === 0) && !(from.node && blocks(from.node))) leading.add(from);
    }
  }
  return leading;
}

function nearest(start: Step, within: Set<Step>, goals: Set<Step>): Step | undefined {
  const seen = new Set(start.next.filter((step) => within.has(step)));
  for (const step of seen) {
    if (goals.has(step)) return step;
    for (const next of step.next) if (within.has(next)) seen.add(next);
  }
  return undefined;
}

/** How many times, at the least, each key is passed on every path from the entry to the first step that `ends` it. */
export function leastCounts<K>(flow: Flow, keysOf: (node: Node) => K[], ends: (step: Step) => boolean): Map<K, number> {
  // All the counts are kept in unary, side by side in one bigint, so that `&` takes all their minima at once.
  const keys = new Map(flow.steps.map((step) => [step, step.node ? keysOf(step.node) : []]));
  const fields = new Map<K, { offset: number; width: number }>();
  let size = 0;
  for (const [key, width] of tally([...keys.values()].flat())) {
    fields.set(key, { offset: size, width });
    size += width;
  }
  const raise = (counts: bigint, key: K): bigint => {
    const { offset = 0, width = 0 } = fields.get(key) ?? {};
    const count = BigInt.asUintN(width, counts >> BigInt(offset));
    return counts | (BigInt.asUintN(width, (count << 1n) | 1n) << BigInt(offset));
  };

  // One pass is enough, since going round a loop again lowers no count.
  const before = new Map([[flow.entry, 0n]]);
  let least: bigint | undefined;
  for (const step of flow.steps) {
    const counts = before.get(step);
    if (counts === undefined) continue;
    before.delete(step);
    if (ends(step)) least = counts & (least ?? counts);
    else {
      const after = (keys.get(step) ?? []).reduce(raise, counts);
      for (const next of step.next) before.set(next, after & (before.get(next) ?? after));
    }
  }

  const bits = [...(least ?? 0n).toString(2)].reverse();
  const counted = [...fields].map(([key, { offset, width }]): [K, number] => {
    return [key, bits.slice(offset, offset + width).lastIndexOf("1") + 1];
  });
  return new Map(counted.filter(([, count]) => count > 0));
}
