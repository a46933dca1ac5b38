// The work of every channel: some senders each send 1 to EACH, and as many receivers add them up.
import assert from "node:assert/strict";
import { scaled, type Trial } from "./suite.ts";

export const SENDERS = 4;
export const EACH = scaled(25_000);
export const CAPACITY = 16;

/** `carry` resolves to the sum that each receiver got. */
export function carrying(carry: () => Promise<readonly number[]>): Trial {
  return {
    operations: SENDERS * EACH,
    async run() {
      const total = (await carry()).reduce((a, b) => a + b);
      assert.equal(total, (SENDERS * EACH * (EACH + 1)) / 2);
    },
  };
}

/** Senders and receivers that are async functions. `read` gets the number out of what `receive` resolves to. */
export function awaiting<Got>(
  open: () => { send: (n: number) => Promise<unknown>; receive: () => Promise<Got> },
  read: (got: Got) => number | undefined,
): Trial {
  return carrying(() => {
    const { send, receive } = open();
    const sender = async (): Promise<number> => {
      for (let n = 1; n <= EACH; n++) await send(n);
      return 0;
    };
    const receiver = async (): Promise<number> => {
      let sum = 0;
      for (let n = 1; n <= EACH; n++) sum += read(await receive())!;
      return sum;
    };
    return Promise.all([sender, receiver].flatMap((party) => Array.from({ length: SENDERS }, party)));
  });
}

export async function cspChannel(): Promise<Trial> {
  const { channel } = await import("@thi.ng/csp");
  return awaiting(() => {
    const numbers = channel<number>(CAPACITY);
    return { send: (n) => numbers.write(n), receive: () => numbers.read() };
  }, Number);
}
