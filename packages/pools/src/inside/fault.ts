import type { FromWorker } from "../workers/protocol.ts";
import type { Channel } from "./host.ts";

/** It becomes a real `ChymystError` if it reaches the pool. */
export function fault(code: string, message: string, options?: ErrorOptions): Error {
  return Object.assign(new Error(`${code}: ${message}`, options), { name: "ChymystError", code });
}

/** Posts a message that holds a user's value, which `what` names if it cannot be cloned. */
export function postValue(channel: Channel, what: string, message: FromWorker, transfer?: readonly object[]): void {
  try {
    channel.post(message, transfer);
  } catch (cause) {
    const cure = "Send only what structuredClone() takes.";
    throw fault("NOT_CLONEABLE", `${what} cannot pass between threads: ${cause} ${cure}`, { cause });
  }
}
