import { check } from "../lint.ts";

check("no-dropped-call", {
  right: [
    "tryEmit(a);",
    "await tryEmit(f);",
    "await choose({ first: offer(f), second: offer(g) });",
    "a();",
    "await f();",
    "void f();",
    "f().then(show, log);",
    "const answer = f();",
    "const ask = () => f();",
    "function ask() { return ready && f(); }",
    "await Promise.all([f(), g()]);",
    "await (ready ? f() : g());",
    "{ const f = () => {}; f(); }",
  ],
  wrong: [
    ["tryEmit(f);", "dropped"],
    ["choose({ first: offer(f), second: offer(g) });", "choice"],
    ["f();", /The promise from "f" is dropped.*Await it or catch it/],
    ["site(go([a], () => { f(1, { timeout: 5 }); }))", "dropped"],
    ["ready && f();", "dropped"],
    ["ready ? f() : g();", "dropped", "dropped"],
    ["const n = (f(), 1);", "dropped"],
    ["f?.();", "dropped"],
    ["class K { #ask = b(); run() { this.#ask(); } }", "dropped"],
  ],
  typed: { wrong: [["f() as unknown;", "dropped"]] },
});
