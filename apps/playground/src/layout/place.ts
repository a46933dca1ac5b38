// Graphviz's stress model finds a site's shape, such as the ring of a table. It knows nothing of the room that there
// is, so several shapes are each turned several ways and stretched to fit, and the clearest is kept.
import type { Viz } from "@viz-js/viz";
import { aside, bounds, cross, isClear, overlap, padded, pierces, turned } from "./geometry.ts";
import type { Block, Placed, Point, Size, Wire } from "./plan.ts";

/** Two blocks that an arrow joins, by index, and its label. Graphviz never sees a name. */
type Link = readonly [number, number, Block | undefined];

const TURNS = 24;
const POINTS_PER_INCH = 72;
/** The most pixels for a link of Graphviz's unit length, so that a small site does not fill a large screen. */
const LONGEST = { x: 230, y: 150 };
/** The fewest, in a large site. Squeezed further, it would lose its shape when its blocks are pushed apart. */
const SHORTEST = { x: 100, y: 60 };
/** How far to the side an arrow's label may go, in the order tried. */
const DETOURS = [0, 30, -30, 60, -60, 90, -90];
/** The moves that a block may try: eight ways, at three distances. */
const NUDGES = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((way) =>
  turned(
    [35, 70, 120].map((x) => ({ x, y: 0 })),
    (way * Math.PI) / 4,
  ),
);
/** Larger sites get one shape, not turned. */
const FEW = { blocks: 45, links: 90 };

/** The blocks and then the labels of their arrows, none overlapping, around the origin. */
export function place(viz: Viz, blocks: readonly Block[], arrows: readonly Wire[], room: Size): Placed[] {
  const links = linksOf(blocks, arrows);
  const few = blocks.length <= FEW.blocks && links.length <= FEW.links;
  let best = { flaws: Infinity, placed: [] as Placed[] };
  for (let seed = 1; seed <= (few ? 8 : 1); seed++) {
    const shape = shapeOf(viz, blocks, links, seed);
    for (let turn = 0; turn < (few ? TURNS : 1); turn++) {
      const placed = stretched(blocks, turned(shape, (Math.PI * turn) / TURNS), few ? room : widened(room, shape));
      const flaws = few ? flawsOf(placed, links) : 0;
      if (flaws < best.flaws) best = { flaws, placed };
    }
  }
  const placed = few ? nudged(best.placed, links) : best.placed;
  const all = [...placed, ...labelsOf(placed, links, few ? DETOURS : [0])];
  const nodes = all.map(
    ({ x, y, width, height }, index) =>
      `${index} [pos="${x.toFixed(1)},${y.toFixed(1)}" width=${width / POINTS_PER_INCH} height=${height / POINTS_PER_INCH}]`,
  );
  const apart = positions(viz, "nop", `overlap=vpsc sep="+12,11" node [shape=box fixedsize=true] ${nodes.join(" ")}`);
  return all.map((block, index) => ({ ...block, ...apart[index]! }));
}

function linksOf(blocks: readonly Block[], arrows: readonly Wire[]): Link[] {
  const indexes = new Map(blocks.map(({ id }, index) => [id, index]));
  const links = new Map<string, Link>();
  for (const { from, to, label } of arrows) {
    const [a, b] = [indexes.get(from), indexes.get(to)];
    if (a === undefined || b === undefined) continue;
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    links.set(key, [a, b, label ?? links.get(key)?.[2]]);
  }
  return [...links.values()];
}

/** Each label goes halfway along its link, on the first detour that passes the other blocks. */
function labelsOf(blocks: readonly Placed[], links: readonly Link[], detours: readonly number[]): Placed[] {
  return links.flatMap(([first, second, label]) => {
    if (!label) return [];
    const [a, b] = [blocks[first]!, blocks[second]!];
    const others = blocks.filter((block) => block !== a && block !== b);
    const points = detours.map((detour) => aside(a, b, detour));
    return { ...label, ...(points.find((point) => isClear(a, point, b, others)) ?? points[0]!) };
  });
}

