import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { failure, jobs, primaryAndReplica, tlsRedis } from "./servers.ts";
import { codes, gate, ownRedis, patiently, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();

test("a server that comes up a moment after the program is waited for", async () => {
  const late = await ownRedis();
  await late.kill();
  // They are asked for before each try, so the second time shows that the first try has failed.
  const retried = gate();
  let tries = 0;
  const credentials = () => (++tries === 2 && retried.open()) || { username: "default", password: "any" };
  const opening = siteOn(late, jobs)({ credentials });
  await retried;
  await late.start();
  expect(await (await opening).echo(1)).toBe(1);
});

test("so is one that is up, but cannot be written to yet", async () => {
  const own = await ownRedis(["--min-replicas-to-write", "1"]);
  const opening = siteOn(own, jobs)();
  await expect.poll(() => own.use((client) => client.info("errorstats")), patiently).toContain("NOREPLICAS");
  await own.use((client) => client.config("SET", "min-replicas-to-write", "0"));
  expect(await (await opening).echo(1)).toBe(1);
});

test("of several urls, a silent one and a replica are passed over", async () => {
  const [{ primary, replica }, silent] = [await primaryAndReplica(), await ownRedis()];
  silent.freeze();
  const { echo } = await siteOn({ url: [silent.url, replica.url, primary.url] }, jobs)();
  expect(await echo(1)).toBe(1);
});

test("credentials are asked for at each connection, so a password can rotate, and none is ever shown", async () => {
  const setPassword = (word) =>
    redis.use((client) => client.acl("SETUSER", "app", "on", "resetpass", `>${word}`, "~*", "&*", "+@all"));
  const answers = [() => ({ username: "app", password: "token-1" })];
  const credentials = async () => (answers.length > 1 ? answers.shift() : answers[0])();
  await setPassword("token-1");
  const { echo } = await siteOn(redis, jobs)({ credentials });
  expect(await echo(1)).toBe(1);

  await setPassword("token-2");
  // Once open, a stale token, a throw and a bad answer are each only a reason to ask again.
  answers.push(
    () => Promise.reject(new Error("the vault is down")),
    () => "token-2",
    () => ({ username: "app", password: "token-2" }),
  );
  await redis.use((client) => client.client("KILL", "USER", "app"));
  expect([await echo(2), answers.length]).toEqual([2, 1]);

  // The user may be in the url.
  const url = redis.url.replace("//", "//app@");
  expect(await (await siteOn({ url }, jobs)({ credentials: () => ({ password: "token-2" }) })).echo(3)).toBe(3);
  let asked = 0;
  const wrong = await failure(siteOn({ url }, jobs)({ credentials: () => ++asked && { password: "hunter2" } }));
  expect([wrong.message, asked]).toEqual([expect.stringMatching(/^UNREACHABLE: .*WRONGPASS/), 1]);
  expect(inspect(wrong, { depth: 9, showHidden: true })).not.toContain("hunter2");
});

test("TLS checks the server's certificate and its name, presents the client's, and lasts through a restart", async () => {
  const server = await tlsRedis();
  const join = siteOn(server, jobs);
  const { echo, site } = await join({ tls: server.tls });
  expect(await echo(1)).toBe(1);
  await server.kill();
  await server.start();
  await site.idle();
  expect(await echo(2)).toBe(2);

  const byNumber = server.url.replace("localhost", "127.0.0.1");
  expect(await (await join({ url: byNumber, tls: { ...server.tls, servername: "localhost" } })).echo(3)).toBe(3);
  const refusals = await Promise.all(
    [{}, { url: byNumber, tls: server.tls }].map((options) => failure(join(options)).then(({ message }) => message)),
  );
  expect(refusals).toEqual([
    expect.stringMatching(/^UNREACHABLE: .*self.signed certificate/),
    expect.stringMatching(/^UNREACHABLE: .*does not match certificate's altnames/),
  ]);
});

test("ioredis's own options reach each connection", async () => {
  const folder = mkdtempSync(join(tmpdir(), "chymyst-socket-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "redis.sock");
  const own = await ownRedis(["--unixsocket", path]);
  const { echo } = await siteOn(
    own,
    jobs,
  )({ ioredis: { path, connectionName: "billing", maxRetriesPerRequest: null } });
  expect(await echo(1)).toBe(1);
  const clients = (await own.use((client) => client.client("LIST"))).split("\n");
  expect(clients.filter((line) => line.includes("name=billing"))).toEqual(Array(2).fill(expect.stringContaining(path)));
});

test("options that cannot work are refused, with the cure and without their values", async () => {
  const client = new Redis({ port: redis.port, host: "127.0.0.1", lazyConnect: true });
  const cases = [
    [{ ioredis: { keyPrefix: "app:" } }, /ioredis\.keyPrefix .* name/],
    [{ ioredis: { password: "hunter2" } }, /ioredis\.password .* credentials/],
    [{ ioredis: { sentinels: [] } }, /ioredis\.sentinels .* sentinel/],
    [{ ioredis: { retryStrategy: null } }, /ioredis\.retryStrategy .* reconnects/],
    [{ ioredis: client }, /not a client/],
    [{ ioredis: "redis://:hunter2@127.0.0.1" }, /not an object/],
    [{ credentials: { password: "hunter2" } }, /not a function/],
    [{ credentials: () => "hunter2" }, /returned no password/],
    [{ credentials: () => ({ password: "a" }), url: redis.url.replace("//", "//:hunter2@") }, /only one/],
    [{ sentinel: "main" }, /sentinel has no name/],
    [{ sentinel: { name: "main", urls: [] } }, /sentinel\.urls is not an option/],
    [{ sentinel: { name: "main", password: 1 } }, /strings/],
    [{ sentinel: { name: "main", tls: "yes" } }, /sentinel\.tls/],
  ];
  for (const [options, message] of cases) {
    const error = await failure(siteOn(redis, jobs)(options));
    expect([error.code, error.message]).toEqual(["BAD_ARGUMENT", expect.stringMatching(message)]);
    expect(error.message).not.toContain("hunter2");
  }
});

test("a policy that evicts is warned of at opening, and is named when it has cost a lease", async () => {
  const own = await ownRedis(["--maxmemory-policy", "volatile-lru"]);
  const [begun, release, printed] = [gate(), gate(), once(process, "warning")];
  const { site, job, errors } = await siteOn(own, jobs)({ role: () => begun.open() ?? release });
  const warning = { code: "EVICTION", message: expect.stringMatching(/volatile-lru.*noeviction/) };
  expect([site.warnings, await printed]).toMatchObject([[warning], [warning]]);
  expect((await siteOn(redis, jobs)()).site.warnings).toEqual([]);

  job();
  await begun;
  await own.use(async (client) => {
    await client.config("SET", "maxmemory", "1");
    await expect.poll(() => client.info("stats"), patiently).toMatch(/^evicted_keys:[1-9]/m);
    await client.config("SET", "maxmemory", "0");
  });
  release.open();
  await site.idle();
  expect(codes(errors)).toEqual(["DATA_LOST", "LEASE_LOST"]);
  for (const { message } of errors) expect(message).toMatch(/^(?!.*event loop).*volatile-lru/);
});

test("a policy that was set after the opening is named too, when it has cost the whole site", async () => {
  const own = await ownRedis();
  const { site, errors } = await siteOn(own, jobs)();
  await site.idle();
  await own.use(async (client) => {
    await client.config("SET", "maxmemory-policy", "allkeys-random", "maxmemory", "1");
    await expect.poll(() => client.dbsize(), patiently).toBe(0);
    await client.config("SET", "maxmemory", "0");
  });
  await site.idle();
  expect(errors[0].message).toMatch(/^DATA_LOST: .*allkeys-random/);
});
