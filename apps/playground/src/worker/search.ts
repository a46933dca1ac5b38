import { extend } from "@chymyst/core/seams";
import { ExploreError, explore } from "@chymyst/testing";
import { LIMITS, type Verdict } from "../protocol.ts";
import { resume } from "./author.ts";
import { post } from "./post.ts";
import { problemOf } from "./problem.ts";
import type { Program } from "./program.ts";
import { Recorder } from "./recorder.ts";
import { Reel } from "./reel.ts";

/** Tries the program under many schedules. If one fails, the page gets its frames. */
export async function search(program: Program): Promise<Verdict> {
  let begun = 0;
  try {
    const { runs } = await explore(
      ({ clock, pause }) => {
        if (begun++ % 10 === 0) post({ type: "progress", runs: Math.min(begun - 1, LIMITS.runs) });
        return program({ clock, pause, print: () => {} });
      },
      { runs: LIMITS.runs, maxSteps: LIMITS.steps },
    );
    return { runs };
  } catch (error) {
    if (!(error instanceof ExploreError)) throw error;
    await film(program, error.replay);
    if (error.cause !== undefined) post({ type: "problem", problem: problemOf(error.cause), fatal: false });
    const { code, message, runs, trace } = error;
    const summary = message.slice(`${code}: `.length).split("\n\nTrace:")[0]!.slice(0, 1000);
    const waits = trace.waits.slice(0, 5).map(({ who, what }) => `${who} waits for ${what}`);
    return { runs, failure: { code, summary, waits } };
  }
}

/** Replays one schedule in front of a recorder. The harness then runs it once more for its trace, and that is left out. */
async function film(program: Program, replay: string): Promise<void> {
  let now = (): number => 0;
  let takes = 0;
  const reel = new Reel(() => now(), LIMITS.history - 1);
  const recorder = new Recorder(reel);
  const retract = extend({
    site(site) {
      // The harness starts the bodies here, so it is their events that say whose code runs.
      site.subscribe((event) => event.type === "start" && resume(event.job));
      recorder.follow(site);
      return undefined;
    },
    call(reply, molecule, value) {
      recorder.called(reply, molecule, value);
      return reply;
    },
  });
  await explore(
    ({ clock, pause }) => {
      const filmed = takes++ === 0;
      if (filmed) now = clock.peek;
      else retract();
      return program({ clock, pause, print: (text) => filmed && reel.begin("log", text) });
    },
    { replay, maxSteps: LIMITS.steps },
  ).catch(() => {}); // it fails as it did before
  post({ type: "sketch", sketch: recorder.sketch });
  post({ type: "frames", frames: reel.take() });
}
