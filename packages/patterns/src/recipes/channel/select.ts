import { ChymystError, choose, type WaitOptions } from "@chymyst/core";
import { CASE, type Cases, type Channel, type Selected, type SelectedCase, type Selector } from "./types.ts";

/**
 * Receives from, or sends to, exactly one of several channels: the first that is ready, or else the first to become so.
 * It passes over channels that are closed and empty, and rejects with CLOSED when there is no other case.
 *
 *     choose(a receive or a send at each channel) → the first to react withdraws the others
 *     dismiss(s) + receive(s)                     → fail, when the last of its channels has ended
 */
export async function select<const C extends readonly Channel<unknown>[] | Cases>(
  cases: C,
  options?: WaitOptions,
): Promise<C extends readonly Channel<unknown>[] ? Selected<C[number]> : SelectedCase<C>> {
  const entries = Object.entries<Cases[string]>(Object(cases));
  checkCases(cases, entries);
  options?.signal?.throwIfAborted();
  let value: unknown;
  const selector: Selector = {
    // Not by the reply, which would await a value that is a promise.
    take(taken) {
      value = taken;
    },
    isHopeless: () => Object.values(prepared).every((one) => one.isOver()),
  };
  const prepared = mapValues(entries, (given) => given[CASE](selector));
  if (selector.isHopeless()) throw allClosed();
  const { name } = await choose(
    mapValues(Object.entries(prepared), (one) => one.offer),
    options,
  );
  return (Array.isArray(cases) ? { channel: prepared[name]!.channel, value } : { name, value }) as never;
}

function checkCases(cases: unknown, entries: [string, Cases[string]][]): void {
  if (entries.length === 0 || typeof cases !== "object" || CASE in cases!) {
    throw new ChymystError(
      "BAD_ARGUMENT",
      "select() got no list of channels. Pass an array or an object of one or more.",
    );
  }
  for (const [name, given] of entries) {
    if (given?.[CASE]) continue;
    const cure =
      "Leave it out, or pass a channel, or its sending(value), from the channel() that came with this select().";
    const kind = given === undefined || given === null ? given : `no channel (${typeof given})`;
    throw new ChymystError("BAD_ARGUMENT", `The case "${name}" of select() is ${kind}. ${cure}`);
  }
}

export function allClosed(): ChymystError {
  return new ChymystError("CLOSED", "All the channels are closed and empty. Stop selecting.");
}

function mapValues<T, R>(entries: [string, T][], change: (value: T) => R): Record<string, R> {
  return Object.fromEntries(entries.map(([name, value]) => [name, change(value)]));
}
