import { ChymystError } from "@chymyst/core";

/** Where a runtime lacks the symbol, compiled `await using` looks for the registered one. */
const asyncDispose: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** Gives a pool `await using`. A bundler keeps any class that has a computed key, so only this small one has it. */
export abstract class Closable implements AsyncDisposable {
  abstract close(): Promise<void>;

  [asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** The state of a pool from `close()` on. */
export class Closing {
  finish!: () => void;
  readonly finished = new Promise<void>((resolve) => {
    this.finish = resolve;
  });
}

export function closedError(name: string, pool: string): ChymystError {
  const cure = "Close a pool after the sites and callers that use it.";
  return new ChymystError("CLOSED", `"${name}" was not run, because its ${pool} is closed. ${cure}`);
}
