// The worker that lays the graph out, so that a large one does not hold the page up.
import { instance, type Viz } from "@viz-js/viz";
import { divide, total } from "./cells.ts";
import { bounds } from "./geometry.ts";
import { bands, funnels } from "./parts.ts";
import { place } from "./place.ts";
import type { Block, Order, Placed, Plan, Size, Wire } from "./plan.ts";
import { route } from "./route.ts";

const MARGIN = 26;
/** For the name and the margins of a site. */
const SITE_AREA = 30_000;
/** The room that the lower band of a site has at least, and the gap above it. */
const BAND = { least: 40, gap: 22 };
const graphviz = instance();

/** Each site gets a cell, by its need. Where they need more room than there is, the plan is larger. */
function planOf(viz: Viz, { room, sites, arrows }: Order): Plan {
  const labelsOf = ({ id }: Block): Block[] => arrows.flatMap(({ to, label }) => (to === id && label ? label : []));
  const areas = sites.map(({ blocks }) => SITE_AREA + total([...blocks, ...blocks.flatMap(labelsOf)].map(areaFor)));
  // A cell that is too narrow for its blocks would make the whole plan wider.
  const needs = areas.map((area) => Math.max(area, Math.max(...areas) / 4));
  const zoom = Math.max(Math.sqrt(total(needs) / (room.width * room.height)), 1);
  const cells = divide({ x: 0, y: 0, width: zoom * room.width, height: zoom * room.height }, needs);
  const faint = funnels(arrows);
  const firm = arrows.filter((arrow) => !faint.has(arrow));
  const shapes = cells.map(({ width, height }, index) =>
    placeSite(viz, sites[index]!.blocks, firm, { width: width - 2 * MARGIN, height: height - 2 * MARGIN }),
  );
  const [wider, taller] = (["width", "height"] as const).map((side) =>
    Math.max(1, ...shapes.map((shape, index) => (bounds(shape)[side] + 2 * MARGIN) / cells[index]![side])),
  ) as [number, number];
  const placed = cells.map((cell, index) => {
    const [x, y, width, height] = [cell.x * wider, cell.y * taller, cell.width * wider, cell.height * taller];
    const shape = shapes[index]!;
    const blocks = hung(shape, x + width / 2, y + (height - bounds(shape).height) / 2);
    return { name: sites[index]!.name, x, y, width, height, blocks };
  });
  const blocks = placed.flatMap((site) => site.blocks);
  const routes = route(arrows, blocks).map((one, index) => ({ ...one, faint: faint.has(arrows[index]!) }));
  const labels = new Set(routes.map(({ label }) => label));
  return {
    width: zoom * room.width * wider,
    height: zoom * room.height * taller,
    sites: placed.map((site) => ({ ...site, blocks: site.blocks.filter((block) => !labels.has(block)) })),
    routes,
  };
}

/** With room for the arrows around it. */
function areaFor({ width, height }: Size): number {
  return (width + 75) * (height + 60);
}

function placeSite(viz: Viz, blocks: readonly Block[], arrows: readonly Wire[], { width, height }: Size): Placed[] {
  const [main, rest] = bands(blocks, arrows);
  if (!rest) return place(viz, blocks, arrows, { width, height });
  const share = Math.max((height * rest.length) / blocks.length / 2, BAND.least);
  const lower = hung(place(viz, rest, arrows, { width, height: share }), 0, BAND.gap);
  const upper = place(viz, main!, arrows, { width, height: height - bounds(lower).height - BAND.gap });
  return [...hung(upper, 0, -bounds(upper).height), ...lower];
}

/** The blocks, moved so that the middle of their top edge is at that point. */
function hung(blocks: readonly Placed[], x: number, y: number): Placed[] {
  const box = bounds(blocks);
  return blocks.map((block) => ({ ...block, x: block.x - box.x - box.width / 2 + x, y: block.y - box.y + y }));
}

addEventListener("message", ({ data }: MessageEvent<Order>) => {
  graphviz.then((viz) => postMessage(planOf(viz, data))).catch(reportError);
});
