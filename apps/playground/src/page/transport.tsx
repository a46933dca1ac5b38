import { Icon } from "./icon.tsx";
import type { Player } from "./player.ts";

const SPEEDS = [0.5, 1, 2, 4, 16, 64, Infinity];

/** The buttons stay focusable when they have nothing to do, so that a keyboard does not lose its place. */
export function Transport({ player }: { player: Player }) {
  const { number } = player.history.value;
  const mode = player.mode.value;
  const playing = player.playing.value && !player.over.value;
  const hasWorker = mode === "live" || mode === "searching";
  return (
    <div class="transport">
      <div class="buttons">
        <button
          type="button"
          aria-label="Back"
          title="Back"
          aria-disabled={number <= 1}
          onClick={() => player.seek(number - 1)}
        >
          <Icon name="back" />
        </button>
        <button type="button" class="play" aria-disabled={mode === "searching"} onClick={() => player.toggle()}>
          <Icon name={playing ? "pause" : "play"} />
          {playing ? "Pause" : "Play"}
        </button>
        <button
          type="button"
          id="step"
          aria-label="Step"
          title="Step"
          aria-disabled={player.atRest.value}
          onClick={() => player.step()}
        >
          <Icon name="step" />
        </button>
        <button
          type="button"
          aria-label="Stop"
          title="Stop"
          aria-disabled={!hasWorker}
          onClick={() => hasWorker && player.stop()}
        >
          <Icon name="stop" />
        </button>
      </div>
      <select
        aria-label="Speed"
        value={player.speed.value}
        onChange={(event) => (player.speed.value = Number(event.currentTarget.value))}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>
            {speed === Infinity ? "Max" : `${speed}×`}
          </option>
        ))}
      </select>
      <p role="status" class={player.busy.value || player.problem.value ? "alarm" : ""}>
        {statusOf(player)}
      </p>
      <ul class="legend" aria-label="Legend">
        <li class="plain">molecule</li>
        <li class="blocking">caller waits</li>
        <li class="reaction">body runs</li>
      </ul>
    </div>
  );
}

function statusOf(player: Player): string {
  const mode = player.mode.value;
  if (player.busy.value) return "The program is busy, and may be in an endless loop. Stop ends it.";
  if (mode === "searching") return "Searching";
  if (mode === "replay") return "Replaying the failing schedule";
  if (player.problem.value && player.atRest.value) return "An error is shown with the code";
  if (mode === "stopped") return "Stopped";
  if (!player.atRest.value) return player.playing.value ? "Playing" : "Paused";
  const states = Object.values(player.history.value.shot.value?.states ?? {});
  const waiting = states.reduce((sum, state) => sum + state.waiting, 0);
  if (waiting === 0) return "At rest";
  return `At rest, with ${waiting.toLocaleString("en")} ${waiting === 1 ? "caller" : "callers"} waiting`;
}
