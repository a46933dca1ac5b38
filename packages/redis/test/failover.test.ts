// Each worker here is idle when its primary goes, so nothing that it sends of its own accord could tell it.
import { expect, test } from "vitest";
import { freePort } from "../../../scripts/redis-server.ts";
import { caughtUp, jobs, primaryAndReplica, SYNC_AT_ONCE } from "./servers.ts";
import { codes, gate, ownRedis, patiently, siteOn } from "./sites.ts";

/** Resolves once the worker, which was open before `failOver`, has run a job that was emitted after. */
async function expectToFollow(url, { primary, replica }, failOver) {
  const join = siteOn({ url }, jobs);
  const ran = gate();
  const worker = await join({ role: ran.open });
  await worker.site.idle();
  await caughtUp(primary, replica);
  await failOver();
  (await join({ url: replica.url, emitOnly: true })).job("after");
  expect(await ran).toBe("after");
  expect(codes(worker.errors).filter((code) => code !== "UNREACHABLE")).toEqual([]);
}

/** It leaves a primary that has hung, for the replica that was promoted. */
async function hungPrimary() {
  const { primary, replica } = await primaryAndReplica();
  await expectToFollow([primary.url, replica.url], { primary, replica }, async () => {
    primary.freeze();
    await replica.use((client) => client.replicaof("NO", "ONE"));
  });
}

/** So it does in a cluster, of which it was given only that node. */
async function hungClusterNode() {
  const node = async () => {
    const bus = String(await freePort());
    const cluster = ["--cluster-enabled", "yes", "--cluster-port", bus, "--cluster-announce-ip", "127.0.0.1"];
    return { ...(await ownRedis([...cluster, ...SYNC_AT_ONCE])), bus };
  };
  const [primary, replica] = [await node(), await node()];
  const id = await primary.use(async (client) => {
    await client.cluster("ADDSLOTSRANGE", 0, 16383);
    await client.cluster("MEET", "127.0.0.1", replica.port, replica.bus);
    return client.cluster("MYID");
  });
  await expect.poll(() => replica.use((client) => client.cluster("REPLICATE", id)), patiently).toBe("OK");
  await expect.poll(() => primary.use((client) => client.cluster("INFO")), patiently).toContain("cluster_state:ok");
  await expectToFollow(primary.url, { primary, replica }, async () => {
    primary.freeze();
    await replica.use((client) => client.cluster("FAILOVER", "TAKEOVER"));
    await expect.poll(() => replica.use((client) => client.role()), patiently).toContain("master");
  });
}

/** It leaves a primary that still answers, but has become a replica that hears no news. */
async function demotedPrimary() {
  const [{ primary, replica }, silent] = [await primaryAndReplica(), await ownRedis()];
  silent.freeze();
  await expectToFollow([primary.url, replica.url], { primary, replica }, async () => {
    await replica.use((client) => client.replicaof("NO", "ONE"));
    await primary.use((client) => client.replicaof("127.0.0.1", silent.port));
  });
}

/** With nowhere to go it says so, and goes on when the server does. */
async function nowhereToGo() {
  const own = await ownRedis();
  const told = gate();
  const { site, echo } = await siteOn(own, jobs)({ onError: told.open });
  await site.idle();
  own.freeze();
  expect((await told).message).toMatch(/^UNREACHABLE: .*no answer/);
  own.thaw();
  expect(await echo(1)).toBe(1);
}

// Each is mostly a wait for silence to be noticed, so they wait together.
test("an idle worker notices that its primary has hung or been demoted", async () => {
  await Promise.all([hungPrimary(), hungClusterNode(), demotedPrimary(), nowhereToGo()]);
});
