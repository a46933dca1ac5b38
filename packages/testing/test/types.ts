// Only the compiler reads this file: each expected error must be there.
import fc from "fast-check";
import { expectTypeOf } from "vitest";
import { explore, linearizable } from "../src/index.ts";

await explore(({ pick, remote }) => {
  expectTypeOf(pick(["a", "b"])).toEqualTypeOf<"a" | "b">();
  const client = remote({ port: 80, get: (key: string) => key.length });
  expectTypeOf(client).toEqualTypeOf<{ port: number; get: (key: string) => Promise<number> }>();
});

const subject = () => ({ add: async (_: number) => {} });
await linearizable({
  model: (until) => ({ add: (n: number) => until(n > 0) }),
  subject,
  operations: { add: [fc.nat()] },
});
await linearizable({
  model: (until) => ({ add: (n: number) => until(n > 0) }),
  subject,
  // @ts-expect-error: the model takes a number
  operations: { add: [fc.string()] },
});
await linearizable({
  model: () => ({ add(_: string) {} }),
  // @ts-expect-error: the model takes a string
  subject,
  operations: { add: [fc.string()] },
});
// @ts-expect-error: the model has no such method
await linearizable({ model: () => ({ put() {} }), subject, operations: { add: [fc.nat()] } });
