import { fork } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { DURABLE } from "../../../scripts/redis-server.ts";
import { openSeries } from "./series.js";
import { ownRedis, patiently, wireTo } from "./sites.ts";

async function startWorker(url) {
  const child = fork(new URL("series.js", import.meta.url), [url, "series"], { execArgv: [] });
  const said = [];
  child.on("message", (message) => said.push(message));
  onTestFinished(() => void child.kill("SIGKILL"));
  const says = (message) => expect.poll(() => said, patiently).toContain(message);
  await says("open");
  return { child, said, says };
}

test("a series sums exactly while workers die and freeze, connections break and the server is killed", async () => {
  const redis = await ownRedis(DURABLE);
  const wire = await wireTo(redis);
  const workers = await Promise.all([0, 1, 2].map(() => startWorker(wire.url)));
  const { site, term, read, permit, tally } = await openSeries({
    url: wire.url,
    name: "series",
    emitOnly: true,
    onError() {},
  });
  onTestFinished(() => site.close({ timeout: 0 }).catch(() => {}));
  for (let n = 0; n < 25; n++) permit();
  let terms = 0;
  const emit = (count) => {
    for (let n = 0; n < count; n++) term(++terms);
    return site.flush();
  };
  const strike = async ({ child, said, says }, signal) => {
    said.length = 0;
    child.send(signal);
    await says("armed");
    while (!said.includes("struck")) await emit(30).then(() => site.idle({ timeout: 50 }).catch(() => {}));
  };

  for (let round = 0; round < 3; round++) {
    await strike(workers[round], "SIGKILL");
    workers[round] = await startWorker(wire.url);

    const frozen = workers[(round + 1) % 3];
    await strike(frozen, "SIGSTOP");
    await site.idle();
    frozen.child.kill("SIGCONT");
    await frozen.says("LEASE_LOST");

    for (const text of ['"commit"', '"adds":true', '"commit"']) await Promise.all([wire.loseReplyTo(text), emit(20)]);

    await emit(60);
    const unconfirmed = [emit(30), read()];
    await new Promise(setImmediate);
    await redis.kill();
    await redis.start();
    await Promise.all(unconfirmed);
  }

  await site.idle();
  const n = BigInt(terms);
  expect(await read()).toEqual({ sum: (n * (n + 1n) * (2n * n + 1n)) / 6n, terms });
  await site.idle();
  const left = { permit: 25, tally: 3, total: 1 };
  for (const molecule of site.molecules) {
    expect(await site.counts(molecule), molecule.name).toEqual({ waiting: left[molecule.name] ?? 0, held: 0 });
  }
  expect((await site.soup(tally)).map((one) => one.terms).sort((a, b) => a - b)).toEqual(
    [0, 1, 2].map((n) => Math.floor((terms + n) / 3)),
  );
  expect(await site.deadLetters()).toEqual([]);
}, 300_000);
