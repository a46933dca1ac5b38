import { aside, halfway, isClear, rim } from "./geometry.ts";
import type { Placed, Point, Route, Wire } from "./plan.ts";

/** How far an arrow may bow out to pass the blocks in its way, in the order tried. */
const BOWS = [0, 40, -40, 70, -70, 110, -110];
/** Arrows that go there and back bow at least so far, so that both are seen. */
const PAIRED = 14;
/** With more arrows than this, none looks for a way round. */
const FEW = 300;
/** Between the end of a path and its block, for the tip of the arrowhead. */
const HEAD_GAP = 3;

export function route(arrows: readonly Wire[], blocks: readonly Placed[]): Route[] {
  const byId = new Map(blocks.map((block) => [block.id, block]));
  const pairs = new Set(arrows.map(({ from, to }) => `${from}\n${to}`));
  const labelled = new Set(arrows.filter(({ label }) => label).map(({ from, to }) => `${from}\n${to}`));
  return arrows.map((arrow) => {
    const [a, b] = [byId.get(arrow.from)!, byId.get(arrow.to)!];
    const label = arrow.label && byId.get(arrow.label.id)!;
    const spare = arrow.intake?.kind === "borrows" ? HEAD_GAP : 1;
    if (label) return { ...arrow, label, path: through(a, label, b, spare) };
    const paired = pairs.has(`${arrow.to}\n${arrow.from}`);
    // Both arrows of a pair must choose the same way round.
    const [first, second, sense] = arrow.from < arrow.to ? [a, b, 1] : [b, a, -1];
    const others = arrows.length > FEW ? [] : blocks.filter((block) => block !== a && block !== b);
    // One that comes back past a label must go round it.
    const bows = labelled.has(`${arrow.to}\n${arrow.from}`) ? BOWS.slice(1) : BOWS;
    const bow = bows.find((bow) => isClear(first, aside(first, second, bow / 2), second, others)) ?? bows[0]!;
    const control = aside(a, b, sense * bow + (paired ? PAIRED : 0));
    const [start, end] = [rim(a, control, spare), rim(b, control, HEAD_GAP)];
    const bend = aside(start, end, bow === 0 ? (paired ? PAIRED / 3 : 0) : sense * bow * 0.75);
    const path = `M${write(start)} Q${write(bend)} ${write(end)}`;
    return { ...arrow, label, path };
  });
}

/** Straight to the label and on from it, with a round corner under it. */
function through(a: Placed, label: Placed, b: Placed, spare: number): string {
  const [start, end] = [rim(a, label, spare), rim(b, label, HEAD_GAP)];
  const [before, after] = [start, end].map((far) => halfway(halfway(far, label), label)) as [Point, Point];
  return `M${write(start)} L${write(before)} Q${write(label)} ${write(after)} L${write(end)}`;
}

const write = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
