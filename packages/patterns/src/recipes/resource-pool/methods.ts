import { ChymystError, type WaitOptions } from "@chymyst/core";
import type { Lease, Lender, ResourcePool } from "./types.ts";

/** Dresses the chemistry as a `ResourcePool`. */
export function methodsOf<T>({ acquire, release, close, counts }: Lender<T>): ResourcePool<T> {
  const asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
  return {
    async run<R>(task: (thing: T) => R, options?: WaitOptions): Promise<Awaited<R>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const thing = await acquire(options);
      try {
        return await task(thing);
      } finally {
        release({ thing, broken: false });
      }
    },
    async acquire(options?: WaitOptions): Promise<Lease<T>> {
      const thing = await acquire(options);
      return leaseOf<T>(thing, (broken) => release({ thing, broken }));
    },
    close,
    [asyncDispose]: () => close(),
    get size() {
      return counts().size;
    },
    get available() {
      return counts().available;
    },
    get waiting() {
      return counts().waiting;
    },
  } as never;
}

function leaseOf<T>(value: T, giveBack: (broken: boolean) => void): Lease<T> {
  let holds = true;
  const end = (broken: boolean) => (): void => {
    if (!holds) return;
    holds = false;
    giveBack(broken);
  };
  const dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");
  return { value, release: end(false), discard: end(true), [dispose]: end(false) } as never;
}
