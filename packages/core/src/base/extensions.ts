import type { Extension } from "../api/extension.ts";
import type { Molecule, WaitOptions } from "../api/input.ts";
import { now } from "./now.ts";

export let extensions: readonly Extension[] = [];

/** Returns the way to remove it. */
export function addExtension(extension: Extension): () => void {
  setExtensions([...extensions, extension]);
  return () => setExtensions(extensions.filter((other) => other !== extension));
}

function setExtensions(all: readonly Extension[]): void {
  now.observers += all.length - extensions.length;
  extensions = all;
}

/**
 * One entry for each copy of the core that has been loaded. There should be one: copies share no molecules, no queue
 * and no extensions.
 */
export const cores: readonly { extend(extension: Extension): () => void }[] = register();

function register(): typeof cores {
  const shared = globalThis as Record<symbol, { extend: typeof addExtension }[] | undefined>;
  const key = Symbol.for("chymyst.cores");
  shared[key] ??= [];
  shared[key].push({ extend: addExtension });
  return shared[key];
}

/** Passes a call's promise through every extension's `call`. */
export function extended(
  reply: Promise<unknown>,
  molecule: Molecule,
  value: unknown,
  wait?: WaitOptions,
): Promise<unknown> {
  return extensions.reduce((reply, extension) => extension.call?.(reply, molecule, value, wait) ?? reply, reply);
}

/** Calls `run` at once, inside every extension's `detach`: what it emits does not wait for the running body's commit. */
export function detached(run: () => void): void {
  if (extensions.length === 0) run();
  else extensions.reduce(wrap, run)();
}

function wrap(run: () => void, extension: Extension): () => void {
  return extension.detach ? () => extension.detach?.(run) : run;
}
