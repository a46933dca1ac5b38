import { check } from "../lint.ts";

const body = (code) => `site(go([f, c], (call) => call.reply()), go([a], async () => { ${code} }));`;
const holding = "site(go([f, c], ({ reply }) => { reply(); c(); }), go([a, c], async () => { await f(); c(); }));";

check("no-likely-deadlock", {
  right: [
    "site(go([f, none(c)], answer), go([a], async () => { await f(); c(); }))",
    "site(go([f, orElse(c, make)], answer), go([a], async () => { await f(); c(); }))",
    "site(go([f, upTo(c, 5, { min: 0 })], answer), go([a], async () => { await f(); c(); }))",
    "site(go([f, c], answer), go([a], async () => { tryEmit(c); await f(); c(); }))",
    "site(go([f, borrow(c)], answer), go([a, borrow(c)], async () => { await f(); })); c(); c();",
    "site(go([f, c], answer), go([a, borrow(orElse(c, make, { max: 2 }))], async () => { await f(); }))",
    body("if (waiter()) await f(); else c();"),
    body("c(); await f();"),
    body("const answer = f(); c(); await answer;"),
    body("await f(c());"),
    body("await Promise.all([f(), c()]);"),
    body("await f(undefined, { timeout: 10 }); c();"),
    body("await f(); d();"),
    body("setTimeout(() => c()); await f(); c();"),
    `${body("await f(); try { work(); } finally { c(); }")} c();`,
    `${body("await f(); c();")} export { c };`,
    `${body("await f(); c();")} site(go([d], () => c()));`,
    `${holding} c(); c();`,
    `${holding} for (let i = 0; i < 4; i++) c();`,
    "site(go([f, c], answer), go([f, d], answer), go([a], async () => { await f(); c(); }))",
    "export { f }; site(go([f, c], answer), ...more); site(go([a], async () => { await f(); c(); }))",
    "site(go([f, s], answer), go([a, s], async (_, n) => { s(n); await f(); }))",
  ],
  wrong: [
    ["site(go([f, after(c, 5)], answer), go([a], async () => { await f(); c(); }))", "deadlock"],
    ["site(go([f, borrow(c)], answer), go([a, borrow(c)], async () => { await f(); })); c();", "borrowed"],
    [body("await f(); c();"), /"f" cannot be answered without "c".*Emit "c" before this await/],
    [body("c(await f());"), "deadlock"],
    [body("const answer = f(); await answer; c();"), "deadlock"],
    [`${holding} c();`, "deadlock"],
    ["site(go([f, s], answer), go([a, s], async (_, n) => s(n + (await f()))))", "deadlock"],
    ["site(go([f, g], answer), go([a], async () => { await f(); await g(); }))", "deadlock"],
  ],
  typed: { wrong: [[body("const n = await (f() as Promise<number>); c(n);"), "deadlock"]] },
});
