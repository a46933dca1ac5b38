// Small sites that several tests are built from.
import { b, go, m, site } from "@chymyst/core";

export function counter(options = {}) {
  const [count, add] = [m.static(0, "count"), b("add")];
  site(
    options,
    go([count, add], (n, { reply }) => {
      count(n + 1);
      reply(n);
    }),
  );
  return { count, add };
}

export function lock(options = {}) {
  const [free, take] = [m("free"), b("take")];
  site(
    options,
    go([free, take], (_, { reply }) => reply() || free()),
  );
  free();
  return { free, take };
}
