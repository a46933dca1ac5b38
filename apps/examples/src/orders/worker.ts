// One worker process: `worker.js URL FOLDER [crash]`. Its carrier keeps a file in the folder for each parcel.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { openOrders } from "./chemistry.ts";

const [url, folder, crash] = process.argv.slice(2) as [string, string, string?];

const { site } = await openOrders({ url, lease: 1000, concurrency: 5, onError() {} }, async (box, key) => {
  if (box.grams > 30_000) throw new RangeError(`${box.grams} g is too heavy`);
  await writeFile(join(folder, key), `order ${box.order}`);
  // The worst moment: the parcel is booked, and nothing is committed.
  if (crash) process.kill(process.pid, "SIGKILL");
});
process.once("SIGTERM", () => site.close());
process.channel?.unref();
process.once("disconnect", () => site.close({ timeout: 1000 }));
