import { expect, test } from "vitest";
import { freePort } from "../../../scripts/redis-server.ts";
import { caughtUp, failure, jobs, primaryAndReplica, tlsRedis } from "./servers.ts";
import { codes, gate, ownRedis, patiently, siteOn } from "./sites.ts";

const sentinel = { name: "main" };
const ask = (server, ...words) => server.use((client) => client.call("SENTINEL", ...words));

async function sentinelOf({ port }) {
  const server = await ownRedis(["--sentinel"]);
  await ask(server, "MONITOR", "main", "127.0.0.1", port, 1);
  await ask(server, "SET", "main", "down-after-milliseconds", 60_000, "failover-timeout", 2000);
  return server;
}

/** A Sentinel promotes only a replica that it has had an answer from. */
const seesReplica = (server) =>
  expect.poll(() => ask(server, "REPLICAS", "main").then(String), patiently).toMatch(/flags,slave,.*link-status,ok/);

test("an idle worker follows the Sentinels from a primary that has hung", async () => {
  const { primary, replica } = await primaryAndReplica();
  const watcher = await sentinelOf(primary);
  const url = [`redis://127.0.0.1:${await freePort()}/2`, `${watcher.url}/2`];
  const [join, ran] = [siteOn({ url }, jobs, { sentinel }), gate()];
  const [worker, emitter] = [await join({ role: ran.open }), await join({ emitOnly: true })];
  await Promise.all([worker.site.idle(), emitter.site.idle(), seesReplica(watcher)]);
  await caughtUp(primary, replica);
  primary.freeze();
  await ask(watcher, "SET", "main", "down-after-milliseconds", 500);
  emitter.job("sent to the hung primary");
  expect(await ran).toBe("sent to the hung primary");
  expect(await replica.use((client) => client.info("keyspace"))).toMatch(/^db2:/m);
  expect(codes([...worker.errors, ...emitter.errors]).filter((code) => code !== "UNREACHABLE")).toEqual([]);
});

test("a primary that was replaced is left though it still takes writes, and one in use outlasts its Sentinels", async () => {
  const { primary, replica } = await primaryAndReplica();
  // The Sentinel can neither demote it nor disconnect its clients, as if the two were cut off from each other.
  await primary.use((client) => client.acl("SETUSER", "default", "-replicaof", "-slaveof", "-client|kill"));
  const watcher = await sentinelOf(primary);
  const [join, ran] = [siteOn(watcher, jobs), gate()];
  const worker = await join({ sentinel, role: ran.open });
  await Promise.all([worker.site.idle(), seesReplica(watcher)]);
  await caughtUp(primary, replica);
  await ask(watcher, "FAILOVER", "main");
  (await join({ url: replica.url, emitOnly: true })).job("after");
  expect(await ran).toBe("after");
  expect(await primary.use((client) => client.role())).toContain("master");
  await watcher.kill();
  expect(await worker.echo(1)).toBe(1);
});

test("the Sentinels and the primary each have their own password and TLS, and natMap says where the primary is", async () => {
  const primary = await tlsRedis(["--requirepass", "of-primary"]);
  const watcher = await tlsRedis(["--sentinel"], primary);
  await ask(watcher, "MONITOR", "main", "127.0.0.1", primary.port, 1);
  await watcher.use((client) => client.acl("SETUSER", "app", "on", ">of-sentinel", "&*", "+@all"));
  await watcher.use((client) => client.acl("SETUSER", "default", "off"));
  const join = siteOn({ url: watcher.url.replace("//", "//:of-primary@") }, jobs, {
    tls: primary.tls,
    ioredis: { natMap: { [`127.0.0.1:${primary.port}`]: { host: "localhost", port: primary.tlsPort } } },
  });
  const known = { ...sentinel, username: "app", password: "of-sentinel" };
  const plain = { url: `rediss://:of-primary@127.0.0.1:${watcher.port}`, sentinel: { ...known, tls: false } };
  for (const options of [{ sentinel: known }, plain]) expect(await (await join(options)).echo(1)).toBe(1);
  expect((await failure(join({ sentinel }))).message).toMatch(/^UNREACHABLE: .*NOAUTH/);
});

test("a name that the Sentinels do not know, or a Sentinel taken for a server, is said to be so", async () => {
  const watcher = await sentinelOf(await ownRedis());
  const join = siteOn(watcher, jobs);
  const [unknown, mistaken] = await Promise.all([failure(join({ sentinel: { name: "mian" } })), failure(join())]);
  expect(unknown.message).toMatch(/^UNREACHABLE: .*monitors no primary named "mian"/);
  expect(mistaken.message).toMatch(/^UNREACHABLE: .*it is a Sentinel/);
});
