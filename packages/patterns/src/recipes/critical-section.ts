import { b, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Lets one caller at a time past `await begin()`, until it calls the `end` that it was given.
 * Each entry has its own `end`, which works once.
 *
 *     vacant + begin → reply with an end, which emits vacant
 */
export function criticalSection(): (options?: WaitOptions) => Promise<() => void> {
  const vacant = m("vacant");
  const begin = b<void, () => void>("begin");
  site(
    { name: "criticalSection", pool: inlinePool },
    go([vacant, begin], (_vacant, call) => {
      let inside = true;
      const end = (): void => {
        if (!inside) return;
        inside = false;
        vacant();
      };
      if (!call.reply(end)) end();
    }),
  );
  vacant();
  return (options) => begin(undefined, options);
}
