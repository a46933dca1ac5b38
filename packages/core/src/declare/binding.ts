import { ChymystError } from "../api/errors.ts";
import type { Port } from "../api/extension.ts";
import type { InputDescription, Molecule } from "../api/input.ts";

/** What a molecule knows of itself. */
export interface Binding {
  port: Port | undefined;
  /** False if its name was made up for it. */
  readonly named: boolean;
  /** A static molecule's first value. */
  readonly initial: unknown;
  /** The input that any of its copies passes, once a reaction has it. */
  whole: InputDescription | undefined;
}

export const BINDING = Symbol("binding");

export function bindingOf(molecule: Molecule): Binding {
  return (molecule as Molecule & { [BINDING]: Binding })[BINDING];
}

export function isMolecule(value: unknown): value is Molecule {
  return typeof value === "function" && BINDING in value;
}

/** What a site of another kind needs to know of a molecule, beyond its `name` and `kind`. */
export function describeMolecule(molecule: Molecule): { readonly named: boolean; readonly initial: unknown } {
  const { named, initial } = bindingOf(molecule);
  return { named, initial };
}

export function unbound({ name }: Molecule): never {
  throw new ChymystError(
    "UNBOUND",
    `"${name}" was emitted, but no site consumes it. Pass a reaction with ${name} among its inputs to site() first.`,
  );
}

export function checkUnbound(molecule: Molecule): void {
  if (!bindingOf(molecule).port) return;
  throw new ChymystError(
    "ALREADY_BOUND",
    `"${molecule.name}" is an input of another site, open or closed. Pass all its reactions to one site(), or declare it anew.`,
  );
}

/** Binds all of the molecules, or throws ALREADY_BOUND and binds none. Returns the way to undo it. */
export function bind(ports: ReadonlyMap<Molecule, Port>): () => void {
  for (const molecule of ports.keys()) checkUnbound(molecule);
  for (const [molecule, port] of ports) bindingOf(molecule).port = port;
  return () => {
    for (const [molecule, port] of ports) {
      if (bindingOf(molecule).port === port) bindingOf(molecule).port = undefined;
    }
  };
}
