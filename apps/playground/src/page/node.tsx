import type { Placed } from "../layout/plan.ts";
import type { Node, NodeState } from "../protocol.ts";
import type { Player } from "./player.ts";

const EMPTY: NodeState = { count: 0, values: [], waiting: 0, ripening: 0, held: 0 };
const short = new Intl.NumberFormat("en", { notation: "compact" });

export function boxOf({ x, y, width, height, radius }: Placed) {
  return { left: x - width / 2, top: y - height / 2, width, height, borderRadius: radius };
}

/** A molecule or a reaction. All that it shows is inside it, where no arrow goes. */
export function NodeView(props: { block: Placed; node: Node; state: NodeState | undefined; chosen: Player["chosen"] }) {
  const { block, node, state = EMPTY, chosen } = props;
  const { count, waiting, ripening } = state;
  const values = state.values.join(", ") + (state.values.length > 0 && count > state.values.length ? ", …" : "");
  const detail = [waiting > 0 && `${waiting} waiting`, values].filter(Boolean).join(": ");
  const phases = node.phases.filter((phase) => state[phase] > 0);
  const tally = `${count.toLocaleString("en")} ${node.kind === "reaction" ? "running" : "in the soup"}`;
  // It begins with all that is on show, in the same order, so that someone who speaks to the page can read it out.
  const facts = [detail, ...phases.map((phase) => `${state[phase]} ${phase}`), tally];
  const label = `${node.name}: ${facts.filter(Boolean).join("; ")}`;
  const shared = {
    class: `node ${node.kind} ${count > ripening ? "full" : count > 0 ? "unripe" : ""} ${waiting > 0 ? "awaited" : ""}`,
    style: boxOf(block),
    title: label,
    "aria-label": label,
  };
  const content = (
    <>
      <span class="lines">
        <span class="name">{node.name}</span> {detail && <span class="detail">{detail}</span>}{" "}
        {phases.length > 0 && (
          <span class="detail">
            {phases.map((phase) => (
              <span key={phase} class={phase}>
                {state[phase]} {phase}{" "}
              </span>
            ))}
          </span>
        )}
      </span>{" "}
      {node.kind !== "static" && <span class="count">{count > 0 ? short.format(count) : ""}</span>}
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
