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
    return this.#begun.flatMap(({ type, resource, stack }): Outside[] => {
      const isSignal = type === "Timeout" && stack.includes("abort_controller");
      // Crypto makes the same requests for its synchronous functions.
      const isDone = resource._destroyed || (type.endsWith("REQUEST") && !resource.ondone);
      if (isDone || (resource.hasRef && !resource.hasRef() && !isSignal)) return [];
      const isTimer = type === "Timeout" && !isSignal;
      const timer = isSignal ? "AbortSignal.timeout()" : isTimer ? "a real timer" : "setImmediate()";
      return [
        {
          what: type in TIMERS ? timer : `I/O (${type})`,
          at: callSite(stack, 1),
          leaks: isTimer || (!(type in TIMERS) && type !== "ZLIB"),
          cancel: () => isTimer && resource.close?.(),
        },
      ];
    });
  }
}

const TIMERS = { Timeout: true, Immediate: true };
