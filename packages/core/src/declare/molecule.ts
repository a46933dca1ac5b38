import { checkArgument } from "../check/arguments.ts";
import { ChymystError } from "../errors.ts";
import { extensions } from "../extensions.ts";
import { BINDING, type Binding, bindingOf } from "./binding.ts";
import { type Input, InputPattern, type Pattern } from "./pattern.ts";

/** Any molecule, as tools see it. */
export interface Molecule extends Input<unknown, unknown> {
  readonly name: string;
  readonly kind: "plain" | "static" | "blocking";
}

/** A non-blocking molecule. Call it to emit it. */
export interface M<T> extends Pattern<T, T> {
  (value: T): void;
  readonly name: string;
  readonly kind: "plain" | "static";
  /** Only copies that pass the test. A type guard narrows what the body receives. */
  where<S extends T>(test: (value: T) => value is S): Pattern<S, S>;
  where(test: (value: T) => boolean): Pattern<T, T>;
}

/** A molecule that always has exactly one copy. */
export interface Static<T> extends M<T> {
  readonly kind: "static";
  /** The last value emitted, read without consuming it. */
  readonly value: T;
}

/** A blocking molecule. Call it to emit it, and await the reply. */
export interface B<T, R> extends Pattern<T, Call<T, R>> {
  (value: T, options?: WaitOptions): Promise<Awaited<R>>;
  readonly name: string;
  readonly kind: "blocking";
  /** Only calls that pass the test. A type guard narrows what the body receives. */
  where<S extends T>(test: (value: T) => value is S): Pattern<S, Call<S, R>>;
  where(test: (value: T) => boolean): Pattern<T, Call<T, R>>;
}

/** How long a call may wait for its reply. */
export interface WaitOptions {
  /** Milliseconds. Rejects with an error whose `name` is "TimeoutError". */
  timeout?: number | undefined;
  /** Rejects with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** What a body receives for a blocking input. Its functions also work when destructured. */
export interface Call<T, R> {
  readonly value: T;
  /** False where the caller had already timed out or aborted. A second answer throws DOUBLE_REPLY. */
  readonly reply: (result: R) => boolean;
  /** Answers by rejecting the caller's promise. */
  readonly fail: (error: unknown) => boolean;
  /** Lets the reply come after this body has ended. Without it, ending unanswered is NO_REPLY. */
  readonly defer: () => void;
  /** True until the call is answered, or its caller times out or aborts. */
  readonly waiting: boolean;
  /** Runs the listener if the caller times out or aborts before an answer; at once if it already has. */
  readonly onLeave: (listener: () => void) => void;
}

/** Declares a non-blocking molecule. The name shows in errors, logs and pictures. */
export const m: {
  <T = void>(name?: string): M<T>;
  /** Declares a molecule that always has exactly one copy, emitted by its site with `initial`. */
  static<T>(initial: T, name?: string): Static<T>;
} = Object.assign(<T>(name?: string) => nonBlocking(plainPrototype, name) as M<T>, {
  static: <T>(initial: T, name?: string) => nonBlocking(staticPrototype, name, initial) as Static<T>,
});

/** Declares a blocking molecule: emitting it returns a promise of the reply. */
export function b<T = void, R = void>(name?: string): B<T, R> {
  const binding: Binding = { port: undefined, named: !!name, initial: undefined };
  const call = (value: unknown, options?: WaitOptions): Promise<unknown> => {
    let reply: Promise<unknown>;
    try {
      reply = (binding.port ?? unbound(molecule)).call(value, options);
    } catch (error) {
      return Promise.reject(error);
    }
    return extensions.length === 0 ? reply : extended(reply, molecule, value);
  };
  const molecule = dress(call, blockingPrototype, name, binding);
  return molecule as B<T, R>;
}

function nonBlocking(prototype: Prototype, name: string | undefined, initial?: unknown): Molecule {
  const binding: Binding = { port: undefined, named: !!name, initial };
  const molecule: Molecule = dress(
    (value) => {
      (binding.port ?? unbound(molecule)).emit(value);
    },
    prototype,
    name,
    binding,
  );
  return molecule;
}

function extended(reply: Promise<unknown>, molecule: Molecule, value: unknown): Promise<unknown> {
  return extensions.reduce((reply, extension) => extension.call?.(reply, molecule, value) ?? reply, reply);
}

function unbound({ name }: Molecule): never {
  throw new ChymystError(
    "UNBOUND",
    `"${name}" was emitted, but no site consumes it. Pass a reaction with ${name} among its inputs to site() first.`,
  );
}

type Prototype = Pick<Molecule, "kind">;

/** A molecule is also the pattern that any of its copies passes. */
const patternMethods = { __proto__: Function.prototype } as Record<string, unknown>;
for (const method of ["where", "is", "by", "times"] as const) {
  patternMethods[method] = function (this: Molecule, argument: never): InputPattern {
    return new InputPattern(this)[method](argument);
  };
}

const plainPrototype = { __proto__: patternMethods, kind: "plain" } as const;
const blockingPrototype = { __proto__: patternMethods, kind: "blocking" } as const;
const staticPrototype = {
  __proto__: patternMethods,
  kind: "static",
  get value(): unknown {
    const { port, initial } = bindingOf(this as unknown as Molecule);
    return port ? port.value : initial;
  },
} as const;

let unnamed = 0;

function dress(emit: (value: unknown) => unknown, prototype: Prototype, name: unknown, binding: Binding): Molecule {
  checkArgument(name === undefined || typeof name === "string", "A molecule's name", name, "a string");
  Object.setPrototypeOf(emit, prototype)[BINDING] = binding;
  return Object.defineProperty(emit, "name", { value: name || prototype.kind + ++unnamed }) as unknown as Molecule;
}
