// Connection pool: made on demand, never leaked, and ended when idle.
import { pause, sleep } from "playground";
import { connectionPool } from "./connection-pool/chemistry.ts";

let made = 0;
async function connect() {
  const id = ++made;
  await pause();
  return { id, open: true, end: () => console.log(`${id} is ended.`) };
}

const pool = connectionPool({ connect, max: 2, idle: 3000 });

async function query(n: number): Promise<void> {
  const answer = pool.use(async ({ id }) => {
    await pause();
    if (n === 2) throw new Error("bad row");
    return `ran on ${id}`;
  });
  console.log(`Query ${n}:`, await answer.catch(String));
}

await Promise.all([1, 2, 3, 4].map(query));
await sleep(2000);
await query(5);
