import type { B, M, Molecule, Static, WaitOptions } from "../api/input.ts";
import { checkArgument } from "../base/arguments.ts";
import { extended, extensions } from "../base/extensions.ts";
import { BINDING, type Binding, bindingOf, unbound } from "./binding.ts";
import { InputPattern } from "./pattern.ts";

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
