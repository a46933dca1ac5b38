import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { inspect, promisify } from "node:util";
import { b, go, inlinePool, m } from "@chymyst/core";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../../scripts/redis-server.ts";
import { redisSite } from "../src/index.ts";
import { failure } from "./servers.ts";
import { codes, ownRedis, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();
const nothing = () => {};

test("what cannot work across processes is refused, and binds nothing", async () => {
  const job = m("job");
  const open = (options, ...reactions) =>
    failure(redisSite({ url: redis.url, name: "refused", ...options }, ...reactions));
  const fine = go([job], nothing);
  const refusals = [
    ["UNNAMED", open({}, go([job, m()], nothing))],
    ["SAME_NAME", open({}, go([job, b("job")], nothing))],
    ["SHADOWED", open({}, fine, go([job, m("other")], nothing))],
    ["BAD_VALUE", open({}, go([job, m.static(nothing, "state")], nothing))],
    ["TOO_LARGE", open({}, go([job.times(10_001)], nothing))],
    ["BAD_ARGUMENT", open({}, go([job.is({})], nothing))],
    ["BAD_ARGUMENT", open({}, go([job], { pool: inlinePool }, nothing))],
    ["BAD_ARGUMENT", open({})],
    ["BAD_ARGUMENT", failure(redisSite(fine))],
    ...[{ pool: inlinePool }, { name: "" }, { lease: 0 }, { lease: "30s" }, { concurrency: 1.5 }, { version: 0 }]
      .concat([{ leese: 1 }, { url: undefined }, { url: [] }, { tls: {} }, { emitOnly: 1 }, { onError: 1 }])
      .map((options) => ["BAD_ARGUMENT", open(options, fine)]),
  ];
  expect(codes(await Promise.all(refusals.map(([, error]) => error)))).toEqual(refusals.map(([code]) => code));
  expect(() => job()).toThrow(expect.objectContaining({ code: "UNBOUND" }));
  expect(await redis.use((client) => client.keys("*refused*"))).toEqual([]);
  await using site = await redisSite({ url: redis.url, name: "refused" }, fine);
  expect((await open({}, fine)).code).toBe("ALREADY_BOUND");
  expect(inspect(site)).toBe("refused\n  job → …");
});

test("a server that is not there, is silent or refuses gives a clear error with no password in it", async () => {
  const locked = await ownRedis(["--requirepass", "p@ss/right"]);
  const silent = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  await once(silent, "listening");
  onTestFinished(() => void silent.close());
  const open = (url) => redisSite({ url, name: "locked" }, go([m("job")], nothing));
  const cases = [
    [`redis://:hunter2@127.0.0.1:${await freePort()}`, /^UNREACHABLE: .*127\.0\.0\.1:\d+.*ECONNREFUSED/],
    [`redis://:hunter2@127.0.0.1:${silent.address().port}`, /^UNREACHABLE: .*no answer/],
    [`redis://:hunter2@127.0.0.1:${locked.port}`, /^UNREACHABLE: .*WRONGPASS/],
    [locked.url, /^UNREACHABLE: .*NOAUTH/],
    [`${redis.url}/99`, /^UNREACHABLE: .*DB index/],
    [`http://:hunter2@127.0.0.1:${locked.port}`, /^BAD_ARGUMENT: url/],
    [`redis://:hunter2/x@127.0.0.1:${locked.port}`, /^BAD_ARGUMENT: url/],
  ];
  const errors = await Promise.all(cases.map(([url]) => failure(open(url))));
  for (const [index, [, message]] of cases.entries()) {
    const error = errors[index];
    expect(error.message).toMatch(message);
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("hunter2");
  }
  await (await open(`redis://:${encodeURIComponent("p@ss/right")}@127.0.0.1:${locked.port}/3`)).close();
});

test("a user needs no more than the documented rights, and can do without INFO", async () => {
  const rights = "~chymyst:* &chymyst:* +@read +@write +@scripting +@pubsub +@connection +time +cluster|nodes";
  await redis.use((client) => client.acl("SETUSER", "worker", "on", ">word", ...rights.split(" ")));
  const { echo } = await siteOn({ url: `redis://worker:word@127.0.0.1:${redis.port}` }, () => {
    const echo = b("echo");
    return { echo, reactions: [go([echo], ({ value, reply }) => reply(value))] };
  })();
  expect(await echo(1)).toBe(1);
});

test("a site in an unknown format is refused, and left as it is", async () => {
  await redis.use((client) => client.hset("chymyst:{future}:site", "format", "3"));
  const error = await failure(redisSite({ url: redis.url, name: "future" }, go([m("job")], nothing)));
  expect(error.message).toMatch(/^UNKNOWN_FORMAT: "future" is stored in format "3"/);
  expect(await redis.use((client) => client.hgetall("chymyst:{future}:site"))).toEqual({ format: "3" });
});

const program = (options, rest) => `
  import { go, m } from "@chymyst/core";
  import { redisSite } from "./dist/index.js";
  const job = m("job");
  const site = await redisSite(
    { url: "${redis.url}", name: "lives", ${options} },
    go([job], (last) => { console.log("ran"); if (last) site.close(); }),
  );
  ${rest}`;

test("a process that only emits ends once its emits are stored, and one that runs reactions lives until close", async () => {
  const run = (code) => promisify(execFile)(process.execPath, ["--input-type=module", "-e", code]);
  await run(program("emitOnly: true", "job(false);"));
  const worker = spawn(process.execPath, ["--input-type=module", "-e", program("", "")], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void worker.kill("SIGKILL"));
  const ended = once(worker, "close");
  let output = "";
  worker.stdout.on("data", (text) => (output += text));
  await once(worker.stdout, "data");
  await run(program("emitOnly: true", "job(true);"));
  expect([await ended, output]).toEqual([[0, null], "ran\nran\n"]);
});
