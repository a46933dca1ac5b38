import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { type Parcel, unpack } from "./parcel.ts";

/** What a worker threw. */
export function thrown(parcel: Parcel): unknown {
  return unpack(parcel, { ChymystError });
}

/** An error's message is given whole, since its end often names the file or the value. */
export function sentence(cause: unknown): string {
  return `${cause instanceof Error ? cause.message : show(cause)}`.replace(/\.?$/, ".");
}

export function notCloneable(what: string, cause: unknown): ChymystError {
  const message = `${what} cannot pass between threads: ${sentence(cause)} Send only what structuredClone() takes.`;
  return new ChymystError("NOT_CLONEABLE", message, { cause });
}

export function workerDied(name: string, cause: unknown): ChymystError {
  const message = `The worker of "${name}" died: ${sentence(cause)} A new one takes its place. Give the reaction a retry if it is safe to run again.`;
  return new ChymystError("WORKER_DIED", message, { cause });
}

export function moduleFailed(url: string, cause: unknown): ChymystError {
  const cure = "Pass the URL of a module that the runtime can import() as it stands.";
  return new ChymystError("MODULE_FAILED", `A worker could not load ${url}: ${sentence(cause)} ${cure}`, { cause });
}
