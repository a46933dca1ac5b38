import { Fragment } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Placed, Plan, Size } from "../layout/plan.ts";
import { LIMITS, type Node, type NodeState } from "../protocol.ts";
import { keyOf, type Shot } from "./history.ts";
import type { Player } from "./player.ts";
import { usePlan } from "./use-plan.ts";

const EMPTY: NodeState = { count: 0, values: [], waiting: 0 };
/** A graph that must shrink further than this to fit can be zoomed into. */
const LEGIBLE = 0.62;

export function Graph({ player }: { player: Player }) {
  const frame = useRef<HTMLElement>(null);
  const [size, setSize] = useState<Size>();
  const [zoomed, setZoomed] = useState(false);
  useEffect(() => {
    const element = frame.current!;
    const observer = new ResizeObserver(() => setSize({ width: element.offsetWidth, height: element.offsetHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const history = player.history.value;
  const room = size && { width: Math.max(size.width, 200), height: Math.max(size.height, 200) };
  const { plan, pending } = usePlan(history, room);
  const shot = history.shot.value;
  const nodes = new Map(history.sites.value.flatMap((site) => site.nodes).map((node) => [node.id, node]));
  const fit = plan && size ? Math.min(size.width / plan.width, size.height / plan.height) : 1;
  const scale = zoomed && fit < LEGIBLE ? 1 : fit;
  useLayoutEffect(() => {
    const element = frame.current!;
    element.scrollTo(
      (element.scrollWidth - element.clientWidth) / 2,
      (element.scrollHeight - element.clientHeight) / 2,
    );
  }, [zoomed]);

  return (
    <>
      <section class="graph" ref={frame} aria-label="Molecules and reactions" aria-busy={pending}>
        {nodes.size === 0 && player.atRest.value && player.mode.value === "live" && (
          <p>Sites are drawn here, up to {LIMITS.nodes} molecules and reactions in all.</p>
        )}
        {plan && (
          <div class="sheet" style={{ width: Math.floor(plan.width * scale), height: Math.floor(plan.height * scale) }}>
            <div style={{ width: plan.width, height: plan.height, scale: `${scale}`, "--beat": `${player.beat}ms` }}>
              <Arrows plan={plan} shot={shot} />
              {plan.sites.map(({ name, x, y, width, height, blocks }) => (
                <Fragment key={blocks[0]?.id}>
                  <div class="site" style={{ left: x, top: y, width, height }}>
                    {name}
                  </div>
                  {blocks.map((block) => (
                    <NodeView
                      key={block.id}
                      block={block}
                      node={nodes.get(block.id)!}
                      state={shot?.states[block.id] ?? EMPTY}
                      chosen={player.chosen}
                    />
                  ))}
                </Fragment>
              ))}
            </div>
          </div>
        )}
      </section>
      {fit < LEGIBLE && (
        <button type="button" class="zoom" onClick={() => setZoomed(!zoomed)}>
          {zoomed ? "Show all" : "Zoom in"}
        </button>
      )}
    </>
  );
}

function Arrows({ plan, shot }: { plan: Plan; shot: Shot | undefined }) {
  const moving = new Set(shot?.frame.moves.map(keyOf));
  return (
    <svg width={plan.width} height={plan.height} aria-hidden="true">
      {["still", "moving"].map((id) => (
        <marker
          key={id}
          id={id}
          refX="6"
          refY="4"
          markerWidth="8"
          markerHeight="8"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0 0.5L7.5 4L0 7.5z" />
        </marker>
      ))}
      {plan.routes.map((route) => {
        const { path, middle, count, faint } = route;
        const moves = moving.has(keyOf(route));
        return (
          <g
            key={keyOf(route)}
            class={`arrow ${count ? "input" : "output"} ${moves ? "moving" : faint ? "faint" : ""}`}
          >
            <path d={path} marker-end={moves ? "url(#moving)" : "url(#still)"} />
            {count !== undefined && count > 1 && (
              <text x={middle.x} y={middle.y}>
                ×{count}
              </text>
            )}
            {moves && <circle key={shot?.number} r="4.5" style={{ offsetPath: `path("${path}")` }} />}
          </g>
        );
      })}
    </svg>
  );
}

function NodeView(props: { block: Placed; node: Node; state: NodeState; chosen: Player["chosen"] }) {
  const { block, node, state, chosen } = props;
  const { count, waiting } = state;
  const { x, y, width, height, radius } = block;
  const values = state.values.join(", ") + (state.values.length > 0 && count > state.values.length ? ", …" : "");
  const detail = [waiting > 0 && `${waiting} waiting`, values].filter(Boolean).join(": ");
  const tally = count.toLocaleString("en");
  // It begins with all that is on show, in the same order, so that someone who speaks to the page can read it out.
  const label = `${node.name}: ${detail && `${detail}; `}${tally} ${node.kind === "reaction" ? "running" : "in the soup"}`;
  const shared = {
    class: `node ${node.kind} ${count > 0 ? "full" : ""} ${waiting > 0 ? "awaited" : ""}`,
    style: { left: x - width / 2, top: y - height / 2, width, height, borderRadius: radius },
    title: label,
    "aria-label": label,
  };
  const content = (
    <>
      <span class="name">{node.name}</span> {detail && <span class="detail">{detail}</span>}{" "}
      {count > 0 && node.kind !== "static" && <span class="count">{tally}</span>}
    </>
  );
  return node.kind === "reaction" ? (
    <div role="img" {...shared}>
      {content}
    </div>
  ) : (
    <button type="button" {...shared} aria-pressed={chosen.value === node.id} onClick={() => (chosen.value = node.id)}>
      {content}
    </button>
  );
}
