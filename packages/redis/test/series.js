// The sum of the first squares, by way of each kind of matching. As a program, it is a worker: `series.js URL NAME`.
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { after, b, borrow, currentMatch, go, lowestFirst, m, none, orElse, upTo } from "@chymyst/core";
import { redisSite } from "../dist/index.js";

export async function openSeries(options, onBody = () => {}) {
  const [term, left, right, square] = ["term", "left", "right", "square"].map((name) => m(name));
  const [total, read] = [m.static({ sum: 0n, terms: 0 }, "total"), b("read")];
  const [permit, slot, tally] = ["permit", "slot", "tally"].map((name) => m(name));
  const index = ({ n }) => n;
  const residue = ({ n }) => n % 3;
  const nothing = () => {};
  const due = lowestFirst(
    after(term, (n) => n % 4),
    (n) => n % 5,
  );
  const site = await redisSite(
    // Leases lapse all the time here, and no body is to blame.
    { version: 1, deliveries: 1000, ...options },
    go([due, borrow(permit), orElse(slot, nothing, { max: 20 })], { retry: { attempts: 2, delay: 2 } }, async (n) => {
      const { attempt } = currentMatch();
      left({ n, factor: n });
      await setTimeout(n % 5, onBody());
      right({ n, factor: n });
      if (n % 7 === 0 && attempt === 1) throw new Error("once more");
    }),
    go([left.by(index), right.by(index)], { when: (a, b) => a.factor === b.factor }, (a, b) => {
      square({ n: a.n, square: BigInt(a.factor * b.factor) });
    }),
    go(
      [orElse(tally.by(residue), (n) => ({ n, terms: 0 })), total, upTo(square.by(residue), 5)],
      (own, all, squares) => {
        tally({ ...own, terms: own.terms + squares.length });
        total({ sum: squares.reduce((sum, { square }) => sum + square, all.sum), terms: all.terms + squares.length });
      },
    ),
    go([total, none(term), read], (now, _, { reply }) => {
      reply(now);
      total(now);
    }),
  );
  return { site, term, read, permit, tally };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [url, name] = process.argv.slice(2);
  // Asked to, it kills or freezes itself in its next body, where it is sure to hold a lease.
  let signal;
  process.on("message", (message) => process.send("armed", () => (signal = message)));
  process.on("disconnect", () => process.exit());
  await openSeries({ url, name, lease: 500, concurrency: 10, onError: ({ code }) => process.send(code) }, () => {
    const due = signal;
    signal = undefined;
    if (!due) return;
    process.send("struck");
    process.kill(process.pid, due);
  });
  process.send("open");
}
