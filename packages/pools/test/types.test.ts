import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { node } from "./harness.ts";
import { project, readme } from "./project.ts";

const usage = `
import { after, b, type B, borrow, type Call, go, lowestFirst, m, type M, none, orElse, site, upTo } from "@chymyst/core";
import { BlockingPool, blockingIdle, FixedPool, type Transferring, withPool, WorkerPool } from "@chymyst/pools";

declare const pool: WorkerPool<{
  limit: number;
  add(a: number, b?: number): Promise<number>;
  bytes(): Transferring<Uint8Array>;
  scan(text: string, outputs: { found: M<string>; ask: B<string, number> }): void;
  answer(call: Call<number, string>): void;
  sum(calls: Call<number, string>[], paused: undefined, text: string, outputs: { found: M<string> }): void;
}>;
declare function exactly<T>(): <U>(value: U, ...same: [T, U] extends [U, T] ? (0 extends 1 & U ? [never] : []) : [never]) => void;
const [text, count, token] = [m<string>(), m<number>(), m()];
const ask = b<string, number>();

exactly<Promise<number>>()(pool.run("add", 1));
exactly<Promise<Uint8Array>>()(pool.with({ timeout: 1 }).run("bytes"));
exactly<Promise<string>>()(blockingIdle(async () => "" as string));
exactly<Promise<number>>()(withPool(new BlockingPool(1), async ({ waiting }) => waiting));
go([text], pool.body("scan", { found: text, ask }));
go([text], { retry: true }, pool.with({ timeout: 1 }).body("scan", { found: text, ask }));
go([b<number, string>()], pool.body("answer"));
go([b<number, string>()], pool.body("answer", {}));
go([after(lowestFirst(text, (t) => t.length), 5)], pool.body("scan", { found: text, ask }));
go([upTo(b<number, string>(), 9), none(token), borrow(orElse(text, () => ""))], pool.body("sum", { found: text }));
// @ts-expect-error an array, where the export takes one
go([upTo(text, 9)], pool.body("scan", { found: text, ask }));
await using fixed = new FixedPool(1);
site({ pool: fixed }, go([token], () => {}));

const untyped = new WorkerPool("/tasks.js");
exactly<Promise<unknown>>()(untyped.run("anything", 1, "two"));
go([text, count], untyped.body("anything", { text, ask }));

// @ts-expect-error no such export
pool.run("subtract", 1);
// @ts-expect-error not a function
pool.run("limit");
// @ts-expect-error wrong argument
pool.with({}).run("add", "1");
// @ts-expect-error wrong input
go([count], pool.body("scan", { found: text, ask }));
// @ts-expect-error one input too many, which would take the place of the emitters
go([text, token], pool.body("scan", { found: text, ask }));
// @ts-expect-error wrong emitter
pool.body("scan", { found: count, ask });
// @ts-expect-error missing emitter
pool.body("scan", { found: text });
// @ts-expect-error no emitters
go([text], pool.body("scan"));
// @ts-expect-error wrong reply
go([b<number, number>()], pool.body("answer"));
// @ts-expect-error it makes bodies, and is no site's pool
site({ pool }, go([token], () => {}));
`;

test("the public types infer and refuse what they should, in the README too, with no types of Node", async () => {
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [], skipDefaultLibCheck: true };
  const folder = project({
    "usage.ts": usage,
    "main.ts": readme["main.ts"],
    "tasks.ts": readme["tasks.ts"],
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, lib: ["esnext", "dom"] } }),
  });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  expect(await node(tsc, "-p", folder)).toMatchObject({ stdout: "", status: 0 });
});
