import { ChymystError } from "@chymyst/core";

/** Short is for the values of molecules, and long for errors and for what a program prints. */
const BUDGETS = {
  short: { letters: 100, items: 8, depth: 2 },
  long: { letters: 1000, items: 30, depth: 3 },
};
type Budget = (typeof BUDGETS)["short"];

/**
 * Any value as one line. Unlike the core's `show`, it shows a call as its value, leaves keys unquoted to fit a node,
 * and has a long form for the console. It never throws.
 */
export function inspect(value: unknown, length: keyof typeof BUDGETS = "short"): string {
  try {
    return clip(describe(value, BUDGETS[length]), BUDGETS[length].letters);
  } catch {
    return "{…}";
  }
}

export function clip(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

function describe(value: unknown, budget: Budget): string {
  if (typeof value === "string") return JSON.stringify(clip(value, budget.letters));
  if (typeof value === "function") return `ƒ ${value.name}`.trim();
  if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value);
  if (value instanceof Error) return value instanceof ChymystError ? value.message : String(value);
  if (value instanceof Promise) return "Promise";
  if (value instanceof Date) return value.toISOString();
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;

  const inner = (item: unknown): string => describe(item, { ...budget, depth: budget.depth - 1 });
  const most = budget.depth > 0 ? budget.items : 0;
  if (Array.isArray(value)) return `[${list(value, most, inner)}]`;
  if (value instanceof Set) return `Set {${list(value, most, inner)}}`;
  if (value instanceof Map) return `Map {${list(value, most, ([key, item]) => `${inner(key)}: ${inner(item)}`)}}`;
  if ("onLeave" in value && "value" in value) return value.value === undefined ? "call" : `call(${inner(value.value)})`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${list(fields, most, ([key, field]) => `${key}: ${inner(field)}`)}}`;
}

function list<T>(items: Iterable<T>, most: number, write: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === most) return [...shown, "…"].join(", ");
    shown.push(write(item));
  }
  return shown.join(", ");
}
