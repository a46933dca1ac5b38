import type { Has, Input, Lacks } from "../api/input.ts";
import { checkArgument, checkOptions, isCount } from "../base/arguments.ts";
import { nest } from "./nest.ts";

/** All the copies there are, up to `max`, if there are `min`. `max` may be `Infinity`, and `min` may be 0. */
export function upTo<
  Seen,
  Got,
  Traits extends Lacks<"upTo" | "times" | "none" | "orElse" | "static">,
  const Min extends number = 1,
>(
  input: Input<Seen, Got, Traits>,
  max: number,
  options: { min?: Min | undefined } = {},
): Input<Seen[], Got[], Traits & Has<[Min] extends [0] ? "upTo" | "free" | "min0" : "upTo">> {
  checkOptions(options, "upTo()", ["min"]);
  const min: number = options.min ?? 1;
  checkArgument(min === 0 || isCount(min), "The min of upTo()", min, "a whole number from 0");
  const isWhole = max === Infinity || Number.isSafeInteger(max);
  checkArgument(isWhole && max >= min, "The max of upTo()", max, `a whole number from ${min}, or Infinity`);
  return nest(
    input,
    { name: "upTo", detail: min === 1 ? `${max}` : `${max}, min ${min}` },
    { upTo: Object.freeze({ min, max }), count: min, batch: true },
    { times: "Use its min instead", orElse: "Use one or the other", static: "Use a plain molecule" },
  );
}
