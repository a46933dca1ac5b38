import { check } from "../lint.ts";

check("one-site-per-molecule", {
  right: [
    "site(go([a, c], log), go([a, d], log))",
    "site(go([a], () => c())); site(go([c], log))",
    "if (fast) site(go([a], log)); else site(go([a, c], log))",
    "if (fast) site(go([a], log)); if (!fast) site(go([a, c], log))",
    "function make() { if (fast) return site(go([a], log)); return site(go([a, c], log)); }",
    "const place = fast ? site(go([a], log)) : site(go([a, c], log))",
    "switch (mode) { case 1: site(go([a], log)); break; case 2: site(go([a], log)); }",
    "try { site(go([a], log)); } catch { site(go([a, c], log)); }",
    "const one = () => site(go([a], log)), other = () => site(go([a, c], log))",
    "for (const n of list) { const x = m(); site(go([x], log)); }",
    "for (const x of list) site(go([x], log))",
    "for (const n of list) { if (n === first) site(go([a], log)); }",
    "for (const n of list) { site(go([a], log)); break; }",
  ],
  wrong: [
    ["site(go([a], log));\nsite(go([a, c], log))", /"a" is already an input of the site on line 2.*to one site\(\)/],
    ["const one = site(go([a.is(1)], log)); export const other = site(go([a.is(2)], log))", "second"],
    ["site(go([a], log)); if (more) site(go([c, none(a)], log))", "second"],
    ["const shared = go([a, c], log); site(shared); site(shared)", "second", "second"],
    ["function wire(x) { site(go([x], log)); site(go([borrow(x), c], log)); }", "second"],
    ["for (let i = 0; i < 4; i++) site(go([a], log))", "loop"],
    ["for (const n of list) { const x = m(); site(go([x, a], log)); }", "loop"],
  ],
});
