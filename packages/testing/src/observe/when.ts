// Promises to wait on in an ordinary test, in place of a sleep. Each sees only what happens after it is asked for.
import { type B, ChymystError, type M, type Site, type SiteEvent, type WaitOptions } from "@chymyst/core";
import { checkWait } from "@chymyst/core/seams";
import { checkArgument, checkOptions, checkSite } from "../arguments.ts";
import { type Copy, consumedBy } from "../copies.ts";

/** The optional last argument of `whenEmitted`, `whenScheduled` and `whenConsumed`. */
export interface WhenOptions<T> extends WaitOptions {
  /** Only a copy whose value passes the test will do. */
  where?: ((value: T) => boolean) | undefined;
}

/** Resolves to the value of the next copy that is emitted. */
export function whenEmitted<T, R>(site: Site, molecule: M<T> | B<T, R>, options?: WhenOptions<T>): Promise<Awaited<T>> {
  return when("emitted", (event) => (event.type === "emit" ? [event] : []), site, molecule, options);
}

/** Resolves to the value of the next copy that a match takes from the soup. The body may still wait for its pool. */
export function whenScheduled<T, R>(
  site: Site,
  molecule: M<T> | B<T, R>,
  options?: WhenOptions<T>,
): Promise<Awaited<T>> {
  return when("scheduled", (event) => (event.type === "match" ? consumedBy(event.job) : []), site, molecule, options);
}

/** Resolves to the value of the next copy that a body is given, once that body has run up to its first `await`. */
export function whenConsumed<T, R>(
  site: Site,
  molecule: M<T> | B<T, R>,
  options?: WhenOptions<T>,
): Promise<Awaited<T>> {
  return when("consumed", (event) => (event.type === "start" ? consumedBy(event.job) : []), site, molecule, options);
}

function when<T, R>(
  what: string,
  copiesIn: (event: SiteEvent) => Copy[],
  site: Site,
  molecule: M<T> | B<T, R>,
  options: WhenOptions<T> = {},
): Promise<Awaited<T>> {
  return new Promise((resolve, reject) => {
    checkSite(site);
    checkArgument(site.molecules.includes(molecule), "The molecule", molecule, `an input of "${site.name}"`);
    checkOptions(options, `A wait until "${molecule.name}" is ${what}`, ["where", "timeout", "signal"]);
    const { where = () => true, timeout = Infinity, signal } = options;
    checkArgument(typeof where === "function", "where", where, "a function");
    checkWait(options);

    const release = (): void => {
      unsubscribe();
      cancelTimer();
      signal?.removeEventListener("abort", abort);
    };
    const fail = (error: unknown): void => {
      release();
      reject(error);
    };
    const abort = (): void => fail(signal?.reason);
    const cancelTimer = site.clock.after(timeout, () => {
      const message = `"${molecule.name}" was not ${what} within ${timeout} ms.\n${site}`;
      fail(Object.assign(new ChymystError("TIMEOUT", message), { name: "TimeoutError" }));
    });
    const unsubscribe = site.subscribe((event) => {
      try {
        const found = copiesIn(event).find((copy) => copy.molecule === molecule && where(copy.value as T));
        if (!found) return;
        release();
        resolve(found.value as Awaited<T>);
      } catch (error) {
        fail(error);
      }
    });
    signal?.addEventListener("abort", abort);
  });
}
