import { callSite } from "../report/call-site.ts";
import { type Findings, OWN_GLOBALS } from "./findings.ts";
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
  /** The callbacks that wait on a promise from before the run. */
  readonly #onForeign = new Set<number>();

  constructor({ process }: Node) {
    const { createHook, asyncWrapProviders, executionAsyncId } = process.getBuiltinModule("node:async_hooks");
    const own = new Set([0, executionAsyncId()]);
    const hook = createHook({
      init: (id, type, trigger, resource) => {
        own.add(id);
        if (type === "PROMISE" && !own.has(trigger)) this.#onForeign.add(id);
        if (HARMLESS.includes(type)) return;
        if (type !== "Timeout" && type !== "Immediate" && !(type in asyncWrapProviders)) return;
        this.#begun.push({ type, resource, stack: new Error().stack ?? "" });
      },
      before: (id) => {
        this.callbacks++;
        own.add(id);
        this.#onForeign.delete(id);
      },
    });
    hook.enable();
    this.#hook = hook;
  }

  /**
   * Returns what is still pending. None of it can have called back, since a run is over within one task.
   * So whatever was begun, even if it was then cancelled, is among the findings: for real, it might have.
   */
  stop(findings: Findings): Outside[] {
    this.#hook.disable();
    if (this.#onForeign.size > 0)
      findings.uncontrolled("a pending promise from outside the scenario", "Make it inside.");
    return this.#begun.flatMap(({ type, resource, stack }) => {
      if (type === "RANDOMBYTESREQUEST") findings.secureChance(stack);
      const what = nameOf(type, resource, stack);
      if (!what) return [];
      findings.uncontrolled(
        what,
        what.startsWith("I/O") ? "Use pause() or remote() in its place." : OWN_GLOBALS,
        stack,
      );
      const isSignal = what === SIGNAL;
      // What is unref'd is housekeeping, such as a pool's watchdog.
      if (resource._destroyed || (!isSignal && resource.hasRef && !resource.hasRef())) return [];
      const isTimer = type === "Timeout" && !isSignal;
      // The engine sets an immediate whenever a site from outside the scenario runs a body.
      const leaks = !isSignal && type !== "Immediate";
      return [{ what, leaks, at: callSite(stack), cancel: () => (isTimer ? resource.close?.() : undefined) }];
    });
  }
}

const SIGNAL = "AbortSignal.timeout()";

function nameOf(type: string, resource: Resource, stack: string): string | undefined {
  if (type === "Timeout") return stack.includes("abort_controller") ? SIGNAL : "a real timer";
  if (type === "Immediate") return "setImmediate()";
  // Crypto and zlib make the same requests for their synchronous functions, but with no callback.
  if ((type.endsWith("REQUEST") && !resource.ondone) || (type === "ZLIB" && !resource.cb)) return undefined;
  return `I/O (${type})`;
}
