import type { Reaction, RetryOptions } from "../api/reaction.ts";
import { checkArgument, checkCondition, checkDelay, checkOptions, isCount } from "../base/arguments.ts";

const ONCE = Object.freeze({ attempts: 1, delay: 0, factor: 1 });

export function describeRetry(given: boolean | RetryOptions): Reaction["retry"] {
  if (given === false) return ONCE;
  const retry = given === true ? { attempts: 3 } : given;
  checkOptions(retry, "retry", ["attempts", "delay", "factor", "maxDelay", "jitter", "when"]);
  const { attempts, delay = 0, factor = 1, maxDelay = 0, jitter = 0, when } = retry;
  checkArgument(isCount(attempts) || attempts === Infinity, "retry.attempts", attempts, "a whole number from 1");
  checkDelay(delay, "retry.delay");
  checkDelay(maxDelay, "retry.maxDelay");
  checkArgument(Number.isFinite(factor) && factor > 0, "retry.factor", factor, "a number above 0");
  checkArgument(Number.isFinite(jitter) && jitter >= 0 && jitter <= 1, "retry.jitter", jitter, "a number from 0 to 1");
  if (when !== undefined) checkCondition(when, "retry.when");
  return Object.freeze({ ...retry, attempts, delay, factor });
}

/**
 * The milliseconds to wait after an attempt (counted from 1) has failed with an error, or undefined to give up.
 * If `when` throws, it gives up, and `onThrow` is told.
 */
export function retryDelay(
  { attempts, delay, factor, maxDelay = Infinity, jitter = 0, when }: Reaction["retry"],
  attempt: number,
  error: unknown,
  onThrow: (error: unknown) => void,
  random: () => number = Math.random,
): number | undefined {
  try {
    if (attempt >= attempts || (when && !when(error))) return undefined;
  } catch (thrown) {
    onThrow(thrown);
    return undefined;
  }
  const full = delay && Math.min(delay * factor ** (attempt - 1), maxDelay);
  return jitter ? full * (1 - jitter * random()) : full;
}
