// Gives a run the thread to itself, and tells it whenever its promises have all gone as far as they can.
import { type Node, node } from "./node.ts";

/** A run, as its host sees it. */
export interface Guest {
  enter(): void;
  /** Called in a task, when no microtask is left. Returns whether it has taken another step. */
  advance(): boolean;
  /** A promise of the run was rejected, and nothing handled that within the task. */
  rejected(reason: unknown, promise: unknown): void;
  /** Such a promise has got a handler after all. */
  handled(promise: unknown): void;
  /** A callback threw where nothing could catch it. */
  crashed(error: unknown): void;
  leave(): void;
}

/** Resolves once the guest has left. */
export function host(guest: Guest): Promise<void> {
  return node ? hostOnNode(guest, node) : hostAnywhere(guest);
}

/** Calls back in a task of its own. */
export function nextTask(callback: () => void): void {
  if (node) node.setImmediate(callback);
  else {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(0);
  }
}

const resolved = Promise.resolve();

/**
 * A whole run takes place in one immediate, which ends each step as Node ends a task. So all that happens meanwhile
 * belongs to the run, and no async context is needed. An uncaught exception unwinds that immediate, and Node goes
 * straight on to the second.
 */
function hostOnNode(guest: Guest, { process, setImmediate, endTask }: Node): Promise<void> {
  let emit: Node["process"]["emit"];
  let isOver = false;
  // A listener would not do: the test runner's would be told too, once for each attempt at shrinking.
  const takeFailures = (event: string, ...values: unknown[]): boolean => {
    if (event === "unhandledRejection") guest.rejected(values[0], values[1]);
    else if (event === "rejectionHandled") guest.handled(values[0]);
    else if (event === "uncaughtExceptionMonitor") guest.crashed(values[0]);
    else if (event !== "uncaughtException") return emit.call(process, event, ...values);
    return true;
  };
  return new Promise((resolve) => {
    setImmediate(() => {
      emit = process.emit;
      // Not written in place: V8 would put such a closure in its old generation, and the whole run would follow.
      process.emit = takeFailures;
      resolved.then(() => guest.enter());
      do endTask();
      while (guest.advance());
      isOver = true;
    });
    setImmediate(() => {
      if (!isOver) guest.advance();
      process.emit = emit;
      guest.leave();
      resolve();
    });
  });
}

let lastRun: Promise<void> = resolved;

/** Elsewhere only a task is sure to come after all microtasks. So each step is one, and runs take turns. */
function hostAnywhere(guest: Guest): Promise<void> {
  const run = (resolve: () => void): void => {
    const { port1, port2 } = new MessageChannel();
    let entered = false;
    // An abort listener that throws is reported in this way.
    const onError = (event: ErrorEvent): void => {
      event.preventDefault();
      guest.crashed(event.error);
    };
    port1.onmessage = () => {
      if (!entered) {
        globalThis.addEventListener?.("error", onError);
        guest.enter();
      } else if (!guest.advance()) {
        port1.close();
        globalThis.removeEventListener?.("error", onError);
        guest.leave();
        return resolve();
      }
      entered = true;
      port2.postMessage(0);
    };
    port2.postMessage(0);
  };
  lastRun = lastRun.then(() => new Promise(run));
  return lastRun;
}
