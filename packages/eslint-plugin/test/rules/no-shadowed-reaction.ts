import { check } from "../lint.ts";

const pair = (first, second) => `const ok = (n) => test(n); site(\ngo([${first}], log),\ngo([${second}], log))`;
const first = { messageId: "shadowed", line: 3 };
const second = { messageId: "shadowed", line: 4 };

check("no-shadowed-reaction", {
  right: [
    pair("a, c", "a, d"),
    pair("a.is(1)", "a.is(2)"),
    pair("a.is(1)", "a, c"),
    pair("a.is(pick())", "a.is(pick())"),
    pair("a.where(ok)", "a.is(1)"),
    pair("a.where((n) => n > 0)", "a.is(0)"),
    pair("a.where((n) => n > 0)", "a.where((n) => n < 0)"),
    pair("a.where(above(1))", "a.where(above(2))"),
    pair("a, a", "a, c"),
    pair("a.times(3)", "a, a, c"),
    pair("a.times(size)", "a, c"),
    pair("a.by(ok), c.by(ok)", "a, c, d"),
    pair("a, ...others", "a, c"),
    "site(go([a], { when: ok }, log), go([a, c], log))",
    "site(go([a], { ...options }, log), go([a, c], log))",
    "if (fast) site(go([a], log)); else site(go([a, c], log))",
    "site(fast ? go([a], log) : go([a, c], log))",
  ],
  wrong: [
    [pair("a", "a, c"), /^a \+ c is shadowed by a \(line 3\).*Give that reaction an input or a condition/],
    [pair("a, c", "a"), first],
    [pair("a, c", "c, a"), second],
    [pair("a.is(0)", "a"), first],
    [pair("a.is(0)", "c, a.is(0)"), second],
    [pair("a.where(ok)", "a.where(ok), c"), second],
    [pair("a.where((n) => n > 0)", "a.is(1)"), second],
    [pair("a, a.is(1)", "a.is(1), a.is(2)"), second],
    [pair("a, a", "a.times(3)"), second],
    [pair("a", "a, ...others"), second],
    [pair("a.by(ok), c.by(ok)", "a.by(ok), c.by(ok), d"), second],
    ["site({ name: 'x' }, go([a], { name: 'y' }, log), go([a], { when: ok }, log))", "shadowed"],
    ["const all = [go([a], log), go([a, c], log)]; site(...all)", "shadowed"],
  ],
});
