// Values as JSON that keeps their types. Strings, finite numbers, booleans, null and plain objects stand for themselves;
// every array is `[type, ...parts]`. The format is our own because it has to stay readable for good.
import { Buffer } from "node:buffer";
import { isPromise } from "node:util/types";
import { ChymystError } from "@chymyst/core";

/** The most bytes that a value may take, encoded. */
const LARGEST = 2 ** 20;
const DEEPEST = 100;

const VIEWS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
  DataView,
};
const ERRORS = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, ChymystError };

/** How the objects of one class are taken apart and put together again. */
interface Kind {
  readonly type: string;
  readonly prototype: object | null;
  parts(value: never): unknown[];
  build(parts: never): unknown;
}

function kind<T, Parts extends unknown[]>(
  type: string,
  prototype: T & (object | null),
  parts: (value: T) => [...Parts],
  build: (parts: Parts) => T,
): Kind {
  return { type, prototype, parts, build };
}

function base64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  return Buffer.from(buffer, byteOffset, byteLength).toString("base64");
}

function bytes(text: string): ArrayBuffer {
  return new Uint8Array(Buffer.from(text, "base64")).buffer;
}

const KINDS = [
  kind<unknown[], unknown[]>(
    "Array",
    Array.prototype,
    (array) => array,
    (items) => items,
  ),
  kind<Set<unknown>, unknown[]>(
    "Set",
    Set.prototype,
    (set) => [...set],
    (items) => new Set(items),
  ),
  kind<Map<unknown, unknown>, unknown[]>(
    "Map",
    Map.prototype,
    (map) => [...map].flat(),
    (items) => new Map(items.flatMap((key, i) => (i % 2 ? [] : [[key, items[i + 1]]]))),
  ),
  kind<object | null, [object]>(
    "bare",
    null,
    (bare) => [{ ...bare }],
    ([fields]) => Object.setPrototypeOf(fields, null),
  ),
  kind(
    "Date",
    Date.prototype,
    (date: Date) => [date.getTime()],
    ([time]) => new Date(time),
  ),
  kind(
    "RegExp",
    RegExp.prototype,
    ({ source, flags }: RegExp) => [source, flags],
    (parts) => new RegExp(...parts),
  ),
  kind(
    "URL",
    URL.prototype,
    (url: URL) => [url.href],
    ([href]) => new URL(href),
  ),
  kind<Buffer, [string]>(
    "Buffer",
    Buffer.prototype,
    (buffer) => [base64(buffer)],
    ([text]) => Buffer.from(text, "base64"),
  ),
  kind(
    "ArrayBuffer",
    ArrayBuffer.prototype,
    (all: ArrayBuffer) => [base64(new Uint8Array(all))],
    ([text]) => bytes(text),
  ),
  ...Object.entries<new (buffer: ArrayBuffer) => ArrayBufferView>(VIEWS).map(([type, View]) =>
    kind<ArrayBufferView, [string]>(
      type,
      View.prototype,
      (view) => [base64(view)],
      ([text]) => new View(bytes(text)),
    ),
  ),
  // It has no type of its own, which releases that know none could not read. It is an Error that has its name.
  errorKind("Error", AggregateError.prototype, { name: "AggregateError" }),
  ...Object.entries(ERRORS).map(([type, { prototype }]) => errorKind(type, prototype)),
];
const byPrototype = new Map(KINDS.map((kind) => [kind.prototype, kind]));
const byType = new Map(KINDS.map((kind) => [kind.type, kind]));

function errorKind(type: string, prototype: Error, marks: { name?: string } = {}): Kind {
  return kind(
    type,
    prototype,
    (error: Error & { errors?: unknown }) => [
      {
        message: error.message,
        stack: error.stack,
        ...("cause" in error && { cause: error.cause }),
        ...(Object.getOwnPropertyDescriptor(error, "errors")?.enumerable === false && { errors: error.errors }),
        ...marks,
      },
      { ...error },
    ],
    ([{ name, ...hidden }, shown]) => {
      const error = Object.setPrototypeOf(new Error(), name ? AggregateError.prototype : prototype);
      for (const [key, value] of Object.entries(hidden)) define(error, key, value, false);
      for (const [key, value] of Object.entries(shown)) define(error, key, value, true);
      return error;
    },
  );
}

const sourceOf = (value: unknown): string => Function.prototype.toString.call(value);
const bySource = new Map(
  [Object.prototype, ...byPrototype.keys()].flatMap((own) => (own ? [[sourceOf(own.constructor), own] as const] : [])),
);
const counterparts = new WeakMap<object, object>();

/**
 * Each realm, such as a `vm` context or a test file under Jest, has built-in classes of its own. They have the same
 * source text as ours, which for a native class has its name, and which no class of a user's can have.
 */
