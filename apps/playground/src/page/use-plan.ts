import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Block, Order, Plan, Size } from "../layout/plan.ts";
import type { Node } from "../protocol.ts";
import type { History } from "./history.ts";

/** The width of a letter of the graph's monospaced type, for names and for values. */
const LETTER = { name: 7.2, value: 6.3 };
const LONGEST = { name: 32, value: 20 };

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

function blockOf({ id, name, kind }: Node, room = 0): Block {
  const callers = kind !== "blocking" ? "" : room > 0 ? "0 waiting: " : "0 waiting";
  const letters = Math.min(callers.length + room, LONGEST.value);
  const text = Math.ceil(Math.max(Math.min(name.length, LONGEST.name) * LETTER.name, letters * LETTER.value));
  const height = letters > 0 ? 36 : 28;
  return kind === "reaction"
    ? { id, width: text + 20, height, radius: 4 }
    : { id, width: Math.max(text + 24, 44), height, radius: height / 2 };
}

/** Where everything in a run's graph goes. While a new plan is `pending`, it is the last one for that run. */
export function usePlan(history: History, room: Size | undefined): { plan: Plan | undefined; pending: boolean } {
  const [made, setMade] = useState<{ history: History; order: Order; plan: Plan }>();
  const [shapes, known, lengths] = [history.sites.value, history.arrows.value, history.room.value];
  const order = useMemo((): Order | undefined => {
    const sites = shapes.map(({ name, nodes }) => ({
      name,
      blocks: nodes.map((node) => blockOf(node, lengths[node.id])),
    }));
    if (!room || sites.length === 0) return undefined;
    const ids = new Set(sites.flatMap(({ blocks }) => blocks.map(({ id }) => id)));
    const arrows = [...known.values()].filter(({ from, to }) => ids.has(from) && ids.has(to));
    return { room, sites, arrows };
  }, [shapes, known, lengths, room?.width, room?.height]);
  useLayoutEffect(() => order && layOut(order, (plan) => setMade({ history, order, plan })), [order]);
  return { plan: made?.history === history ? made.plan : undefined, pending: !!order && made?.order !== order };
}
