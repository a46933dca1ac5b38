// Read-write lock: readers share it, a writer has it alone, and nobody jumps the queue.
import { pause } from "playground";
import { rwLock } from "./rw-lock.ts";

const page = rwLock();

const work = (what: string) => async () => {
  await pause();
  console.log(what);
};

await Promise.all([
  page.read(work("Ada has read.")),
  page.read(work("Bo has read.")),
  page.write(work("Cy has written.")),
  page.read(work("Di has read.")),
]);
