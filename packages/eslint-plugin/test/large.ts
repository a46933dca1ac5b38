// Large programs, each in a shape that would make some careless analysis take quadratic or exponential time.
const repeat = (size, line) => Array.from({ length: size }, (_, index) => line(index)).join("\n");
const program = (size, code) => `import { b, go, m, site } from "@chymyst/core";
const a = m(), f = b(), s = m.static(0);
${repeat(size + 1, (i) => `const x${i} = m();`)}
${code}`;
const inBody = (size, code) => program(size, `site(go([s, a, f], async (n, v, call) => {\n${code}\n}));`);
const inSite = (size, line) => program(size, `site(\n${repeat(size, line)}\n);`);

/** Each shape's usual size, its program, and the rules that must speak of it. */
export const shapes = {
  "branches in a row": [
    200,
    (size) => inBody(size, `${repeat(size, (i) => `if (v.p${i}) x${i}(1); else x${i}(2);`)} s(n); s(n); call.reply();`),
    ["keep-static"],
  ],
  "early returns": [
    200,
    (size) => inBody(size, `s(n); ${repeat(size, (i) => `if (test${i}()) return call.reply(${i});`)}`),
    ["answer-once"],
  ],
  "a chain of else-ifs": [
    200,
    (size) => inBody(size, `s(n); ${repeat(size, (i) => `if (test${i}()) { call.reply(); x${i}(); } else`)} {}`),
    ["answer-once"],
  ],
  "try blocks in a row": [
    200,
    (size) => inBody(size, `${repeat(size, (i) => `try { await f(); } catch { x${i}(); } finally { log(); }`)} s(n);`),
    ["answer-once", "no-likely-deadlock"],
  ],
  "many small sites": [
    500,
    (size) =>
      program(
        0,
        repeat(
          size,
          (i) => `export function counter${i}() {
  const count = m.static(0), add = m(), get = b();
  site(
    go([count, add], (n, by) => {
      if (by > 0) count(n + by);
    }),
    go([count, get], (n, { reply }) => { reply(n); count(n); }),
  );
  return { add, get };
}`,
        ),
      ),
    ["keep-static"],
  ],
  "one ring": [2500, (size) => inSite(size, (i) => `go([x${i}], () => x${(i + 1) % size}()),`), ["no-livelock"]],
  "one chain": [2500, (size) => inSite(size, (i) => `go([x${i}], () => x${i + 1}()),`), []],
  "a ring that shares a molecule": [
    2500,
    (size) => inSite(size, (i) => `go([a, x${i}], () => { a(); x${(i + 1) % size}(); }),`),
    ["no-livelock"],
  ],
  "many constants": [2500, (size) => inSite(size, (i) => `go([a.is(${i})], () => a(${i})),`), ["no-livelock"]],
  "many tests": [
    2500,
    (size) => inSite(size, (i) => `go([a.where((n) => n === ${i})], (n) => a(n)),`),
    ["no-possible-livelock"],
  ],
  "many waits on one call": [
    2500,
    (size) => inSite(size, (i) => `go([f, s, x${i}], async ({ reply }, n) => { reply(await f()); s(n); }),`),
    ["no-likely-deadlock"],
  ],
  "one long body for many reactions": [
    1500,
    (size) => `${inSite(size, (i) => `go([s, f, x${i}], body),`)}
function body(n, call) { ${repeat(size, (i) => `if (test${i}()) a(${i});`)} s(n); call.reply(); }`,
    [],
  ],
};
