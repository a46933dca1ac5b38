import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Block, Order, Plan, Size, Wire } from "../layout/plan.ts";
import { type Arrow, LIMITS, type Node, type SiteShape } from "../protocol.ts";
import { type History, keyOf } from "./history.ts";

/** The width of a letter of the graph's monospaced type, for names and for values. */
const LETTER = { name: 7.2, value: 6.3 };
const LONGEST = { name: 32, value: 20 };
/** The height of a line of that smaller type, and the width that a node's count adds. */
const LINE = 13;
const COUNT = 14;

const worker = new Worker(new URL("../layout/main.ts", import.meta.url), { type: "module" });
let working = false;
/** Only the latest order matters, so one at most waits for the worker. */
let next: (() => void) | undefined;

function free(): void {
  working = false;
  next?.();
}

function layOut(order: Order, done: (plan: Plan) => void): void {
  const send = (): void => {
    working = true;
    next = undefined;
    worker.postMessage(order);
    worker.onerror = free;
    worker.onmessage = ({ data }: MessageEvent<Plan>) => {
      done(data);
      free();
    };
  };
  if (working) next = send;
  else send();
}

function blockOf({ id, name, kind, phases }: Node, room = 0): Block {
  const callers = kind !== "blocking" ? "" : room > 0 ? "0 waiting: " : "0 waiting";
  const lines = [Math.min(callers.length + room, LONGEST.value), phases.map((phase) => `0 ${phase}`).join(" ").length];
  const text = Math.ceil(
    Math.max(Math.min(name.length, LONGEST.name) * LETTER.name, Math.max(...lines) * LETTER.value),
  );
  const height = Math.max(28, 23 + LINE * lines.filter(Boolean).length);
  return kind === "reaction"
    ? { id, width: text + 20 + COUNT, height, radius: 4 }
    : { id, width: text + 24 + (kind === "static" ? 0 : COUNT), height, radius: Math.min(height / 2, 18) };
}

function wireOf(arrow: Arrow): Wire {
  const lines = arrow.intake?.label ?? [];
  if (lines.length === 0) return arrow;
  const width = Math.ceil(Math.max(...lines.map(({ length }) => length)) * LETTER.value) + 4;
  return { ...arrow, label: { id: keyOf(arrow), width, height: LINE * lines.length + 2, radius: 0 } };
}

/** What is drawn of a site. Of a large one, that is what has stirred, with all the inputs of those reactions. */
function partOf(site: SiteShape, stirred: ReadonlySet<string>): SiteShape {
  if (site.nodes.length <= LIMITS.whole) return site;
  const inputs = new Set(site.arrows.filter(({ to }) => stirred.has(to)).map(({ from }) => from));
  const nodes = site.nodes.filter(({ id }) => stirred.has(id) || inputs.has(id));
  const unused = site.nodes.length - nodes.length;
  return nodes.length === 0 || unused === 0
    ? site
    : { ...site, nodes, name: `${site.name} (${unused} unused parts are not drawn)` };
}

/** Where everything in a run's graph goes. While a new plan is `pending`, it is the last one for that run. */
export function usePlan(history: History, room: Size | undefined): { plan: Plan | undefined; pending: boolean } {
  const [made, setMade] = useState<{ history: History; order: Order; plan: Plan }>();
  const [shapes, known, lengths] = [history.sites.value, history.arrows.value, history.room.value];
  const stirred = history.stirred.value;
  const order = useMemo((): Order | undefined => {
    const sites = shapes
      .map((shape) => partOf(shape, stirred))
      .map(({ name, nodes }) => ({ name, blocks: nodes.map((node) => blockOf(node, lengths[node.id])) }));
    if (!room || sites.length === 0) return undefined;
    const ids = new Set(sites.flatMap(({ blocks }) => blocks.map(({ id }) => id)));
    // What is borrowed goes back along the arrow that it came by.
    const isReturn = ({ from, to }: Arrow): boolean =>
      known.get(keyOf({ from: to, to: from }))?.intake?.kind === "borrows";
    const arrows = [...known.values()]
      .filter((one) => ids.has(one.from) && ids.has(one.to) && !isReturn(one))
      .map(wireOf);
    return { room, sites, arrows };
  }, [shapes, known, lengths, stirred, room?.width, room?.height]);
  useLayoutEffect(() => order && layOut(order, (plan) => setMade({ history, order, plan })), [order]);
  return { plan: made?.history === history ? made.plan : undefined, pending: !!order && made?.order !== order };
}
