// Where each reaction was declared, so that the editor can point at the one that acts.
import * as core from "@chymyst/core";
import type { Place } from "../protocol.ts";
import { placeOf } from "./problem.ts";

/** The errors are never thrown. They are kept for their stacks, which are read only if the reaction acts. */
const origins = new WeakMap<core.Reaction, Error>();

/** The core's `go`, as programs get it. */
export function go(...parts: Parameters<typeof core.go>): core.Reaction {
  const reaction = core.go(...parts);
  origins.set(reaction, new Error());
  return reaction;
}

export function originOf(reaction: core.Reaction): Place | undefined {
  return placeOf(origins.get(reaction));
}
