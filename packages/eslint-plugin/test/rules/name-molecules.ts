import { check, imports } from "../lint.ts";

const fixes = (code, fixed) => [`${imports} ${code}`, { mended: `${imports} ${fixed}` }];

check("name-molecules", {
  right: ['const a = m("a"), f = b(label), s = m.static(0, "s");', "m(...all);", "{ const m = log, a = m(); }"].map(
    (code) => `${imports} ${code}`,
  ),
  wrong: [
    fixes("const tick = m();", 'const tick = m("tick");'),
    fixes("const ask = b(undefined);", 'const ask = b("ask");'),
    fixes("const n = m.static(0);", 'const n = m.static(0, "n");'),
    fixes("const n = m.static((0, 1) /* why */);", 'const n = m.static((0, 1), "n" /* why */);'),
    fixes("const n = m.static(0,);", 'const n = m.static(0, "n");'),
    fixes("const n = m.static();", 'const n = m.static(undefined, "n");'),
    fixes(`use({ 'a "b"': m() });`, String.raw`use({ 'a "b"': m("a \"b\"") });`),
    fixes("this.tick = m();", 'this.tick = m("tick");'),
    fixes("class K { #tick = m(); }", 'class K { #tick = m("tick"); }'),
    [`${imports} const all = [m()];`, "nameless"],
    [`${imports} const { name } = m();`, "nameless"],
  ],
  typed: { wrong: [fixes("const ask = b<void, number>() as Ask;", 'const ask = b<void, number>("ask") as Ask;')] },
});
