// A shop and its workers, on a Redis server that this starts for them. One worker crashes, and no order suffers.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DURABLE, startRedis } from "../../../../scripts/redis-server.ts";
import { openOrders } from "./chemistry.ts";

const redis = await startRedis(DURABLE);
const parcels = await mkdtemp(join(tmpdir(), "parcels-"));
const startWorker = (...flags: string[]): ChildProcess =>
  fork(new URL("worker.js", import.meta.url), [redis.url, parcels, ...flags]);

const { site, paid, packed, report } = await openOrders({ url: redis.url });
for (let order = 1; order <= 20; order++) paid({ order, cents: 1000n });
for (let order = 19; order >= 1; order--) packed({ order, grams: order === 13 ? 45_000 : 500 });
await site.flush();
console.log("20 orders are paid, and 19 are packed");

const [, signal] = await once(startWorker("crash"), "exit");
console.log(`A worker booked a parcel, and died by ${signal}`);
const workers = [startWorker(), startWorker()];
await site.idle();

const { orders, cents } = await report();
console.log(`${orders} orders shipped, in ${(await readdir(parcels)).length} parcels, for ${cents} cents`);
for (const { order } of await site.soup(paid)) console.log(`Order ${order} waits for its box`);
for (const { reaction, error } of await site.deadLetters()) console.log(`A dead letter from "${reaction}": ${error}`);

await Promise.all(workers.map((worker) => worker.kill() && once(worker, "exit")));
await site.close();
await redis.stop();
await rm(parcels, { recursive: true });
