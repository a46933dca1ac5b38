// One worker process: `worker.js URL FOLDER [crash]`. Its provider keeps a file in the folder for each mail.
import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { openMailer } from "./queues.ts";

const [url, folder, crash] = process.argv.slice(2) as [string, string, string?];

const { site } = await openMailer({ url, lease: 1000, onError() {} }, async (to, key, signal) => {
  if (to === "full@acme.test" && existsSync(join(folder, "full"))) throw new Error("the mailbox is full");
  await writeFile(join(folder, key), to, { signal });
  if (crash) process.kill(process.pid, "SIGKILL");
});
process.once("disconnect", () => site.close({ timeout: 5000 }));
