// Gives a run the thread to itself, and tells it whenever its promises have all gone as far as they can.
import { type Node, node } from "./node.ts";

/** A run, as its host sees it. */
export interface Guest {
  enter(): void;
  /** Called when no microtask is left. Returns whether it has taken another step. */
  advance(): boolean;
  /** A promise of the run was rejected, and nothing handled that. */
  rejected(reason: unknown): void;
  leave(): void;
  /** How many of the callbacks that have run were the harness's own. */
  ownCallbacks: number;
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
 * Between two immediates in a row, Node runs only the ticks and microtasks that the first one caused, and then reports
 * their unhandled rejections. A whole run fits in there, since a tick that is asked for from a microtask comes after
 * all the other microtasks. So all that happens in between belongs to the run, and no async context is needed.
 */
function hostOnNode(guest: Guest, { process, setImmediate, nextTick }: Node): Promise<void> {
  let ticked = false;
  // The steps themselves are taken in microtasks, as the engine's bodies are.
  const afterMicrotasks = (): void => {
    guest.ownCallbacks++;
    resolved.then(step);
  };
  const step = (): void => {
    guest.ownCallbacks++;
    if (ticked) ticked = false;
    else if (!guest.advance()) return;
    nextTick(afterMicrotasks);
  };
  let outer: Pick<Node["process"], "emit" | "nextTick">;
  // Streams go on by ticks of their own, and a step is not over until those have run.
  const noteTick = (...callbackAndArguments: unknown[]): void => {
    ticked = true;
    outer.nextTick(...callbackAndArguments);
  };
  // A listener would not do: the test runner's would be told too, once for each attempt at shrinking.
  const takeRejections = (event: string, ...values: unknown[]): boolean => {
    if (event !== "unhandledRejection") return outer.emit.call(process, event, ...values);
    guest.rejected(values[0]);
    return true;
  };
  return new Promise((resolve) => {
    setImmediate(() => {
      outer = { emit: process.emit, nextTick: process.nextTick };
      // Not written in place: V8 would put such a closure in its old generation, and the whole run would follow.
      process.nextTick = noteTick;
      process.emit = takeRejections;
      resolved.then(() => {
        guest.enter();
        nextTick(afterMicrotasks);
      });
    });
    setImmediate(() => {
      process.emit = outer.emit;
      process.nextTick = outer.nextTick;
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
    port1.onmessage = () => {
      if (!entered) guest.enter();
      else if (!guest.advance()) {
        port1.close();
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
