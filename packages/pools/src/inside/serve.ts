import { Line } from "../line.ts";
import type { Board } from "../workers/board.ts";
import { pack } from "../workers/parcel.ts";
import type { Script, ToWorker } from "../workers/protocol.ts";
import { TRANSFER, type Transferring } from "../workers/transferring.ts";
import { fault, postValue } from "./fault.ts";
import type { Host } from "./host.ts";
import { Stage } from "./stage.ts";

type Exports = Record<string, unknown>;

interface Errand {
  readonly ticket: number;
  readonly name: string;
  readonly args: unknown[];
  readonly isBody: boolean;
}

/** Runs the tasks that come, one at a time, and posts each outcome. */
export function serve(module: Exports, url: string, board: Board | undefined, host: Host): void {
  const inbox = new Line<Errand>();
  const stage = new Stage({
    poll: host.poll,
    post(act) {
      host.post(act);
      board?.actPosted();
    },
  });
  let working = false;

  function accept(message: ToWorker & { 0: "tasks" }): void {
    for (let ticket = message[1], at = 2; at < message.length; ticket++) {
      const head = message[at++] as string | Script;
      const end = at + 1 + (message[at] as number);
      const args = message.slice(at + 1, end);
      at = end;
      const isBody = typeof head !== "string";
      if (isBody) stage.dress(ticket, head, args);
      inbox.push({ ticket, name: isBody ? head.name : head, args, isBody });
    }
    if (!working) work();
  }

  async function work(): Promise<void> {
    working = true;
    for (let errand = inbox.shift(); errand && !host.dead; errand = inbox.shift()) {
      const { ticket, name, args, isBody } = errand;
      let returned = false;
      if (!board || board.take(ticket)) {
        // A result on the board can overtake messages, so it must follow no emit or reply. The last needs a message anyway.
        const shortcut = !isBody && stage.empty && inbox.size > 0 ? board : undefined;
        const began = performance.now();
        try {
          let result = isBody ? stage.perform(ticket, () => find(name)(...args)) : find(name)(...args);
          if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") result = await result;
          const flushing = host.flush();
          if (flushing) await flushing;
          if (host.dead) return;
          board?.addBusyTime(performance.now() - began);
          if (!shortcut?.putResult(ticket, result)) postResult(name, isBody ? undefined : result);
          else if (shortcut.ring()) host.post(["bell"]);
          returned = true;
        } catch (error) {
          await host.flush();
          board?.addBusyTime(performance.now() - began);
          host.post(["threw", pack(error)]);
        }
      }
      if (isBody) stage.strike(ticket, returned);
    }
    working = false;
  }

  function find(name: string): (...args: unknown[]) => unknown {
    // Node cannot always tell the names that a CommonJS module exports, but they are all on its default.
    const owner: Exports = name in module ? module : Object(module.default);
    const found = Object.hasOwn(owner, name) ? owner[name] : undefined;
    if (typeof found === "function") return found as (...args: unknown[]) => unknown;
    const names = Object.keys(module).filter((key) => typeof module[key] === "function");
    const cure = names.length > 0 ? `Use one of: ${names.join(", ")}.` : "It has none: did a bundler drop its exports?";
    throw fault("NO_EXPORT", `${url} exports no function "${name}". ${cure}`);
  }

  function postResult(name: string, result: unknown): void {
    if (typeof result !== "object" && typeof result !== "function" && typeof result !== "symbol") {
      host.post(result as string);
      return;
    }
    const transfer = (result as Partial<Transferring<unknown>> | null)?.[TRANSFER];
    const value = transfer ? (result as Transferring<unknown>).value : result;
    postValue(host, `The result of "${name}"`, ["returned", value], transfer);
  }

  host.listen((message) => (message[0] === "tasks" ? accept(message) : stage.hear(message)));
  host.post(["ready"]);
}
