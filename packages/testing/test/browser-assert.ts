// What known-bugs.ts needs of node:assert, for a browser.
function ok(holds) {
  if (!holds) throw new Error("An assertion failed");
}

export default {
  ok,
  equal: (actual, expected) => ok(actual === expected),
  deepEqual: (actual, expected) => ok(JSON.stringify(actual) === JSON.stringify(expected)),
};
