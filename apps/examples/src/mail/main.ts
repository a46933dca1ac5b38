// A mail queue and its workers, on a Redis server that this starts for them. One worker is killed, and no mail is lost.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startRedis } from "../../../../scripts/redis-server.ts";
import { openMailer } from "./queues.ts";

const server = await startRedis();
const outbox = mkdtempSync(join(tmpdir(), "outbox-"));
const worker = new URL("worker.js", import.meta.url);
writeFileSync(join(outbox, "full"), "");

const { site, mail, campaign } = await openMailer({ url: server.url });
const readers = ["full", ...Array.from({ length: 19 }, (_, n) => `reader${n}`)];
const children = readers.map((reader) => mail.child(`${reader}@acme.test`, { group: "acme" }));
campaign.add("Spring sale", { id: "spring", children });
for (const _click of [1, 2, 3]) mail.add("ada@tiny.test", { id: "reset ada", group: "tiny", priority: 10 });
mail.add("bo@tiny.test", { id: "remind bo", group: "tiny", delay: 86_400_000 });
await site.flush();
console.log("Added: a campaign of 20 mails, one password reset three times, and a reminder for tomorrow");

const [, signal] = await once(fork(worker, [server.url, outbox, "crash"]), "exit");
console.log(`A worker sent a mail, and died by ${signal}`);
const workers = [1, 2].map(() => fork(worker, [server.url, outbox]));
console.log(await campaign.result("spring"));

rmSync(join(outbox, "full"));
for (const { id, data, attempts, error } of await mail.failed(site)) {
  console.log(`Retrying ${data}, which failed ${attempts} times: ${(error as Error).message}`);
  mail.retry(id);
}
mail.cancel("remind bo");
console.log(`The reminder is ${await mail.result("remind bo").catch((error) => error.code)}`);
await site.idle();
const { done, failed } = await mail.counts(site);
console.log(`${done} jobs are done, ${failed} have failed, and ${readdirSync(outbox).length} mails were sent`);

for (const one of workers) one.disconnect();
await Promise.all([site.close(), ...workers.map((one) => once(one, "exit"))]);
await server.stop();
rmSync(outbox, { recursive: true });
