import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../../scripts/redis-server.ts";
import { redisLocks } from "../src/index.ts";
import { command } from "./command.ts";
import { openSeries } from "./series.js";
import { ownRedis, patiently } from "./sites.ts";

async function startCluster() {
  const buses = new Map();
  const settings = async (port) => {
    buses.set(port, await freePort());
    return [
      "--cluster-enabled",
      "yes",
      "--cluster-port",
      String(buses.get(port)),
      "--cluster-announce-ip",
      "127.0.0.1",
    ];
  };
  const nodes = [await ownRedis(settings), await ownRedis(settings), await ownRedis(settings)];
  for (const [index, node] of nodes.entries()) {
    await node.use(async (client) => {
      node.id = await client.cluster("MYID");
      await client.cluster("SET-CONFIG-EPOCH", index + 1);
      await client.cluster("ADDSLOTSRANGE", 5462 * index, Math.min(5462 * index + 5461, 16383));
      for (const { port } of nodes.slice(0, index)) await client.cluster("MEET", "127.0.0.1", port, buses.get(port));
    });
  }
  for (const node of nodes) {
    await expect.poll(() => node.use((client) => client.cluster("INFO")), patiently).toContain("cluster_state:ok");
  }
  return nodes;
}

test("sites run on a three-node cluster, each in one slot, and follow their slot when it moves", async () => {
  const nodes = await startCluster();
  const errors = [];
  const open = async (options) => {
    const opened = await openSeries({ onError: (error) => errors.push(error), ...options });
    onTestFinished(() => opened.site.close({ timeout: 0 }).catch(() => {}));
    return opened;
  };
  // These hash to the three nodes in turn. The braces would choose another slot if they were not escaped.
  const names = ["b", "c", "a", "{b}}"];
  const senders = [];
  for (const name of names) {
    await open({ url: nodes[0].url, name });
    senders.push(await open({ url: [`redis://127.0.0.1:${await freePort()}`, nodes[1].url], name, emitOnly: true }));
  }
  for (const { permit } of senders) for (let n = 0; n < 25; n++) permit();
  const sum = (from, to) =>
    Promise.all(
      senders.map(async ({ site, term, read }) => {
        for (let n = from; n <= to; n++) term(n);
        await site.idle();
        return (await read()).sum;
      }),
    );
  const keysOf = (node, name) => node.use((client) => client.keys(`chymyst:{${name}}:*`));
  expect(await sum(1, 50)).toEqual(Array(4).fill(42_925n));
  for (const [index, name] of names.slice(0, 3).entries()) {
    const found = await Promise.all(nodes.map((node) => keysOf(node, name)));
    expect(found.map(({ length }) => length > 0)).toEqual(nodes.map((_, other) => other === index));
  }

  const listed = (await command([nodes[0].url, "--json"])).stdout.trim().split("\n");
  expect(listed.map((line) => JSON.parse(line).name)).toEqual(names.toSorted());

  await using locks = await redisLocks({ url: nodes[2].url, name: "b" });
  const release = await locks.mutex("moved").acquire();
  const next = locks.mutex("moved").run(({ fence }) => fence);

  const [from, to] = nodes;
  const slot = await from.use((client) => client.cluster("KEYSLOT", "b"));
  await to.use((client) => client.cluster("SETSLOT", slot, "IMPORTING", from.id));
  await from.use((client) => client.cluster("SETSLOT", slot, "MIGRATING", to.id));
  const during = sum(51, 100);
  await expect
    .poll(() => from.use((client) => client.info("errorstats")), patiently)
    .toMatch(/errorstat_(TRYAGAIN|ASK)/);
  for (const key of await from.use((client) => client.keys("*{b}:*")))
    await from.use((client) => client.migrate("127.0.0.1", to.port, key, 0, 60_000));
  for (const node of [to, from, nodes[2]]) await node.use((client) => client.cluster("SETSLOT", slot, "NODE", to.id));
  expect(await during).toEqual(Array(4).fill(338_350n));
  expect(await keysOf(from, "b")).toEqual([]);
  await release();
  expect([(await next) > release.fence, release.signal.aborted]).toEqual([true, false]);
  expect(errors.filter(({ code }) => code !== "UNREACHABLE")).toEqual([]);
});
