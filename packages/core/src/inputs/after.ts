import type { Has, Input, Lacks } from "../api/input.ts";
import { checkArgument, checkCondition, checkDelay, checkOptions } from "../base/arguments.ts";
import { nest, type One } from "./nest.ts";

/**
 * A copy that has been in the soup for `delay` milliseconds, and never sooner. A function is asked once per copy.
 *
 * While time alone would let the reaction fire, its site is not `idle()` and keeps the process alive. With `background`
 * it does neither, which suits expiry and housekeeping.
 */
export function after<Seen, Got, Traits extends Lacks<"after" | "none" | "orElse">>(
  input: Input<Seen, Got, Traits>,
  delay: number | NoInfer<(value: One<Seen, Traits>) => number>,
  options: { background?: boolean | undefined } = {},
): Input<Seen, Got, Traits & Has<"after">> {
  (typeof delay === "function" ? checkCondition : checkDelay)(delay, "The delay of after()");
  checkOptions(options, "after()", ["background"]);
  const { background = false } = options;
  checkArgument(typeof background === "boolean", "background", background, "true or false");
  const form = {
    name: "after",
    detail: `${typeof delay === "function" ? delay.name || "…" : delay}${background ? ", background" : ""}`,
  };
  const after = Object.freeze({ delay: delay as number, background });
  return nest(input, form, { after }, { orElse: "Put after() inside orElse()" });
}
