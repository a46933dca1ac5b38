// Molecules, and the inputs that are made of them.

declare const types: unique symbol;

/**
 * One input of a reaction: guards see `Seen`, the body receives `Got`.
 * `Traits` is what the compiler knows of how it was made, so that it can refuse what has no meaning.
 */
export interface Input<Seen, Got, Traits = object> {
  readonly [types]: { seen: Seen; got: Got; traits: Traits };
}

export type Inputs = readonly Input<unknown, unknown>[];
export type SeenBy<I extends Inputs> = { -readonly [K in keyof I]: I[K][typeof types]["seen"] };
export type GotBy<I extends Inputs> = { -readonly [K in keyof I]: I[K][typeof types]["got"] };
export type TraitsOf<I extends Inputs> = I[number][typeof types]["traits"];

/** Every trait is optional, so that inputs which differ only in their traits can stand for each other. */
export type Has<Trait extends string> = object & { readonly [K in Trait]?: true };
export type Lacks<Trait extends string> = object & { readonly [K in Trait]?: false };

/** Carries the type of a key to `orElse`, and lets any two be assigned to each other. */
export interface KeyType<_Key> {
  readonly known?: true;
}

/** An input that can be narrowed further. Its functions must be pure, and each is asked once per copy, on arrival. */
export interface Pattern<T, Got, Traits = object> extends Input<T, Got, Traits> {
  /** Only copies that pass the test; the others stay in the soup. */
  where(test: (value: T) => boolean): Pattern<T, Got, Traits & Has<"where">>;
  /** Only copies equal to a constant. They are found by hash, and the analysis can reason about them. */
  is(constant: T): Pattern<T, Got, Traits & Has<"where">>;
  /**
   * All copies that a reaction takes through `by`, `times` included, must agree on the key. Found by hash, not by search.
   * Keys compare as in a `Map`, so make one of several fields a string, not an array.
   */
  by<Key>(key: (value: T) => Key): Pattern<T, Got, object & Omit<Traits, "noKey"> & { readonly key?: KeyType<Key> }>;
  /** `count` copies at once, oldest first; the count may be known only at run time. */
  times(count: number): Input<T[], Got[], Traits & Has<"times">>;
}

/** Any molecule, as tools see it. */
export interface Molecule extends Input<unknown, unknown> {
  readonly name: string;
  readonly kind: "plain" | "static" | "blocking";
}

/** A non-blocking molecule. Call it to emit it. */
export interface M<T, Traits = Has<"noKey">> extends Pattern<T, T, Traits> {
  (value: T): void;
  readonly name: string;
  readonly kind: "plain" | "static";
  /** Only copies that pass the test. A type guard narrows what the body receives. */
  where<S extends T>(test: (value: T) => value is S): Pattern<S, S, Traits & Has<"where">>;
  where(test: (value: T) => boolean): Pattern<T, T, Traits & Has<"where">>;
}

/** A molecule that always has exactly one copy. */
export interface Static<T> extends M<T, Has<"noKey" | "static">> {
  readonly kind: "static";
  /** The last value emitted, read without consuming it. */
  readonly value: T;
}

/** A blocking molecule. Call it to emit it, and await the reply. */
export interface B<T, R> extends Pattern<T, Call<T, R>, Has<"noKey" | "call">> {
  (value: T, options?: WaitOptions): Promise<Awaited<R>>;
  readonly name: string;
  readonly kind: "blocking";
  /** Only calls that pass the test. A type guard narrows what the body receives. */
  where<S extends T>(test: (value: T) => value is S): Pattern<S, Call<S, R>, Has<"noKey" | "call"> & Has<"where">>;
  where(test: (value: T) => boolean): Pattern<T, Call<T, R>, Has<"noKey" | "call"> & Has<"where">>;
}

/** How long a call may wait for its reply. */
export interface WaitOptions {
  /** Milliseconds. Rejects with an error whose `name` is "TimeoutError". */
  timeout?: number | undefined;
  /** Rejects with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** What a body receives for a blocking input. Its functions also work when destructured. */
export interface Call<T, R> {
  readonly value: T;
  /** False where the caller had already timed out or aborted. A second answer throws DOUBLE_REPLY. */
  readonly reply: (result: R) => boolean;
  /** Answers by rejecting the caller's promise. */
  readonly fail: (error: unknown) => boolean;
  /** Lets the reply come after this body has ended. Without it, ending unanswered is NO_REPLY. */
  readonly defer: () => void;
  /** True until the call is answered, or its caller times out or aborts. */
  readonly waiting: boolean;
  /** Runs the listener if the caller times out or aborts before an answer; at once if it already has. */
  readonly onLeave: (listener: () => void) => void;
}

/** One input of a reaction, as tools see it. The order in which its functions were nested makes no difference. */
export interface InputDescription {
  readonly molecule: Molecule;
  /** From `is`. */
  readonly constants: readonly unknown[];
  /** From `where`. */
  readonly tests: readonly ((value: unknown) => boolean)[];
  /** From `by`. */
  readonly key: ((value: unknown) => unknown) | undefined;
  /** From `times`; the `min` of `upTo`; 0 for `none`; or else 1. */
  readonly count: number;
  /** Whether `times` or `upTo` was used, so that the body receives an array. */
  readonly batch: boolean;
  readonly after?: { readonly delay: number | ((value: unknown) => number); readonly background: boolean };
  readonly upTo?: { readonly min: number; readonly max: number };
  readonly none?: true;
  readonly orElse?: { readonly make: (key: unknown) => unknown; readonly max: number };
  readonly borrow?: true;
  /** From `lowestFirst`. */
  readonly rank?: (value: unknown) => number;
}
