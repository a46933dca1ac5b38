import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./styles/theme.css";
import "./styles/page.css";
import "./styles/code.css";
import "./styles/graph.css";
import "./styles/controls.css";
import { batch, effect, signal } from "@preact/signals";
import { render } from "preact";
import { Code } from "./code.tsx";
import { Finding } from "./finding.tsx";
import { Graph } from "./graph.tsx";
import { Hand } from "./hand.tsx";
import logo from "./logo.svg";
import { Player } from "./player.ts";
import { GROUPS, presets } from "./presets.ts";
import { Timeline } from "./timeline.tsx";
import { Transport } from "./transport.tsx";
import { Workspace } from "./workspace.ts";

/** The preset that is offered when the harness finds nothing. */
const DEADLOCKING = "one-fork-at-a-time";

const workspace = new Workspace();
const player = new Player();
const run = (): void => player.run(workspace.files.value);
const explore = (): void => player.explore(workspace.files.value);

/** A phone has room for the graph or the code. Each run begins at the graph, and an error is shown with the code. */
const pane = signal<"graph" | "code">("graph");
effect(() => {
  if (player.history.value) pane.value = player.problem.value ? "code" : "graph";
});

/** The address names the preset, so that it can be linked to. */
function open(id: string, start = run): void {
  batch(() => {
    workspace.open(id);
    start();
  });
  history.replaceState(null, "", `#${workspace.preset.value.id}`);
}

function Page() {
  const preset = workspace.preset.value;
  return (
    <>
      <header>
        <h1>
          <img src={logo} alt="" />
          <b>
            Chymyst <span>playground</span>
          </b>
        </h1>
        <select aria-label="Preset" value={preset.id} onChange={(event) => open(event.currentTarget.value)}>
          {GROUPS.map((group) => (
            <optgroup key={group} label={group}>
              {presets
                .filter((one) => one.group === group)
                .map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        <p>{preset.blurb}</p>
        <button type="button" class="explore" onClick={explore}>
          Find a deadlock
        </button>
        <button type="button" class="flip" onClick={() => (pane.value = pane.value === "code" ? "graph" : "code")}>
          {pane.value === "code" ? "Graph" : "Code"}
        </button>
        <button
          type="button"
          class="primary"
          title="Ctrl+Enter or ⌘+Enter"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={run}
        >
          Run
        </button>
      </header>
      <main class={`shows-${pane.value}`}>
        <Code workspace={workspace} player={player} />
        <div class="stage">
          <Finding
            player={player}
            showDeadlock={preset.id === DEADLOCKING ? undefined : () => open(DEADLOCKING, explore)}
          />
          <Graph player={player} />
          <Transport player={player} />
          <Timeline player={player} />
          <Hand player={player} />
        </div>
      </main>
    </>
  );
}

addEventListener("hashchange", () => open(location.hash.slice(1)));
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});
open(location.hash.slice(1));
render(<Page />, document.getElementById("app")!);
