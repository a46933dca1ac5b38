// Semaphore: five downloads share two permits, first come, first served.
import { pause } from "playground";
import { semaphore } from "./semaphore.ts";

const connections = semaphore(2);

const download = (file: number) =>
  connections.run(async () => {
    await pause();
    console.log(`File ${file} is here.`);
  });

await Promise.all([1, 2, 3, 4, 5].map(download));
