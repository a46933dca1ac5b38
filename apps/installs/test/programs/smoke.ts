// What differs between runtimes: timers, signals, the way to yield to the event loop, and async context.
import { b, go, m, site } from "@chymyst/core";
import { toMermaid } from "@chymyst/core/inspect";
import { CountedBag } from "@chymyst/multiset";
import { channel, semaphore } from "@chymyst/patterns";
import { BlockingPool, blockingIdle, FixedPool, withPool } from "@chymyst/pools";

const tick = () => new Promise((resolve) => setTimeout(resolve));

const counter = m.static(0, "counter");
const incr = m("incr");
const get = b<void, number>("get");
const tally = site(
  go([counter, incr], (n) => counter(n + 1)),
  go([counter, get], (n, { reply }) => {
    reply(n);
    counter(n);
  }),
);
incr();
incr();

const never = b("never");
site(go([never, m("missing")], ({ reply }) => reply()));
const controller = new AbortController();
const aborted = never(undefined, { signal: controller.signal }).catch((reason) => reason);
controller.abort("left");

// This ends only if endless chemistry lets a timer in.
const spin = m("spin");
let spinning = true;
const spinner = site(go([spin], () => (spinning ? spin() : undefined)));
spin();
await tick();
spinning = false;
await spinner.idle();

const lock = semaphore(1);
const turns: string[] = [];
async function takeTurn(who: string) {
  turns.push(who);
  await tick();
  turns.push(who);
}
await Promise.all(["a", "b"].map((who) => lock.run(() => takeTurn(who))));

const letters = channel<string>(0);
const [, received] = await Promise.all([letters.send("sent"), letters.receive()]);

const fixed = await withPool(new FixedPool(2), async (pool) => {
  const job = m("job");
  const jobs = site({ pool }, go([job], tick));
  for (let i = 0; i < 5; i++) job();
  const load = [pool.running, pool.queued];
  await jobs.idle();
  return load;
});

const depth = b<number, number>("depth");
site(
  { pool: new BlockingPool(1) },
  go([depth], async ({ value, reply }) => {
    await blockingIdle(tick);
    reply(value === 0 ? 0 : 1 + (await depth(value - 1)));
  }),
);

console.log(
  JSON.stringify({
    multiset: new CountedBag("banana").count("a"),
    count: await get(),
    diagram: toMermaid(tally).split("\n")[0],
    timeout: await never(undefined, { timeout: 1 }).catch((error) => error.code),
    aborted: await aborted,
    turns: turns.join(""),
    received,
    fixed,
    blocking: await depth(5),
  }),
);
