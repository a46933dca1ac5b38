import type { Extension } from "../api/extension.ts";
import { addExtension } from "../base/extensions.ts";
import { findInAnyOrder } from "../match/any-order.ts";
import { matching } from "./compile.ts";

/** Adds an extension, and returns the way to remove it. */
export function extend(extension: Extension): () => void {
  matching.shuffler = findInAnyOrder;
  return addExtension(extension);
}
