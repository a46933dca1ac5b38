// Timeouts and aborts. A local site that defers each wait keeps rule 6 for us.
import { b, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/** Settles as the outcome does, unless the options end the wait first. Then `onLeave` is called. */
export type Wait = <T>(outcome: Promise<T>, options: WaitOptions | undefined, onLeave?: () => void) => Promise<T>;

/** The names are for the message of a timeout. */
export function waitFor(what: string, name: string): Wait {
  const wait = b<[Promise<unknown>, (() => void) | undefined], unknown>(what);
  site(
    { name, pool: inlinePool },
    go([wait], (call) => {
      const [outcome, onLeave] = call.value;
      call.defer();
      if (onLeave) call.onLeave(onLeave);
      outcome.then(call.reply, call.fail);
    }),
  );
  return (outcome, options, onLeave) => (options ? (wait([outcome, onLeave], options) as typeof outcome) : outcome);
}
