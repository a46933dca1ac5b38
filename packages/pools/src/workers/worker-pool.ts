import { checkWait } from "@chymyst/core/seams";
import { badArgument, checkDuration, checkOptionNames, checkSize } from "../arguments.ts";
import { Closable, closedError } from "../closing.ts";
import { cpuCores } from "../cpu-cores.ts";
import { Conversation, type Emitters } from "./conversation.ts";
import { setDeadline } from "./deadline.ts";
import { Dispatcher } from "./dispatcher.ts";
import { notCloneable } from "./faults.ts";
import { LAUNCH_OPTIONS, launchOf } from "./launch.ts";
import { Task } from "./task.ts";
import type { TaskOptions, Tasks, UnknownModule, WorkerPoolOptions } from "./types.ts";

/**
 * Runs the exports of one module on other cores: in worker threads on Node, and in Web Workers in browsers.
 *
 *     const pool = new WorkerPool<typeof import("./tasks.js")>(new URL("./tasks.js", import.meta.url));
 */
export class WorkerPool<Module = UnknownModule> extends Closable implements Tasks<Module> {
  readonly #dispatcher: Dispatcher;

  /** `module` is a URL, or on Node an absolute path. No worker starts until there is a task. */
  constructor(module: URL | string, options: WorkerPoolOptions = {}) {
    super();
    checkOptionNames(options, "WorkerPool", ["size", "idleTimeout", "warnAfter", ...LAUNCH_OPTIONS]);
    const { size = cpuCores, idleTimeout = 60_000 } = options;
    checkWorkers(size);
    checkDuration(idleTimeout, "idleTimeout");
    this.#dispatcher = new Dispatcher(launchOf(module, options), size, idleTimeout, options);
  }

  /** The most workers that it may have. */
  get size(): number {
    return this.#dispatcher.size;
  }

  /** How many workers it has now, with any that were stopped in a task and have yet to exit. */
  get workers(): number {
    return this.#dispatcher.workers;
  }

  /** How many workers have a task. */
  get running(): number {
    return this.#dispatcher.running;
  }

  /** How many tasks wait for a worker. */
  get queued(): number {
    return this.#dispatcher.queued;
  }

  /** Calls an export with copies of the arguments, and resolves to a copy of its result. It never throws. */
  readonly run: Tasks<Module>["run"] = this.#tasks().run;

  /** Makes a body for `go`. The export gets the reaction's inputs, and then the object of emitters, if there is one. */
  readonly body: Tasks<Module>["body"] = this.#tasks().body;

  /** The same `run` and `body`, with options for each task. A timeout or an abort stops a task even if it spins. */
  with(options: TaskOptions): Tasks<Module> {
    return this.#tasks(options);
  }

  /** Shrinking stops no task: the spare workers leave as they become free. */
  resize(size: number): void {
    checkWorkers(size);
    this.#dispatcher.size = size;
    this.#dispatcher.changed();
  }

  /** Rejects later tasks with CLOSED, and resolves when the running and queued ones have ended and the workers are gone. */
  close(): Promise<void> {
    return this.#dispatcher.close();
  }

  #tasks(options?: TaskOptions): Tasks<Module> {
    return {
      run: (name: string, ...args: unknown[]) => this.#submit(name, args, options),
      body: (name: string, outputs?: object) => this.#body(name, outputs, options),
    } as Tasks<Module>;
  }

  #body(name: string, outputs: object | undefined, options?: TaskOptions): (...inputs: unknown[]) => Promise<unknown> {
    checkName(name);
    const emitters = outputs === undefined ? undefined : checkedEmitters(outputs);
    if (options !== undefined) checkOptionNames(options, "with(…).body()", ["timeout", "signal"]);
    return (...inputs) => {
      const conversation = new Conversation(name, inputs, emitters);
      return this.#submit(name, conversation.args, options, conversation);
    };
  }

  #submit(name: string, args: unknown[], options?: TaskOptions, conversation?: Conversation): Promise<unknown> {
    const dispatcher = this.#dispatcher;
    try {
      checkName(name);
      if (dispatcher.closing) throw closedError(name, "WorkerPool");
      const task = options === undefined ? new Task(name, args) : this.#taskWith(name, args, options);
      task.conversation = conversation;
      dispatcher.add(task);
      return task.promise;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #taskWith(name: string, args: unknown[], options: TaskOptions): Task {
    checkOptionNames(options, "with()", ["timeout", "signal", "transfer"]);
    checkWait(options);
    const { transfer = [] } = options;
    if (!Array.isArray(transfer)) throw badArgument("transfer", transfer, "an array, such as [bytes.buffer]");
    const task = transfer.length > 0 ? taskOwning(name, args, transfer) : new Task(name, args);
    task.disarm = setDeadline(name, options, (reason) => this.#dispatcher.stop(task, reason));
    return task;
  }
}

/** Moves the buffers now, so that the caller loses them at the call, and not at some later turn of the queue. */
function taskOwning(name: string, args: unknown[], transfer: Transferable[]): Task {
  try {
    const moved = structuredClone({ args, transfer }, { transfer });
    const task = new Task(name, moved.args);
    task.transfer = moved.transfer;
    return task;
  } catch (error) {
    throw notCloneable(`An argument or transfer of "${name}"`, error);
  }
}

function checkWorkers(size: number): void {
  checkSize(size, "WorkerPool");
  if (size === Infinity) throw badArgument("The size of a WorkerPool", size, "a finite number, such as cpuCores");
}

function checkName(name: unknown): void {
  if (typeof name !== "string") throw badArgument("The export to run", name, "its name: a function cannot be sent");
}

function checkedEmitters(outputs: object): Emitters {
  if (typeof outputs !== "object" || !outputs) throw badArgument("The outputs", outputs, "an object of molecules");
  for (const [key, emitter] of Object.entries(outputs)) {
    if (typeof emitter !== "function") throw badArgument(`The output "${key}"`, emitter, "a molecule");
  }
  return { ...outputs };
}
