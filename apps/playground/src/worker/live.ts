import { extend } from "@chymyst/core/seams";
import { HeldRuntime } from "./held-runtime.ts";
import { post } from "./post.ts";
import { problemOf } from "./problem.ts";
import type { Program } from "./program.ts";
import { Recorder } from "./recorder.ts";
import { Reel } from "./reel.ts";

const REHEARSAL = { steps: 600, milliseconds: 1000 };
/** After so long, the page is answered even if it has fewer frames than it asked for. */
const SLICE_MS = 50;

/** A run of a program that goes only as far as it is asked to. */
export class LiveRun {
  readonly #runtime: HeldRuntime;
  readonly #reel = new Reel(() => this.#runtime.clock.now());
  readonly #recorder = new Recorder(this.#reel);
  readonly #fail: (error: unknown) => void;
  readonly #retract: () => void;
  #alarm = { due: Infinity, cancel: (): void => {} };

  constructor(program: Program, fail: (error: unknown) => void) {
    const runtime = new HeldRuntime(fail);
    this.#runtime = runtime;
    this.#fail = fail;
    this.#retract = extend({
      site: (site) => {
        this.#recorder.follow(site);
        return runtime;
      },
      call: (reply, molecule, value) => {
        this.#recorder.called(reply, molecule, value);
        return reply;
      },
    });
    program({ clock: runtime.clock, pause: runtime.pause, print: (text) => this.#reel.begin("log", text) }).catch(fail);
  }

  /** Runs the program unseen, for a while, and tells the page which reactions emitted what. */
  static async rehearse(program: Program): Promise<void> {
    const run = new LiveRun(program, () => {});
    await promisesSettled();
    post({ type: "rehearsing" });
    const deadline = performance.now() + REHEARSAL.milliseconds;
    for (let step = 0; step < REHEARSAL.steps && run.#hasMore() && performance.now() < deadline; step++) {
      await run.#step();
    }
    run.#retract();
    post({ type: "sketch", sketch: run.#recorder.sketch });
  }

  /** Runs bodies and timers until there are so many frames to show. */
  async advance(frames: number): Promise<void> {
    await promisesSettled();
    const deadline = performance.now() + SLICE_MS;
    // Each step's frames go at once, since the next step may never end.
    for (let sent = this.flush(); sent < frames && this.#hasMore(); sent += this.flush()) {
      await this.#step();
      if (performance.now() > deadline) break;
    }
    this.#answer();
  }

  /** Emits the value of a JavaScript expression, or no value if it is blank. */
  async emit(id: string, expression: string): Promise<void> {
    let refusal: string | undefined;
    try {
      const molecule = this.#recorder.molecules.get(id) as unknown as (value: unknown) => Promise<unknown> | undefined;
      const value = expression.trim() ? new Function(`"use strict"; return (${expression}\n)`)() : undefined;
      molecule(value)?.catch((error) => {
        refusal = problemOf(error).message;
      });
    } catch (error) {
      refusal = problemOf(error).message;
    }
    await promisesSettled();
    this.#answer(refusal);
  }

  /** Sends the frames that there are, and says how many. Some come unasked, as after a `fetch`. */
  flush(): number {
    const frames = this.#reel.take();
    if (frames.length > 0) post({ type: "frames", frames });
    return frames.length;
  }

  #answer(refusal?: string): void {
    this.flush();
    post({ type: "done", more: this.#hasMore(), refusal });
  }

  /** A copy that ripens is a step to show, though its site need set no timer for one that nothing waits for. */
  #hasMore(): boolean {
    const { due } = this.#recorder;
    const { clock } = this.#runtime;
    if (due !== this.#alarm.due) {
      this.#alarm.cancel();
      this.#alarm = { due, cancel: clock.after(due - clock.now(), () => {}) };
    }
    return this.#runtime.more;
  }

  #step(): Promise<void> {
    try {
      this.#runtime.step();
      this.#recorder.ripen();
    } catch (error) {
      this.#fail(error);
    }
    return promisesSettled();
  }
}

/** A task comes after all microtasks. Unlike a timer, a message is not held back. */
function promisesSettled(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
