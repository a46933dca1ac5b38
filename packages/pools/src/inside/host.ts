import type { MessagePort as NodePort } from "node:worker_threads";
import { builtin } from "../builtin.ts";
import { pack } from "../workers/parcel.ts";
import type { FromWorker, ToWorker } from "../workers/protocol.ts";

/** What the program needs of the runtime that it is in. */
export interface Host {
  /** True once a Web Worker has closed. Its code runs on for a while, but must start or end no task. */
  dead?: boolean;
  post(message: FromWorker | string | number | bigint | boolean | undefined, transfer?: readonly object[]): void;
  listen(receive: (message: ToWorker) => void): void;
  /** Receives what has come, where that can be done without returning to the event loop. */
  poll(): void;
  /** A promise, if something printed has yet to reach the main thread. It would be lost if the worker ended now. */
  flush(): Promise<unknown> | undefined;
}

/** As much of it as a body's calls and emitters need. */
export type Channel = Pick<Host, "post" | "poll">;

export function nodeHost(port: NodePort): Host {
  const { receiveMessageOnPort } = builtin("node:worker_threads")!;
  const { stdout, stderr } = process;
  let listener: (message: ToWorker) => void;
  return {
    post: (message, transfer) => port.postMessage(message, transfer as ArrayBuffer[] | undefined),
    listen(receive) {
      listener = receive;
      port.on("message", receive);
      port.on("messageerror", (error) => {
        throw error;
      });
    },
    poll() {
      for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) listener(got.message);
    },
    flush() {
      if (!stdout.writableLength && !stderr.writableLength) return undefined;
      return Promise.all([stdout, stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))));
    },
  };
}

export function webHost(port: MessagePort): Host {
  // A Web Worker outlives an uncaught error, and closes without a word. Here both are a death, as they are on Node.
  const close = self.close.bind(self);
  function die(cause: unknown, event?: Event): void {
    event?.preventDefault();
    port.postMessage(["died", pack(cause)]);
    host.dead = true;
    close();
  }
  addEventListener("error", (event) => die(event.error ?? event.message, event));
  addEventListener("unhandledrejection", (event) => die(event.reason, event));
  self.close = () => die(new Error("It called close()."));
  const host: Host = {
    post: (message, transfer = []) => port.postMessage(message, transfer as Transferable[]),
    listen(receive) {
      port.onmessage = ({ data }) => receive(data);
      port.onmessageerror = () => die(new Error("It could not read a message."));
    },
    poll() {},
    flush: () => undefined,
  };
  return host;
}
