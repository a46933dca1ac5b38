import type { Call } from "@chymyst/core";
import { pack } from "../workers/parcel.ts";
import type { Act } from "../workers/protocol.ts";
import { fault, postValue } from "./fault.ts";
import type { Channel } from "./host.ts";

/** A blocking input, as a body in a worker gets it, and what the worker knows of it. */
export interface RemoteCall {
  readonly call: Call<unknown, unknown>;
  /** Whether it was deferred, and is yet to be answered or left. */
  readonly lingers: () => boolean;
  /** Tells it that the caller has timed out or aborted. */
  readonly leave: () => void;
}

interface Address {
  readonly name: string;
  readonly ticket: number;
  readonly id: number;
}

export function remoteCall(
  channel: Channel,
  { name, ticket, id }: Address,
  value: unknown,
  onDone: () => void,
): RemoteCall {
  const listeners: (() => void)[] = [];
  let answered = false;
  let deferred = false;
  let left = false;

  function answer(act: Act): boolean {
    if (answered) throw fault("DOUBLE_REPLY", `"${name}" answered a call twice. Answer a call once.`);
    const { waiting } = call;
    postValue(channel, `The reply of "${name}"`, act);
    answered = true;
    onDone();
    return waiting;
  }

  const call: Call<unknown, unknown> = {
    value,
    reply: (result) => answer(["reply", ticket, id, result]),
    fail: (error) => answer(["fail", ticket, id, pack(error)]),
    defer() {
      deferred = true;
      channel.post(["defer", ticket, id]);
    },
    get waiting() {
      channel.poll();
      return !answered && !left;
    },
    onLeave(listener) {
      if (left) listener();
      else listeners.push(listener);
    },
  };
  return {
    call,
    lingers: () => deferred && !answered && !left,
    leave() {
      if (answered) return;
      left = true;
      onDone();
      for (const listener of listeners.splice(0)) {
        try {
          listener();
        } catch (error) {
          // To let it through would kill the worker, perhaps in the middle of another task.
          console.error(`A listener of "${name}" failed:`, error);
        }
      }
    },
  };
}
