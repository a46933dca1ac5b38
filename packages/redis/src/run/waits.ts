// Timeouts and aborts. A local site that defers each wait keeps rule 6 for us.
import { b, ChymystError, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/** Settles as the outcome does, unless the options end the wait first. Then `onLeave` is called. */
export type Wait = <T>(outcome: Promise<T>, options: WaitOptions | undefined, onLeave?: () => void) => Promise<T>;

export const UNCONFIRMED = "Redis has not confirmed it. See that the server is up, and has room.";

/** The arguments are for the message of a timeout. `explain` says, in sentences, why there is no outcome yet. */
export function waitFor(what: string, name: string, explain: (outcome: Promise<unknown>) => string): Wait {
  const wait = b<[Promise<unknown>, () => void], unknown>(what);
  site(
    { name, pool: inlinePool },
    go([wait], (call) => {
      const [outcome, onLeave] = call.value;
      call.defer();
      call.onLeave(onLeave);
      outcome.then(call.reply, call.fail);
    }),
  );
  return (outcome, options, onLeave) => {
    if (!options) return outcome;
    const { timeout, signal } = options;
    let why: string | undefined;
    const leave = (): void => {
      if (!signal?.aborted) why = explain(outcome);
      onLeave?.();
    };
    return wait([outcome, leave], options).catch((error) => {
      if (why === undefined) throw error;
      // The local site's own message would tell of the body above.
      const message = `"${what}" had no reply from "${name}" within ${timeout} ms. ${why}`;
      throw Object.assign(new ChymystError("TIMEOUT", message), { name: "TimeoutError" });
    }) as typeof outcome;
  };
}
