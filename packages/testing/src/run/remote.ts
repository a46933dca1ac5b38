import { show } from "@chymyst/core/seams";
import { checkArgument, checkOptions } from "../arguments.ts";
import type { Remote, RemoteOptions } from "../scenario.ts";
import type { World } from "./world.ts";

const FATES = ["arrives", "is lost", "loses its reply"] as const;

/** What `Controls.remote` does. */
export function remote<T extends object>(world: World, target: T, options: RemoteOptions): Remote<T> {
  checkArgument(Object(target) === target, "What remote() got", target, "a function or an object");
  checkOptions(options, "remote()", ["name", "fails"]);
  const { name, fails = false } = options;
  checkArgument(name === undefined || typeof name === "string", "name", name, "a string");
  checkArgument(
    ["boolean", "function"].includes(typeof fails),
    "fails",
    fails,
    "true, or a function that makes an error",
  );
  const travel = (label: string): Promise<void> => new Promise((resolve) => world.pause(label, resolve));

  async function call(method: string, values: unknown[], effect: () => unknown): Promise<unknown> {
    const text = `${method}(${values.map(show).join(", ").replaceAll('"', "'")})`;
    const fate = FATES[fails ? world.among("fault", FATES.length) : 0];
    const fault = (): unknown =>
      typeof fails === "function"
        ? fails(method)
        : Object.assign(new Error(`${text} failed, as the schedule chose.`), { code: "ECONNRESET" });
    await travel(fate === "is lost" ? `${text} is lost` : text);
    if (fate === "is lost") throw fault();
    world.touch(target);
    const outcome = new Promise((resolve) => resolve(effect()));
    await outcome.catch(() => {});
    await travel(`reply to ${method}${fate === "arrives" ? "" : " is lost"}`);
    if (fate !== "arrives") throw fault();
    return outcome;
  }

  const methods = new Map<unknown, unknown>();
  // The proxy stands on a blank, since one on a frozen target could not give other methods than the target's own.
  const blank = typeof target === "function" ? () => {} : Object.create(target);
  return new Proxy(blank, {
    apply(_, self, values) {
      const run = target as (...values: unknown[]) => unknown;
      return call(name ?? (run.name || "call"), values, () => run.apply(self, values));
    },
    set: (_, key, value) => Reflect.set(target, key, value),
    get(_, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== "function") return value;
      // What the language itself calls, such as `toString`, `call` or an iterator, is no request.
      if (key in (typeof target === "function" ? Function : Object).prototype) return value;
      if (typeof key === "symbol") return value.bind(target);
      const method = name ? `${name}.${key}` : key;
      if (!methods.has(value))
        methods.set(value, (...values: unknown[]) => call(method, values, () => value.apply(target, values)));
      return methods.get(value);
    },
  });
}
