// The reactions and values of the site that format-1.json holds. Neither file may ever change.
import { b, go, m } from "@chymyst/core";

export const OPTIONS = { name: "shop {é}", version: 3 };

export const VALUES = [
  [undefined, null, true, 1.5, Number.NaN, -0, -Infinity, 2n ** 70n, "tab\t\ud800"],
  { at: new Date(86_400_000), tags: new Set(["a"]), map: new Map([[1, [2]]]), bare: { __proto__: null, x: 1 } },
  [Buffer.from("hi"), new Uint8Array([1, 2]), new Float64Array([0.5]), new Uint8Array([3]).buffer],
  [/a+/gi, new URL("https://example.com/"), Object.assign(new RangeError("far", { cause: 1 }), { stack: "", code: 7 })],
];

export function chemistry(onBody) {
  const [paid, packed, note, job, bid] = ["paid", "packed", "note", "job", "bid"].map((name) => m(name));
  const [till, ask] = [m.static(0n, "till"), b("ask")];
  const order = ({ order }) => order;
  const reactions = [
    go([paid.by(order), packed.by(order), till], { name: "ship" }, (payment, _, sum) => till(sum + payment.cents)),
    go([note.is("never"), ask], { name: "answer" }, (_, { reply }) => reply()),
    go([job], { name: "work" }, onBody),
    go([bid, bid], { name: "trade", when: (x, y) => x + y === 10 }, (...pair) => onBody(pair)),
  ];
  return { paid, packed, note, job, bid, till, ask, reactions };
}
