import { callSite } from "../report/call-site.ts";
import type { Node } from "./node.ts";

/** A real timer, or I/O. */
export interface Outside {
  readonly what: string;
  readonly at: string | undefined;
  /** Whether it counts even if the run is not stuck: it would keep the process alive, and call back in a later test. */
  readonly leaks: boolean;
  readonly cancel: () => void;
}

interface Resource {
  readonly _destroyed?: boolean;
  readonly ondone?: unknown;
  readonly cb?: unknown;
  hasRef?(): boolean;
  close?(): void;
}

/** What `console.log` may set off. A wait on a socket or a child still shows, by the socket or the child. */
const HARMLESS = ["PROMISE", "WRITEWRAP", "TTYWRAP", "SIGNALWRAP"];

/** Sees the callbacks, real timers and I/O of a run. It slows each promise, so most runs go without. */
export class Watch {
  /** How many promise reactions, microtasks and ticks have run. */
  callbacks = 0;
  readonly #begun: { type: string; resource: Resource; stack: string }[] = [];
  readonly #hook: { disable(): void };

  constructor({ process }: Node) {
    const { createHook, asyncWrapProviders } = process.getBuiltinModule("node:async_hooks");
    const hook = createHook({
      init: (_id, type, _trigger, resource) => {
        if (HARMLESS.includes(type)) return;
        if (type !== "Timeout" && type !== "Immediate" && !(type in asyncWrapProviders)) return;
        this.#begun.push({ type, resource, stack: new Error().stack ?? "" });
      },
      before: () => {
        this.callbacks++;
      },
    });
    hook.enable();
    this.#hook = hook;
  }

  /** Returns what is still pending. None of it can have called back, since a run is over within one task. */
  stop(): Outside[] {
    this.#hook.disable();
    return this.#begun.flatMap(({ type, resource, stack }) => {
      const found = classify(type, resource, stack);
      return found ? [{ cancel() {}, ...found, at: callSite(stack) }] : [];
    });
  }
}

function classify(
  type: string,
  resource: Resource,
  stack: string,
): (Pick<Outside, "what" | "leaks"> & Partial<Outside>) | undefined {
  if (resource._destroyed) return undefined;
  if (type === "Timeout" && stack.includes("abort_controller")) return { what: "AbortSignal.timeout()", leaks: false };
  // What is unref'd is housekeeping, such as a pool's watchdog.
  if (resource.hasRef && !resource.hasRef()) return undefined;
  if (type === "Timeout") return { what: "a real timer", leaks: true, cancel: () => resource.close?.() };
  // The engine sets one whenever a site from outside the scenario runs a body.
  if (type === "Immediate") return { what: "setImmediate()", leaks: false };
  // Crypto and zlib make the same requests for their synchronous functions, but with no callback.
  if ((type.endsWith("REQUEST") && !resource.ondone) || (type === "ZLIB" && !resource.cb)) return undefined;
  return { what: `I/O (${type})`, leaks: true };
}
