import type { B, M, Molecule } from "../api/input.ts";
import { checkArgument } from "../base/arguments.ts";
import { extended, extensions } from "../base/extensions.ts";
import { now } from "../base/now.ts";
import { PendingCall } from "../run/call.ts";
import { settle } from "../run/settle.ts";
import { retract } from "../site/count.ts";
import type { Inlet } from "../site/inlet.ts";
import { checkLocalMolecule, localInlet } from "../site/local-inlet.ts";
import { stir } from "../soup/source.ts";

/** Emits only if a reaction takes that very copy at once, and tells whether one did. */
export function tryEmit<T>(molecule: M<T>, ...value: ValueOf<T>): boolean;
/** Makes a call only if a reaction takes it at once. Gives its promise, or else undefined. */
export function tryEmit<T, R>(molecule: B<T, R>, ...value: ValueOf<T>): Promise<Awaited<R>> | undefined;
export function tryEmit(molecule: Molecule, value?: unknown): unknown {
  checkLocalMolecule(molecule, "tryEmit()");
  checkArgument(molecule.kind !== "static", "The molecule of tryEmit()", molecule, "one that is not static");
  if (molecule.kind === "plain") {
    const inlet = localInlet(molecule);
    if (inlet.host.closed || now.asking) inlet.refuse();
    return attempt(inlet, value, value);
  }
  try {
    const inlet = localInlet(molecule);
    if (!inlet.host.open || now.asking) inlet.refuse();
    const call = new PendingCall(inlet, value);
    return attempt(inlet, call, value) ? extended(call.promise(), molecule, value) : undefined;
  } catch (error) {
    return Promise.reject(error);
  }
}

/** The value of an emit, as arguments. It may be left out where the molecule carries none. */
export type ValueOf<T> = NoInfer<[value: T] | (undefined extends T ? [] : never)>;

function attempt(inlet: Inlet, got: unknown, value: unknown): boolean {
  const { host, store } = inlet;
  const { pile } = store;
  for (const extension of extensions) extension.tried?.(inlet.molecule);
  const agenda = inlet.enrol();
  host.timekeeper?.catchUp();
  host.step();
  // From here on, any match has this copy.
  const copy = store.sift(got, value);
  if (copy) store.add(got, copy);
  else if (!inlet.laned) {
    pile.promised = 1;
    stir(pile.readers);
  }
  agenda.single = true;
  agenda.arrival = copy;
  const { abortable } = host;
  const winner = host.winner(agenda);
  pile.promised = 0;
  // Calls were found to have aborted, and their leaving may allow a match that lacks this copy.
  if (winner && host.abortable !== abortable) {
    agenda.single = false;
    agenda.decided();
    if (copy) retract(copy);
    return attempt(inlet, got, value);
  }
  if (winner) {
    if (!copy) pile.push(got, host.next++);
    if (host.listeners) inlet.announce(value);
    host.fire(winner);
  } else if (copy) retract(copy);
  host.step();
  settle();
  return !!winner;
}
