import type { Run } from "./run.ts";

/** Whose code is on the stack. */
export const now: {
  /** The body that is running, up to its first `await`. */
  running: Run | undefined;
  /** True inside a guard, a `where` or a key function, when the soup must not change. */
  asking: boolean;
} = { running: undefined, asking: false };
