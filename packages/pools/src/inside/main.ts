// The program inside each worker. The build makes it a string, so it may import nothing from outside this package.
import { builtin } from "../builtin.ts";
import { Board } from "../workers/board.ts";
import { pack } from "../workers/parcel.ts";
import type { Setup } from "../workers/protocol.ts";
import { type Host, nodeHost, webHost } from "./host.ts";
import { serve } from "./serve.ts";

async function start({ url, memory }: Setup<unknown>, host: Host): Promise<void> {
  try {
    // Nothing listens yet, so on Node a module that awaits forever lets the thread exit, and the pool hears of it.
    serve(await import(url), url, memory && new Board(memory), host);
  } catch (error) {
    host.post(["died", pack(error)]);
  }
}

const threads = builtin("node:worker_threads");
if (threads) threads.parentPort!.once("message", (setup) => start(setup, nodeHost(setup.port)));
else addEventListener("message", startOnTheWeb, { once: true });

function startOnTheWeb({ data }: MessageEvent<Setup<MessagePort>>): void {
  Object.assign(globalThis, { workerData: data.workerData });
  start(data, webHost(data.port));
}
