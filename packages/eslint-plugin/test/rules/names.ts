// How molecules, reactions and the core are found is the same for every rule, so one rule stands for them all.
import { check } from "../lint.ts";

const loop = "const a = m(); site(go([a], () => a()));";
const qualified = "const a = core.m(); core.site(core.go([a], () => a()));";

check("no-livelock", {
  right: [
    `import { go, m, site } from "not-chymyst"; ${loop}`,
    `import { go, m, site } from "@chymyst/core"; function other(go) { ${loop} }`,
    `import * as core from "@chymyst/core"; { const core = mock(); ${qualified} }`,
    "const x = y, y = x; site(go([x], y))",
    "go(); go([]); go([a]); go([, a], () => a()); go(...all); site(); site(1, go([a.is()], {}, 2))",
    "const mols = { a: m() }; site(go([mols.a], () => { mols.a = c; mols.a(); }))",
    "const x = m(); class K { x = m(); r = go([this.x], function () { this.x(); }); }",
    "site(go([mols[i]], () => mols[j]()))",
  ],
  wrong: [
    `import { go, m, site } from "chymyst"; ${loop}`,
    `import { go, m, site } from "chymyst/core"; ${loop}`,
    'import { go as on, m as mol } from "@chymyst/core"; const a = mol(); on([a], () => a());',
    `import * as core from "@chymyst/core"; ${qualified}`,
    `import * as core from "@chymyst/core"; const { go, m, site } = core; ${loop}`,
    `const core = require("@chymyst/core"); ${qualified}`,
    `const { go, m, site } = require("@chymyst/core"); ${loop}`,
    'const on = require("@chymyst/core").go, { m: mol } = require("chymyst"); const a = mol(); on([a], () => a());',
    `const { go, m, site } = await import("@chymyst/core"); ${loop}`,
    'import { go, site } from "@chymyst/core"; import { a } from "./a.js"; site(go([a], () => a()));',
    "site(go([a], again)); function again() { a(); }",
    "const again = () => a(); const reaction = go([a], again); site(reaction)",
    "const bodies = { again() { a(); } }; site(go([a], bodies.again))",
    "const same = a, one = a.is(1), inputs = [one]; site(...[go(inputs, () => same(1))])",
    "const mols = { x: m() }; const { x } = mols; site(go([mols.x], () => x()))",
    "const { x } = makeMolecules(); site(go([x], () => x()))",
    "class K { #x = m(); constructor() { site(go([this.#x], () => this.#x())); } }",
  ].map((code) => [code, "livelock"]),
  typed: {
    wrong: [
      [`import core = require("@chymyst/core"); ${qualified}`, "livelock"],
      ["const mol = m<number>; type x = number; const x = mol(); site(go([x], () => x(1)))", "livelock"],
    ],
  },
});
