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
  const binding: Binding = { port: undefined, named: !!name, initial: undefined, whole: undefined };
  const key = nameOf(name, blockingPrototype);
  const call = {
    __proto__: null,
    [key]: (value: unknown, options?: WaitOptions): Promise<unknown> => {
      let reply: Promise<unknown>;
      try {
        reply = (binding.port ?? unbound(molecule)).call(value, options);
      } catch (error) {
        return Promise.reject(error);
      }
      return extensions.length === 0 ? reply : extended(reply, molecule, value, options);
    },
  }[key];
  const molecule = dress(call, blockingPrototype, binding);
  return molecule as B<T, R>;
}

function nonBlocking(prototype: Prototype, given: string | undefined, initial?: unknown): Molecule {
  const binding: Binding = { port: undefined, named: !!given, initial, whole: undefined };
  const name = nameOf(given, prototype);
  // A function gets the name of its key. To define its `name` afterwards takes twice as long, and slows all its uses.
  const emit = {
    __proto__: null,
    [name]: (value: unknown): void => {
      (binding.port ?? unbound(molecule)).emit(value);
    },
  }[name];
  const molecule: Molecule = dress(emit, prototype, binding);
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

function nameOf(given: unknown, { kind }: Prototype): string {
  checkArgument(given === undefined || typeof given === "string", "A molecule's name", given, "a string");
  return given || kind + ++unnamed;
}

function dress(emit: unknown, prototype: Prototype, binding: Binding): Molecule {
  Object.setPrototypeOf(emit, prototype)[BINDING] = binding;
  return emit as Molecule;
}
