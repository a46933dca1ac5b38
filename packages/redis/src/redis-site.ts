/// <reference lib="esnext.disposable" preserve="true" />
import type { B, M, Molecule, Reaction, WaitOptions, Warning } from "@chymyst/core";
import type { DeadLetter, DeadLetterPage } from "./dead-letters.ts";

/** This process's part in a soup that is kept in Redis. */
export interface RedisSite extends AsyncDisposable {
  readonly name: string;
  readonly reactions: readonly Reaction[];
  /** The inputs of its reactions, each once. */
  readonly molecules: readonly Molecule[];
  /** What `redisSite()` found doubtful but not wrong. */
  readonly warnings: readonly Warning[];
  /** Resolves once all that this process has emitted so far is in Redis. A timeout or abort cancels no emit. */
  flush(options?: WaitOptions): Promise<void>;
  /** The values waiting in the soup, by molecule, oldest first. */
  soup<T, R>(molecule: M<T> | B<T, R>, options?: WaitOptions): Promise<T[]>;
  soup(molecule: Molecule, options?: WaitOptions): Promise<unknown[]>;
  /** How many copies are waiting or being worked on, in constant time. */
  count(molecule: Molecule, options?: WaitOptions): Promise<number>;
  /** How many copies wait, ripe or not, and how many are held by matches. In constant time. */
  counts(molecule: Molecule, options?: WaitOptions): Promise<{ waiting: number; held: number }>;
  /** Resolves once no body is running in any process, and no reaction can fire, now or by time alone. */
  idle(options?: WaitOptions): Promise<void>;
  /** The matches that have failed for good, oldest first. */
  deadLetters(page?: DeadLetterPage, options?: WaitOptions): Promise<DeadLetter[]>;
  /** Puts the plain inputs of a dead letter back in the soup, and removes it. False if it was already gone. */
  replay(id: string): Promise<boolean>;
  /** Removes a dead letter. False if it was already gone. */
  discard(id: string): Promise<boolean>;
  /**
   * Takes no more matches, rejects this process's calls with CLOSED, lets its bodies end, flushes and disconnects.
   * The soup stays. On a timeout or abort it aborts its bodies' signals and hands their matches back, and unsent
   * emits may be lost.
   */
  close(options?: WaitOptions): Promise<void>;
  /** The reactions, in chemical notation. */
  toString(): string;
}
