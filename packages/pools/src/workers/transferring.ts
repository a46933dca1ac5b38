/** It is registered, since a worker's module and the program that calls it each have their own copy of this file. */
export const TRANSFER: unique symbol = /* @__PURE__ */ Symbol.for("@chymyst/pools.transfer");

/** A result, and the parts of it to move. */
export interface Transferring<T> {
  readonly value: T;
  readonly [TRANSFER]: readonly object[];
}

/** For a worker's export to return: `run` resolves to `value`, whose listed buffers are moved, not copied. */
export function transferring<T>(value: T, transfer: readonly object[]): Transferring<T> {
  return { value, [TRANSFER]: transfer };
}
