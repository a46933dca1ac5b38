// A worker whose jobs each add another, tell that they have started, and never end: `job-worker.js URL NAME OPTIONS`.
import { jobQueue } from "@chymyst/patterns";
import { redisSite } from "../dist/index.js";

const [url, name, options] = process.argv.slice(2);
const queue = jobQueue(
  "mail",
  (data, { uid }) => {
    queue.add("left over");
    process.send({ data, uid, time: Date.now() });
    return new Promise(() => {});
  },
  JSON.parse(options),
);
process.on("disconnect", () => process.exit());
await redisSite({ url, name, version: 1, lease: 1000, deliveries: 1000 }, ...queue.reactions);
