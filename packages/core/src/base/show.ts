/** Any value as one short line, in time that does not grow with its depth. It never throws. */
export function show(value: unknown): string {
  try {
    // The end of an error's message is often its cure.
    const room = value instanceof Error ? 400 : 60;
    const text = write(value, room);
    return text.length > room ? `${text.slice(0, room)}…` : text;
  } catch {
    return "{…}";
  }
}

/** Like JSON, but with the contents of maps and sets, and the names of classes. It stops once it is past `room`. */
function write(value: unknown, room: number): string {
  if (typeof value === "function") return value.name || "function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value || value instanceof Error) return String(value).replace(/\s+/g, " ");
  // Other iterables might be used up by a look.
  const isList = Array.isArray(value) || value instanceof Map || value instanceof Set || value instanceof Uint8Array;
  // An object may hide fields by its `toJSON`, and messages end up in logs.
  if (!isList && "toJSON" in value) return JSON.stringify(value);
  let text = "";
  for (const item of isList ? value : Object.keys(value)) {
    if (text.length > room) break;
    text += (text && ",") + (isList ? "" : `${JSON.stringify(item)}:`);
    text += write(isList ? item : (value as Record<string, unknown>)[item], room - text.length - 1);
  }
  const type: string = Object.getPrototypeOf(value)?.constructor?.name ?? "";
  return type.replace(/^(Array|Object)$/, "") + (isList ? `[${text}]` : `{${text}}`);
}
