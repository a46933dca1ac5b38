// Batch: values are handled together, three at a time or after half a second.
import { pause } from "playground";
import { batch } from "./batch.ts";

async function loadUsers(ids: number[]) {
  console.log("One query for", ids);
  await pause();
  return ids.map((id) => `user ${id}`);
}

const users = batch(loadUsers, { size: 3, delay: 500 });
console.log(
  await Promise.all([1, 2, 3, 4, 5].map((id) => users.add(id))),
);
