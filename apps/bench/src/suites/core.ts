import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import * as core from "@chymyst/core";
import { b, go, inlinePool, m, type SiteOptions, site } from "@chymyst/core";
import { awaiting, CAPACITY, cspChannel } from "../carrying.ts";
import { runOtherSites } from "../other-sites.ts";
import { type Suite, scaled, type Trial } from "../suite.ts";

const INCREMENTS = scaled(200_000);
const CALLS = scaled(200_000);
const PAIRS = scaled(50_000);
const SITES = scaled(10_000);

interface RxSubject<T> {
  onNext(value?: T): void;
  and(other: RxSubject<void>): { thenDo(body: (value: T) => T): unknown };
}
interface Rx {
  Subject: new <T>() => RxSubject<T>;
  Observable: { when(plan: unknown): { subscribe(onNext: (value: number) => void): { dispose(): void } } };
}

interface Message {
  readonly id: number;
}

/** The responses come in another order than the requests. */
function messages(): { requests: Message[]; responses: Message[] } {
  const requests = Array.from({ length: PAIRS }, (_, id) => ({ id }));
  return { requests, responses: requests.map(({ id }) => ({ id: (id * 7919) % PAIRS })) };
}

function calls(options: SiteOptions): Trial {
  const double = b<number, number>("double");
  site(
    options,
    go([double], (call) => {
      call.reply(2 * call.value);
    }),
  );
  return sequential(double);
}

function sequential(double: (n: number) => Promise<number>): Trial {
  return {
    operations: CALLS,
    async run() {
      let wrong = 0;
      for (let n = 0; n < CALLS; n++) if ((await double(n)) !== 2 * n) wrong++;
      assert.equal(wrong, 0);
    },
  };
}

function counting(): Trial {
  const counter = m.static(0, "counter");
  const incr = m("incr");
  const counting = site(go([counter, incr], (n) => counter(n + 1)));
  return {
    operations: INCREMENTS,
    async run() {
      const before = counter.value;
      for (let n = 0; n < INCREMENTS; n++) incr();
      await counting.idle();
      assert.equal(counter.value, before + INCREMENTS);
    },
  };
}

function twoLineChannel(): Trial {
  return awaiting(() => {
    const [space, item, send, receive] = [m(), m<number>(), b<number>(), b<void, number>()];
    site(
      { pool: inlinePool },
      go([space, send], (_, call) => {
        call.reply();
        item(call.value);
      }),
      go([item, receive], (value, call) => {
        call.reply(value);
        space();
      }),
    );
    for (let n = 0; n < CAPACITY; n++) space();
    return { send, receive };
  }, Number);
}

function makingSites({ b, go, m, site }: typeof core): Trial {
  return {
    operations: SITES,
    async run() {
      for (let n = 0; n < SITES; n++) {
        const counter = m.static(n, "counter");
        const incr = m("incr");
        const get = b<void, number>("get");
        const made = site(
          go([counter, incr], (n) => counter(n + 1)),
          go([counter, get], (n, { reply }) => {
            reply(n);
            counter(n);
          }),
        );
        assert.equal(made.molecules.length, 3);
      }
    },
  };
}

/** The `index.js` of another build of the core, to compare with. */
const { OTHER_CORE } = process.env;

export default [
  {
    name: "`counter(n) + incr → counter(n + 1)`, 200,000 in a burst",
    ratios: [
      { of: "chymyst", to: ["await loop"], goal: 1.3 },
      { of: "after a dozen other sites", to: ["await loop"] },
      { of: "chymyst", to: ["RxJS 4 joins"], goal: 5 },
    ],
    contestants: {
      chymyst: counting,
      "after a dozen other sites": () => runOtherSites().then(counting),
      "await loop": () => ({
        operations: INCREMENTS,
        async run() {
          let count = 0;
          for (let n = 0; n < INCREMENTS; n++) count = (await count) + 1;
          assert.equal(count, INCREMENTS);
        },
      }),
      "RxJS 4 joins"() {
        const { Subject, Observable }: Rx = createRequire(import.meta.url)("rx");
        return {
          operations: INCREMENTS,
          async run() {
            const counter = new Subject<number>();
            const incr = new Subject<void>();
            let count = 0;
            const joined = Observable.when(counter.and(incr).thenDo((n) => n + 1)).subscribe((n) => {
              count = n;
              counter.onNext(n);
            });
            counter.onNext(0);
            for (let n = 0; n < INCREMENTS; n++) incr.onNext();
            joined.dispose();
            assert.equal(count, INCREMENTS);
          },
        };
      },
    },
  },
  {
    name: "Blocking calls, one after another",
    ratios: [
      { of: "chymyst", to: ["new Promise"], goal: 0.5 },
      { of: "chymyst on inlinePool", to: ["new Promise"], goal: 0.75 },
    ],
    contestants: {
      chymyst: () => calls({}),
      "chymyst on inlinePool": () => calls({ pool: inlinePool }),
      "new Promise": () => sequential((n) => new Promise((resolve) => resolve(2 * n))),
    },
  },
  {
    name: "50,000 requests meet 50,000 responses by key",
    ratios: [{ of: "chymyst", to: ["Map by hand"], goal: 0.5 }],
    contestants: {
      chymyst() {
        const { requests, responses } = messages();
        const request = m<Message>("request");
        const response = m<Message>("response");
        let met = 0;
        const meeting = site(
          go([request.by(({ id }) => id), response.by(({ id }) => id)], (asked, answered) => {
            if (asked.id === answered.id) met++;
          }),
        );
        return {
          operations: PAIRS,
          async run() {
            met = 0;
            for (const message of requests) request(message);
            for (const message of responses) response(message);
            await meeting.idle();
            assert.equal(met, PAIRS);
          },
        };
      },
      "Map by hand"() {
        const { requests, responses } = messages();
        const waiting = new Map<number, Message>();
        return {
          operations: PAIRS,
          async run() {
            let met = 0;
            for (const message of requests) waiting.set(message.id, message);
            for (const answered of responses) {
              const asked = waiting.get(answered.id);
              waiting.delete(answered.id);
              if (asked?.id === answered.id) met++;
            }
            assert.equal(met, PAIRS);
          },
        };
      },
    },
  },
  {
    name: "A channel of two reactions, 4 senders and 4 receivers",
    ratios: [
      { of: "chymyst", to: ["@thi.ng/csp"], goal: 1 },
      { of: "after a dozen other sites", to: ["@thi.ng/csp"] },
    ],
    contestants: {
      chymyst: twoLineChannel,
      "after a dozen other sites": () => runOtherSites().then(twoLineChannel),
      "@thi.ng/csp": cspChannel,
    },
  },
  {
    name: "Making a site of three molecules and two reactions",
    ratios: OTHER_CORE ? [{ of: "chymyst", to: ["the other core"], goal: 4 }] : [],
    contestants: {
      chymyst: () => makingSites(core),
      ...(OTHER_CORE && { "the other core": async () => makingSites(await import(pathToFileURL(OTHER_CORE).href)) }),
    },
  },
] satisfies Suite;
