// The two kinds of worker, behind one face.
import type { WorkerOptions } from "node:worker_threads";
import { ChymystError } from "@chymyst/core";
import { builtin } from "../builtin.ts";
import type { Launch } from "./launch.ts";
import type { ToWorker } from "./protocol.ts";

/** The text of `../inside/main.ts` and what it imports, put here by the build. */
declare const WORKER_PROGRAM: string;

export interface Listener {
  receive(message: unknown): void;
  /** A message came that could not be cloned into this thread. */
  unreadable(error: unknown): void;
  /** Comes after all that the worker posted. */
  died(cause: unknown): void;
}

export interface Link {
  post(message: ToWorker, transfer?: readonly object[]): void;
  /** Whether it keeps the process alive. */
  hold(alive: boolean): void;
  /** Resolves when it has exited. A thread cannot while it is inside a synchronous call such as `spawnSync`. */
  terminate(): Promise<unknown>;
}

export function spawn(launch: Launch, memory: SharedArrayBuffer | undefined, listener: Listener): Link {
  return (builtin("node:worker_threads") ? spawnThread : spawnWebWorker)(launch, memory, listener);
}

/** The most messages to take in one go, so that a worker that never stops emitting leaves room for timers and I/O. */
const GULP = 256;

/**
 * The program is a module of its own, as that of a plain `Worker` is. With `eval: true`, Node would skip `--import`, and
 * put `require` and `__dirname` among the globals. The `sourceURL` keeps the whole text out of each line of a stack.
 */
function threadProgram(): import("node:url").URL {
  const text = `${WORKER_PROGRAM}\n//# sourceURL=chymyst-worker.js`;
  return new (builtin("node:url")!.URL)(`data:text/javascript,${encodeURIComponent(text)}`);
}

function spawnThread({ url, ...options }: Launch, memory: SharedArrayBuffer | undefined, listener: Listener): Link {
  const { Worker, MessageChannel, receiveMessageOnPort } = builtin("node:worker_threads")!;
  const worker = new Worker(threadProgram(), options as WorkerOptions);
  const { port1: port, port2 } = new MessageChannel();
  worker.postMessage({ url, port: port2, memory }, [port2]);

  // Taking messages costs much less than being called for each.
  function take(most: number): void {
    for (let taken = 0; taken < most; taken++) {
      let received: { message: unknown } | undefined;
      try {
        received = receiveMessageOnPort(port);
      } catch (error) {
        listener.unreadable(error);
        continue;
      }
      if (!received) return;
      listener.receive(received.message);
    }
  }

  let crash: { error: unknown } | undefined;
  port.on("message", (message) => {
    listener.receive(message);
    take(GULP);
  });
  port.on("messageerror", (error) => listener.unreadable(error));
  port.unref();
  worker.on("error", (error) => {
    crash ??= { error };
  });
  const exited = new Promise((resolve) => worker.once("exit", resolve));
  worker.on("exit", (code) => {
    take(Infinity);
    listener.died(crash ? crash.error : new Error(`It exited with code ${code}.`));
  });
  return {
    post: (message, transfer) => port.postMessage(message, transfer as ArrayBuffer[] | undefined),
    hold: (alive) => (alive ? worker.ref() : worker.unref()),
    terminate() {
      port.close();
      worker.terminate();
      return exited;
    },
  };
}

let programUrl: string | undefined;

function spawnWebWorker({ url, workerData }: Launch, memory: SharedArrayBuffer | undefined, listener: Listener): Link {
  if (typeof Worker !== "function") {
    throw new ChymystError("NO_WORKERS", "This runtime has neither worker threads nor Web Workers. Use a FixedPool.");
  }
  programUrl ??= URL.createObjectURL(new Blob([WORKER_PROGRAM], { type: "text/javascript" }));
  const { port1: port, port2 } = new MessageChannel();
  const worker = new Worker(programUrl, { type: "module" });
  try {
    worker.postMessage({ url, port: port2, memory, workerData }, [port2]);
  } catch (error) {
    worker.terminate();
    throw error;
  }
  port.onmessage = ({ data }) => listener.receive(data);
  port.onmessageerror = () => listener.unreadable(new Error("The browser could not read the message."));
  // Once the program runs, it reports its own death by the port, behind the results that it has posted.
  worker.onerror = () =>
    listener.died(new Error("It did not start. A Content-Security-Policy needs worker-src blob:."));
  return {
    post: (message, transfer = []) => port.postMessage(message, transfer as Transferable[]),
    hold() {},
    async terminate() {
      port.close();
      worker.terminate();
    },
  };
}
