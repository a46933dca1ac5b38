// The sum of the first squares, by way of each kind of matching. As a program, it is a worker: `series.js URL NAME`.
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { b, go, m } from "@chymyst/core";
import { redisSite } from "../dist/index.js";

export async function openSeries(options, onBody = () => {}) {
  const [term, left, right, square] = ["term", "left", "right", "square"].map((name) => m(name));
  const [total, read] = [m.static({ sum: 0n, terms: 0 }, "total"), b("read")];
  const index = ({ n }) => n;
  const site = await redisSite(
    // Leases lapse all the time here, and no body is to blame.
    { version: 1, deliveries: 1000, ...options },
    go([term], async (n) => {
      left({ n, factor: n });
      await setTimeout(n % 5, onBody());
      right({ n, factor: n });
    }),
    go([left.by(index), right.by(index)], { when: (a, b) => a.factor === b.factor }, (a, b) => {
      square(BigInt(a.factor * b.factor));
    }),
    go([total, square], ({ sum, terms }, square) => total({ sum: sum + square, terms: terms + 1 })),
    go([total, read], (now, { reply }) => {
      reply(now);
      total(now);
    }),
  );
  return { site, term, read };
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
