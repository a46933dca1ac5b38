import type { Task } from "./task.ts";

const LONG_STRING = 4096;
const MANY_FIELDS = 32;

/**
 * Whether a task may join a message that holds the objects `seen`, to which this adds its own. One clone keeps shared
 * objects shared, so that a task could change its neighbour's arguments. Only small, shallow values are looked through
 * for that; a task with any other goes in a message of its own.
 */
export function canShareMessage({ args }: Task, seen: Set<object>): boolean {
  for (const arg of args) if (!isSmallAndNew(arg, seen, 2)) return false;
  return true;
}

function isSmallAndNew(value: unknown, seen: Set<object>, depth: number): boolean {
  if (typeof value === "string") return value.length < LONG_STRING;
  if (typeof value !== "object" || value === null) return true;
  if (depth === 0 || seen.has(value)) return false;
  seen.add(value);
  if (Array.isArray(value) ? value.length > MANY_FIELDS : Object.getPrototypeOf(value) !== Object.prototype)
    return false;
  let fields = 0;
  try {
    for (const key in value) {
      if (++fields > MANY_FIELDS || !isSmallAndNew(value[key as never], seen, depth - 1)) return false;
    }
  } catch {
    return false; // A getter threw. It will again when it is cloned, which fails this task alone.
  }
  return true;
}
