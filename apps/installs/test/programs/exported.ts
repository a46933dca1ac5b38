// A library that exports what Chymyst gives it, and leaves the types to be inferred. Its declarations must be able to
// name each of them. It is only compiled.
import * as core from "@chymyst/core";
import * as patterns from "@chymyst/patterns";
import * as pools from "@chymyst/pools";
import * as redis from "@chymyst/redis";
import * as testing from "@chymyst/testing";

declare const given: never;

export const job = core.m<{ id: string }>("job");
export const state = core.m.static(0);
export const ask = core.b<string, number>("ask");
export const narrowed = [job.where(Boolean), state.is(0), ask.where(Boolean), ask.by(String), job.times(2)] as const;
export const keyed = job.by(({ id }) => id);
export const made = core.borrow(core.orElse(core.after(keyed, 1), (id) => ({ id })));
export const some = core.upTo(core.lowestFirst(ask, Number), 2, { min: 0 });
export const absent = core.none(state);
export const offered = core.offer(ask, "");
export const chosen = core.choose({ offered });
export const condition = core.guard([job], Boolean);
export const reaction = core.go([job, absent], () => {});
export const running = core.site(reaction);
export const parts = [running.counts(job), running.clock, running.warnings, reaction.inputs, reaction.guards] as const;
export const others = [core.currentMatch(), core.tryEmit(ask, ""), core.errorLog(), reaction.retry] as const;

/** What each function of an entry returns, and what each of its classes makes. */
type Results<Entry> = {
  [Name in keyof Entry]: Entry[Name] extends (...args: never) => infer Result
    ? Awaited<Result>
    : Entry[Name] extends new (
          ...args: never
        ) => infer Instance
      ? Instance
      : never;
}[keyof Entry];

declare function resultsOf<Entry>(entry: Entry): { result: Results<Entry> };

export const recipe = resultsOf(patterns).result;
export const pool = resultsOf(pools).result;
export const shared = resultsOf(redis).result;
export const tested = resultsOf(testing).result;
export const lease = patterns.resourcePool<string>(given).acquire();
export const selected = patterns.select({ got: patterns.channel<number>(), sent: patterns.channel<1>().sending(1) });
