// What a dead letter keeps of whatever a body threw.
import { readFile } from "node:fs/promises";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { freePort } from "../../../scripts/redis-server.ts";
import { jobs } from "./servers.ts";
import { sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();

async function kept(body) {
  const { site, job } = await siteOn(redis, jobs)({ role: body });
  job();
  await site.idle();
  return (await site.deadLetters())[0].error;
}
const keptOf = (error) => kept(() => Promise.reject(error));

class HttpError extends RangeError {
  name = "HttpError";
  status = 503;
  details = { retryAfter: [1n] };
  socket = new (class Socket {})();
}

test("a fetch that fails keeps its reason", async () => {
  const port = await freePort();
  const error = await kept(() => fetch(`http://127.0.0.1:${port}`));
  expect(error).toBeInstanceOf(TypeError);
  expect(error).toMatchObject({ message: "fetch failed", cause: { code: "ECONNREFUSED", port } });
});

test("a chain of causes is kept, whatever their classes", async () => {
  const aborted = AbortSignal.abort().reason;
  const error = await keptOf(new Error("sync failed", { cause: new HttpError("busy", { cause: aborted }) }));
  expect(error.cause).toBeInstanceOf(RangeError);
  expect({ ...error.cause }).toEqual({ name: "HttpError", status: 503, details: { retryAfter: [1n] } });
  expect(error.cause.stack).toContain("failures.test.ts");
  expect(error.cause.cause).toMatchObject({ name: "AbortError", message: aborted.message, code: 20 });
});

test("so are the errors of an AggregateError", async () => {
  const error = await kept(() => Promise.any([readFile("/no/such/file"), Promise.reject(new HttpError("busy"))]));
  expect(error).toBeInstanceOf(AggregateError);
  expect(error.errors).toMatchObject([{ code: "ENOENT" }, { status: 503, message: "busy" }]);
});

test("what is thrown need not be an error of this realm, or an error at all", async () => {
  const foreign = await keptOf(runInNewContext('new (class extends TypeError {})("far", { cause: new Error("why") })'));
  expect([foreign instanceof TypeError, foreign.message, foreign.cause.message]).toEqual([true, "far", "why"]);
  expect(await keptOf({ status: 404, retry() {} })).toMatchObject({ status: 404 });
  expect((await keptOf(new Error("a", { cause: Symbol("b") }))).cause).toBe("Symbol(b)");
  expect((await keptOf(Symbol("c"))).message).toBe("Symbol(c)");
});

test("cycles, endless chains, huge fields and getters that throw cost only themselves", async () => {
  const circle = new HttpError("round");
  circle.cause = new Error("and round", { cause: circle });
  expect((await keptOf(circle)).cause).toMatchObject({ message: "and round", cause: "HttpError: round" });

  const chain = Array.from({ length: 5000 }).reduce((cause, _, n) => new Error(String(n), { cause }), undefined);
  expect(await keptOf(chain)).toMatchObject({ message: "4999", cause: { message: "4998" } });

  const huge = Object.assign(new Error("m".repeat(2e6), { cause: "why" }), { body: "b".repeat(2e6), status: 500 });
  Object.defineProperty(huge, "trap", { enumerable: true, get: () => expect.unreachable() });
  const error = await keptOf(huge);
  expect([error.message.length, error.cause, { ...error }]).toEqual([10_000, "why", { name: "Error", status: 500 }]);
});
