// Resource pool: four queries share two connections, made on demand.
import { pause } from "playground";
import { resourcePool } from "./resource-pool.ts";

let opened = 0;
const connections = resourcePool({
  create: () => ++opened,
  destroy: (id) => console.log(`Connection ${id} is closed.`),
  max: 2,
  hookTimeout: Infinity,
});

const query = (row: number) =>
  connections.run(async (id) => {
    await pause();
    console.log(`Row ${row} came by connection ${id}.`);
  });

await Promise.all([1, 2, 3, 4].map(query));
await connections.close();
