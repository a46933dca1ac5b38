/** An error of the engine's own. Its message begins with its code. */
export class ChymystError extends Error {
  override name = "ChymystError";
  /** Among them: UNBOUND, ALREADY_BOUND, SHADOWED, STATIC_MISUSE, NO_REPLY, DOUBLE_REPLY, CLOSED, BAD_ARGUMENT. */
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(`${code}: ${message}`, options);
    this.code = code;
  }
}

/**
 * A failure that no caller received. REACTION_FAILED: a body or guard threw, and `cause` is what it threw.
 * STATIC_MISUSE: a body ended without emitting its static input.
 */
export class ReactionError extends ChymystError {
  override name = "ReactionError";
  /** The input values (not the calls). For a guard, those that it was asked about. */
  readonly inputs: readonly unknown[];

  constructor(code: string, message: string, inputs: readonly unknown[], options?: { cause?: unknown }) {
    super(code, message, options);
    this.inputs = inputs;
  }
}
