// For the length of a search, each global of time and chance is a proxy. It serves a run that owns it from the schedule,
// notes its use by any other run, and passes all other callers through.
import { OWN_GLOBALS } from "../run/findings.ts";
import { node } from "../run/node.ts";
import type { World } from "../run/world.ts";
import { noteForeign } from "./foreign.ts";
import { patch, shared } from "./patch.ts";
import { tenant } from "./tenant.ts";
import { beats, wait } from "./timer-promises.ts";
import { clear, set, timeoutSignal } from "./timers.ts";

/** What `Date.now()` gives at virtual time 0: the start of 2030, UTC. */
const EPOCH = 1_893_456_000_000;

/** Returning undefined leaves the call to the real function. */
type Virtual = (world: World, values: unknown[]) => unknown;

/** The world that is to serve this call, if any. */
function worldFor(what: string): World | undefined {
  if (tenant && !tenant.world && !tenant.findings.knows(what))
    tenant.findings.uncontrolled(what, OWN_GLOBALS, new Error().stack);
  return tenant?.world;
}

function serve(what: string, virtual: Virtual): ProxyHandler<() => unknown> {
  return {
    apply(real, self, values) {
      const world = worldFor(what);
      return (world && virtual(world, values)) ?? Reflect.apply(real, self, values);
    },
  };
}

function patchTimers(owner: object): (() => void)[] {
  const clearing: ProxyHandler<() => unknown> = {
    apply: (real, self, values) => (clear(tenant?.world, values[0]) ? undefined : Reflect.apply(real, self, values)),
  };
  return [
    patch(
      owner,
      "setTimeout",
      serve("a real timer", (world, values) => set(world, "timeout", values)),
    ),
    patch(
      owner,
      "setInterval",
      serve("a real timer", (world, values) => set(world, "interval", values)),
    ),
    patch(
      owner,
      "setImmediate",
      serve("setImmediate()", (world, values) => set(world, "immediate", values)),
    ),
    ...["clearTimeout", "clearInterval", "clearImmediate"].map((name) => patch(owner, name, clearing)),
  ];
}

function dateIn(world: World): number {
  return EPOCH + Math.floor(world.now());
}

function nanosecondsIn(world: World): bigint {
  return BigInt(Math.round(world.now() * 1e6));
}

function hrtime(world: World, [since]: unknown[]): number[] {
  const [seconds = 0, nanoseconds = 0] = (since ?? []) as number[];
  const time = nanosecondsIn(world) - BigInt(seconds) * 1_000_000_000n - BigInt(nanoseconds);
  return [Number(time / 1_000_000_000n), Number(time % 1_000_000_000n)];
}

const patchGlobals = shared(() => {
  const { process } = globalThis as { process?: { hrtime?: object } };
  const RealDate = Date;
  return [
    ...patchTimers(globalThis),
    ...noteForeign(),
    patch(
      globalThis.AbortSignal,
      "timeout",
      serve("AbortSignal.timeout()", (world, [delay]) => timeoutSignal(world, delay)),
    ),
    patch(
      Math,
      "random",
      serve("Math.random()", (world) => world.random()),
    ),
    patch(
      globalThis.performance,
      "now",
      serve("performance.now()", (world) => world.now()),
    ),
    patch(process?.hrtime, "bigint", serve("process.hrtime()", nanosecondsIn)),
    patch(process, "hrtime", serve("process.hrtime()", hrtime)),
    patch(
      process,
      "uptime",
      serve("process.uptime()", (world) => world.now() / 1000),
    ),
    patch(Date, "now", serve("Date", dateIn)),
    patch(globalThis, "Date", {
      ...serve("Date", (world) => String(new RealDate(dateIn(world)))),
      construct(real, values, target) {
        const world = values.length === 0 ? worldFor("Date") : undefined;
        return Reflect.construct(real, world ? [dateIn(world)] : values, target);
      },
    }),
  ];
});

const patchModules = shared(() => {
  if (!node) return [];
  const { process } = node;
  const promises = process.getBuiltinModule("node:timers/promises");
  const timer = (virtual: Virtual): ProxyHandler<() => unknown> => serve("a real timer", virtual);
  const undos = [
    ...patchTimers(process.getBuiltinModule("node:timers")),
    patch(
      promises,
      "setTimeout",
      timer((world, [delay, value, options]) => wait(world, "timeout", delay, value, options)),
    ),
    patch(
      promises,
      "setImmediate",
      timer((world, [value, options]) => wait(world, "immediate", 0, value, options)),
    ),
    patch(
      promises,
      "setInterval",
      timer((world, [delay, value, options]) => beats(world, delay, value, options)),
    ),
    patch(
      promises.scheduler,
      "wait",
      timer((world, [delay, options]) => wait(world, "timeout", delay, undefined, options)),
    ),
    patch(
      promises.scheduler,
      "yield",
      timer((world) => wait(world, "immediate", 0, undefined, undefined)),
    ),
  ];
  // Named imports are copies, which only this brings up to date.
  const { syncBuiltinESMExports } = process.getBuiltinModule("node:module");
  syncBuiltinESMExports();
  return [...undos, syncBuiltinESMExports];
});

/** Runs a search that must `own` the globals or `note` their use, and then puts them back. */
export async function withGlobals<T>(need: "own" | "note" | undefined, search: () => Promise<T>): Promise<T> {
  const undos = [need && patchGlobals(), need === "own" ? patchModules() : undefined];
  try {
    return await search();
  } finally {
    for (const undo of undos) undo?.();
  }
}
