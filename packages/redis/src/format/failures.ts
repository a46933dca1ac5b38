import { show } from "@chymyst/core/seams";
import { encode } from "./values.ts";

const LONGEST_TEXT = 10_000;

/**
 * Encodes whatever was thrown, since a failure has to be told even if it cannot be kept whole. An error of a class of
 * its own becomes an `Error` with the same name, message and stack, and those of its fields that are small primitives.
 */
export function encodeFailure(error: unknown): string {
  try {
    return encode(error, "The error");
  } catch {
    try {
      return encode(likenessOf(error as Error), "The error");
    } catch {
      return encode(new Error(show(error)), "The error");
    }
  }
}

function likenessOf(error: Error): Error {
  const cut = (text: string): string => text.slice(0, LONGEST_TEXT);
  const fields = Object.entries(error).filter(
    ([, value]) => Object(value) !== value && typeof value !== "symbol" && String(value).length < LONGEST_TEXT,
  );
  const likeness = new Error(cut(error.message));
  likeness.stack = cut(error.stack ?? "");
  return Object.assign(likeness, Object.fromEntries(fields), { name: error.name });
}
