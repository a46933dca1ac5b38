import type { B, M, Reaction } from "@chymyst/core";
import { after, b, borrow, go, guard, inlinePool, lowestFirst, m, none, orElse, site, upTo } from "@chymyst/core";
import { scaled } from "./suite.ts";

const id = <T>(value: T): T => value;
const some = (value: unknown): boolean => value !== undefined;

/** Each answers `ask` in its own way. `item` is emitted before each call. */
const KINDS: readonly ((ask: B<unknown, unknown>, item: M<unknown>, other: M<void>) => Reaction[])[] = [
  (ask, item) => [go([ask], ({ reply }) => reply(1)), go([item], () => {})],
  (ask, item) => [go([item, ask], (value, { reply }) => reply(value))],
  (ask, item) => [go([ask, item], async ({ reply }, value) => reply(await value))],
  (ask, item) => [go([ask.by(id), item.by(id)], ({ reply }, value) => reply(value))],
  (ask, item) => [go([ask, item.where(some)], ({ reply }, value) => reply(value))],
  (ask, item) => [go([ask, item], { when: [guard([item], some)] }, ({ reply }, value) => reply(value))],
  (ask, item) => [go([ask, upTo(item, 8)], ({ reply }, values) => reply(values))],
  (ask, item) => [go([ask, lowestFirst(item, () => 0)], ({ reply }, value) => reply(value))],
  (ask, item) => [go([ask, after(item, 0)], ({ reply }, value) => reply(value))],
  (ask, item, other) => [go([ask, item, none(other)], ({ reply }, value) => reply(value))],
  (ask, item, other) => [go([ask, item, borrow(orElse(other, () => {}))], ({ reply }, value) => reply(value))],
  (ask, item) => {
    const last = m.static<unknown>(0);
    return [go([last, item], (_, value) => last(value)), go([last, ask], (value, { reply }) => reply(last(value)))];
  },
];

/** Runs a dozen unlike sites, so that the compiler has seen the engine do more than one thing, as in a real program. */
export async function runOtherSites(): Promise<void> {
  for (const [index, reactions] of KINDS.entries()) {
    const [ask, item] = [b<unknown, unknown>(), m<unknown>()];
    const made = site(index % 2 ? { pool: inlinePool } : {}, ...reactions(ask, item, m()));
    for (let n = 0; n < scaled(10_000); n++) {
      const value = [n, `${n}`, { n }][n % 3];
      item(value);
      await ask(value, n % 100 ? undefined : { timeout: 60_000 });
    }
    await made.close();
  }
}
