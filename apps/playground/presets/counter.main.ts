// Counter: the smallest site. Emit incr or get by hand, and watch.
import { b, go, m, site } from "@chymyst/core";

const counter = m.static(0, "counter");
const incr = m("incr");
const get = b<void, number>("get");

site(
  { name: "counter" },
  go([counter, incr], (n) => counter(n + 1)),
  go([counter, get], (n, { reply }) => {
    reply(n);
    counter(n);
  }),
);

incr();
incr();
console.log("The count is", await get());
