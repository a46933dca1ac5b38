import { getEventListeners } from "node:events";
import { after, b, borrow, go, lowestFirst, m, none, orElse, site, upTo } from "@chymyst/core";
import { runAs } from "@chymyst/core/seams";
import { describe, expect, test } from "vitest";
import { latch, open, poolOf, shared, until } from "./harness.ts";

/** A body that runs `code` in a worker, where `args` are its inputs. */
const inWorker = (pool, code) => {
  const body = pool.body("evaluate");
  return (...inputs) => body(code, ...inputs);
};

test("a body gets the calls of an upTo, an empty array, nothing for none, and a made copy", async () => {
  const [ask, extra, paused, unit] = [b(), m(), m(), m()];
  const inputs = [upTo(ask, 9, { min: 3 }), upTo(extra, 9, { min: 0 }), none(paused), orElse(unit, () => "kg")];
  const code = "const [calls, ...rest] = args; for (const call of calls) call.reply([call.value, ...rest])";
  site(go(inputs, inWorker(poolOf(1), code)));
  const answers = await Promise.all([1, 2, 3].map((n) => ask(n)));
  expect(answers).toEqual([1, 2, 3].map((n) => [n, [], undefined, "kg"]));
});

test("ripe calls come lowest first, one for each borrowed permit", async () => {
  const [ask, permit] = [b(), m()];
  const order = [];
  const body = inWorker(poolOf(2), "args[0].reply(args[0].value)");
  site(go([lowestFirst(after(ask, 0), (n) => n), borrow(permit)], body));
  const asked = [3, 1, 2].map((n) => ask(n).then((n) => order.push(n)));
  permit();
  await Promise.all(asked);
  expect(order).toEqual([1, 2, 3]);
});

test.each([
  ["returns", "args[1].uses++"],
  ["throws", "args[1].uses++; throw new Error()"],
  ["kills its worker", "process.exit(1)"],
])("a borrowed copy returns as it was when the body %s", async (_, code) => {
  const [job, tool] = [m(), m()];
  const shop = site({ onError() {} }, go([after(job, 1), borrow(tool)], inWorker(poolOf(1), code)));
  tool({ uses: 0 });
  job();
  job();
  await shop.idle();
  expect([shop.soup(job), shop.soup(tool)]).toEqual([[], [{ uses: 0 }]]);
});

test("a copy is held for as long as its body is in a worker", async () => {
  const [job, finished] = [m(), b()];
  const gate = shared();
  const jobs = site(
    go([job], poolOf(1).body("block")),
    go([finished, none(job)], ({ reply }) => reply()),
  );
  job(gate);
  const finishing = finished();
  await until(() => gate[1] === 1);
  const counts = [jobs.counts(job), jobs.counts(finished)];
  open(gate);
  await finishing;
  expect(counts).toEqual([
    { waiting: 0, held: 1 },
    { waiting: 1, held: 0 },
  ]);
});

describe("currentMatch() in a worker", () => {
  test("counts the attempts", async () => {
    const ask = b();
    site(go([ask], { retry: { attempts: 3, delay: 0 } }, poolOf(1).body("failTwice")));
    expect(await ask()).toEqual([3, false]);
  });

  test.each(["poll", "listen"])("has a signal that aborts with the site's, for a body that would %s", async (how) => {
    const controller = new AbortController();
    const { signal } = controller;
    const begun = latch();
    const body = poolOf(1).body("outlast", { begun: begun.release });
    const ended = runAs({ attempt: 1, signal }, () => body(how));
    await begun;
    controller.abort(Object.assign(new Error("lost"), { code: "LEASE_LOST" }));
    await expect(ended).rejects.toMatchObject({ code: "LEASE_LOST" });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("has an aborted signal if the match was lost while the body was queued", async () => {
    const controller = new AbortController();
    const body = poolOf(1).body("outlast", { begun() {} });
    const ended = runAs({ attempt: 1, signal: controller.signal }, () => body("look once"));
    controller.abort("lost");
    await expect(ended).rejects.toBe("lost");
  });

  test("throws after an await, and in a task that is no body", async () => {
    const pool = poolOf(1);
    const match = { attempt: 1, signal: new AbortController().signal };
    await expect(runAs(match, pool.body("askLate"))).rejects.toThrow("currentMatch() has no match");
    await expect(runAs(match, () => pool.run("failTwice", {}))).rejects.toThrow("currentMatch() has no match");
  });
});
