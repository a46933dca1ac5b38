import { check } from "../lint.ts";

const local = (code) => `function make(others) { const x = m(); ${code} }`;

check("no-unbound-molecule", {
  right: [
    "a();",
    local(""),
    local("site(go([x], log)); x();"),
    local("site(go([x.where(ok).times(2)], log)); x();"),
    local("site(go([...others, x], log)); x();"),
    local("const big = x.where(ok); site(go([big], log)); x();"),
    local("const inputs = [x]; site(go(inputs, log)); x();"),
    local("const reaction = go([x], log); others.push(reaction); x();"),
    local("return { reaction: go([x], log), start: () => x() };"),
    local("return { x, start: () => x() };"),
    local("bind(x); x();"),
    local("{ const x = log; x(); }"),
    "function make() { let x = m(); x = a; x(); }",
    "function make() { const mols = { x: m() }; bind(mols); mols.x(); }",
  ],
  wrong: [
    [local("x();"), /"x" is emitted, but no site consumes it.*to site\(\) first/],
    [local("site(go([a], () => x(x.name)));"), "unbound"],
    [local("go([x], log); x();"), "unbound"],
    [local("const forgotten = go([x], log); site(go([a], log)); x();"), "unbound"],
    ["async function ask() { const x = b(); return await x(); }", "unbound"],
  ],
  typed: { wrong: [[local("type X = typeof x; x!();"), "unbound"]] },
});
