import { batch, computed, effect, signal } from "@preact/signals";
import type { Command, Files, Frame, Problem, Report, Verdict } from "../protocol.ts";
import { History } from "./history.ts";

/** How long a frame is on show at normal speed. */
const BEAT_MS = 640;
/** The page is drawn no more often than this. At a speed that needs more, frames go by several at a time. */
const TICK_MS = 40;
/** The most frames that go by at a time. */
const LONGEST_STRIDE = 200;
/** After this long without a word from the worker, the page says that the program is busy. */
const PATIENCE_MS = 1500;

/** Owns the worker, and moves through what it reports. The worker is asked for more only when all has been shown. */
export class Player {
  readonly history = signal(new History());
  /** `replay` has a failing schedule on show. In it, and when `stopped`, there is no worker. */
  readonly mode = signal<"live" | "searching" | "replay" | "stopped">("stopped");
  /** The program that was last run or explored. */
  readonly files = signal<Files>({});
  readonly playing = signal(false);
  readonly speed = signal(1);
  readonly problem = signal<Problem | undefined>(undefined);
  readonly verdict = signal<Verdict | undefined>(undefined);
  readonly schedulesTried = signal(0);
  /** Why the last emit by hand failed. */
  readonly refusal = signal<string | undefined>(undefined);
  readonly busy = signal(false);
  /** The molecule that an emit by hand goes to. */
  readonly chosen = signal<string | undefined>(undefined);
  readonly beat = computed(() => BEAT_MS / this.speed.value);
  /** Commands that the worker has yet to answer. */
  readonly #asked = signal(0);
  readonly #more = signal(false);
  /** Steps that were asked for before there were frames to show. */
  #owed = 0;
  /** Frames are held until the worker has answered, so that the page is drawn once for all of them. */
  readonly #held: Frame[] = [];
  #worker: Worker | undefined;
  #patience: ReturnType<typeof setTimeout> | undefined;

  /** Whether nothing is left to show, and nothing more will happen by itself. */
  readonly atRest = computed(() => {
    const { number, last } = this.history.value;
    return number === last && !(this.mode.value === "live" && (this.#more.value || this.#asked.value > 0));
  });

  /** At rest, with no worker that could go on. */
  readonly over = computed(() => this.atRest.value && this.mode.value !== "live");

  constructor() {
    effect(() => {
      if (!this.playing.value || this.atRest.value) return;
      const stride = Math.min(Math.ceil(TICK_MS / this.beat.value), LONGEST_STRIDE);
      const timer = setInterval(() => this.#owed === 0 && this.#step(stride), Math.max(this.beat.value, TICK_MS));
      return () => clearInterval(timer);
    });
  }

  run(files: Files): void {
    this.#start("run", files);
    this.playing.value = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  }

  explore(files: Files): void {
    this.#start("explore", files);
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    clearTimeout(this.#patience);
    this.#owed = 0;
    batch(() => {
      this.#release();
      this.#asked.value = 0;
      this.mode.value = "stopped";
      this.playing.value = this.busy.value = false;
    });
  }

  /** Plays or pauses. What is over plays again from its start. */
  toggle(): void {
    this.#owed = 0;
    if (!this.over.value) this.playing.value = !this.playing.value;
    else if (this.mode.value !== "searching") {
      if (this.mode.value === "replay") this.history.value.show(1);
      else this.run(this.files.value);
      this.playing.value = true;
    }
  }

  step(): void {
    this.playing.value = false;
    this.#step(1);
  }

  /** Pauses at the frame of that number. */
  seek(number: number): void {
    this.playing.value = false;
    this.#owed = 0;
    this.history.value.show(number);
  }

  /** The worker may be some frames ahead, and the emit comes after those. */
  emit(molecule: string, expression: string): void {
    this.history.value.show(Infinity);
    this.refusal.value = undefined;
    this.#owed = 1;
    this.#ask({ type: "emit", molecule, expression });
  }

  #step(count: number): void {
    const history = this.history.value;
    const wanted = history.number + count;
    history.show(wanted);
    if (wanted <= history.last || this.atRest.value) return;
    this.#owed += wanted - history.last;
    if (this.#asked.value === 0) this.#ask({ type: "advance", frames: this.#owed });
  }

  #start(type: "run" | "explore", files: Files): void {
    batch(() => {
      this.stop();
      this.mode.value = type === "run" ? "live" : "searching";
      this.files.value = files;
      this.history.value = new History();
      this.problem.value = this.verdict.value = this.refusal.value = this.chosen.value = undefined;
      this.schedulesTried.value = 0;
      this.#launch(type === "run" ? { type, files, rehearse: true } : { type, files });
    });
  }

  #launch(command: Command): void {
    this.#worker?.terminate();
    this.#worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }: MessageEvent<Report>) => batch(() => this.#hear(data));
    this.#worker.onerror = () => {
      const message = "NO_WORKER: The worker that runs programs did not load. Check the server, and run again.";
      this.#hear({ type: "problem", problem: { message }, fatal: true });
    };
    // Not `#ask`: a slow download is no endless loop, so the wait begins when the worker is ready.
    this.#worker.postMessage(command);
    this.#asked.value = 1;
  }

  #ask(command: Command): void {
    this.#worker?.postMessage(command);
    if (this.#asked.value++ === 0) this.#wait();
  }

  /** If a body holds up the rehearsal, the program is run without one, to show the steps that lead to that body. */
  #wait(rehearsing = false): void {
    clearTimeout(this.#patience);
    if (this.#asked.value === 0) return;
    this.#patience = setTimeout(() => {
      if (rehearsing) this.#launch({ type: "run", files: this.files.value, rehearse: false });
      else batch(() => this.#stalled());
    }, PATIENCE_MS);
  }

  /** Shows the steps that came before the one that does not end. */
  #stalled(): void {
    this.#release();
    this.#repay();
    this.busy.value = true;
  }

  #release(): void {
    if (this.#held.length > 0) this.history.value.add(this.#held.splice(0));
  }

  #hear(report: Report): void {
    this.busy.value = false;
    if (report.type === "frames") this.#held.push(...report.frames);
    if (report.type !== "frames" || this.#asked.value === 0) this.#release();
    if (report.type === "sketch") this.history.value.sketch(report.sketch);
    else if (report.type === "progress") this.schedulesTried.value = report.runs;
    else if (report.type === "done") this.#done(report.more, report.refusal);
    else if (report.type === "problem") {
      this.problem.value = report.problem;
      if (report.fatal) this.stop();
    } else if (report.type === "verdict") {
      this.stop();
      this.verdict.value = report.verdict;
      if (report.verdict.failure) this.mode.value = "replay";
      this.history.value.show(Infinity);
    }
    this.#wait(report.type === "rehearsing");
  }

  #done(more: boolean, refusal: string | undefined): void {
    this.#asked.value--;
    this.#more.value = more;
    if (refusal) {
      this.refusal.value = refusal;
      this.#owed = 0;
    }
    this.#repay();
  }

  #repay(): void {
    const owed = this.#owed;
    this.#owed = 0;
    this.#step(owed);
  }
}
