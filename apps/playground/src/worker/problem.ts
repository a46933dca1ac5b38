import type { Place, Problem } from "../protocol.ts";
import { inspect } from "./inspect.ts";

/** The address under which a file's code shows in stack traces. */
export const addressOf = (file: string): string => `playground:///${file}`;

/** A file that could not be compiled. */
export class CompileError extends Error {
  readonly place: Place | undefined;

  constructor(message: string, place: Place | undefined) {
    super(message);
    this.place = place;
  }
}

/** Anything thrown, with the line of the program that is nearest to its cause. */
export function problemOf(error: unknown): Problem {
  if (error instanceof CompileError) return { message: `SYNTAX: ${error.message}`, place: error.place };
  if (!(error instanceof Error)) return { message: `The program threw ${inspect(error)}` };
  const message = "code" in error && typeof error.code === "string" ? error.message : String(error);
  return { message: message.slice(0, 2000), place: placeOf(error.cause) ?? placeOf(error) };
}

/** The innermost line of the program in an error's stack. */
export function placeOf(error: unknown): Place | undefined {
  const [, file, line] = (error instanceof Error && error.stack?.match(/playground:\/\/\/([^:\s]+):(\d+)/)) || [];
  return file ? { file, line: Number(line) } : undefined;
}
