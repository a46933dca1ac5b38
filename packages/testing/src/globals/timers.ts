// `setTimeout`, `setInterval` and `setImmediate` in virtual time.
import { isHousekeeping } from "../report/call-site.ts";
import type { Pause, Timer } from "../run/choice.ts";
import { node } from "../run/node.ts";
import type { World } from "../run/world.ts";

export type Repeat = "timeout" | "interval" | "immediate";

/** Far from the numbers of real timers. */
const FIRST_ID = 2 ** 30;

/** The handles whose numbers have been given out. */
const numbered = new WeakMap<World, Handle[]>();

/** What Node returns for a timer or an immediate. */
export class Handle {
  readonly #world: World;
  readonly #repeat: Repeat;
  readonly #delay: number;
  readonly #callback: () => void;
  #action: Pause | Timer | undefined;
  #isClosed = false;
  #hasRef = true;
  #id: number | undefined;

  constructor(world: World, repeat: Repeat, delay: unknown, callback: () => void) {
    this.#world = world;
    this.#repeat = repeat;
    // As in Node, a delay that is out of range is 1.
    this.#delay = Number(delay) >= 1 && Number(delay) < 2 ** 31 ? Math.trunc(Number(delay)) : 1;
    this.#callback = callback;
    this.refresh();
  }

  refresh(): this {
    if (this.#isClosed) return this;
    if (this.#action) this.#world.cancel(this.#action);
    const fire = (): void => {
      this.#action = undefined;
      // Node counts an interval from the start of its callback, but queues it behind the timers that this sets.
      this.#callback.call(this);
      if (this.#repeat === "interval" && !this.#action) this.refresh();
    };
    this.#action =
      this.#repeat === "immediate"
        ? this.#world.pause(undefined, fire, true)
        : this.#world.timer(this.#delay, fire, undefined, !this.#hasRef);
    return this;
  }

  close(): this {
    if (this.#action) this.#world.cancel(this.#action);
    this.#action = undefined;
    this.#isClosed = true;
    return this;
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  ref(): this {
    return this.#hold(true);
  }

  unref(): this {
    // A pool's watchdog would otherwise warn in every run in which time passes.
    return isHousekeeping(new Error().stack) ? this.close() : this.#hold(false);
  }

  [Symbol.toPrimitive](): number {
    const handles = numbered.get(this.#world) ?? [];
    numbered.set(this.#world, handles);
    this.#id ??= FIRST_ID + handles.push(this) - 1;
    return this.#id;
  }

  [Symbol.dispose ?? Symbol.for("Symbol.dispose")](): void {
    this.close();
  }

  #hold(hasRef: boolean): this {
    this.#hasRef = hasRef;
    if (this.#action?.kind === "timer") this.#action.background = !hasRef;
    return this;
  }
}

/** Takes the arguments of the global function. Returns undefined if they are bad, so that the real one can say so. */
export function set(world: World, repeat: Repeat, [callback, ...rest]: unknown[]): Handle | number | undefined {
  if (typeof callback !== "function") return undefined;
  const delay = repeat === "immediate" ? 0 : rest.shift();
  const handle: Handle = new Handle(world, repeat, delay, () => callback.apply(handle, rest));
  return node ? handle : Number(handle);
}

/** Returns whether the timer was a virtual one. */
export function clear(world: World | undefined, timer: unknown): boolean {
  const isId = typeof timer === "number" || typeof timer === "string";
  const handle = isId && world ? numbered.get(world)?.[Number(timer) - FIRST_ID] : timer;
  return handle instanceof Handle && !!handle.close();
}

/** In place of `AbortSignal.timeout`. */
export function timeoutSignal(world: World, delay: unknown): AbortSignal | undefined {
  if (typeof delay !== "number" || !(delay >= 0)) return undefined;
  const controller = new AbortController();
  const abort = (): void => controller.abort(new DOMException("The operation timed out.", "TimeoutError"));
  world.timer(delay, abort, undefined, true);
  return controller.signal;
}
