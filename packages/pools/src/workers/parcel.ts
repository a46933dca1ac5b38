// Errors, from one thread to another. Structured cloning alone drops `code` and a custom `name`, and throws if a
// `cause` holds a function.

/** One thrown value. An error refers to its properties by their positions in the parcel, so it may have cycles. */
type Item =
  | { readonly value: unknown }
  | { readonly type: string; readonly fields: [key: string, item: number, enumerable: boolean][] }
  | { readonly list: number[] };

/** What was thrown comes first. */
export type Parcel = readonly Item[];

const BUILT_IN = { TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError, AggregateError, Error };
/** These are often inherited, or not enumerable. */
const USUAL = ["name", "message", "stack", "code", "cause", "errors"];

/** It never throws, and what it returns can be cloned. */
export function pack(thrown: unknown): Parcel {
  const positions = new Map<unknown, number>([[thrown, 0]]);
  const refer = (value: unknown): number => positions.get(value) ?? positions.set(value, positions.size).size - 1;
  const items: Item[] = [];
  // A Map's walk reaches what is added during it, so a chain of causes takes no stack.
  for (const value of positions.keys()) {
    try {
      items.push(packOne(value, refer));
    } catch {
      items.push({ value: `[${typeof value} that cannot be read]` });
    }
  }
  return items;
}

function packOne(value: unknown, refer: (value: unknown) => number): Item {
  if (Array.isArray(value) && value.some(isError)) return { list: Array.from(value, refer) };
  if (isError(value)) return packFields(value, typeOf(value), refer);
  try {
    return { value: structuredClone(value) };
  } catch {
    if (Array.isArray(value)) return { list: Array.from(value, refer) };
    if (typeof value === "object") return packFields(value!, "Object", refer);
    return { value: typeof value === "function" ? `[function ${value.name}]` : String(value) };
  }
}

function packFields(object: object, type: string, refer: (value: unknown) => number): Item {
  const own = Object.keys(object);
  const fields: [string, number, boolean][] = [];
  for (const key of new Set([...USUAL.filter((key) => key in object), ...own])) {
    try {
      fields.push([key, refer(Reflect.get(object, key)), own.includes(key)]);
    } catch {
      // A getter that throws has nothing to send.
    }
  }
  return { type, fields };
}

/** Also one of another realm, as under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

function typeOf(error: Error): string {
  return Object.entries(BUILT_IN).find(([, type]) => error instanceof type)?.[0] ?? "Error";
}

/** An error comes back as its built-in class, or as the one of `known` that has its name. */
export function unpack(parcel: Parcel, known: Readonly<Record<string, { prototype: Error }>> = {}): unknown {
  const values = parcel.map((item) => {
    if ("value" in item) return item.value;
    if ("list" in item) return [];
    return item.type === "Object" ? {} : Object.setPrototypeOf(new Error(), BUILT_IN[item.type as "Error"].prototype);
  });
  for (const [position, item] of parcel.entries()) {
    const target = values[position];
    if ("list" in item) for (const member of item.list) target.push(values[member]);
    if (!("fields" in item)) continue;
    for (const [key, field, enumerable] of item.fields) {
      Object.defineProperty(target, key, { value: values[field], enumerable, writable: true, configurable: true });
    }
    const { name } = target;
    if (typeof name === "string" && Object.hasOwn(known, name)) Object.setPrototypeOf(target, known[name]!.prototype);
  }
  return values[0];
}
