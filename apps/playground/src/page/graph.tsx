import { Fragment } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "../layout/plan.ts";
import { LIMITS } from "../protocol.ts";
import { Arrows } from "./arrows.tsx";
import { NodeView } from "./node.tsx";
import type { Player } from "./player.ts";
import { usePlan } from "./use-plan.ts";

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
                  <div class="area" style={{ left: x, top: y, width, height }}>
                    {name}
                  </div>
                  {blocks.map((block) => (
                    <NodeView
                      key={block.id}
                      block={block}
                      node={nodes.get(block.id)!}
                      state={shot?.states[block.id]}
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
