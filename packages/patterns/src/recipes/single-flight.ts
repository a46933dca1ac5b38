import { b, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Runs one task at a time for each key, and shares its outcome with whoever asks for that key meanwhile.
 * The task's signal aborts only when all of its callers have timed out or aborted.
 *
 *     flights + board(key) → flights, reply with the key's flight, new if there is none
 *     flights + land(f)    → flights without f, and landed(f) if anyone is aboard
 *     landed(f) + wait(f)  → landed(f), reply
 *     flights + alight(f)  → flights; after the last passenger, empty(f) if it has landed, or else without f
 *     landed(f) + empty(f) → nothing
 */
export function singleFlight<K = string, R = unknown>(): SingleFlight<K, R> {
  const flights = m.static(new Map<K, Flight<K, R>>(), "flights");
  const board = b<K, Flight<K, R>>("board");
  const land = m<Flight<K, R>>("land");
  const landed = m<Flight<K, R>>("landed");
  const wait = b<Flight<K, R>, void>("wait");
  const alight = b<Flight<K, R>, boolean>("alight");
  const empty = m<Flight<K, R>>("empty");
  const same = (flight: Flight<K, R>): unknown => flight;

  site(
    { name: "singleFlight", pool: inlinePool },
    go([flights, board], (aloft, { value: key, reply }) => {
      const flight = aloft.get(key) ?? { key, passengers: 0, controller: new AbortController() };
      if (reply(flight) && ++flight.passengers === 1) aloft.set(key, flight);
      flights(aloft);
    }),
    go([flights, land], (aloft, flight) => {
      if (flight.passengers > 0) {
        aloft.delete(flight.key);
        landed(flight);
      }
      flights(aloft);
    }),
    go([landed.by(same), wait.by(same)], (flight, call) => {
      call.reply();
      landed(flight);
    }),
    go([flights, alight], (aloft, { value: flight, reply }) => {
      const last = --flight.passengers === 0;
      const abandoned = last && aloft.get(flight.key) === flight;
      if (abandoned) aloft.delete(flight.key);
      else if (last) empty(flight);
      reply(abandoned);
      flights(aloft);
    }),
    go([landed.by(same), empty.by(same)], () => {}),
  );

  function takeOff(flight: Flight<K, R>, task: Task<R>): Promise<R> {
    const outcome = new Promise<R>((resolve) => resolve(task(flight.controller.signal)));
    const end = (): void => land(flight);
    outcome.then(end, end);
    return outcome;
  }

  return {
    async run(key, task, options): Promise<Awaited<R>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const flight = await board(key, options);
      try {
        options?.signal?.throwIfAborted();
        flight.outcome ??= takeOff(flight, task);
        await wait(flight, options);
        return await flight.outcome;
      } finally {
        if (await alight(flight)) flight.controller.abort();
      }
    },
  };
}

export interface SingleFlight<K, R> {
  /** Starts the task, or joins the one that is running for this key. The options limit this caller's whole wait. */
  run(key: K, task: Task<R>, options?: WaitOptions): Promise<Awaited<R>>;
}

type Task<R> = (signal: AbortSignal) => R | PromiseLike<R>;

interface Flight<K, R> {
  readonly key: K;
  readonly controller: AbortController;
  passengers: number;
  outcome?: Promise<R>;
}
