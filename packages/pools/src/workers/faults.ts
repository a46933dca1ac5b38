import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { isError, type Parcel, unpack } from "./parcel.ts";

/** What a worker threw. */
export function thrown(parcel: Parcel): unknown {
  return unpack(parcel, { ChymystError });
}

/** An error's message is given whole, since its end often names the file or the value. */
export function sentence(cause: unknown): string {
  return `${isError(cause) ? cause.message : show(cause)}`.replace(/\.?$/, ".");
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
  const cure =
    "Pass the URL of a module that the runtime can import() as it stands. A bundler must build it as an entry of its own.";
  return new ChymystError("MODULE_FAILED", `A worker could not load ${url}: ${sentence(cause)} ${cure}`, { cause });
}

/** For what `new Worker` threw. */
export function cannotSpawn(url: string, cause: unknown): ChymystError {
  if (cause instanceof ChymystError) return cause;
  const { name, code } = Object(cause);
  if (name === "DataCloneError" || /^ERR_MISSING_.*TRANSFER_LIST$/.test(code)) return notCloneable("workerData", cause);
  if (code !== "ERR_WORKER_INVALID_EXEC_ARGV") return moduleFailed(url, cause);
  const cure = "Give the options of V8 and of the whole process to node itself, and limit memory by resourceLimits.";
  return new ChymystError("BAD_ARGUMENT", `A worker cannot start so: ${sentence(cause)} ${cure}`, { cause });
}
