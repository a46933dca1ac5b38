import fc from "fast-check";

/** How a call ended. It is put into words at once, since values may change. */
export interface Outcome {
  /** A call that `gave up` timed out or was aborted, and so must have had no effect. */
  readonly kind: "returned" | "threw" | "gave up";
  readonly text: string;
  readonly error?: unknown;
}

/** One call of a method, by one task. */
export interface Operation {
  readonly task: number;
  readonly name: string;
  readonly values: readonly unknown[];
}

/** An operation in a run. Its times count the beginnings and ends of calls. */
export interface Entry extends Operation {
  readonly began: number;
  /** `Infinity` while it waits. */
  ended: number;
  outcome: Outcome | undefined;
}

/** The calls of one run, in the order in which they began. */
export class History {
  readonly entries: Entry[] = [];
  #time = 0;

  /** Makes the call and notes how it ends. It neither throws nor rejects. */
  perform(operation: Operation, subject: object): PromiseLike<void> | undefined {
    const { task, name, values } = operation;
    const entry: Entry = { task, name, values, began: this.#time++, ended: Infinity, outcome: undefined };
    const end = (outcome: Outcome): void => void Object.assign(entry, { outcome, ended: this.#time++ });
    const succeed = (result: unknown): void => end(returned(result, subject));
    const fail = (error: unknown): void => end(threw(error));
    this.entries.push(entry);
    try {
      const result = apply(operation, subject);
      if (isThenable(result)) return result.then(succeed, fail);
      succeed(result);
    } catch (error) {
      fail(error);
    }
    return undefined;
  }
}

export function apply({ name, values }: Operation, target: object): unknown {
  return Reflect.apply(Reflect.get(target, name), target, values);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** A method that returns its own object, for chaining, has no result. */
export function returned(result: unknown, target: object): Outcome {
  return { kind: "returned", text: write(result === target ? undefined : result) };
}

export function threw(error: unknown): Outcome {
  const { name, message } = Object(error) as Partial<Error>;
  if (name === "TimeoutError" || name === "AbortError") return { kind: "gave up", text: name };
  return {
    kind: "threw",
    text: typeof message === "string" ? `${name}: ${message.split("\n")[0]}` : write(error),
    error,
  };
}

/** `set("a", 1)` */
export function callText({ name, values }: Operation): string {
  return `${name}(${values.map(write).join(", ")})`;
}

/** The same text for values that are deeply equal. */
function write(value: unknown): string {
  return fc.stringify(sorted(value, []));
}

function sorted(value: unknown, outer: readonly unknown[]): unknown {
  if (typeof value !== "object" || !value) return value;
  if (outer.includes(value)) return "[cycle]";
  const inner = (item: unknown): unknown => sorted(item, [...outer, value]);
  const inOrder = <T>(items: Iterable<T>): T[] =>
    [...items]
      .map((item) => inner(item) as T)
      .map((item) => ({ item, text: fc.stringify(item) }))
      .sort((a, b) => (a.text < b.text ? -1 : 1))
      .map(({ item }) => item);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Map) return new Map(inOrder(value));
  if (value instanceof Set) return new Set(inOrder(value));
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, inner(Reflect.get(value, key))]));
}
