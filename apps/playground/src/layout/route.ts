import type { Arrow } from "../protocol.ts";
import { pierces, rim } from "./geometry.ts";
import type { Placed, Point, Route } from "./plan.ts";

/** How far an arrow may bow out to pass the blocks in its way, in the order tried. */
const BOWS = [0, 40, -40, 70, -70, 110, -110];
/** Arrows that go there and back bow at least so far, so that both are seen. */
const PAIRED = 14;
/** With more arrows than this, none looks for a way round. */
const FEW = 300;

export function route(arrows: readonly Arrow[], blocks: readonly Placed[]): Route[] {
  const byId = new Map(blocks.map((block) => [block.id, block]));
  const pairs = new Set(arrows.map(({ from, to }) => `${from}\n${to}`));
  return arrows.map((arrow) => {
    const [a, b] = [byId.get(arrow.from)!, byId.get(arrow.to)!];
    const paired = pairs.has(`${arrow.to}\n${arrow.from}`);
    // Both arrows of a pair must choose the same way round.
    const [first, second, sense] = arrow.from < arrow.to ? [a, b, 1] : [b, a, -1];
    const others = arrows.length > FEW ? [] : blocks.filter((block) => block !== a && block !== b);
    const bow = BOWS.find((bow) => isClear(first, aside(first, second, bow / 2), second, others)) ?? 0;
    const control = aside(a, b, sense * bow + (paired ? PAIRED : 0));
    const [start, end] = [rim(a, control, 1), rim(b, control, 3)];
    const bend = aside(start, end, bow === 0 ? (paired ? PAIRED / 3 : 0) : sense * bow * 0.75);
    const path = `M${write(start)} Q${write(bend)} ${write(end)}`;
    return { ...arrow, path, middle: halfway(halfway(start, end), bend) };
  });
}

const halfway = (a: Point, b: Point): Point => aside(a, b, 0);

/** The point that is so far to the side of the middle of a line. */
function aside(a: Point, b: Point, distance: number): Point {
  const share = distance / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  return { x: (a.x + b.x) / 2 - (b.y - a.y) * share, y: (a.y + b.y) / 2 + (b.x - a.x) * share };
}

function isClear(a: Point, by: Point, b: Point, blocks: readonly Placed[]): boolean {
  return !blocks.some((block) => {
    const padded = { ...block, width: block.width + 8, height: block.height + 8 };
    return pierces(a, by, padded) || pierces(by, b, padded);
  });
}

const write = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