function shapeOf(viz: Viz, blocks: readonly Block[], links: readonly Link[], seed: number): Point[] {
  const degrees = blocks.map((_, index) => links.filter((link) => link.includes(index)).length);
  // Many links around one block need more room, and so does a label.
  const edges = links.map(
    ([a, b, label]) => `${a} -- ${b} [len=${Math.sqrt(Math.max(degrees[a]!, degrees[b]!, 4) / 4) + (label ? 0.4 : 0)}]`,
  );
  const nodes = blocks.map((_, index) => index);
  return positions(
    viz,
    "neato",
    `mode=sgd start=${seed} pack=20 node [shape=point] ${nodes.join(" ")} ${edges.join(" ")}`,
  );
}

function positions(viz: Viz, engine: string, body: string): Point[] {
  // Unlike "json", this format does not draw the graph too.
  const json = viz.renderString(`graph { ${body} }`, { engine, format: "json0" });
  const { objects } = JSON.parse(json) as { objects: { name: string; pos: string }[] };
  const points: Point[] = [];
  for (const { name, pos } of objects) {
    const [x = 0, y = 0] = pos.split(",").map(Number);
    points[Number(name)] = { x, y };
  }
  return points;
}

function widened(room: Size, shape: readonly Point[]): Size {
  const { width, height } = bounds(shape);
  return {
    width: Math.max(room.width, (width * SHORTEST.x) / POINTS_PER_INCH),
    height: Math.max(room.height, (height * SHORTEST.y) / POINTS_PER_INCH),
  };
}

function stretched(blocks: readonly Block[], points: readonly Point[], room: Size): Placed[] {
  const { width, height } = bounds(points);
  const widest = Math.max(...blocks.map((block) => block.width));
  const tallest = Math.max(...blocks.map((block) => block.height));
  const scaleX = Math.min(Math.max(room.width - widest, 1) / width, LONGEST.x / POINTS_PER_INCH);
  const scaleY = Math.min(Math.max(room.height - tallest, 1) / height, LONGEST.y / POINTS_PER_INCH);
  return blocks.map((block, index) => ({ ...block, x: points[index]!.x * scaleX, y: points[index]!.y * scaleY }));
}

/** The stress model puts blocks with the same neighbours in a row, where one hides the other's arrows. This moves them. */
function nudged(start: readonly Placed[], links: readonly Link[]): readonly Placed[] {
  const box = bounds(start);
  const fits = (block: Placed): boolean => {
    const { width, height } = bounds([...start, block]);
    return width <= box.width + 1 && height <= box.height + 1;
  };
  let best = { flaws: flawsOf(start, links), placed: start };
  for (let round = 0; round < 3; round++) {
    for (const index of entangled(best.placed, links)) {
      const { placed } = best;
      const block = placed[index]!;
      for (const step of NUDGES) {
        const moved = { ...block, x: block.x + step.x, y: block.y + step.y };
        if (!fits(moved)) continue;
        const tried = placed.map((other) => (other === block ? moved : other));
        const flaws = flawsOf(tried, links);
        if (flaws < best.flaws - 1) best = { flaws, placed: tried };
      }
    }
  }
  return best.placed;
}

/** The first few blocks that hide a link, or are at the end of a hidden one. */
function entangled(placed: readonly Placed[], links: readonly Link[]): number[] {
  const found = links.flatMap(([a, b]) =>
    placed.flatMap((block, c) =>
      c !== a && c !== b && pierces(placed[a]!, placed[b]!, padded(block)) ? [c, a, b] : [],
    ),
  );
  return [...new Set(found)].slice(0, 6);
}

function flawsOf(blocks: readonly Placed[], links: readonly Link[]): number {
  const placed = [...blocks, ...labelsOf(blocks, links, [0])];
  const lines = links.map(([a, b, label]) => [placed[a]!, placed[b]!, label?.id] as const);
  let flaws = 0;
  for (const [index, [a, b, label]] of lines.entries()) {
    for (const [c, d] of lines.slice(0, index)) if (cross(a, b, c, d)) flaws += 5;
    for (const [at, block] of placed.entries()) {
      if (block === a || block === b || block.id === label) continue;
      // An arrow that passes behind a node seems to be that node's.
      if (pierces(a, b, padded(block))) flaws += at < blocks.length ? 9 : 3;
    }
    flaws += (80 / Math.max(Math.hypot(a.x - b.x, a.y - b.y), 40)) ** 2; // short arrows are hard to read
  }
  for (const [index, a] of placed.entries()) for (const b of placed.slice(0, index)) if (overlap(a, b, 12)) flaws += 3;
  return flaws;
}
