// All done: a caller waits until three pieces of work have been counted off.
import { pause } from "playground";
import { allDone } from "./all-done.ts";

const uploads = allDone(3);
for (let file = 0; file < 3; file++) pause().then(uploads.done);

await uploads.wait();
console.log("All three are uploaded.");
