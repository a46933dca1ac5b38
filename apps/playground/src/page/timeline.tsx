import { useLayoutEffect, useRef } from "preact/hooks";
import type { Frame } from "../protocol.ts";
import type { Player } from "./player.ts";

/** So many rows are drawn on each side of the one on show. */
const NEAR = 100;

const VERBS: Record<Frame["kind"], string> = {
  site: "site",
  emit: "emit",
  ripe: "ripen",
  match: "react",
  end: "end",
  reply: "reply",
  failure: "fail",
  log: "print",
  gap: "…",
};

/** One stop for the Tab key. Inside it, the arrow keys move through time. */
export function Timeline({ player }: { player: Player }) {
  const list = useRef<HTMLDivElement>(null);
  const history = player.history.value;
  const current = history.number;
  const reached = history.reached.value;
  // The harness gives a pause no length, so a replay counts its steps instead.
  const timed = player.mode.value !== "replay";
  const rows = history.shots.value.filter(({ number }) => number <= reached && Math.abs(number - current) <= NEAR);

  // Not `scrollIntoView`, which would scroll the whole page on a phone.
  useLayoutEffect(() => {
    const box = list.current!;
    const row = box.querySelector<HTMLElement>("[aria-selected=true]");
    if (!row) return;
    const lowest = row.offsetTop + row.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), row.offsetTop);
  }, [history, current]);

  function onKeyDown(event: KeyboardEvent): void {
    const targets = { ArrowUp: current - 1, PageUp: current - 10, PageDown: current + 10, Home: 1, End: reached };
    if (event.key in targets) player.seek(targets[event.key as keyof typeof targets]);
    else if (event.key === "ArrowDown") player.step();
    else if (event.key === " ") player.toggle();
    else return;
    event.preventDefault();
  }

  return (
    <section class="timeline">
      <h2>Timeline</h2>
      <div
        ref={list}
        role="listbox"
        aria-label="Timeline"
        aria-activedescendant={current > 0 ? `step-${current}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {rows.map(({ number, frame }) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
          <div
            key={number}
            id={`step-${number}`}
            role="option"
            aria-selected={number === current}
            class={frame.kind}
            onClick={() => player.seek(number)}
          >
            <span class="time">{timed ? `${(frame.time / 1000).toFixed(2)}s` : `${number}.`}</span>
            <span class="verb">{VERBS[frame.kind]}</span>
            <span class="text">{frame.text}</span>
          </div>
        ))}
      </div>
    </section>
  );
}
