import { LIMITS, type Verdict } from "../protocol.ts";
import type { Player } from "./player.ts";

const TITLES: Readonly<Record<string, string>> = { DEADLOCK: "A deadlock", LIVELOCK: "A livelock" };

/** What the harness is doing, or has found. */
export function Finding({ player, showDeadlock }: { player: Player; showDeadlock: (() => void) | undefined }) {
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
        {showDeadlock && (
          <button type="button" class="primary" onClick={showDeadlock}>
            Try philosophers who take one fork at a time
          </button>
        )}
      </div>
    );
  }
  return (
    <div class="finding failed" role="alert">
      <div>
        <h2>
          {TITLES[failure.code] ?? `A failure (${failure.code})`}, found in schedule {runs}
        </h2>
        <p>{explain(failure)}</p>
      </div>
      {player.history.value.last > 0 && (
        <button type="button" onClick={stepThrough}>
          Step through it
        </button>
      )}
    </div>
  );
}

/** The harness's own words for a livelock advise an option that a program here cannot set. */
function explain({ code, summary, waits }: NonNullable<Verdict["failure"]>): string {
  if (code === "DEADLOCK" && waits.length > 0) return `Nothing can run, and ${waits.join("; ")}.`;
  if (code !== "LIVELOCK") return summary;
  return `The program still runs after ${LIMITS.steps.toLocaleString("en")} steps. To be searched, it must come to rest.`;
}
