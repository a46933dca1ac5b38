const MOST_ITEMS = 8;
const LONGEST = 100;

/**
 * Any value as one short line. Unlike the core's `show`, it reads no more of a large value than it prints, and can
 * tell a `Map` from a call. It never throws.
 */
export function inspect(value: unknown): string {
  try {
    return clip(describe(value, 2), LONGEST);
  } catch {
    return "{…}";
  }
}

export function clip(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(clip(value, LONGEST));
  if (typeof value === "function") return `ƒ ${value.name}`.trim();
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (value instanceof Map) return `Map(${value.size})`;
  if (value instanceof Set) return `Set(${value.size})`;
  if (value instanceof Date) return value.toISOString();
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if ("onLeave" in value && "value" in value) {
    return value.value === undefined ? "call" : `call(${describe(value.value, depth - 1)})`;
  }
  if (Array.isArray(value)) return `[${list(value, depth, (item) => describe(item, depth - 1))}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${list(fields, depth, ([key, field]) => `${key}: ${describe(field, depth - 1)}`)}}`;
}

function list<T>(items: readonly T[], depth: number, write: (item: T) => string): string {
  const shown = Array.from(items.slice(0, depth > 0 ? MOST_ITEMS : 0), write);
  return [...shown, ...(items.length > shown.length ? ["…"] : [])].join(", ");
}
