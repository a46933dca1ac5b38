import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { encode } from "../format/values.ts";
import type { Slot } from "./plan.ts";

/** The copy that an `orElse` input makes under a reaction's key, and its stored form. It throws if there can be none. */
export function make({ input, species }: Slot, key: unknown): { value: unknown; text: string } {
  const value = input.orElse!.make(input.key ? key : undefined);
  const own = input.key?.(value);
  if (input.key && ![key].includes(own)) {
    const fault = `orElse made a ${species.label} whose key is ${show(own)}, and not ${show(key)}`;
    throw new ChymystError("BAD_ARGUMENT", `${fault}. Make a value that has the key which is given.`);
  }
  return { value, text: encode(value, species.what) };
}
