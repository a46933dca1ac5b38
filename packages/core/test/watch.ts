import { spawnSync } from "node:child_process";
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

export function repeat(times, act) {
  for (let n = 0; n < times; n++) act(n);
}

/** What a program prints before it ends by itself. It has `core`, the built package, after `before` has run. */
export function program(code, before = "") {
  const source = `${before}; const core = await import("@chymyst/core"); const { b, go, m, site } = core; ${code}`;
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["--no-warnings", "--input-type=module", "-e", source],
    {
      encoding: "utf8",
      timeout: 60_000,
    },
  );
  expect([stderr, status]).toEqual(["", 0]);
  return stdout.trim();
}
