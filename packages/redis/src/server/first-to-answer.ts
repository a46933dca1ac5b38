import { clearTimeout, setTimeout } from "node:timers";
import { type Address, showAddress } from "./address.ts";
import { isReply } from "./line.ts";

/** How long an address has to itself, before the next is tried beside it. */
const HEAD_START_MS = 1000;
/** What a server or its certificate says that waiting a moment will not change. */
const REFUSED = /^(WRONGPASS|NOAUTH|NOPERM|DENIED|ERR (?!max number))/;
const BAD_TLS = /CERT|^ERR_(TLS|SSL|OSSL)_|^UNABLE_TO_/;

/** The address is of something other than what the options say. */
export class Mismatch extends Error {}

/** No address could be used. Its message gives the reason for each. */
export class NoServer extends Error {
  /** Whether it is a matter of settings at each, rather than of a server that is not up yet. */
  readonly lasting: boolean;

  constructor(failures: ReadonlyMap<string, Error & { code?: string }>) {
    super([...failures].map(([where, { message, code }]) => `${where}: ${message.trim() || code}`).join("; "));
    this.lasting = [...failures.values()].every((error) =>
      isReply(error) ? REFUSED.test(error.message) : BAD_TLS.test(error.code ?? "") || error instanceof Mismatch,
    );
  }
}

/** One try at one address. */
export interface Attempt<T> {
  readonly result: Promise<T>;
  cancel(): void;
}

/**
 * Tries the addresses in order, without waiting long for one that is silent, and cancels the rest once one has answered.
 * An attempt may add an address to the front of `untried`, before it fails.
 */
export function firstToAnswer<T>(untried: Address[], attempt: (address: Address) => Attempt<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const tried = new Set<string>();
    const failures = new Map<string, Error>();
    const running = new Set<Attempt<T>>();
    let timer: NodeJS.Timeout | undefined;
    let won = false;

    const next = (): void => {
      clearTimeout(timer);
      while (untried[0] && tried.has(showAddress(untried[0]))) untried.shift();
      const address = untried.shift();
      if (!address) {
        if (running.size === 0) reject(new NoServer(failures));
        return;
      }
      tried.add(showAddress(address));
      timer = setTimeout(next, HEAD_START_MS).unref();
      const one = attempt(address);
      running.add(one);
      one.result.then(
        (value) => {
          if (won) return;
          won = true;
          clearTimeout(timer);
          for (const other of running) if (other !== one) other.cancel();
          resolve(value);
        },
        (error) => {
          one.cancel();
          running.delete(one);
          failures.set(showAddress(address), error);
          if (!won) next();
        },
      );
    };
    next();
  });
}
