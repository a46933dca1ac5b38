import { b, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Lets one caller at a time past `await begin()`, until it calls the `end` that it was given.
 * Each entry has its own `end`, which works once.
 *
 *     vacant + begin → reply with an end, which emits vacant
 */
export function criticalSection(options?: { name?: string | undefined }): Begin;
export function criticalSection(): Begin; // as a callback of `map`
export function criticalSection(options?: { name?: string | undefined }): Begin {
  const { name = "criticalSection" } = { ...options };
  const vacant = m(`${name}.release`);
  const begin = b<void, () => void>(`${name}.begin`);
  site(
    { name, pool: inlinePool },
    go([vacant, begin], { name: "enter" }, (_vacant, call) => {
      let inside = true;
      call.reply(() => {
        if (!inside) return;
        inside = false;
        vacant();
      });
    }),
  );
  vacant();
  return (options) => begin(undefined, options);
}

type Begin = (options?: WaitOptions) => Promise<() => void>;
