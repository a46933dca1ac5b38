import { callText, type Entry, type Outcome } from "./history.ts";
import type { DeadEnd } from "./orders.ts";

const WIDEST = 60;

/** Says why a history is not linearizable. */
export function describeRefutation(history: readonly Entry[], { order, next }: DeadEnd): string {
  const calls = order.map((entry) => cut(callText(entry))).join(", ");
  const start = calls ? `The longest order that fits is ${calls}. No call can be next:` : "No call can be first:";
  const faults = next.map(
    ({ entry, expected }) => `  ${cut(callText(entry))} ${end(entry.outcome)}, but on the model ${end(expected)}`,
  );
  return [
    "No order of these calls, one at a time, does the same on the model.",
    table(history),
    [start, ...new Set(faults)].join("\n"),
  ].join("\n\n");
}

/** A column for each task, and time going down. A call that others overlap has a line from its beginning to its end. */
function table(history: readonly Entry[]): string {
  const tasks = [...new Set(history.map(({ task }) => task))].sort((a, b) => a - b);
  const cell = (entry: Entry, time: number): string => {
    const { began, ended, outcome } = entry;
    if (time === began) return cut(callText(entry)) + (ended === began + 1 ? ` ${end(outcome)}` : "");
    return time === ended ? end(outcome) : time > began && time < ended ? "┊" : "";
  };
  const times = history.flatMap(({ began, ended }) => (ended === began + 1 ? began : [began, ended]));
  const rows = [...new Set(times)]
    .sort((a, b) => a - b)
    .map((time) => tasks.map((own) => history.map((entry) => (entry.task === own ? cell(entry, time) : "")).join("")));
  rows.unshift(tasks.map((task) => `task ${task}`));
  const widths = tasks.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows
    .map((row) => `  ${row.map((text, column) => text.padEnd(widths[column]!)).join(" │ ")}`.trimEnd())
    .join("\n");
}

function end(outcome: Outcome | undefined): string {
  if (!outcome) return "→ waits";
  return `→ ${outcome.kind === "returned" ? "" : "throws "}${cut(outcome.text)}`;
}

function cut(text: string): string {
  return text.length > WIDEST ? `${text.slice(0, WIDEST)}…` : text;
}
