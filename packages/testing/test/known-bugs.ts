// Small programs with a known bug. Each is also its own mended twin. apps/bench counts the runs that each one takes.
import assert from "node:assert/strict";
import { b, go, inlinePool, m, site } from "@chymyst/core";
import type { Controls, ExploreError, ScheduleOptions } from "../src/index.ts";

export interface KnownBug {
  readonly name: string;
  readonly code: ExploreError["code"];
  readonly options?: ScheduleOptions;
  /** Set if the twin has too many schedules to try them all. */
  readonly vast?: boolean;
  program(controls: Controls, mended: boolean): Promise<void>;
}

function lock(name: string) {
  const free = m(`${name}Free`);
  const take = b(`take${name.toUpperCase()}`);
  site(
    { name, pool: inlinePool },
    go([take, free], ({ reply }) => reply()),
  );
  free();
  return { take, free };
}

const ignore = (): void => {};

export const knownBugs: readonly KnownBug[] = [
  {
    name: "lock order",
    code: "DEADLOCK",
    async program({ pause }, mended) {
      const [x, y] = [lock("x"), lock("y")];
      const both = async (first: typeof x, second: typeof x) => {
        await pause();
        await first.take();
        await pause();
        await second.take();
        second.free();
        first.free();
      };
      await Promise.all([both(x, y), mended ? both(x, y) : both(y, x)]);
    },
  },
  {
    name: "lost update",
    code: "FAILED",
    async program({ pause }, mended) {
      const count = m.static(0, "count");
      const read = b<void, number>("read");
      const write = b<(n: number) => number>("write");
      site(
        go([count, read], (n, { reply }) => {
          reply(n);
          count(n);
        }),
        go([count, write], (n, { value, reply }) => {
          reply();
          count(value(n));
        }),
      );
      const add = async () => {
        await pause();
        const seen = await read();
        await write((n) => (mended ? n : seen) + 1);
      };
      await Promise.all([add(), add()]);
      assert.equal(count.value, 2);
    },
  },
  {
    name: "permit lost on timeout",
    code: "DEADLOCK",
    async program(_, mended) {
      const permit = m("permit");
      const acquire = b("acquire");
      site(
        go([acquire, permit], ({ reply }) => {
          if (!reply() && mended) permit();
        }),
      );
      permit();
      await acquire(undefined, { timeout: 3_600_000 }).then(permit, ignore);
      await acquire();
    },
  },
  {
    name: "value lost on abort",
    code: "DEADLOCK",
    async program({ pause }, mended) {
      const item = m<string>("item");
      const receive = b<void, string>("receive");
      site(
        mended ? { pool: inlinePool } : {},
        go([receive, item], ({ reply }, value) => reply(value)),
      );
      const controller = new AbortController();
      pause("send").then(() => item("letter"));
      pause("abort").then(() => controller.abort());
      assert.equal(await receive(undefined, { signal: controller.signal }).catch(() => receive()), "letter");
    },
  },
  {
    name: "barrier lets one through early",
    code: "FAILED",
    async program({ pause }, mended) {
      const count = m.static(0, "count");
      const arrive = m("arrive");
      const pass = b("pass");
      const ticket = m("ticket");
      const meet = b("meet");
      site(
        { pool: inlinePool },
        // A party that is quick to come back takes the ticket of one that has yet to ask for it.
        go([count, arrive], (n) => {
          count((n + 1) % 2);
          if (n === 1) for (const _ of [1, 2]) ticket();
        }),
        go([pass, ticket], ({ reply }) => reply()),
        go([meet.times(2)], (calls) => calls.map(({ reply }) => reply())),
      );
      const arrived = [0, 0];
      const party = async () => {
        for (const round of [0, 1]) {
          arrived[round]!++;
          if (!mended) arrive();
          await pause();
          await (mended ? meet() : pass());
          assert.equal(arrived[round], 2);
        }
      };
      await Promise.all([party(), party()]);
    },
  },
  {
    name: "missed wake-up",
    code: "DEADLOCK",
    async program({ pause }, mended) {
      const wait = b("wait");
      const wake = m("wake");
      const waiting = site(go([wait, wake], ({ reply }) => reply()));
      let ready = false;
      const consumer = async () => {
        if (ready) return;
        await pause("log");
        await wait();
      };
      const producer = async () => {
        await pause("produce");
        ready = true;
        if (mended || waiting.soup(wait).length > 0) wake();
      };
      await Promise.all([consumer(), producer()]);
    },
  },
  {
    name: "ping-pong",
    code: "LIVELOCK",
    options: { maxSteps: 200 },
    async program({ pause }, mended) {
      const ping = m<number>("ping");
      const pong = m<number>("pong");
      const stop = m("stop");
      const done = b("done");
      let last = Infinity;
      const isOver = (n: number) => (mended ? n >= last : n === last);
      site(go([ping], (n) => (isOver(n) ? stop() : pong(n + 1))));
      site(go([pong], (n) => (isOver(n) ? stop() : ping(n + 1))));
      site(go([stop, done], (_, { reply }) => reply()));
      ping(0);
      await pause();
      last = 3;
      await done();
    },
    vast: true,
  },
  {
    name: "a cache is filled twice",
    code: "FAILED",
    async program({ pause }, mended) {
      const get = b<void, string>("get");
      let loads = 0;
      let cached: string | Promise<string> | undefined;
      const load = async () => {
        loads++;
        await pause("fetch");
        return "page";
      };
      site(
        go([get], async ({ reply }) => {
          cached ??= mended ? load() : await load();
          reply(await cached);
        }),
      );
      await Promise.all([get(), pause().then(() => get())]);
      assert.equal(loads, 1);
    },
  },
  {
    name: "two sites share a variable",
    code: "FAILED",
    async program(_, mended) {
      const configure = m("configure");
      const serve = b<void, number>("serve");
      let port = 0;
      const reactions = [go([configure], () => (port = 80)), go([serve], ({ reply }) => reply(port))];
      if (mended) site(...reactions);
      else for (const reaction of reactions) site(reaction);
      configure();
      assert.equal(await serve(), 80);
    },
  },
  {
    name: "an await splits a read from its write",
    code: "FAILED",
    async program(_, mended) {
      const add = m("add");
      const turn = m.static(undefined, "turn");
      let total = 0;
      const adding = site(
        go(mended ? [add, turn] : [add], async () => {
          const seen = total;
          await Promise.resolve();
          total = seen + 1;
          if (mended) turn(undefined);
        }),
      );
      add();
      add();
      await adding.idle();
      assert.equal(total, 2);
    },
  },
  {
    name: "a second release raises the limit",
    code: "FAILED",
    async program({ pause, invariant, clock }, mended) {
      const token = m("token");
      const acquire = b("acquire");
      site(
        { pool: inlinePool },
        go([acquire, token], ({ reply }) => reply()),
      );
      token();
      let holders = 0;
      invariant("tokens waiting plus tokens held is 1", ({ soup }) => soup(token).length + holders === 1);
      const work = async () => {
        await acquire();
        holders++;
        let held = true;
        const release = () => {
          if (held) holders--;
          if (held || !mended) token();
          held = false;
        };
        const cancelLease = clock.after(30_000, release);
        await pause();
        cancelLease();
        release();
      };
      await Promise.all([work(), work()]);
    },
  },
  {
    name: "a retry charges twice",
    code: "FAILED",
    async program({ pause }, mended) {
      const pay = b<number>("pay");
      const charge = b<number>("charge");
      const charges: number[] = [];
      site(
        go([charge], async ({ value, reply }) => {
          await pause();
          if (!mended || !charges.includes(value)) charges.push(value);
          reply();
        }),
        go([pay], { retry: { attempts: 2, delay: 60_000 } }, async ({ value, reply }) => {
          reply(await charge(value, { timeout: 5000 }));
        }),
      );
      await pay(7).catch(ignore);
      assert.ok(charges.length <= 1);
    },
  },
  {
    name: "close overtakes a write",
    code: "FAILED",
    async program({ pause }, mended) {
      const write = m("write");
      const flush = m("flush");
      const log = site(go([flush], ignore));
      const writer = site(go([write], () => pause().then(() => flush())));
      write();
      await (mended ? writer.idle() : pause());
      await log.close();
    },
  },
  {
    name: "a fold relies on order",
    code: "FAILED",
    options: { order: "any" },
    async program(_, mended) {
      const text = m.static<string[]>([], "text");
      const word = m<[number, string]>("word");
      const folding = site(
        go([text, word], (words, [place, next]) =>
          text(mended ? Object.assign([...words], { [place]: next }) : [...words, next]),
        ),
      );
      for (const entry of ["to", "be", "or"].entries()) word(entry);
      await folding.idle();
      assert.deepEqual(text.value, ["to", "be", "or"]);
    },
  },
  {
    name: "one task is held back for 60 steps",
    code: "FAILED",
    vast: true,
    async program({ pause }, mended) {
      let generation = 0;
      let stale = false;
      const slow = async () => {
        const seen = generation;
        await pause("slow");
        // A counter that wraps: after 60 more it looks unchanged.
        stale = generation > seen && (mended ? generation === seen : generation % 60 === seen);
      };
      const quick = async () => {
        for (; generation < 60; generation++) await pause("quick");
      };
      await Promise.all([slow(), quick()]);
      assert.ok(!stale);
    },
  },
  {
    name: "one task is held back until the 25th of 40 steps",
    code: "FAILED",
    vast: true,
    async program({ pause }, mended) {
      const tick = m<number>("tick");
      const accounts = { from: 10, to: 0 };
      const moving = site(
        go([tick], (n) => {
          if (n === 25) accounts.from -= 10;
          if (n === (mended ? 25 : 26)) accounts.to += 10;
          if (n < 40) tick(n + 1);
        }),
      );
      tick(1);
      await pause("audit");
      assert.equal(accounts.from + accounts.to, 10);
      await moving.idle();
    },
  },
];
