import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as ours from "../src/index.ts";
import { cores } from "../src/seams.ts";

const before = cores.length;
const [bundle] = buildSync({ entryPoints: ["src/index.ts"], bundle: true, format: "esm", write: false }).outputFiles;
const theirs = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
const nothing = () => {};

test("the seams list each copy of the core that is loaded", () => {
  expect([before, cores.length]).toEqual([1, 2]);
});

test.each([
  ["a molecule to go()", () => ours.go([theirs.m("x")], nothing)],
  ["a pattern to go()", () => ours.go([theirs.m("x").is(1)], nothing)],
  ["one of the six to go()", () => ours.go([theirs.after(theirs.m("x"), 1)], nothing)],
  ["a molecule to one of the six", () => ours.borrow(theirs.m("x"))],
  ["a reaction to site()", () => ours.site(theirs.go([theirs.m("x")], nothing))],
  ["a reaction to site(), after options", () => ours.site({}, theirs.go([theirs.m("x")], nothing))],
  ["a molecule to offer()", () => ours.offer(theirs.b("x"))],
  ["a molecule to tryEmit()", () => ours.tryEmit(theirs.m("x"))],
  ["a molecule to soup()", () => ours.site(ours.go([ours.m("x")], nothing)).soup(theirs.m("x"))],
  ["an offer to choose()", () => ours.choose({ x: theirs.offer(theirs.b("x")) })],
])("to pass %s of another copy says that there are two", async (_, misuse) => {
  await expect(async () => misuse()).rejects.toMatchObject({
    code: "BAD_ARGUMENT",
    message: expect.stringContaining("two copies of @chymyst/core"),
  });
});

test("a mistake within one copy is not blamed on two", () => {
  const [x, reaction] = [ours.m("x"), ours.go([ours.m("y")], nothing)];
  for (const misuse of [() => ours.site(x), () => ours.go([reaction], nothing), () => ours.tryEmit(x.is(1))]) {
    expect(misuse).toThrow(/^BAD_ARGUMENT(?!.*two copies)/);
  }
});
