import { expect } from "vitest";

export const withCode = (code) => expect.objectContaining({ code });

/** Lets everything that is already due happen. */
export const turn = () => new Promise(nextTurn);
const nextTurn = setImmediate;

/** A promise's outcome so far: `{ value }`, `{ error }` or `{}`. */
export function outcome(promise) {
  const seen = {};
  promise.then(
    (value) => Object.assign(seen, { value }),
    (error) => Object.assign(seen, { error }),
  );
  return seen;
}

/** A promise for a body to wait on, which the test opens. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return Object.assign(opened, { open });
}

/** Site options that collect what `onError` gets. */
export function collecting() {
  const errors = [];
  return [{ onError: (error) => errors.push(error) }, errors];
}