function counterpartOf(prototype: object | null): object | null {
  if (!prototype || byPrototype.has(prototype)) return prototype;
  if (!counterparts.has(prototype)) {
    const maker = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    const own = typeof maker === "function" && maker.prototype === prototype && bySource.get(sourceOf(maker));
    counterparts.set(prototype, own || prototype);
  }
  return counterparts.get(prototype)!;
}

/** That of the nearest class which the object extends, among the errors that can be stored. */
export function errorPrototypeOf(object: object): Error {
  for (let link = Object.getPrototypeOf(object); link; link = Object.getPrototypeOf(link)) {
    const prototype = counterpartOf(link);
    if (prototype instanceof Error && byPrototype.has(prototype)) return prototype;
  }
  return Error.prototype;
}

function define(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

const quoted = new Map<string, string>();

/** A key and its colon. Most values have the keys of those before them, and a look-up is quicker than quoting. */
function fieldOf(key: string): string {
  let field = quoted.get(key);
  if (field) return field;
  field = `${JSON.stringify(key)}:`;
  if (quoted.size === 1000) quoted.clear();
  if (key.length < 50) quoted.set(key, field);
  return field;
}

/** Throws BAD_VALUE or TOO_LARGE, naming the value as `what`, unless `decode` will give an equal one of the same type. */
export function encode(value: unknown, what: string): string {
  let text = "";
  const path: (string | number)[] = [];

  const refuse = (fault: string): never => {
    const place = path.length > 0 && path.length < 10 ? ` at .${path.join(".")}` : "";
    const cure = "Pass primitives, plain objects, arrays, Date, Map, Set or bytes";
    throw new ChymystError("BAD_VALUE", `${what} has ${fault}${place}, which cannot be stored. ${cure}.`);
  };
  const tooLarge = (): never => {
    throw new ChymystError("TOO_LARGE", `${what} takes over 1 MiB. Store it elsewhere, and pass a reference to it.`);
  };
  const writeAt = (step: string | number, value: unknown): void => {
    if (path.push(step) > DEEPEST) refuse(`a cycle, or over ${DEEPEST} levels`);
    write(value);
    path.pop();
    // Checked on the way, since an object that is reached by many paths is written many times.
    if (text.length > LARGEST) tooLarge();
  };
  const writeObject = (value: object): void => {
    let prototype = Object.getPrototypeOf(value);
    if (prototype !== Object.prototype) prototype = counterpartOf(prototype);
    if (prototype !== Object.prototype && !byPrototype.has(prototype)) {
      const instance = `an instance of ${prototype.constructor?.name || "a class"}`;
      refuse(isPromise(value) ? "a promise that was not awaited" : instance);
    }
    if (Object.getOwnPropertySymbols(value).length > 0 && prototype !== URL.prototype) refuse("a symbol key");
    if (prototype === Object.prototype) {
      text += "{";
      let comma = "";
      for (const key of Object.keys(value)) {
        text += comma + fieldOf(key);
        comma = ",";
        writeAt(key, (value as Record<string, unknown>)[key]);
      }
      text += "}";
      return;
    }
    const kind = byPrototype.get(prototype)!;
    if (((value as Partial<ArrayBufferView>).byteLength ?? 0) > LARGEST) tooLarge();
    if (Array.isArray(value) && Object.keys(value).length !== value.length) refuse("an array with holes or fields");
    text += `["${kind.type}"`;
    for (const [index, part] of kind.parts(value as never).entries()) {
      text += ",";
      writeAt(index, part);
    }
    text += "]";
  };
  const write = (value: unknown): void => {
    if (value === undefined) text += '["undefined"]';
    else if (value === null || typeof value === "string" || typeof value === "boolean") text += JSON.stringify(value);
    else if (Object.is(value, -0)) text += '["number","-0"]';
    else if (typeof value === "number") text += Number.isFinite(value) ? value : `["number","${value}"]`;
    else if (typeof value === "bigint") text += `["bigint","${value}"]`;
    else if (typeof value === "object") writeObject(value);
    else refuse(`a ${typeof value}`);
  };

  write(value);
  if (3 * text.length > LARGEST && Buffer.byteLength(text) > LARGEST) tooLarge();
  return text;
}

export function decode(text: string): unknown {
  const json: unknown = JSON.parse(text);
  return text.includes("[") ? revive(json) : json;
}

function revive(json: unknown): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (!Array.isArray(json)) {
    const fields = json as Record<string, unknown>;
    for (const key of Object.keys(fields)) fields[key] = revive(fields[key]);
    return fields;
  }
  const [type, first] = json;
  if (type === "undefined") return undefined;
  if (type === "number") return Number(first);
  if (type === "bigint") return BigInt(first);
  return byType.get(type)!.build(json.slice(1).map(revive) as never);
}
