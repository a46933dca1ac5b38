import * as core from "@chymyst/core";
import { detached, realClock } from "@chymyst/core/seams";
import * as multiset from "@chymyst/multiset";
import * as patterns from "@chymyst/patterns";
import * as pools from "@chymyst/pools";
import { type Files, MAIN } from "../protocol.ts";
import { compile } from "./compile.ts";
import { inspect } from "./inspect.ts";
import { go } from "./origin.ts";

/** What one run of a program takes its time from, and prints to. */
export interface World {
  readonly clock: core.Clock;
  pause(): Promise<void>;
  print(text: string): void;
}

/** Runs all the files afresh, and settles as the main one does. */
export type Program = (world: World) => Promise<void>;

const PACKAGES = {
  "@chymyst/core": { ...core, go },
  "@chymyst/core/seams": { detached, realClock },
  "@chymyst/multiset": multiset,
  "@chymyst/patterns": patterns,
  "@chymyst/pools": pools,
};

/** Throws a `CompileError` if any file has one. */
export function link(files: Files): Program {
  const compiled = new Map(Object.entries(files).map(([file, source]) => [`./${file}`, compile(file, source)]));
  return async (world) => {
    const sleep = (delay: number): Promise<void> => new Promise((resolve) => world.clock.after(delay, resolve));
    const playground = { pause: () => world.pause(), sleep };
    const loaded = new Map<string, object>(Object.entries({ ...PACKAGES, playground }));
    const globals = { console: consoleOf(world), ...timersOf(world.clock) };

    function load(name: string): unknown {
      const run = compiled.get(name);
      if (!run) {
        const known = [...new Set([...loaded.keys(), ...compiled.keys()])].join(", ");
        throw new core.ChymystError("NO_MODULE", `"${name}" is not in the playground. Import one of ${known}.`);
      }
      const exports = {};
      loaded.set(name, exports);
      return run({ ...globals, exports, require: (path: string) => require(resolve(path, name)) });
    }

    function require(name: string): object {
      if (!loaded.has(name)) load(name);
      return strict(name, loaded.get(name)!);
    }

    await load(`./${MAIN}`);
  };
}

function resolve(path: string, importer: string): string {
  return path.startsWith(".") ? `.${new URL(path, new URL(importer, "file:///")).pathname}` : path;
}

/** Imports are compiled to reads of properties, so a misspelt one would be `undefined` and fail somewhere else. */
function strict(name: string, exports: object): object {
  return new Proxy(exports, {
    get(target, key) {
      // The compiled code asks for `__esModule`, and `await import()` for `then`.
      if (key in target || typeof key === "symbol" || key === "then") return Reflect.get(target, key);
      if (key === "__esModule") return true;
      const known = Object.keys(target).join(", ") || "nothing";
      throw new core.ChymystError("NO_EXPORT", `"${name}" has no export "${key}". It exports ${known}.`);
    },
  });
}

function consoleOf(world: World): Console {
  const print = (...values: unknown[]): void =>
    world.print(values.map((value) => (typeof value === "string" ? value : inspect(value, "long"))).join(" "));
  return { ...console, log: print, info: print, warn: print, error: print, debug: print };
}

/** The usual timers, on a virtual clock: so they wait while the playground is paused, and the harness can order them. */
function timersOf(clock: core.Clock) {
  const cancels = new Map<number, () => void>();
  let last = 0;
  const setter =
    (repeats: boolean) =>
    (callback: (...values: unknown[]) => void, delay = 0, ...values: unknown[]): number => {
      const id = ++last;
      const fire = (): void => {
        if (repeats) cancels.set(id, clock.after(delay, fire));
        else cancels.delete(id);
        callback(...values);
      };
      cancels.set(id, clock.after(delay, fire));
      return id;
    };
  const clear = (id: number): void => {
    cancels.get(id)?.();
    cancels.delete(id);
  };
  return { setTimeout: setter(false), setInterval: setter(true), clearTimeout: clear, clearInterval: clear };
}
