import { show } from "@chymyst/core/seams";

/** Why a run, or a search, went wrong. */
export interface Failure {
  readonly code: "FAILED" | "DEADLOCK" | "LIVELOCK" | "UNCONTROLLED" | "NOT_REPEATABLE";
  readonly summary: string;
  /** What was thrown, if anything was. */
  readonly cause?: unknown;
  /** Whether it is a rejection that nothing handled. */
  readonly unhandled?: boolean;
  /** For a LIVELOCK: whether the scenario itself had ended. */
  readonly ended?: boolean;
}

export function threw(who: string, cause: unknown): Failure {
  const { message, code } = Object(cause) as { message?: unknown; code?: unknown };
  const hint = code === "TIMEOUT" ? ' A timeout may fire at any step, unless you pass { timers: "idle" }.' : "";
  const told = typeof message === "string" ? message.trim() : show(cause);
  return { code: "FAILED", summary: `${who}: ${told}${hint}`, cause };
}

export const DEADLOCK: Failure = {
  code: "DEADLOCK",
  summary:
    "The scenario waits, and nothing can run. A wait on something outside the scenario looks the same, " +
    "so use pause() or sleep() in place of that.",
};

export function deadlockBesideBeat(steps: number): Failure {
  const summary = `The scenario waits, and only a heartbeat or a loop that polls goes on. It was stopped after ${steps} steps.`;
  return { code: "DEADLOCK", summary: `${summary} If that would have ended the wait, raise maxSteps.` };
}

export function livelock(maxSteps: number, ended: boolean): Failure {
  const summary = ended
    ? `The scenario has ended, but its chemistry still runs after ${maxSteps} steps. Close the sites that never rest`
    : `The scenario has not ended after ${maxSteps} steps. Look for steps that repeat`;
  return { code: "LIVELOCK", summary: `${summary}, or raise maxSteps.`, ended };
}

export function notRepeatable(what: string, cause?: unknown): Failure {
  const cure =
    "Make all sites, pools and state inside the scenario, and pass { globals: true } if it uses Math.random() or Date.";
  return { code: "NOT_REPEATABLE", summary: `${what} ${cure}`, cause };
}

export function unhandled(reason: unknown): Failure {
  return { ...threw("A promise was rejected, and nothing handled that", reason), unhandled: true };
}
