// The two kinds of worker, behind one face.
import { ChymystError } from "@chymyst/core";
import { badArgument } from "../arguments.ts";
import { builtin } from "../builtin.ts";
import type { ToWorker } from "./protocol.ts";
import type { ResourceLimits } from "./types.ts";

/** The text of `../inside/main.ts` and what it imports, put here by the build. */
declare const WORKER_PROGRAM: string;

export interface Launch {
  readonly url: string;
  readonly resourceLimits: ResourceLimits | undefined;
}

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
  terminate(): Promise<unknown>;
}

export function spawn(launch: Launch, memory: SharedArrayBuffer | undefined, listener: Listener): Link {
  return (builtin("node:worker_threads") ? spawnThread : spawnWebWorker)(launch, memory, listener);
}

/** An absolute URL, since the worker has no base for a relative one. */
export function resolveModule(module: URL | string): string {
  try {
    if (builtin("node:path")?.isAbsolute(String(module))) return builtin("node:url")!.pathToFileURL(`${module}`).href;
    if (typeof module === "string" ? module : module.href) {
      return new URL(module, globalThis.document?.baseURI ?? globalThis.location?.href).href;
    }
  } catch {
    // The error below says more.
  }
  throw badArgument("The module of a WorkerPool", module, 'a URL, such as new URL("./tasks.js", import.meta.url)');
}

/** The most messages to take in one go, so that a worker that never stops emitting leaves room for timers and I/O. */
const GULP = 256;

function spawnThread({ url, resourceLimits }: Launch, memory: SharedArrayBuffer | undefined, listener: Listener): Link {
  const { Worker, MessageChannel, receiveMessageOnPort } = builtin("node:worker_threads")!;
  const worker = new Worker(WORKER_PROGRAM, { eval: true, resourceLimits });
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
  worker.on("exit", (code) => {
    take(Infinity);
    listener.died(crash ? crash.error : new Error(`It exited with code ${code}.`));
  });
  return {
    post: (message, transfer) => port.postMessage(message, transfer as ArrayBuffer[] | undefined),
    hold: (alive) => (alive ? worker.ref() : worker.unref()),
    terminate() {
      port.close();
      return worker.terminate();
    },
  };
}

let programUrl: string | undefined;

function spawnWebWorker({ url }: Launch, memory: SharedArrayBuffer | undefined, listener: Listener): Link {
  if (typeof Worker !== "function") {
    throw new ChymystError("NO_WORKERS", "This runtime has neither worker threads nor Web Workers. Use a FixedPool.");
  }
  programUrl ??= URL.createObjectURL(new Blob([WORKER_PROGRAM], { type: "text/javascript" }));
  const worker = new Worker(programUrl, { type: "module" });
  const { port1: port, port2 } = new MessageChannel();
  worker.postMessage({ url, port: port2, memory }, [port2]);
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
