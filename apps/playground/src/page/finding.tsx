import { LIMITS } from "../protocol.ts";
import type { Player } from "./player.ts";

const TITLES: Readonly<Record<string, string>> = { DEADLOCK: "A deadlock", LIVELOCK: "A livelock" };

/** What the harness is doing, or has found. */
export function Finding({ player, showDeadlock }: { player: Player; showDeadlock: () => void }) {
  const { runs, failure } = player.verdict.value ?? {};

  function stepThrough(): void {
    player.seek(1);
    document.getElementById("step")?.focus();
  }

  if (player.mode.value === "searching") {
    return (
      <div class="finding open">
        <h2>Trying {LIMITS.runs} schedules…</h2>
        <progress aria-label="Schedules tried" max={LIMITS.runs} value={player.schedulesTried.value} />
      </div>
    );
  }
  if (runs === undefined) return null;
  if (!failure) {
    return (
      <div class="finding open" role="alert">
        <h2>No deadlock in {runs} schedules</h2>
        <p>The harness ran this program with its bodies and pauses in random orders, and it finished every time.</p>
        <button type="button" class="primary" onClick={showDeadlock}>
          Try philosophers who take one fork at a time
        </button>
      </div>
    );
  }
  return (
    <div class="finding failed" role="alert">
      <div>
        <h2>
          {TITLES[failure.code] ?? `A failure (${failure.code})`}, found in schedule {runs}
        </h2>
        {failure.code === "DEADLOCK" && failure.waits.length > 0 ? (
          <p>Nothing can run, and {failure.waits.join("; ")}.</p>
        ) : (
          <p>{failure.summary}</p>
        )}
      </div>
      <button type="button" onClick={stepThrough}>
        Step through it
      </button>
    </div>
  );
}
