import { b, type Call, go, m, site } from "@chymyst/core";
import type { ResourcePoolOptions } from "./types.ts";

/**
 * Runs the user's functions, each as a call, whose timeout gives up on one that hangs.
 *
 *     create, validate(thing) or destroy(thing) → reply with what the function gives
 *     doomed(thing)                             → destroy(thing), and then gone, however that ends
 */
export function hooksOf<T>(
  plan: ResourcePoolOptions<T>,
  name: string,
  closed: AbortSignal,
  gone: () => void,
): Hooks<T> {
  const { hookTimeout: timeout = 30_000 } = plan;
  const create = b<void, T>(`${name}.create`);
  const validate = b<T, boolean>(`${name}.validate`);
  const destroy = b<T, unknown>(`${name}.destroy`);
  const doomed = m<T>("doomed");
  site(
    { name },
    go([create], async (call) => {
      if (!call.waiting) return;
      let thing: T;
      try {
        thing = await plan.create(signalOf(call));
      } catch (error) {
        return void call.fail(error);
      }
      // One that comes too late has lost its place.
      if (!call.reply(thing)) await plan.destroy(thing);
    }),
    go([validate], async (call) => call.reply(await passes(() => plan.validate!(call.value, signalOf(call))))),
    go([destroy], async (call) => call.reply(await plan.destroy(call.value))),
    go([doomed], (thing) => destroy(thing, { timeout }).finally(gone)),
  );
  return {
    create: () => create(undefined, { timeout, signal: closed }),
    validate: plan.validate && ((thing) => passes(() => validate(thing, { timeout, signal: closed }))),
    destroy: doomed,
  };
}

export interface Hooks<T> {
  create(): Promise<T>;
  readonly validate: ((thing: T) => Promise<boolean>) | undefined;
  destroy(thing: T): void;
}

function signalOf({ onLeave }: Pick<Call<unknown, never>, "onLeave">): AbortSignal {
  const controller = new AbortController();
  onLeave(() => controller.abort());
  return controller.signal;
}

async function passes(test: () => boolean | PromiseLike<boolean>): Promise<boolean> {
  try {
    return await test();
  } catch {
    return false;
  }
}
