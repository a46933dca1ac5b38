import { isNativeError } from "node:util/types";
import { show } from "@chymyst/core/seams";
import { encode, errorPrototypeOf } from "./values.ts";

const LONGEST_TEXT = 10_000;
/** How many errors are kept of one failure, counting its causes, and how many fields of each. */
const MOST_ERRORS = 16;
const MOST_FIELDS = 50;

/**
 * Encodes whatever was thrown, since a failure has to be told even if it cannot be kept whole. An error of a class of
 * its own becomes one of the built-in class that it extends, with the same name, message and stack, those of its fields
 * that are small and can be stored, and the likenesses of its `cause` and its `errors`.
 */
export function encodeFailure(error: unknown): string {
  // What has too many large fields is tried again with less of each.
  for (const make of [() => error, () => likenessOf(error, LONGEST_TEXT), () => likenessOf(error, 200)]) {
    try {
      return encode(make(), "The error");
    } catch {
      // The next is smaller or plainer.
    }
  }
  return encode(new Error(show(error)), "The error");
}

function likenessOf(thrown: unknown, room: number): unknown {
  const seen = new Set<unknown>();

  const fits = (value: unknown): boolean => {
    try {
      return encode(value, "").length < room;
    } catch {
      return false;
    }
  };
  const liken = (value: unknown): unknown => {
    if (fits(value)) return value;
    if (typeof value === "string") return value.slice(0, room);
    if (typeof value !== "object" || seen.has(value) || seen.size === MOST_ERRORS) return show(value);
    seen.add(value);
    const read = (key: string): unknown => fieldOf(value!, key);
    const text = (key: string, otherwise: string): string => {
      const found = read(key);
      return typeof found === "string" ? found.slice(0, LONGEST_TEXT) : otherwise;
    };

    const likeness: Error = Object.setPrototypeOf(new Error(text("message", show(value))), errorPrototypeOf(value!));
    likeness.stack = text("stack", "");
    const hide = (key: string, value: unknown): unknown =>
      Object.defineProperty(likeness, key, { value, writable: true, configurable: true });
    const [cause, errors] = [read("cause"), read("errors")];
    if (cause !== undefined) hide("cause", liken(cause));
    if (Array.isArray(errors)) hide("errors", Array.from(errors.slice(0, MOST_ERRORS), liken));
    // `code` may be inherited, as a DOMException's is. `error` and `suppressed` are those of a SuppressedError.
    for (const key of new Set(["code", "error", "suppressed", ...Object.keys(value!).slice(0, MOST_FIELDS)])) {
      if (Object.hasOwn(likeness, key) || key === "__proto__") continue;
      const field = read(key);
      if (isNativeError(field)) Object.assign(likeness, { [key]: liken(field) });
      else if (fits(field) && (field !== undefined || Object.hasOwn(value!, key))) {
        Object.assign(likeness, { [key]: field });
      }
    }
    return Object.assign(likeness, { name: text("name", likeness.name) });
  };

  const likeness = liken(thrown);
  return typeof likeness === "string" && typeof thrown !== "string" ? new Error(likeness) : likeness;
}

function fieldOf(object: object, key: string): unknown {
  try {
    return (object as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}
