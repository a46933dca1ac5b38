// The worker. It serves one run or one search, and the page then ends it, whatever it is doing.
import type { Command } from "../protocol.ts";
import { LiveRun } from "./live.ts";
import { post } from "./post.ts";
import { problemOf } from "./problem.ts";
import { link } from "./program.ts";
import { search } from "./search.ts";

const FLUSH_MS = 100;
/** The page shows the first problem alone. */
let reported = false;
/** Undefined during a rehearsal and a search, whose errors are not the user's to see. */
let run: LiveRun | undefined;

function report(error: unknown): void {
  if (!reported) post({ type: "problem", problem: problemOf(error), fatal: false });
  reported = true;
}

async function obey(command: Command): Promise<void> {
  if (command.type === "advance") await run?.advance(command.frames);
  else if (command.type === "emit") await run?.emit(command.molecule, command.expression);
  else if (command.type === "explore") post({ type: "verdict", verdict: await search(link(command.files)) });
  else {
    const program = link(command.files);
    if (command.rehearse) await LiveRun.rehearse(program);
    run = new LiveRun(program, report);
    setInterval(() => run?.flush(), FLUSH_MS);
    await run.advance(1);
  }
}

addEventListener("message", ({ data }: MessageEvent<Command>) => {
  obey(data).catch((error) => post({ type: "problem", problem: problemOf(error), fatal: true }));
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  if (run) report(event.reason);
});
addEventListener("error", (event) => {
  event.preventDefault();
  if (run) report(event.error);
});
post({ type: "ready" });
