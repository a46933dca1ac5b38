import type { Plan } from "../layout/plan.ts";
import { keyOf, type Shot } from "./history.ts";
import { boxOf } from "./node.tsx";

/** The arrows of the graph, and over them their labels. */
export function Arrows({ plan, shot }: { plan: Plan; shot: Shot | undefined }) {
  const moving = new Set(shot?.frame.moves.map(keyOf));
  return (
    <>
      <svg width={plan.width} height={plan.height} aria-hidden="true">
        {["still", "moving", "ring"].map((id) => (
          <marker
            key={id}
            id={id}
            refX="6"
            refY="4"
            markerWidth="8"
            markerHeight="8"
            markerUnits="userSpaceOnUse"
            orient="auto-start-reverse"
          >
            {id === "ring" ? <circle cx="4" cy="4" r="3.2" /> : <path d="M0 0.5L7.5 4L0 7.5z" />}
          </marker>
        ))}
        {plan.routes.map((route) => {
          const { from, to, path, intake, faint } = route;
          const borrows = intake?.kind === "borrows";
          const returns = borrows && moving.has(keyOf({ from: to, to: from }));
          const moves = returns || moving.has(keyOf(route));
          const head = `url(#${intake?.kind === "tests" ? "ring" : moves ? "moving" : "still"})`;
          return (
            <g
              key={keyOf(route)}
              class={`arrow ${intake?.kind ?? "output"} ${moves ? "moving" : faint ? "faint" : ""}`}
            >
              <path d={path} marker-start={borrows ? head : undefined} marker-end={head} />
              {moves && (
                <circle
                  key={shot?.number}
                  r="4.5"
                  class={returns ? "back" : ""}
                  style={{ offsetPath: `path("${path}")` }}
                />
              )}
            </g>
          );
        })}
      </svg>
      {plan.routes.map(
        ({ label, intake }) =>
          label && (
            <div key={label.id} class="label" aria-hidden="true" style={boxOf(label)}>
              {intake?.label.join("\n")}
            </div>
          ),
      )}
    </>
  );
}
